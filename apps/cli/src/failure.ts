import { explain } from "./errors.ts";
import { printError } from "./streams.ts";

/** Tells the user of anything thrown, and returns the exit status. */
export function printFailure(error: unknown): number {
  const { status, text } = explain(error);
  printError(text);
  return status;
}
