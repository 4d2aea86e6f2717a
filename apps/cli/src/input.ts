import {
  type OptionDefinition,
  flagsOf,
  keyOf,
  MAX_FILE_BYTES,
  readProblemFile,
  UsageError,
} from "@exactwave/commands";
import { closeSync, openSync } from "node:fs";
import { attempt } from "./errors.ts";
import { printError, readChunks } from "./streams.ts";

interface Input<Flags> {
  /** Those from a file have an origin, such as `kdv.txt, line 3`. */
  readonly equations: readonly { readonly text: string; readonly origin?: string }[];
  readonly flags: Flags;
}

interface Vocabulary {
  readonly name: string;
  readonly options: readonly OptionDefinition[];
}

/** Stops once it has more than a problem file may hold, since a device or a pipe may never end. */
function readStart(path: string): Uint8Array {
  const descriptor = path === "-" ? 0 : openSync(path, "r");
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (const chunk of readChunks(descriptor)) {
      // A copy, so that a short read does not keep its whole buffer.
      chunks.push(chunk.slice());
      if ((size += chunk.length) > MAX_FILE_BYTES) break;
    }
  } finally {
    if (path !== "-") closeSync(descriptor);
  }
  return Buffer.concat(chunks);
}

/** An option on the command line replaces the file's, and is noted. */
function readFile<Flags extends object>(path: string, command: Vocabulary, given: Flags): Input<Flags> {
  const name = path === "-" ? "standard input" : path;
  const bytes = attempt(`read ${name}`, () => readStart(path));
  const { equations, settings, notes } = readProblemFile(bytes, name);
  const replaced = settings.filter((setting) => Object.hasOwn(given, keyOf(setting.name)));
  const flags = flagsOf(
    command,
    settings.filter((setting) => !replaced.includes(setting)),
  );
  const replacements = replaced.map((one) => `${one.origin}: --${one.name} is replaced by the one on the command line`);
  for (const note of [...notes, ...replacements]) printError(`note: ${note}\n`);
  return { equations, flags: { ...flags, ...given } };
}

/** The equations of a command line: its operands, those of `--file`, or of standard input for a lone `-`. */
export function readInput<Flags extends { readonly file?: string }>(
  operands: readonly string[],
  command: Vocabulary,
  flags: Flags,
): Input<Flags> {
  const files = [...(flags.file === undefined ? [] : [flags.file]), ...operands.filter((operand) => operand === "-")];
  const equations = operands.filter((operand) => operand !== "-");
  if (files.length > 1 || (files.length > 0 && equations.length > 0)) {
    throw new UsageError("equations come from more than one place", "Give them all as arguments, or all in one file.");
  }
  if (files.length > 0) return readFile(files[0], command, flags);
  if (equations.length === 0) throw new UsageError("no equation was given", "Give one in quotes, or use --file PATH.");
  return { equations: equations.map((text) => ({ text })), flags };
}
