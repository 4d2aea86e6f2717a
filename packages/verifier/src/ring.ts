import type { Expr } from "@exactwave/expr-core";
import { type Budget, Poly } from "@exactwave/polynomial";
import { integerGcd } from "@exactwave/polynomial/internal";
import Fraction from "fraction.js";
import { type Generator, type Meaning, type Quotient, ZeroDenominator } from "./generator.ts";

const NO_BASES: ReadonlyMap<Poly, number> = new Map();

export const whole = (top: Poly): Quotient => ({ top, divisor: 1n, bottom: NO_BASES });
export const rational = (n: bigint | number, divisor = 1n): Quotient => ({ ...whole(Poly.constant(n)), divisor });
export const ZERO = rational(0);
export const ONE = rational(1);
export const negated = (q: Quotient): Quotient => ({ ...q, top: q.top.neg() });
export const polysOf = (q: Quotient): Poly[] => [q.top, ...q.bottom.keys()];

export const asFraction = (q: Quotient): Fraction | undefined =>
  q.top.isConstant && q.bottom.size === 0 ? new Fraction(q.top.leadingInteger, q.divisor) : undefined;

/** Quotients of polynomials in generators. Numerators are kept reduced by a triangular set of monic relations. */
export class Ring {
  readonly budget: Budget;
  /** In order of creation. */
  readonly generators = new Map<string, Generator>();
  /** All that was divided by. A result means something only if none of these vanishes on an open set. */
  readonly denominators = new Set<Poly>();
  readonly #interned = new Map<string, Poly>();
  readonly #latestFirst: { name: string; relation: readonly Poly[] }[] = [];

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** Adds a generator. With `lower`, its d-th power is the sum of `lower[j]` times its j-th power, over j < d. */
  adjoin(meaning: Meaning, lower?: readonly Quotient[]): Generator {
    const name = `g${this.generators.size}`;
    const variable = Poly.variable(name);
    const { tops, divisor, bottom } = this.overCommonDenominator(lower ?? []);
    const scale = this.#expand(bottom, divisor);
    const relation = lower && tops.map((top, j) => this.reduce(top.mul(scale.pow(tops.length - 1 - j), this.budget)));
    const isAlgebraic = relation?.every((p) => this.in(p).every((g) => g.isAlgebraic)) ?? meaning.kind === "symbol";
    let formula: Expr | undefined;
    const generator = {
      ...meaning,
      // Formulas nest, and writing each anew would take time exponential in their depth.
      formula: () => (formula ??= meaning.formula()),
      name,
      variable,
      scale,
      value: { top: variable, divisor, bottom },
      relation,
      isAlgebraic,
    };
    this.generators.set(name, generator);
    if (relation) this.#latestFirst.unshift({ name, relation });
    return generator;
  }

  /** The generators that occur in some polynomials. */
  in(...polys: Poly[]): Generator[] {
    const found: Generator[] = [];
    for (const generator of this.generators.values())
      if (polys.some((p) => p.has(generator.name))) found.push(generator);
    return found;
  }

  /** The generator that `p` is, if it is one. */
  asGenerator(p: Poly): Generator | undefined {
    const generator = this.generators.get(p.variables[0]);
    return generator?.variable.equals(p) ? generator : undefined;
  }

  supportOf(...values: Quotient[]): Set<string> {
    return new Set(this.in(...values.flatMap(polysOf)).flatMap((generator) => [...generator.support]));
  }

  intern(p: Poly): Poly {
    const known = this.#interned.get(p.key);
    if (!known) this.#interned.set(p.key, p);
    return known ?? p;
  }

  reduce(p: Poly): Poly {
    let reduced = p;
    for (const { name, relation } of this.#latestFirst) {
      const degree = relation.length;
      if (reduced.degree(name) < degree) continue;
      const coefficients = reduced.coefficientsIn(name);
      for (let power = coefficients.length - 1; power >= degree; power--) {
        if (coefficients[power].isZero) continue;
        for (let j = 0, at = power - degree; j < degree; j++, at++) {
          coefficients[at] = coefficients[at].add(coefficients[power].mul(relation[j], this.budget));
        }
      }
      reduced = Poly.fromCoefficients(name, coefficients.slice(0, degree));
    }
    return reduced;
  }

