import { UsageError } from "@exactwave/commands";
import { InputError } from "@exactwave/engine";

export const EXIT = { complete: 0, notSolution: 1, badInput: 2, partial: 3, bug: 4 } as const;

type Place = NonNullable<InputError["place"]>;

const SYSTEM_CAUSES = new Map([
  ["ENOENT", "no such file or directory"],
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["EISDIR", "it is a directory"],
  ["ENOTDIR", "a part of the path is not a directory"],
  ["ENOSPC", "no space is left on the device"],
  ["EDQUOT", "the disk quota is used up"],
  ["EFBIG", "the file would be too large"],
  ["ELOOP", "its links go round in a loop"],
  ["ENAMETOOLONG", "the name is too long"],
  ["EBADF", "it is not open for that"],
  ["EROFS", "the file system is read-only"],
]);

export const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && "code" in error ? String(error.code) : undefined;

/** Runs a file operation. A refusal by the system is the user's to mend, and is reported as "cannot `action`". */
export function attempt<Result>(action: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const code = codeOf(error);
    if (!code || !(error instanceof Error)) throw error;
    throw new UsageError(`cannot ${action}: ${SYSTEM_CAUSES.get(code) ?? error.message}`);
  }
}

/** Characters shown on each side of a place. More would wrap in the terminal, and the caret would point elsewhere. */
const CONTEXT = 36;
const LINE = 2 * CONTEXT + 4;

function underline({ text, start, end }: Place): string[] {
  const columns = (from: number, to?: number) => [...text.slice(from, to).replace(/\p{Cc}/gu, " ")];
  let before = columns(0, start);
  let after = columns(start);
  if (before.length + after.length > LINE) {
    if (before.length > CONTEXT) before = ["…", ...before.slice(-CONTEXT)];
    const room = LINE - before.length;
    if (after.length > room) after = [...after.slice(0, room), "…"];
  }
  const carets = Math.max(1, Math.min(columns(start, end).length, after.length));
  const indent = before.filter((character) => !/\p{M}/u.test(character)).length;
  return [`  ${before.join("")}${after.join("")}`, `  ${" ".repeat(indent)}${"^".repeat(carets)}`];
}

/** What to tell the user of anything thrown, and the exit status. */
export function explain(error: unknown): { status: number; text: string } {
  if (error instanceof InputError) {
    const { message, place, hint } = error;
    const lines = [`error: ${message}`, ...(place ? underline(place) : []), ...(hint ? [`hint: ${hint}`] : [])];
    return { status: EXIT.badInput, text: `${lines.join("\n")}\n` };
  }
  const cause = error instanceof Error ? error.message : String(error);
  return {
    status: EXIT.bug,
    text: `internal error: ${cause}\nSorry, this is a bug in exactwave. Please report it, with the command that you ran.\n`,
  };
}
