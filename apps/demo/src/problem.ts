/** What the form holds, as it was typed. */
export interface Problem {
  readonly command: string;
  /** The box, which is read as a problem file is. */
  readonly text: string;
  /** By their names on the command line. Each line of a text is one occurrence, and a switch is {@link ON}. */
  readonly options: Readonly<Record<string, string>>;
}

export const ON = "on";

/** Why there is no result. */
export interface Fault {
  readonly message: string;
  readonly hint?: string | undefined;
  readonly place?: { readonly text: string; readonly start: number; readonly end: number } | undefined;
}

export const givenOptions = ({ options }: Problem): [string, string][] =>
  Object.entries(options).filter(([, text]) => text.trim() !== "");

/** Equal for problems that differ only in their empty options and in the order of the others. */
export const keyOf = (problem: Problem): string =>
  JSON.stringify([problem.command, problem.text, givenOptions(problem).sort()]);
