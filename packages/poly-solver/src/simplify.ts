import type { Poly } from "@exactwave/polynomial";
import { gcdOfAll } from "@exactwave/polynomial/internal";
import { type Context, includes, union } from "./context.ts";
import { rehomogenise } from "./scaling.ts";
import type { System } from "./system.ts";

/** The cheap rewriting between steps: no zero or repeated equation, no monomial unit, shortest first. */
export function simplify(system: System, context: Context): System {
  const nonzeroSymbols: string[] = [];
  for (const unit of system.units) if (unit.size === 1) nonzeroSymbols.push(unit.variables[0]);
  const equations: Poly[] = [];
  let terms = 0;
  for (const given of system.equations) {
    if (given.isZero) continue;
    const equation = withoutPowersOf(nonzeroSymbols, given).primitive();
    terms += equation.size;
    if (!includes(equations, equation)) equations.push(equation);
  }
  context.budget.spend(20 + terms);
  return { ...system, equations: equations.sort(bySize) };
}

const bySize = (a: Poly, b: Poly): number => a.size - b.size;

function withoutPowersOf(symbols: readonly string[], poly: Poly): Poly {
  if (symbols.length === 0) return poly;
  const { monomial, rest } = poly.splitMonomial();
  let kept = monomial;
  for (const name of monomial.variables) if (symbols.includes(name)) kept = kept.leadingIn(name);
  return kept === monomial ? poly : rest.mul(kept);
}

/**
 * Drops the solutions of a simplified system whose codimension is above its height; undefined if all are. With room
 * for one more condition, what stays is the common factor of the equations.
 */
export function withinHeight(system: System, context: Context): System | undefined {
  const { equations, pivots } = system;
  const symbols = new Set(equations.flatMap((equation) => equation.variables));
  const room = Math.min(system.height - pivots.length, equations.length, symbols.size);
  if (room === 0 && equations.length > 0) return undefined;
  const kept = room === 1 && equations.length > 1 ? [gcdOfAll(equations, context.budget)] : equations;
  return { ...system, equations: kept, height: pivots.length + room };
}

/** Replaces the equations in one and the same symbol by their gcd, which is usually 1. */
export function mergeUnivariate(system: System, context: Context): System {
  const univariate = system.equations.filter((equation) => equation.variables.length === 1);
  const symbols = new Set(univariate.map((equation) => equation.variables[0]));
  if (symbols.size === univariate.length) return system;
  const merged = [...symbols].map((name) =>
    gcdOfAll(
      univariate.filter((equation) => equation.has(name)),
      context.budget,
    ),
  );
  return {
    ...system,
    equations: [...merged, ...system.equations.filter((equation) => !univariate.includes(equation))],
  };
}

/** Separates the factors of `poly` that may vanish from those that do not, and records the generic ones as assumed. */
export function openFactors(system: System, poly: Poly, context: Context): { open: Poly[]; system: System } {
  const unknown = context.factorsOf(poly, system.units).filter((factor) => !includes(system.units, factor));
  const generic = unknown.filter((factor) => context.isGeneric(factor));
  for (const factor of generic.map((one) => rehomogenise(one, context.scalings)))
    context.assumed.set(factor.key, factor);
  return {
    open: unknown.filter((factor) => !generic.includes(factor)).sort((a, b) => a.size - b.size),
    system: generic.length > 0 ? { ...system, assumed: union(system.assumed, generic) } : system,
  };
}
