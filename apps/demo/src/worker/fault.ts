import { InputError } from "@exactwave/engine";
import type { Fault } from "../problem.ts";

/** Of an error, only its message would cross to the page. */
export function faultOf(error: unknown): Fault {
  if (error instanceof InputError) return { message: error.message, hint: error.hint, place: error.place };
  return {
    message: `internal error: ${error instanceof Error ? error.message : String(error)}`,
    hint: "Sorry, this is a bug in exactwave. Please report it, with the address of this page.",
  };
}
