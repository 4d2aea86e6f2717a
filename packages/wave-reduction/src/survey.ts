import { type Expr, InputError, nodesOf, type Place, printFormula, type Problem } from "@exactwave/expr-core";
import { sidesOf, someNode } from "@exactwave/expr-core/internal";

export type Locate = (node: Expr) => Place | undefined;

export const CIRCULAR = ["sin", "cos", "tan", "cot", "sec", "csc"];
export const EXPONENTIAL = ["exp", "sinh", "cosh", "tanh", "coth", "sech", "csch"];

export const holdsAny = (expr: Expr, names: readonly string[]): boolean =>
  someNode(expr, (node) => node.kind === "symbol" && names.includes(node.name));

export const nodesIn = (problem: Problem): Expr[] => sidesOf(problem.equations).flatMap(nodesOf);

export function outOfReach(node: Expr, why: string, hint: string, locate: Locate): InputError {
  const place = locate(node);
  return new InputError("out-of-reach", `${printFormula(node)} ${why}`, { hint, ...(place && { place }) });
}

/** Travelling waves need an equation that is the same at every place and time. */
export function refuseExplicitVariables(problem: Problem, locate: Locate): void {
  const explicit = nodesIn(problem).find((node) => node.kind === "symbol" && problem.variables.includes(node.name));
  if (!explicit) return;
  const hint =
    "Travelling waves need constant coefficients. Try a change of variable that removes it, or freeze it as a parameter.";
  throw outOfReach(explicit, "occurs outside a derivative, so the equation has a variable coefficient", hint, locate);
}

/**
 * The unknowns that are complex: those under conj or abs and, beside them, those whose derivative has the factor I.
 * Without conj or abs the equation is analytic, and I is a coefficient like any other.
 */
export function complexFunctions(problem: Problem): string[] {
  const nodes = nodesIn(problem);
  const conjugated = nodes.filter((node) => node.kind === "call" && (node.name === "conj" || node.name === "abs"));
  if (!conjugated.some((node) => holdsAny(node, problem.functions))) return [];
  const imaginary = nodes.flatMap((node) => {
    if (node.kind !== "product" || !node.factors.some((f) => f.kind === "constant" && f.name === "I")) return [];
    const moving = node.factors.filter((factor) => holdsAny(factor, problem.functions));
    return moving.length === 1 && moving[0].kind === "derivative" && moving[0].operand.kind === "symbol" ? moving : [];
  });
  return problem.functions.filter((name) => [...conjugated, ...imaginary].some((node) => holdsAny(node, [name])));
}
