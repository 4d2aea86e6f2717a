import { Budget, LimitError, type Poly, Ratio } from "@exactwave/polynomial";

/** The limits on text, with the words before each one's value in a refusal. docs/limits.md lists them. */
const LIMITS = {
  length: [500_000, "the text has more characters than"],
  depth: [200, "the nesting is deeper than"],
  symbols: [500, "there are more different names than"],
  digits: [20_000, "a number has more digits than"],
  exponent: [10_000, "an exponent is above"],
  degree: [10_000, "multiplied out, this has a degree above"],
  terms: [100_000, "multiplied out, this has more terms than"],
  steps: [5_000_000, "multiplying this out takes more steps than"],
} as const;

/** A step on coefficients of this many digits, or on terms in this many symbols, counts twice. */
const DIGITS_PER_STEP = 300;
const SYMBOLS_PER_STEP = 30;
/** Euclid's algorithm, which cancels fractions, is quadratic. */
const DIGIT_PAIRS_PER_STEP = 200;

const refusal = (name: keyof typeof LIMITS) =>
  new LimitError("size", `${LIMITS[name][1]} the limit of ${LIMITS[name][0]}`);

export function checkLimit(name: keyof typeof LIMITS, value: number): void {
  if (value > LIMITS[name][0]) throw refusal(name);
}

function digitsOf({ coefficients }: Poly): number {
  const largest = coefficients.reduce((most, one) => (one > most ? one : -one > most ? -one : most), 0n);
  const estimate = largest < 2n ** 53n ? 0 : largest.toString(16).length * Math.log10(16);
  return estimate === 0 || Math.abs(estimate - LIMITS.digits[0]) < 2 ? String(largest).length : estimate;
}

/** The arithmetic of reading. It throws a `LimitError` that names the limit. */
export class Arithmetic {
  readonly #budget: Budget;

  constructor(maxTerms: number | undefined) {
    this.#budget = new Budget({ work: LIMITS.steps[0], maxTerms });
  }

  /** By halves, since adding one term at a time would copy the growing total for each. */
  sum(terms: readonly Ratio[]): Ratio {
    if (terms.length === 1) return terms[0];
    const half = terms.length >> 1;
    const [a, b] = [this.sum(terms.slice(0, half)), this.sum(terms.slice(half))];
    if (!a.denominator.isOne || !b.denominator.isOne) return this.#combine(a, b, (budget) => a.add(b, budget));
    const total = a.add(b);
    this.spend((total.numerator.size * total.numerator.variables.length) / SYMBOLS_PER_STEP);
    checkLimit("terms", total.numerator.size);
    return total;
  }

  multiply(a: Ratio, b: Ratio): Ratio {
    return this.#combine(a, b, (budget) => a.mul(b, budget));
  }

  power(base: Ratio, count: number): Ratio {
    if (count <= 1) return count === 0 ? Ratio.one : base;
    if (base.numerator.size > 1 || base.denominator.size > 1)
      return Array<Ratio>(count)
        .fill(base)
        .reduce((total) => this.multiply(total, base));
    const root = this.power(base, count >> 1);
    const square = this.multiply(root, root);
    return count % 2 === 0 ? square : this.multiply(square, base);
  }

  spend(steps: number): void {
    this.#metered((budget) => budget.spend(steps));
  }

  #metered<Result>(operation: (budget: Budget) => Result): Result {
    try {
      return operation(this.#budget);
    } catch (error) {
      throw error instanceof LimitError && error.limit === "work" ? refusal("steps") : error;
    }
  }

  #combine(a: Ratio, b: Ratio, operation: (budget: Budget) => Ratio): Ratio {
    const above = [a.numerator, b.numerator];
    const below = [a.denominator, b.denominator];
    const [over, under] = [above, below].map(([one, other]) => digitsOf(one) + digitsOf(other));
    const pairs = Math.max(above[0].size, below[0].size) * Math.max(above[1].size, below[1].size);
    const symbols = a.numerator.variables.length + b.numerator.variables.length;
    this.spend(pairs * (over / DIGITS_PER_STEP + symbols / SYMBOLS_PER_STEP) + (over * under) / DIGIT_PAIRS_PER_STEP);
    const result = this.#metered(operation);
    for (const poly of [result.numerator, result.denominator]) {
      checkLimit("terms", poly.size);
      checkLimit("degree", Math.max(...poly.degrees));
      checkLimit("digits", digitsOf(poly));
    }
    return result;
  }
}
