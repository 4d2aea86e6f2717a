import {
  Coefficients,
  derivative,
  type Equation,
  type Expr,
  fromPoly,
  InputError,
  type Problem,
  quotient,
  substitute,
  symbol,
  symbolsOf,
  ZERO,
} from "@exactwave/expr-core";
import { Names } from "@exactwave/expr-core/internal";
import { type Budget, Poly, Ratio } from "@exactwave/polynomial";
import { fromJets, leftMinusRight, toJets } from "./equation.ts";
import { compare, jetName, jetsIn, marksOf, type Orders, ordersOf, shift, totalDerivative } from "./jets.ts";

/** A symbol of the equation that stands for an antiderivative. The integrand may hold the symbols of earlier ones. */
export interface Integral {
  readonly symbol: string;
  readonly integrand: Expr;
  readonly variable: string;
}

export interface Potential {
  /** The equation for the potential, with no integrals. */
  readonly problem: Problem;
  /** The unknown is the potential, differentiated once in each of these. */
  readonly variables: readonly string[];
  /** What each integral was taken to be. This is the boundary condition: no function of integration is added. */
  readonly integrals: readonly Equation[];
}

/** The antiderivative with no constant term, by removing the highest derivative again and again. */
function integrate(integrand: Ratio, axis: number, budget: Budget): Ratio | undefined {
  const ranking = (a: Orders, b: Orders) => a[axis] - b[axis] || compare(a, b);
  let [rest, result] = [integrand, Ratio.zero];
  while (!rest.isZero) {
    const highest = jetsIn(rest.numerator).map(ordersOf).sort(ranking).at(-1);
    if (!highest?.[axis] || rest.numerator.degree(jetName(highest)) > 1) return undefined;
    const [lower, lead] = [shift(highest, axis, -1), rest.numerator.leadingIn(jetName(highest))];
    if (jetsIn(lead).some((name) => ranking(ordersOf(name), lower) > 0)) return undefined;
    const { denominator } = rest;
    const once = highest.map((_, i) => Number(i === axis));
    for (const [power, coefficient] of lead.coefficientsIn(jetName(lower)).entries()) {
      const above = coefficient.mul(Poly.variable(jetName(lower), power + 1), budget);
      const below = denominator.scale(BigInt(power + 1));
      result = result.add(Ratio.of(above, below), budget);
      rest = rest.sub(Ratio.of(totalDerivative(above, once, budget), below), budget);
    }
  }
  return result;
}

/** How deeply integrals in each variable are nested. */
function depthOf(integrals: readonly Integral[], variables: readonly string[]): Orders {
  const depths = new Map<string, Orders>();
  const deepest = (names: Iterable<string>) =>
    variables.map((_, axis) => Math.max(0, ...Array.from(names, (name) => depths.get(name)?.[axis] ?? 0)));
  for (const { symbol: name, integrand, variable } of integrals)
    depths.set(name, shift(deepest(symbolsOf(integrand)), variables.indexOf(variable)));
  return deepest([...depths.keys()]);
}

/**
 * Removes the integrals from one equation, by writing its unknown as a derivative of a potential.
 *
 * @throws {InputError} where an integral has no value in terms of the potential.
 */
export function potentialForm(problem: Problem, integrals: readonly Integral[], budget: Budget): Potential {
  const { functions, variables, parameters } = problem;
  if (functions.length !== 1 || problem.equations.length !== 1)
    throw new InputError("unsupported-integral", "integrals are read only in one equation for one function");
  const potential = new Names([...functions, ...variables, ...parameters]).fresh("w", "v", "q");
  const marks = marksOf(depthOf(integrals, variables), variables);
  const values = new Map([[functions[0], derivative(symbol(potential), marks)]]);
  const coefficients = new Coefficients();
  const read = (expr: Expr) => toJets(substitute(expr, values), potential, variables, coefficients, budget);
  const write = ({ numerator, denominator }: Ratio) =>
    quotient(
      fromJets(numerator, potential, variables, coefficients),
      fromPoly(denominator, (name) => coefficients.valueOf(name)),
    );
  const taken = integrals.map(({ symbol: name, integrand, variable }) => {
    const inJets = read(integrand);
    const value = inJets && integrate(inJets, variables.indexOf(variable), budget);
    if (!value) {
      throw new InputError("unsupported-integral", `${name} cannot be removed by a potential of ${functions[0]}`, {
        hint: `The integrand must be linear in ${functions[0]}, or an exact derivative, with constant coefficients.`,
      });
    }
    values.set(name, write(value));
    return { left: symbol(name), right: write(value) };
  });
  const polynomial = read(leftMinusRight(problem));
  const left = polynomial ? write(polynomial) : substitute(leftMinusRight(problem), values);
  return {
    problem: { equations: [{ left, right: ZERO }], functions: [potential], variables, parameters },
    variables: marks,
    integrals: taken,
  };
}
