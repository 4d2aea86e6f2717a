import { type OptionDefinition, flagsOf, keyOf, readProblemFile, UsageError } from "@exactwave/commands";
import { readFileSync } from "node:fs";
import { attempt } from "./errors.ts";
import { printError, readStandardInput } from "./streams.ts";

interface Input<Flags> {
  /** Those from a file have an origin, such as `kdv.txt, line 3`. */
  readonly equations: readonly { readonly text: string; readonly origin?: string }[];
  readonly flags: Flags;
}

interface Vocabulary {
  readonly name: string;
  readonly options: readonly OptionDefinition[];
}

/** An option on the command line replaces the file's, and is noted. */
function readFile<Flags extends object>(path: string, command: Vocabulary, given: Flags): Input<Flags> {
  const name = path === "-" ? "standard input" : path;
  const bytes = attempt(`read ${name}`, () => (path === "-" ? readStandardInput() : readFileSync(path)));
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
