import { type Budget, Poly } from "@exactwave/polynomial";
import { integerGcd } from "@exactwave/polynomial/internal";

/** The exponent of each symbol, after the total degree. */
export type Monomial = readonly number[];

/** Terms in descending graded reverse lexicographic order, which keeps Gröbner bases small. */
export type Graded = readonly { readonly monomial: Monomial; readonly coefficient: bigint }[];

export const monomialOf = (exponents: readonly number[]): Monomial => [
  exponents.reduce((a, b) => a + b, 0),
  ...exponents,
];
export const divides = (a: Monomial, b: Monomial): boolean => a.every((exponent, i) => exponent <= b[i]);
export const over = (a: Monomial, b: Monomial): Monomial => a.map((exponent, i) => exponent - b[i]);
export const times = (a: Monomial, b: Monomial): Monomial => a.map((exponent, i) => exponent + b[i]);

export function compare(a: Monomial, b: Monomial): number {
  if (a[0] !== b[0]) return a[0] - b[0];
  for (let i = a.length - 1; i > 0; i--) if (a[i] !== b[i]) return b[i] - a[i];
  return 0;
}

export const toGraded = (poly: Poly, symbols: readonly string[]): Graded =>
  poly
    .terms()
    .map(({ coefficient, powers }) => ({
      coefficient,
      monomial: monomialOf(symbols.map((name) => powers.get(name) ?? 0)),
    }))
    .sort((a, b) => compare(b.monomial, a.monomial));

export const toPoly = (terms: Graded, symbols: readonly string[]): Poly =>
  Poly.fromTerms(
    terms.map(({ coefficient, monomial }) => ({
      coefficient,
      powers: new Map(symbols.map((name, i) => [name, monomial[i + 1]])),
    })),
  );

export const shifted = (terms: Graded, by: Monomial): Graded =>
  terms.map(({ coefficient, monomial }) => ({ coefficient, monomial: times(monomial, by) }));

export const dividedBy = (terms: Graded, divisor: bigint): Graded =>
  divisor === 1n ? terms : terms.map(({ coefficient, monomial }) => ({ monomial, coefficient: coefficient / divisor }));

export function contentOf(terms: Graded, start: bigint, budget: Budget): bigint {
  budget.spend((terms.length + 20) * wordCost(terms.at(0)?.coefficient ?? 0n));
  return terms.reduce((common, { coefficient }) => (common === 1n ? common : integerGcd(coefficient, common)), start);
}

const wordCost = (n: bigint): number => 1 + (n.toString(16).length / 60) ** 1.6;

/** The smallest p and q with p x = q y. */
export function multipliers(x: bigint, y: bigint): [bigint, bigint] {
  const common = integerGcd(x, y);
  return [y / common, x / common];
}

/** p a - q b. */
export function combine(p: bigint, a: Graded, q: bigint, b: Graded, budget: Budget): Graded {
  budget.spend(10 + (a.length + b.length) * wordCost(q));
  const terms: Graded[number][] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const order = i === a.length ? -1 : j === b.length ? 1 : compare(a[i].monomial, b[j].monomial);
    const { monomial } = order >= 0 ? a[i] : b[j];
    const coefficient = (order >= 0 ? p * a[i++].coefficient : 0n) - (order <= 0 ? q * b[j++].coefficient : 0n);
    if (coefficient !== 0n) terms.push({ monomial, coefficient });
  }
  budget.checkSize(terms.length);
  return terms;
}

/** The normal form of `scale` times `terms`: no leading monomial of the basis divides any of its own. */
export function normalForm(terms: Graded, basis: readonly Graded[], budget: Budget): { rest: Graded; scale: bigint } {
  let [rest, scale] = [terms, 1n];
  for (let at = 0; at < rest.length;) {
    const { monomial, coefficient } = rest[at];
    const divisor = basis.find((one) => divides(one[0].monomial, monomial));
    budget.spend(1 + basis.length / 8);
    if (divisor) {
      const [p, q] = multipliers(coefficient, divisor[0].coefficient);
      rest = combine(p, rest, q, shifted(divisor, over(monomial, divisor[0].monomial)), budget);
      scale *= p;
    } else at++;
  }
  return { rest, scale };
}
