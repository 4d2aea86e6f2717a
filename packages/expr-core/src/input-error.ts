/** A stretch of the user's text: `text.slice(start, end)` is what a caret should mark. */
export interface Place {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const LONGEST = 900;
const KEPT = 200;

/** A message may quote the user's text, which can be of any length and hold any character. */
function legible(words: string): string {
  const short = words.length > LONGEST ? `${words.slice(0, KEPT)} ... ${words.slice(-KEPT)}` : words;
  return short.replace(/\p{Cc}/gu, " ");
}

/** A fault in what the user gave, as opposed to a bug or to work that was cut short. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** A short kebab-case name for the kind of fault. */
  readonly code: string;
  /** What to write instead. */
  readonly hint: string | undefined;
  readonly place: Place | undefined;

  constructor(code: string, message: string, details: { place?: Place | undefined; hint?: string | undefined } = {}) {
    super(legible(message));
    this.code = code;
    this.hint = details.hint && legible(details.hint);
    this.place = details.place;
  }
}

export const divisionByZero = (place?: Place): InputError =>
  new InputError("division-by-zero", "division by zero", { place });
