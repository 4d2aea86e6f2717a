import type { Poly } from "@exactwave/polynomial";
import { sparseRemainder } from "@exactwave/polynomial/internal";
import { type Context, includes } from "./context.ts";
import type { System } from "./system.ts";
import type { Root } from "./types.ts";

/** Whether the root is an irrational number times powers of other symbols, as x is for x^2 - 2 k^4. */
export function isScaledNumber({ symbol, polynomial }: Root): boolean {
  const degree = polynomial.degree(symbol);
  if (degree < 2 || polynomial.size > degree + 1) return false;
  const own = polynomial.powersOf(symbol);
  return polynomial.variables.every((name) => {
    const powers = polynomial.powersOf(name);
    const start = powers[own.indexOf(0)];
    const slope = (powers[own.indexOf(degree)] - start) / degree;
    return Number.isInteger(slope) && powers.every((power, term) => power === start + slope * own[term]);
  });
}

/**
 * The irreducible equations that make a symbol an algebraic number, up to nonzero symbols. It is best kept as a
 * coefficient to the end: eliminating it by a longer equation only hides it in denominators.
 */
export function numbersOf({ equations, guards }: System, context: Context): Root[] {
  const nonzero = guards.filter((guard) => guard.size === 1).map((guard) => guard.variables[0]);
  return equations.flatMap((polynomial) => {
    if (polynomial.variables.filter((name) => !nonzero.includes(name)).length > 1) return [];
    const symbol = context.symbols.find(
      (name) =>
        isScaledNumber({ symbol: name, polynomial }) &&
        polynomial.leadingIn(name).isConstant &&
        polynomial.variables.every((other) => other === name || nonzero.includes(other)),
    );
    return symbol !== undefined && includes(context.factorsOf(polynomial), polynomial) ? [{ symbol, polynomial }] : [];
  });
}

/** Reduces the other equations by a number's, which keeps their degree in it down. Undefined if nothing changes. */
export function reduceByNumbers(system: System, numbers: readonly Root[], context: Context): System | undefined {
  for (const { symbol, polynomial } of numbers) {
    // The reduction raises the degree in the other symbols, which must not undo another reduction or an elimination.
    const isBusy = (name: string) => name === system.focus || numbers.some((other) => other.symbol === name);
    if (polynomial.variables.some((name) => name !== symbol && isBusy(name))) continue;
    const isReducible = (equation: Poly) =>
      equation !== polynomial && equation.degree(symbol) >= polynomial.degree(symbol);
    if (!system.equations.some(isReducible)) continue;
    const reduce = (equation: Poly) => sparseRemainder(equation, polynomial, symbol, context.budget).remainder;
    return {
      ...system,
      equations: system.equations.map((equation) => (isReducible(equation) ? reduce(equation) : equation)),
    };
  }
  return undefined;
}
