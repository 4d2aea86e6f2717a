import type { Budget } from "./budget.ts";
import { exactQuotient } from "./divide.ts";
import { gcd } from "./gcd.ts";
import { Poly } from "./poly.ts";

/** An immutable rational function in lowest terms, whose denominator has a positive leading coefficient. */
export class Ratio {
  static readonly zero = new Ratio(Poly.zero, Poly.one);
  static readonly one = new Ratio(Poly.one, Poly.one);

  readonly numerator: Poly;
  readonly denominator: Poly;

  private constructor(numerator: Poly, denominator: Poly) {
    const isNegative = denominator.leadingInteger < 0n;
    this.numerator = isNegative ? numerator.neg() : numerator;
    this.denominator = isNegative ? denominator.neg() : denominator;
  }

  static of(numerator: Poly, denominator = Poly.one, budget?: Budget): Ratio {
    if (denominator.isZero) throw new RangeError("division by zero");
    return new Ratio(...cancel(numerator, denominator, budget));
  }

  static constant(numerator: bigint | number, denominator: bigint | number = 1): Ratio {
    return Ratio.of(Poly.constant(numerator), Poly.constant(denominator));
  }

  /** @internal For integers that are known to be coprime, where a gcd would cost more than finding them did. */
  static ofCoprime(numerator: bigint, denominator: bigint): Ratio {
    return new Ratio(Poly.constant(numerator), Poly.constant(denominator));
  }

  static variable(name: string): Ratio {
    return new Ratio(Poly.variable(name), Poly.one);
  }

  get isZero(): boolean {
    return this.numerator.isZero;
  }

  get variables(): string[] {
    return [...new Set([...this.numerator.variables, ...this.denominator.variables])].sort();
  }

  has(variable: string): boolean {
    return this.numerator.has(variable) || this.denominator.has(variable);
  }

  equals(other: Ratio): boolean {
    return this.numerator.equals(other.numerator) && this.denominator.equals(other.denominator);
  }

  /** Henrici's sum: only the common part of the denominators can cancel. */
  add(other: Ratio, budget?: Budget): Ratio {
    if (this.isZero || other.isZero) return this.isZero ? other : this;
    const common = gcd(this.denominator, other.denominator, budget);
    const [mine, theirs] = [this, other].map((ratio) => exactQuotient(ratio.denominator, common, budget));
    const total = this.numerator.mul(theirs, budget).add(other.numerator.mul(mine, budget));
    if (total.isZero) return Ratio.zero;
    const [numerator, left] = cancel(total, common, budget);
    return new Ratio(numerator, Poly.product([left, mine, theirs], budget));
  }

  sub(other: Ratio, budget?: Budget): Ratio {
    return this.add(other.neg(), budget);
  }

  neg(): Ratio {
    return new Ratio(this.numerator.neg(), this.denominator);
  }

  mul(other: Ratio, budget?: Budget): Ratio {
    if (this.isZero || other.isZero) return Ratio.zero;
    const [a, d] = cancel(this.numerator, other.denominator, budget);
    const [c, b] = cancel(other.numerator, this.denominator, budget);
    return new Ratio(a.mul(c, budget), b.mul(d, budget));
  }

  div(other: Ratio, budget?: Budget): Ratio {
    return this.mul(other.pow(-1), budget);
  }

  pow(exponent: number, budget?: Budget): Ratio {
    if (exponent >= 0) return new Ratio(this.numerator.pow(exponent, budget), this.denominator.pow(exponent, budget));
    if (this.isZero) throw new RangeError("division by zero");
    return new Ratio(this.denominator, this.numerator).pow(-exponent, budget);
  }

  derivative(variable: string, budget?: Budget): Ratio {
    const { numerator: p, denominator: q } = this;
    if (!q.has(variable)) return Ratio.of(p.derivative(variable), q, budget);
    return Ratio.of(
      p
        .derivative(variable)
        .mul(q, budget)
        .sub(p.mul(q.derivative(variable), budget)),
      q.mul(q, budget),
      budget,
    );
  }

  /** Replaces variables all at once. */
  substitute(values: ReadonlyMap<string, Ratio>, budget?: Budget): Ratio {
    if (!this.variables.some((name) => values.has(name))) return this;
    const [above, below] = [this.numerator, this.denominator].map((poly) => substituteAll(poly, values, budget));
    return Ratio.of(
      above.numerator.mul(below.denominator, budget),
      above.denominator.mul(below.numerator, budget),
      budget,
    );
  }

  toString(): string {
    const [above, below] = [this.numerator.toString(), this.denominator.toString()];
    if (this.denominator.isOne) return above;
    return `${this.numerator.size > 1 ? `(${above})` : above}/${/[ *]/.test(below) ? `(${below})` : below}`;
  }
}

function cancel(a: Poly, b: Poly, budget?: Budget): [Poly, Poly] {
  if (b.isOne) return [a, b];
  const common = gcd(a, b, budget);
  return [exactQuotient(a, common, budget), exactQuotient(b, common, budget)];
}

/** Horner's rule over one common denominator, which is not cancelled. */
function substituteAll(
  poly: Poly,
  values: ReadonlyMap<string, Ratio>,
  budget?: Budget,
): { numerator: Poly; denominator: Poly } {
  const replaced = poly.variables.flatMap((name) => {
    const value = values.get(name);
    if (!value) return [];
    const below = [Poly.one];
    for (let e = 0; e < poly.degree(name); e++) below.push(below[e].mul(value.denominator, budget));
    return [{ name, above: value.numerator, below }];
  });
  const horner = (part: Poly, level: number): Poly => {
    if (level === replaced.length || part.isZero) return part;
    const { name, above, below } = replaced[level];
    return part
      .coefficientsIn(name)
      .map((c, power) => horner(c, level + 1).mul(below[below.length - 1 - power], budget))
      .reduceRight((total, c) => total.mul(above, budget).add(c));
  };
  return {
    numerator: horner(poly, 0),
    denominator: Poly.product(
      replaced.map(({ below }) => below[below.length - 1]),
      budget,
    ),
  };
}
