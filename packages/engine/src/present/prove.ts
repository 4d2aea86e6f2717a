import { type Family, inlineDefinitions, printFormula, type Problem } from "@exactwave/expr-core";
import type { Unsolved } from "@exactwave/output-formatters";
import type { Budget } from "@exactwave/polynomial";
import { checkFamily } from "@exactwave/verifier";

const fieldsOf = (family: Family): string =>
  Object.entries(inlineDefinitions(family))
    .map(([name, field]) => `${name} = ${printFormula(field)}`)
    .join(", ");

/**
 * Whether the verifier proves the family as it will be printed. False means only that it could not decide.
 *
 * @throws Error if it refutes the family, which is a bug of the engine's.
 */
export function isProved(family: Family, problem: Problem, budget: Budget): boolean {
  const { verdict } = checkFamily(problem, family, budget);
  if (verdict !== "not-a-solution") return verdict === "solution";
  throw new Error(`the ${family.method} method gave ${fieldsOf(family)}, which failed its proof`);
}

export const undecidedCandidate = (family: Family): Unsolved => ({
  reason: `A candidate could be neither proved nor refuted: ${fieldsOf(family)}`,
  equations: [],
  nonzero: [],
});
