import { Ratio } from "@exactwave/polynomial";
import { integerGcd } from "@exactwave/polynomial/internal";

/** The first terms of a series, while they are numbers. Each is kept over the least common denominator up to it. */
export class RationalTerms {
  readonly #numerators: bigint[] = [];
  readonly #denominators: bigint[] = [];
  /** Each denominator over the one before it. These stay small. */
  readonly #growths: bigint[] = [];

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
    }
    return true;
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
      if (k === index) return Ratio.constant(total, denominator);
      const growth = this.#growths[k + 1];
      cofactor *= other.#growths[index - k];
      const rest = cofactor % growth;
      if (rest !== 0n) {
        const missing = growth / integerGcd(growth, rest);
        total *= missing;
        denominator *= missing;
        cofactor *= missing;
      }
      cofactor /= growth;
    }
  }
}
