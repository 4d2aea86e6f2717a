import { Poly } from "@exactwave/polynomial";
import { sparseRemainder, subresultants } from "@exactwave/polynomial/internal";
import { effectiveDegree } from "./choose.ts";
import { type Context, includes, union } from "./context.ts";
import type { System } from "./system.ts";
import type { Root } from "./types.ts";

/** Past this many terms, a unit costs more to carry and factor than it is likely to save. */
const LARGEST_UNIT = 80;

const replacing = (system: System, old: readonly Poly[], added: readonly Poly[]): System => ({
  ...system,
  equations: [...added, ...system.equations.filter((equation) => !old.includes(equation))],
});

/** The system with `factors` known not to vanish, for reasons that its solutions depend on. */
export const guarding = (system: System, factors: readonly Poly[]): System => ({
  ...system,
  guards: union(system.guards, factors),
  units: union(system.units, factors),
});

/** One case for each factor of an equation, with the earlier factors nonzero. */
export function splitOnFactors(system: System, equation: Poly, factors: readonly Poly[]): System[] {
  return factors.map((factor, i) => ({
    ...replacing(system, [equation], [factor]),
    units: [...system.units, ...factors.slice(0, i)],
  }));
}

/** The case where `factor` of the pivot's leading coefficient vanishes, so that its leading term goes. */
export function droppingLeadingTerm(system: System, { symbol, polynomial }: Root, factor: Poly): System {
  return replacing(
    system,
    [polynomial],
    [factor, Poly.fromCoefficients(symbol, polynomial.coefficientsIn(symbol).slice(0, -1))],
  );
}

/**
 * Lowers the degree of the other equations in the pivot's symbol, and retires the pivot once none has the symbol.
 * Its leading coefficient must be guarded. The cases returned cover the system exactly.
 */
export function eliminate(system: System, pivot: Root, context: Context): System[] {
  const { symbol, polynomial } = pivot;
  const others = system.equations.filter((equation) => equation !== polynomial && equation.has(symbol));
  if (others.length > 0 && effectiveDegree(polynomial, symbol, system.equations) > 2) {
    return splitOnCommonRoots(
      system,
      pivot,
      others.reduce((a, b) => (b.size < a.size ? b : a)),
      context,
    );
  }
  const remainder = (poly: Poly) => sparseRemainder(poly, polynomial, symbol, context.budget).remainder;
  const reduced = others.map(remainder);
  if (reduced.some((equation) => equation.has(symbol)))
    return [{ ...replacing(system, others, reduced), focus: symbol }];

  const kept = system.units.filter((unit) => !unit.has(symbol));
  const changed = system.units.filter((unit) => unit.has(symbol)).map(remainder);
  if (changed.some((unit) => unit.isZero)) return [];
  const factors = changed
    .filter((unit) => !unit.has(symbol) && unit.size <= LARGEST_UNIT)
    .flatMap((unit) => context.factorsOf(unit, kept));
  const next = replacing(system, [polynomial, ...others], reduced);
  return [{ ...next, pivots: [...system.pivots, { symbol, polynomial }], units: union(kept, factors) }];
}

/** One case for each degree that the gcd of two equations can have: the subresultants below it vanish. */
function splitOnCommonRoots(system: System, { symbol, polynomial }: Root, other: Poly, context: Context): System[] {
  const chain = [...subresultants(other, polynomial, symbol, context.budget).reverse(), polynomial];
  const cases: System[] = [];
  const vanishing: Poly[] = [];
  for (const divisor of chain) {
    const initial = divisor.leadingIn(symbol);
    if (divisor.has(symbol)) {
      const next = replacing(system, [polynomial, other], [...vanishing, divisor]);
      const factors = context.factorsOf(initial, system.units);
      const generic = factors.filter((factor) => context.isGeneric(factor) && !includes(system.units, factor));
      cases.push({ ...guarding(next, factors), assumed: union(system.assumed, generic), focus: symbol });
    }
    vanishing.push(initial);
  }
  return cases;
}
