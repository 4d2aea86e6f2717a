export type SolverErrorCode = "syntax" | "not-polynomial" | "bad-option" | "too-large";

/** Characters quoted on each side of a place. */
const CONTEXT = 60;

function excerpt({ text, offset }: { text: string; offset: number }): string {
  const [start, end] = [Math.max(0, offset - CONTEXT), offset + CONTEXT];
  return `${start > 0 ? "..." : ""}${text.slice(start, end)}${end < text.length ? "..." : ""}`;
}

/** Bad input. Reaching a limit while solving is no error: it makes the solution `partial`. */
export class SolverError extends Error {
  override readonly name = "SolverError";
  readonly code: SolverErrorCode;
  /** The text at fault, and the offset in it. */
  readonly place: { readonly text: string; readonly offset: number } | undefined;

  constructor(code: SolverErrorCode, message: string, place?: { text: string; offset: number }) {
    const words = place ? `${message}, at character ${place.offset + 1} of "${excerpt(place)}"` : message;
    super(words.replace(/\p{Cc}/gu, " "));
    this.code = code;
    this.place = place;
  }
}
