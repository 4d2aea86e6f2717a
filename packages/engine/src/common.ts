import { type Equation, type Expr, InputError, parseFormula, type Place, substitute } from "@exactwave/expr-core";
import { Budget, type Limit } from "@exactwave/polynomial";
import type { CommonOptions } from "./options.ts";
import { checkConstants, checkEquations, readFormula } from "./sizes.ts";

/** Seconds. Long enough for any search that is likely to end, short enough that none seems to hang. */
const DEFAULT_TIMEOUT = 120;

export function deadlineFor({ timeout = DEFAULT_TIMEOUT }: CommonOptions): number {
  if (!(timeout > 0))
    throw new InputError("bad-option", `the timeout must be a positive number of seconds, not ${timeout}`);
  return Date.now() + 1000 * timeout;
}

export const budgetFor = (options: CommonOptions): Budget =>
  new Budget({ deadline: deadlineFor(options), signal: options.signal });

export const LIMIT_NAMES: Record<Limit, string> = {
  deadline: "the time limit",
  work: "its work limit",
  size: "the size limit",
  aborted: "an interruption",
};

/** Refuses the first of `names` that is not among `known`. */
export function checkNames(names: Iterable<string>, known: readonly string[], option: string, kind: string): void {
  for (const name of names) {
    if (known.includes(name)) continue;
    const hint = known.length > 0 ? `The ${kind}s are ${known.join(", ")}.` : `There are no ${kind}s.`;
    throw new InputError("bad-option", `${option} names ${name}, which is not a ${kind} of the equation`, { hint });
  }
}

export const readFormulas = (given: Readonly<Record<string, string>> = {}): Map<string, Expr> =>
  new Map(Object.entries(given).map(([name, text]) => [plainName(name), readFormula(text)]));

/** `α` and `\alpha` both name alpha. */
function plainName(written: string): string {
  const name = /^\w*$/.test(written) ? undefined : parseFormula(written);
  return name?.kind === "symbol" ? name.name : written;
}

// Sizes are checked before a substitution, since it multiplies numbers.

export function substituteIn(
  equations: readonly Equation[],
  functions: readonly string[],
  values: ReadonlyMap<string, Expr>,
): readonly Equation[] {
  if (values.size === 0) return equations;
  checkEquations(equations, functions, { values });
  return equations.map(({ left, right }) => ({
    left: substitute(left, values),
    right: substitute(right, values),
  }));
}

/** A formula of constants, which was written at `place`, with the values of --set. */
export function constantWith(formula: Expr, values: ReadonlyMap<string, Expr>, place: Place): Expr {
  checkConstants([formula], place, values);
  return substitute(formula, values);
}

export const uniqueBy = <T>(items: readonly T[], keyOf: (item: T) => unknown): T[] =>
  items.filter((item, index) => items.findIndex((other) => keyOf(other) === keyOf(item)) === index);
