// The commands multiply formulas out, which reading alone does not. These readers refuse what would grow too large.
import {
  difference,
  type Equation,
  type Expr,
  type ParsedProblem,
  parseFormula,
  parseProblem,
  type Place,
  type ProblemOptions,
} from "@exactwave/expr-core";
import { checkExpansion } from "@exactwave/expr-core/internal";

export const wholeText = (text: string): Place => ({ text, start: 0, end: text.length });

/** For formulas of constants, all written at one place. */
export function checkConstants(formulas: readonly Expr[], place?: Place, values?: ReadonlyMap<string, Expr>): void {
  checkExpansion(formulas, { functions: [], values, locate: () => place });
}

export function readFormula(text: string): Expr {
  const formula = parseFormula(text);
  checkConstants([formula], wholeText(text));
  return formula;
}

interface Context {
  readonly values?: ReadonlyMap<string, Expr>;
  readonly locate?: (side: Expr, index: number) => Place | undefined;
}

export function checkEquations(
  equations: readonly Equation[],
  functions: readonly string[],
  { values, locate }: Context = {},
): void {
  const origins = new Map<Expr, () => Place | undefined>();
  equations.forEach(({ left, right }, index) => {
    for (const side of [left, right]) origins.set(side, () => locate?.(side, index));
    if (right.kind !== "number") origins.set(difference(left, right), () => locate?.(left, index));
  });
  checkExpansion([...origins.keys()], { functions, values, locate: (formula) => origins.get(formula)?.() });
}

export function readProblem(texts: readonly string[], options: ProblemOptions): ParsedProblem {
  const parsed = parseProblem(texts, options);
  checkEquations(parsed.problem.equations, parsed.problem.functions, { locate: (side) => parsed.locate(side) });
  return parsed;
}
