import { InputError } from "@exactwave/engine";
import { UsageError } from "../errors.ts";
import type { Setting } from "../settings.ts";
import { decode, isReadable } from "./decode.ts";
import { contentLines, joinContinued, type Line } from "./lines.ts";
import { isOptionLine, settingsOn } from "./options.ts";
import { separateTitle } from "./prose.ts";

export interface ProblemFile {
  readonly equations: readonly Line[];
  readonly settings: readonly Setting[];
  /** What was guessed, for the user to see. */
  readonly notes: readonly string[];
}

export const MAX_FILE_BYTES = 2_000_000;
const MAX_LINES = 20_000;

function checkSize(size: number, most: number, unit: string, name: string): void {
  if (size > most) throw new InputError("too-long", `${name} is longer than the limit of ${most} ${unit}`);
}

/** @param name What messages call the text, such as `kdv.txt`. */
export function readProblem(text: string, name: string, isLegacy = false): ProblemFile {
  checkSize(text.length, MAX_FILE_BYTES, "bytes", name);
  const lines = contentLines(text, name).filter((line) => !/^title\s*:(?!=)/i.test(line.text));
  checkSize(lines.length, MAX_LINES, "lines", name);
  const options = lines.filter(isOptionLine);
  const { title, rest } = separateTitle(lines.filter((line) => !isOptionLine(line)));

  const garbled = [...rest, ...options].find((line) => !isReadable(line.text, isLegacy));
  if (garbled) throw new UsageError(`${garbled.origin}: this is not UTF-8 text`, "Save the file as UTF-8.");
  if (rest.length === 0) throw new UsageError(`${name} holds no equation`, "Write one equation on each line.");
  return {
    equations: joinContinued(rest),
    settings: options.flatMap(settingsOn),
    notes: title ? [`${title.origin} is taken as a title`] : [],
  };
}

export function readProblemFile(bytes: Uint8Array, name: string): ProblemFile {
  checkSize(bytes.length, MAX_FILE_BYTES, "bytes", name);
  const { text, legacy } = decode(bytes);
  return readProblem(text, name, legacy);
}

/** Runs `work`. If it finds fault with one of the equations, the error names that one's line. */
export function withLineNumbers<Result>(
  equations: readonly { text: string; origin?: string }[],
  work: () => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const origin = equations.find(({ text }) => text === error.place?.text)?.origin;
    throw origin ? new InputError(error.code, `${origin}: ${error.message}`, error) : error;
  }
}
