import { type Budget, gcd, Poly, Ratio } from "@exactwave/polynomial";
import { exactQuotient } from "@exactwave/polynomial/internal";
import { RationalTerms } from "./rational-terms.ts";

/** The arithmetic that the coefficients of a series share. */
export interface Domain {
  readonly budget: Budget;
  /** The normal form, in which zero is recognised. */
  reduce(value: Ratio): Ratio;
}

/**
 * The sum of `term(k) t^(start + k)` over k >= 0. Terms are computed in order, when first asked for, so the rule for
 * one may use the earlier ones, and series may be defined in terms of each other. The first terms may be zero.
 */
export class Series {
  readonly domain: Domain;
  readonly start: number;
  readonly #rule: (index: number, self: Series) => Ratio;
  readonly #terms: Ratio[] = [];
  readonly #numbers = new RationalTerms();
  #numerators: Poly[] = [];
  #denominator = Poly.one;

  constructor(domain: Domain, rule: (index: number, self: Series) => Ratio, start = 0) {
    this.domain = domain;
    this.#rule = rule;
    this.start = start;
  }

  static polynomial(domain: Domain, terms: readonly Ratio[]): Series {
    return new Series(domain, (index) => terms.at(index) ?? Ratio.zero);
  }

  /** The coefficient of t^power in their sum. */
  static sumAt(parts: readonly Series[], power: number): Ratio {
    const live = parts.filter((part) => !part.at(power).isZero);
    if (live.length > 1 && live.every((part) => part.#numbers.covers(part.#terms, power - part.start)))
      return RationalTerms.sum(live.map((part) => [part.#numbers, power - part.start]));
    return live.reduce((total, part) => total.add(part.at(power), part.domain.budget), Ratio.zero);
  }

  term(index: number): Ratio {
    while (this.#terms.length <= index) {
      this.domain.budget.spend(1);
      this.#terms.push(this.domain.reduce(this.#rule(this.#terms.length, this)));
    }
    return this.#terms[index];
  }

  /** The coefficient of t^power. */
  at(power: number): Ratio {
    return power < this.start ? Ratio.zero : this.term(power - this.start);
  }

  /** The index of the first term that is not zero, if it is at most `last`. */
  firstNonzero(last: number): number | undefined {
    for (let index = 0; index <= last; index++) if (!this.term(index).isZero) return index;
    return undefined;
  }

  /** The power series of the terms from `first` on. */
  from(first: number): Series {
    return first === 0 && this.start === 0 ? this : new Series(this.domain, (index) => this.term(first + index));
  }

  /** This times t^power. */
  shifted(power: number): Series {
    return power === 0 ? this : new Series(this.domain, (index) => this.term(index), this.start + power);
  }

  /** The sum of `(slope k + offset) * term(k) * other.term(index - k)` for k from `first` to `index`. */
  convolve(other: Series, index: number, first = 0, slope = Poly.zero, offset = Poly.one): Ratio {
    const { budget } = this.domain;
    this.term(index);
    other.term(index - first);
    // Integers grow with the index, and the cost of their products with it.
    budget.spend(index * (1 + (index >> 4)));
    if (
      slope.isConstant &&
      offset.isConstant &&
      this.#numbers.covers(this.#terms, index) &&
      other.#numbers.covers(other.#terms, index - first)
    ) {
      const [a, b] = [slope, offset].map((poly) => (poly.isZero ? 0n : poly.leadingInteger));
      return this.#numbers.convolve(other.#numbers, index, first, a, b);
    }
    this.#align(index);
    other.#align(index - first);
    const parts: Poly[] = [];
    for (let k = first; k <= index; k++) {
      const [a, b] = [this.#numerators[k], other.#numerators[index - k]];
      if (a.isZero || b.isZero) continue;
      parts.push(a.mul(slope.mul(Poly.constant(k)).add(offset), budget).mul(b, budget));
    }
    const total = Poly.sum(parts);
    return total.isZero ? Ratio.zero : Ratio.of(total, this.#denominator.mul(other.#denominator, budget), budget);
  }

  /** Puts the terms up to `last` over their least common denominator, so that a sum of products needs only one gcd. */
  #align(last: number): void {
    const { budget } = this.domain;
    while (this.#numerators.length <= last) {
      const { numerator, denominator } = this.#terms[this.#numerators.length];
      const common = gcd(this.#denominator, denominator, budget);
      const growth = exactQuotient(denominator, common, budget);
      const scaled = numerator.mul(exactQuotient(this.#denominator, common, budget), budget);
      if (!growth.isOne) {
        this.#numerators = this.#numerators.map((earlier) => earlier.mul(growth, budget));
        this.#denominator = this.#denominator.mul(growth, budget);
      }
      this.#numerators.push(scaled);
    }
  }
}
