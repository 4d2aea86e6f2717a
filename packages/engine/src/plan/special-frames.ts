import { type Budget, factor } from "@exactwave/polynomial";
import { sparseRemainder } from "@exactwave/polynomial/internal";
import type { Ode } from "@exactwave/wave-reduction";
import { withoutProfileFactors } from "@exactwave/wave-reduction/internal";
import { uniqueBy } from "../common.ts";
import { type Request, solvableParameters } from "../request.ts";
import { type Attempt, NO_SIDE } from "../waves/attempt.ts";
import { allTerms } from "../waves/wave.ts";
import { catalogue, rowOf } from "./catalogue.ts";
import { isLinear, termsOf } from "./terms.ts";

/** With no speed to solve for, its system rarely finishes, and its waves are too long to read. */
const TOO_DEAR = "sn-quotient";

/**
 * Each condition under which a term vanishes, with a constant that it fixes: the speed, a direction or a parameter.
 * A parameter that is zero is left to `--set`.
 */
function vanishingConditions(ode: Ode, parameters: readonly string[], budget: Budget) {
  const constants = [...ode.frame.frequencies, ...ode.frame.directions, ...parameters];
  const factors = termsOf(ode)
    .flat()
    .filter(({ coefficient }) => constants.some((name) => coefficient.has(name)))
    .flatMap(({ coefficient }) => factor(coefficient, budget).factors.map((part) => part.factor));
  return uniqueBy(factors, (poly) => poly.key).flatMap((condition) => {
    const constant = constants.find((name) => condition.has(name));
    return constant && (condition.size > 1 || !parameters.includes(constant)) ? [{ condition, constant }] : [];
  });
}

function isCoveredBy({ template, label }: Attempt, other: Attempt): boolean {
  const symbols = allTerms(other.template).map((term) => term.symbol);
  return (
    label === other.label &&
    template.ansatz.auxiliary.name === other.template.ansatz.auxiliary.name &&
    allTerms(template).every((term) => symbols.includes(term.symbol))
  );
}

/**
 * The ansatzes that apply only in a frame where some term vanishes, since the other terms then balance differently.
 * A standing wave of u_t + u u_x = u_xx - u_xxt is a front of Burgers' equation, of degree 1 and not 2.
 *
 * @param general The attempts for any frame. They find their own waves in the special ones.
 */
export function inSpecialFrames(
  ode: Ode,
  differentiated: Ode,
  general: readonly Attempt[],
  request: Request,
): Attempt[] {
  const { budget } = request;
  // A phase gives nearly every term such a coefficient, and its plan already allows for that.
  if (ode.fields.some((field) => field.phase)) return [];
  return vanishingConditions(differentiated, solvableParameters(request), budget).flatMap(({ condition, constant }) => {
    const restricted = (given: Ode): Ode => ({
      ...given,
      equations: given.equations
        .map((equation) => sparseRemainder(equation, condition, constant, budget).remainder)
        .filter((equation) => !equation.isZero)
        .map(withoutProfileFactors),
    });
    const lesser = restricted(differentiated);
    if (lesser.equations.length < differentiated.equations.length || isLinear(lesser)) return [];
    const side = { ...NO_SIDE, equations: [condition] };
    return catalogue(restricted(ode), lesser, budget)
      .filter((attempt) => rowOf(attempt) !== TOO_DEAR)
      .filter((attempt) => !general.some((other) => isCoveredBy(attempt, other)))
      .map((attempt) => ({ ...attempt, side, isQuiet: true }));
  });
}
