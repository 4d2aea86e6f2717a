import { type Branch, type Root, solve, type Unsolved } from "@exactwave/poly-solver";
import { Tower } from "@exactwave/poly-solver/internal";
import { type Budget, Poly, Ratio } from "@exactwave/polynomial";
import { gcdOfAll, primitiveIn, sparseRemainder } from "@exactwave/polynomial/internal";
import { type DarbouxAnsatz, darbouxAnsatzes, generalPolynomial } from "./ansatz.ts";
import { flow, onPlane, type Plane, steepestSlope } from "./plane.ts";

/** An irreducible curve Q(U, U') = 0 that is made of solutions, for the constants of `branch`. */
export interface FirstIntegral {
  /** Q, in the branch's free symbols and roots. */
  readonly polynomial: Poly;
  readonly branch: Branch;
  /** The coefficients of the ansatz, among the branch's symbols. */
  readonly symbols: readonly string[];
}

export interface SearchOptions {
  /** Further ODEs that the solutions must satisfy, such as the imaginary part of a complex one. */
  readonly others?: readonly Poly[];
  /** Constants of the ODE to solve for, by rank; the other symbols are generic. */
  readonly unknowns?: readonly (readonly string[])[];
  readonly solveFor?: readonly string[];
  readonly nonzero?: readonly Poly[];
  readonly constants?: readonly Root[];
  readonly budget?: Budget;
}

/** One ansatz, and what came of it. */
export interface IntegralSearch {
  readonly ansatz: DarbouxAnsatz;
  readonly integrals: readonly FirstIntegral[];
  readonly unsolved: readonly Unsolved[];
}

/**
 * The irreducible first integrals of one degree in U', by Feng's method. Every factor of a first integral is one too,
 * so those that are left out as reducible are products of what the lower degrees give.
 */
export function firstIntegrals(plane: Plane, degree: number, options: SearchOptions = {}): IntegralSearch[] {
  const [x, y] = plane.jets;
  const { budget, others = [], unknowns = [] } = options;
  return darbouxAnsatzes(plane, degree, budget).map((ansatz) => {
    const { integral, cofactor } = ansatz;
    const further = others.flatMap((other) =>
      sparseRemainder(onPlane(plane, other, budget), integral.polynomial, y, budget).remainder.coefficientsOver([x, y]),
    );
    const nonzero = [...(options.nonzero ?? []), gcdOfAll(plane.H.coefficientsOver([x, y]))];
    const { branches, unsolved } = solve([...ansatz.equations, ...further], {
      ...options,
      nonzero,
      unknowns: [cofactor.symbols, integral.symbols, ...unknowns],
    });
    const integrals = branches.flatMap((branch) => {
      const tower = new Tower([...(options.constants ?? []), ...branch.roots]);
      const on = (poly: Poly) => tower.remainder(Ratio.of(poly).substitute(branch.values, budget).numerator, budget);
      const whole = on(integral.polynomial);
      if (whole.degree(y) < degree || on(plane.H).isZero) return [];
      const polynomial = primitiveIn(whole, y, budget);
      if (polynomial.degree(x) < whole.degree(x) || isReducible(plane, polynomial, tower, budget)) return [];
      if (
        !sparseRemainder(on(flow(plane, polynomial, budget)), polynomial, y, budget)
          .remainder.coefficientsOver([x, y])
          .every((c) => on(c).isZero)
      ) {
        throw new Error(`the first integral ${polynomial.toString()} failed its proof`);
      }
      return [{ polynomial, branch, symbols: [...cofactor.symbols, ...integral.symbols] }];
    });
    return { ansatz, integrals, unsolved };
  });
}

/** Whether it has a factor that is monic in Y, with any algebraic coefficients. */
function isReducible(plane: Plane, polynomial: Poly, tower: Tower, budget?: Budget): boolean {
  const [x, y] = plane.jets;
  const slope = steepestSlope(plane);
  const degrees = Array.from({ length: polynomial.degree(y) - 1 }, (_, i) => i + 1);
  const isMonic = !polynomial.leadingIn(y).has(x);
  return degrees
    .filter((degree) => !isMonic || 2 * degree <= polynomial.degree(y))
    .some((degree) => {
      const lower = generalPolynomial(plane, "d", degree, degree * slope, slope);
      const { remainder } = sparseRemainder(polynomial, Poly.variable(y, degree).add(lower.polynomial), y, budget);
      const equations = [...remainder.coefficientsOver([x, y]), ...tower.roots.map((root) => root.polynomial)];
      return (
        solve(equations, { unknowns: [...lower.symbols, ...tower.roots.map((root) => root.symbol)], budget }).branches
          .length > 0
      );
    });
}
