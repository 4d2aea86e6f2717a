import type { Budget, Poly } from "@exactwave/polynomial";
import { adjacentPrime, ModularImage, PrimeField, Random } from "@exactwave/polynomial/internal";
import { Context, union } from "./context.ts";
import { search } from "./search.ts";
import { step } from "./step.ts";
import type { System } from "./system.ts";
import { Tower } from "./tower.ts";

const FIRST_PRIME = 1009;
/** A tower of degree d has a point modulo one prime in d at worst. */
const PRIMES_TRIED = 100;

/**
 * Whether the equations have a complex solution at which nothing in `nonzero` vanishes. Every symbol is an unknown.
 * It stops at the first, and factors nothing over an extension, so it is far cheaper than `solve`.
 *
 * @throws LimitError where the budget runs out.
 */
export function hasSolution(equations: readonly Poly[], nonzero: readonly Poly[], budget: Budget): boolean {
  if (nonzero.some((poly) => poly.isZero)) return false;
  const context = new Context([[...new Set([...equations, ...nonzero].flatMap((poly) => poly.variables))]], [], budget);
  const units = union(
    [],
    nonzero.flatMap((poly) => context.factorsOf(poly)),
  );
  const stack: System[] = [{ equations, pivots: [], guards: units, units, assumed: [], height: Infinity }];
  for (let system = stack.pop(); system; system = stack.pop()) {
    if (system.equations.length > 0) stack.push(...step(system, context).reverse());
    else if (hasModularPoint(system, context)) return true;
    else {
      const rest = {
        equations: system.pivots.map((pivot) => pivot.polynomial),
        units: system.guards,
        assumed: [],
        height: Infinity,
      };
      if (search(rest, context).pieces.length > 0) return true;
      budget.check();
    }
  }
  return false;
}

/** A simple root modulo a prime lifts to a true one (Hensel), so such a point is a proof. */
function hasModularPoint({ pivots, guards }: System, { symbols, budget }: Context): boolean {
  const tower = new Tower(pivots.toReversed());
  const free = symbols.filter((name) => !pivots.some(({ symbol }) => symbol === name));
  const random = new Random();
  for (let tries = 0, prime = FIRST_PRIME; tries < PRIMES_TRIED; tries++, prime = adjacentPrime(prime, 2)) {
    const field = new PrimeField(prime, budget);
    const point = new Map(free.map((name) => [name, random.integer(2, prime - 1)]));
    if (
      tower.extendPoint(point, field, random) &&
      guards.every((guard) => new ModularImage(guard, field).valueAt(point) !== 0)
    )
      return true;
  }
  return false;
}
