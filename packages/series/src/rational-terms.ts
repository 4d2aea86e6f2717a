import { Ratio } from "@exactwave/polynomial";
import { integerGcd } from "@exactwave/polynomial/internal";

const lcm = (a: bigint, b: bigint): bigint => a * (b / integerGcd(a, b));

/** Takes gcds of short numbers only. Every prime that the two share must divide `primes`. */
function lowestTerms(numerator: bigint, denominator: bigint, primes: bigint): Ratio {
  if (numerator === 0n) return Ratio.zero;
  const common = integerGcd(integerGcd(numerator, primes), denominator);
  // A prime that is still shared divides `common`. Its square keeps the rounds few.
  return common === 1n
    ? Ratio.ofCoprime(numerator, denominator)
    : lowestTerms(numerator / common, denominator / common, common * common);
}

/** The first terms of a series, while they are numbers. Each is kept over the least common denominator up to it. */
export class RationalTerms {
  readonly #numerators: bigint[] = [];
  readonly #denominators: bigint[] = [];
  /** Each denominator over the one before it. These stay small. */
  readonly #growths: bigint[] = [];
  /** The least common multiple of the growths: short, and with every prime of the denominators. */
  #primes = 1n;

  /** Takes in `terms` up to `last`, and tells whether they are all numbers. */
  covers(terms: readonly Ratio[], last: number): boolean {
    while (this.#numerators.length <= last) {
      const { numerator, denominator } = terms[this.#numerators.length];
      if (!numerator.isConstant || !denominator.isConstant) return false;
      const [earlier, own] = [this.#denominators.at(-1) ?? 1n, denominator.leadingInteger];
      const common = integerGcd(earlier, own);
      const growth = own / common;
      this.#numerators.push(numerator.isZero ? 0n : numerator.leadingInteger * (earlier / common));
      this.#denominators.push(earlier * growth);
      this.#growths.push(growth);
      this.#primes = lcm(this.#primes, growth);
    }
    return true;
  }

  /** The sum of one term from each. */
  static sum(parts: readonly (readonly [terms: RationalTerms, index: number])[]): Ratio {
    const denominator = parts.map(([terms, index]) => terms.#denominators[index]).reduce(lcm);
    const total = parts
      .map(([terms, index]) => terms.#numerators[index] * (denominator / terms.#denominators[index]))
      .reduce((a, b) => a + b);
    return lowestTerms(total, denominator, parts.map(([terms]) => terms.#primes).reduce(lcm));
  }

  /**
   * The sum of `(slope k + offset) * this[k] * other[index - k]` for k from `first` to `index`.
   * `cofactor` brings each product to the sum's denominator. Like a binomial coefficient, it follows from the one
   * before by small factors, and is much shorter than the terms.
   */
  convolve(other: RationalTerms, index: number, first: number, slope: bigint, offset: bigint): Ratio {
    let denominator = this.#denominators[first] * other.#denominators[index - first];
    let [total, cofactor, weight] = [0n, 1n, slope * BigInt(first) + offset];
    for (let k = first; ; k++, weight += slope) {
      const a = this.#numerators[k];
      const b = other.#numerators[index - k];
      if (a !== 0n && b !== 0n) total += k + k < index ? cofactor * weight * a * b : cofactor * weight * b * a;
      if (k === index) return lowestTerms(total, denominator, lcm(this.#primes, other.#primes));
      const growth = this.#growths[k + 1];
      if (growth === other.#growths[index - k]) continue;
      const scaled = cofactor * other.#growths[index - k];
      cofactor = scaled / growth;
      if (cofactor * growth !== scaled) {
        const common = integerGcd(growth, scaled);
        total *= growth / common;
        denominator *= growth / common;
        cofactor = scaled / common;
      }
    }
  }
}
