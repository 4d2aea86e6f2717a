import type { Branch, Root } from "@exactwave/poly-solver";
import { Poly, Ratio } from "@exactwave/polynomial";
import { sparseRemainder } from "@exactwave/polynomial/internal";

/** The values of a wave's constants: one branch of its algebraic system, or several that differ only in signs. */
export type Locus = Branch;

export const solvedSymbols = ({ values, roots }: Locus): string[] => [
  ...values.keys(),
  ...roots.map((root) => root.symbol),
];

/** Polynomials that define the locus wherever its `nonzero` hold. */
export function equationsOf({ values, roots }: Locus): Poly[] {
  const linear = [...values].map(([name, { numerator, denominator }]) =>
    denominator.mul(Poly.variable(name)).sub(numerator),
  );
  return [...linear, ...roots.map((root) => root.polynomial)];
}

function remainderOf(poly: Poly, roots: readonly Root[]): Ratio {
  let [above, below] = [poly, Poly.one];
  for (const { symbol, polynomial } of roots.toReversed()) {
    const { remainder, steps } = sparseRemainder(above, polynomial, symbol);
    if (steps > 0) [above, below] = [remainder, below.mul(polynomial.leadingIn(symbol).pow(steps))];
  }
  return Ratio.of(above, below);
}

/** A formula in the constants, in terms of the free symbols and the roots. It is zero only if it is zero on the locus. */
export function valueOn(locus: Locus, formula: Ratio | Poly): Ratio {
  const value = (formula instanceof Poly ? Ratio.of(formula) : formula).substitute(locus.values);
  if (!locus.roots.some((root) => value.has(root.symbol))) return value;
  return remainderOf(value.numerator, locus.roots).div(remainderOf(value.denominator, locus.roots));
}

export const vanishesOn = (locus: Locus, name: string): boolean => locus.values.get(name)?.isZero ?? false;

/** The locus without those of `hidden` that nothing else depends on. */
export function withoutSymbols(locus: Locus, hidden: readonly string[]): Locus {
  const values = new Map([...locus.values].filter(([name]) => !hidden.includes(name)));
  const needed = new Set([...values.values()].flatMap((value) => value.variables));
  const isKept = (name: string) => !hidden.includes(name) || needed.has(name);
  for (const root of locus.roots.toReversed())
    if (isKept(root.symbol)) for (const name of root.polynomial.variables) needed.add(name);
  return {
    free: locus.free.filter(isKept),
    roots: locus.roots.filter((root) => isKept(root.symbol)),
    values,
    nonzero: locus.nonzero.filter((poly) => poly.variables.every(isKept)),
  };
}

/** Changes the sign of some symbols. */
function flipPoly(poly: Poly, flipped: readonly string[]): Poly {
  return flipped.reduce((result, name) => result.substitute(name, Poly.variable(name).neg()), poly);
}

export const flipRatio = (value: Ratio, flipped: readonly string[]): Ratio =>
  flipped.some((name) => value.has(name))
    ? Ratio.of(flipPoly(value.numerator, flipped), flipPoly(value.denominator, flipped))
    : value;

export function flipLocus(locus: Locus, flipped: readonly string[]): Locus {
  const flip = (name: string, value: Ratio) => flipRatio(flipped.includes(name) ? value.neg() : value, flipped);
  return {
    free: locus.free,
    roots: locus.roots.map(({ symbol, polynomial }) => ({
      symbol,
      polynomial: flipPoly(polynomial, flipped).primitive(),
    })),
    values: new Map([...locus.values].map(([name, value]) => [name, flip(name, value)])),
    nonzero: locus.nonzero.map((poly) => flipPoly(poly, flipped)),
  };
}

export const keyOfLocus = ({ values, roots }: Locus): string =>
  [...[...values].map(([name, value]) => `${name}=${value.toString()}`), ...roots.map((r) => r.polynomial.key)]
    .sort()
    .join();

/** Replaces symbols in all the formulas of a locus. */
export function substituteInLocus(locus: Locus, change: ReadonlyMap<string, Ratio>): Locus {
  const inPoly = (poly: Poly) => Ratio.of(poly).substitute(change).numerator;
  return {
    free: locus.free,
    roots: locus.roots.map((root) => ({ ...root, polynomial: inPoly(root.polynomial) })),
    values: new Map([...locus.values].map(([name, value]) => [name, value.substitute(change)])),
    nonzero: locus.nonzero.map(inPoly),
  };
}
