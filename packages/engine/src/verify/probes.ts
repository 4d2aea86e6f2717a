// Small questions about a claim, each put to the verifier as an equation.
import { call, derivative, type Equation, ONE, type Problem, symbol, ZERO } from "@exactwave/expr-core";
import { sidesOf, someNode } from "@exactwave/expr-core/internal";
import type { Budget } from "@exactwave/polynomial";
import { checkFamily, type Claim } from "@exactwave/verifier";

export const conjugates = ({ equations }: Problem): boolean =>
  sidesOf(equations).some((side) =>
    someNode(side, (node) => node.kind === "call" && ["conj", "abs"].includes(node.name)),
  );

/** Whether some point meets the claim's conditions, and has finite formulas that break one of `equations`. */
function breaks(equations: readonly Equation[], problem: Problem, claim: Claim, budget: Budget): boolean {
  // The verifier takes roots to be real where an equation has conj, and must do so here as it did in the proof.
  const reality = conjugates(problem) ? [{ left: call("conj", ONE), right: ONE }] : [];
  const result = checkFamily({ ...problem, equations: [...equations, ...reality] }, claim, budget);
  return result.verdict === "not-a-solution" && result.counterexample.residual !== null;
}

/** Whether values were found that meet all of the claim's conditions. If there are none, its proof says nothing. */
export const hasInstance = (problem: Problem, claim: Claim, budget: Budget): boolean =>
  breaks([{ left: ONE, right: ZERO }], problem, claim, budget);

/** Whether the claim has an instance that is not constant. */
export function hasVaryingInstance(problem: Problem, claim: Claim, budget: Budget): boolean {
  const slopes = problem.functions.flatMap((name) =>
    problem.variables.map((variable) => ({ left: derivative(symbol(name), [variable]), right: ZERO })),
  );
  return breaks(slopes, problem, claim, budget);
}