  /** The numerators of `parts` over one denominator. */
  overCommonDenominator(parts: readonly Quotient[]): Omit<Quotient, "top"> & { tops: Poly[] } {
    let divisor = 1n;
    const bottom = new Map<Poly, number>();
    for (const part of parts) {
      if (part.divisor !== 1n) divisor *= part.divisor / integerGcd(divisor, part.divisor);
      part.bottom.forEach((power, base) => bottom.set(base, Math.max(power, bottom.get(base) ?? 0)));
    }
    const tops = parts.map((part) => {
      let top = part.top.scale(divisor / part.divisor);
      bottom.forEach((power, base) => {
        for (let has = part.bottom.get(base) ?? 0; has < power; has++) top = this.reduce(top.mul(base, this.budget));
      });
      return top;
    });
    return { tops, divisor, bottom };
  }

  add(...parts: Quotient[]): Quotient {
    const nonzero = parts.filter((part) => !part.top.isZero);
    if (nonzero.length <= 1) return nonzero.at(0) ?? ZERO;
    const { tops, divisor, bottom } = this.overCommonDenominator(nonzero);
    return cancelled(Poly.sum(tops), divisor, bottom);
  }

  sub(a: Quotient, b: Quotient): Quotient {
    return this.add(a, negated(b));
  }

  mul(...parts: Quotient[]): Quotient {
    if (parts.length <= 1) return parts.at(0) ?? ONE;
    let top = Poly.one;
    let divisor = 1n;
    const bottom = new Map<Poly, number>();
    for (const part of parts) {
      top = top.isOne ? part.top : this.reduce(top.mul(part.top, this.budget));
      divisor *= part.divisor;
      part.bottom.forEach((power, base) => bottom.set(base, power + (bottom.get(base) ?? 0)));
    }
    return cancelled(top, divisor, bottom);
  }

  /** a / b^exponent. Bases that the two denominators share cancel before anything is multiplied out. */
  div(a: Quotient, b: Quotient, exponent = 1): Quotient {
    const below = new Map(a.bottom);
    const above = new Map<Poly, number>();
    for (const [base, power] of b.bottom) {
      const left = (below.get(base) ?? 0) - power * exponent;
      if (left > 0) below.set(base, left);
      else below.delete(base);
      if (left < 0) above.set(base, -left);
    }
    const reciprocal = this.pow({ ...b, bottom: NO_BASES }, -exponent);
    return this.mul({ ...a, bottom: below }, reciprocal, whole(this.#expand(above, 1n)));
  }

  inverse(q: Quotient): Quotient {
    if (q.top.isZero) throw new ZeroDenominator();
    const content = q.top.content();
    const { monomial, rest } = q.top.unscale(content).splitMonomial();
    const bottom = new Map(monomial.variables.map((name) => [this.intern(Poly.variable(name)), monomial.degree(name)]));
    if (!rest.isConstant) bottom.set(this.intern(rest), 1);
    for (const base of bottom.keys()) this.denominators.add(base);
    const top = this.#expand(q.bottom, content < 0n ? -q.divisor : q.divisor);
    return { top, divisor: content < 0n ? -content : content, bottom };
  }

  pow(q: Quotient, exponent: number): Quotient {
    if (exponent < 0) return this.pow(this.inverse(q), -exponent);
    if (exponent <= 1) return exponent === 0 ? ONE : q;
    const half = this.pow(q, Math.floor(exponent / 2));
    return exponent % 2 === 0 ? this.mul(half, half) : this.mul(half, half, q);
  }

  equal(a: Quotient, b: Quotient): boolean {
    return a === b || this.sub(a, b).top.isZero;
  }

  #expand(bases: ReadonlyMap<Poly, number>, factor: bigint): Poly {
    let product = Poly.constant(factor);
    bases.forEach((power, base) => (product = this.reduce(product.mul(base.pow(power, this.budget), this.budget))));
    return product;
  }
}

/** Cancels what costs no polynomial gcd: integers and single generators. */
function cancelled(numerator: Poly, divisor: bigint, bases: ReadonlyMap<Poly, number>): Quotient {
  if (numerator.isZero) return ZERO;
  const common = divisor === 1n ? 1n : integerGcd(numerator.content(), divisor);
  const top = numerator.unscale(common);
  const shared = [...bases].filter(([base]) => base.size === 1 && top.has(base.variables[0]));
  if (shared.length === 0) return { top, divisor: divisor / common, bottom: bases };
  const { monomial, rest } = top.splitMonomial();
  const powers = new Map(monomial.variables.map((name) => [name, monomial.degree(name)]));
  const bottom = new Map(bases);
  for (const [base, below] of shared) {
    const above = powers.get(base.variables[0]) ?? 0;
    powers.set(base.variables[0], Math.max(0, above - below));
    if (below > above) bottom.set(base, below - above);
    else bottom.delete(base);
  }
  const kept = rest.mul(Poly.fromTerms([{ coefficient: 1n, powers }]));
  return { top: kept, divisor: divisor / common, bottom };
}
