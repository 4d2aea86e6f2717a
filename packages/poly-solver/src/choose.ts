import type { Poly } from "@exactwave/polynomial";
import { integerGcd, Random } from "@exactwave/polynomial/internal";
import { type Context, includes } from "./context.ts";
import type { System } from "./system.ts";
import type { Root } from "./types.ts";

export interface Choice extends Root {
  readonly cost: number;
}

/** The degree as a polynomial in x^g, for the largest g such that every equation is one. */
export function effectiveDegree(polynomial: Poly, symbol: string, equations: readonly Poly[]): number {
  const degree = polynomial.degree(symbol);
  let step = degree;
  for (const equation of equations) {
    if (step === 1) break;
    for (const power of equation.powersOf(symbol))
      if (power % step !== 0) step = Number(integerGcd(BigInt(step), BigInt(power)));
  }
  return degree / step;
}

/** The ways to eliminate a symbol by `polynomial`: with the equation of least degree in it, and in keeping with the focus. */
export function pivotsOf(polynomial: Poly, system: System, context: Context): (Root & { degree: number })[] {
  const { equations, focus } = system;
  const isFocused = focus !== undefined && equations.some((equation) => equation.has(focus));
  const pivots: (Root & { degree: number })[] = [];
  for (const symbol of polynomial.variables) {
    if (context.rank(symbol) === Infinity || !isLowest(polynomial, symbol, equations)) continue;
    const degree = effectiveDegree(polynomial, symbol, equations);
    if (degree === 1 || !isFocused || symbol === focus) pivots.push({ symbol, polynomial, degree });
  }
  return pivots;
}

export function isLowest(polynomial: Poly, symbol: string, equations: readonly Poly[]): boolean {
  const degree = polynomial.degree(symbol);
  for (let i = 0; degree > 1 && i < equations.length; i++) {
    const other = equations[i].degree(symbol);
    if (other > 0 && other < degree) return false;
  }
  return true;
}

/** A restart adds up to this much to the cost of each symbol: enough to change the order, too little for a bad pivot. */
const LARGEST_BIAS = 4;

export function biasOf(symbol: string, { seed }: System, context: Context): number {
  if (seed === undefined) return 0;
  return (LARGEST_BIAS * new Random(seed * 977 + context.symbols.indexOf(symbol) * 7919).integer(0, 1000)) / 1000;
}

// Costs are logarithms of an estimated number of terms. The weights were fitted to the counted work on ansatz systems.
/** A leading coefficient that may vanish adds a case; a sum costs more than a symbol, which only removes terms. */
const SPLIT_ON_SYMBOL = 3;
const SPLIT_ON_SUM = 4;
/** For each doubling of the degree: resultants multiply the degrees of all that follows. */
const NONLINEAR = 5;
/** For each of the first few ranks: keeping to them spares a change of parametrisation later. */
const LATER_RANK = 2;
const RANKS_TOLD_APART = 3;
/** Terms merge, so the power of a sum is shorter than the power of its length. */
const GROWTH_EXPONENT = 0.8;
/** A symbol in one equation only tells the others nothing. It goes last if it needs a root or a split. */
const LONE_ROOT = 50;
const LONE_SPLIT = 20;
/** More than any ordinary pivot, so that algebraic numbers stay coefficients. */
const HIDING_A_NUMBER = 30;
/** A longer leading coefficient is not worth factoring for an estimate. */
const LONGEST_FACTORED = 30;

/** The cheapest elimination by one irreducible equation, judged by how much the other equations would grow. */
export function cheapestPivot(
  polynomial: Poly,
  system: System,
  numbers: readonly Root[],
  context: Context,
): Choice | undefined {
  const inNumbers = (name: string) => numbers.some((number) => number.polynomial.has(name));
  let best: Choice | undefined;
  for (const { symbol, degree } of pivotsOf(polynomial, system, context)) {
    const others = system.equations.filter((other) => other !== polynomial && other.has(symbol));
    const own = polynomial.degree(symbol);
    const base = Math.max(1, polynomial.size - 1) ** ((GROWTH_EXPONENT * degree) / own);
    const growth = others.reduce((terms, other) => terms + base ** other.degree(symbol) - 1, 1);
    let cost = Math.log(growth) + Math.min(context.rank(symbol), RANKS_TOLD_APART) * LATER_RANK + own / 100;
    cost += biasOf(symbol, system, context);
    if (others.length === 0) cost += degree > 1 ? LONE_ROOT + degree : 0;
    else
      cost +=
        NONLINEAR * Math.log2(degree) +
        (inNumbers(symbol) && !polynomial.variables.every(inNumbers) ? HIDING_A_NUMBER : 0);
    if (best && cost >= best.cost) continue;
    const initial = polynomial.leadingIn(symbol);
    for (const factor of initial.size > LONGEST_FACTORED ? [initial] : context.factorsOf(initial, system.units)) {
      const isNumber = factor.variables.length === 1 && inNumbers(factor.variables[0]);
      if (isNumber || context.isGeneric(factor) || includes(system.units, factor)) continue;
      cost +=
        (factor.size === 1 ? SPLIT_ON_SYMBOL : SPLIT_ON_SUM + Math.log(factor.size) / 2) +
        (others.length === 0 ? LONE_SPLIT : 0);
    }
    if (!best || cost < best.cost) best = { symbol, polynomial, cost };
  }
  return best;
}
