// The notes on formulas that are read by themselves: those of the options, and of algebraic systems.
import { type Expr, parseFormula, symbolsOf } from "@exactwave/expr-core";
import { parseRelation, type Relation, someNode } from "@exactwave/expr-core/internal";

const SHORT_WORDS = ["mu", "nu", "xi", "eta", "rho", "tau", "phi", "chi", "psi", "eps", "ell"];

/** Whether a name such as `kx` or `uu_x` looks like a product that was typed with no sign. */
function isGlued(name: string): boolean {
  const stem = /^[A-Za-z]{2,3}(?![A-Za-z])/.exec(name)?.[0];
  return stem !== undefined && !SHORT_WORDS.includes(stem.toLowerCase());
}

export const gluedRemarks = (names: readonly string[], kind: string): string[] =>
  names
    .filter(isGlued)
    .map(
      (name) => `${name} is read as one ${kind}; the product is ${name.replace(/(?<=^[A-Za-z]+)(?=[A-Za-z])/g, "*")}.`,
    );

/** Notes on the names that look as if they were meant to be something else, less those that are `known`. */
export function remarksOn(formulas: readonly Expr[], known: readonly string[]): string[] {
  const names = [...new Set(formulas.flatMap((one) => [...symbolsOf(one)]))].filter((name) => !known.includes(name));
  const isRaised = (name: string) => (node: Expr) =>
    node.kind === "power" && node.base.kind === "symbol" && node.base.name === name && node.exponent.kind !== "number";
  return [
    ...(names.includes("i") ? ["i is an ordinary symbol; write I for the imaginary unit."] : []),
    ...names
      .filter((name) => /^e$/i.test(name) && formulas.some((one) => someNode(one, isRaised(name))))
      .map((name) => `${name} is an ordinary symbol; write exp(...) for the exponential.`),
    ...gluedRemarks(names, "symbol"),
  ];
}

type Formulas = string | readonly string[] | Readonly<Record<string, string>> | undefined;

/** The notes of an equation, followed by those on the values of some options, each once. */
export function withOptionNotes(earlier: Iterable<string>, known: readonly string[], ...options: Formulas[]): string[] {
  const notes = new Set(earlier);
  const texts = options.flatMap((option) => (typeof option === "string" ? [option] : Object.values(option ?? {})));
  const formulas = texts.map((text) => parseFormula(text, { notes }));
  return [...new Set([...notes, ...remarksOn(formulas, known)])];
}

/** Signs are decided on open ranges only, so the end of a closed one is left out, and the user is told. */
export function readRelation(text: string, notes: Set<string>): Pick<Relation, "signs" | "sides"> {
  const { signs, sides, notes: guesses } = parseRelation(text);
  for (const guess of guesses) notes.add(guess);
  const strict = signs.map((sign) => (sign === "<=" || sign === ">=" ? sign[0] : sign));
  if (strict.join() !== signs.join())
    notes.add(`"${text.trim()}" is taken as strict; the case of equality needs a run of its own, with --set.`);
  return { signs: strict, sides };
}
