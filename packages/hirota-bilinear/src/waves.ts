// The exponentials that solve P(D) f.f = 0, and Hirota's condition for n of them to combine.
import type { Root } from "@exactwave/poly-solver";
import { Tower } from "@exactwave/poly-solver/internal";
import { type Budget, Poly, Ratio } from "@exactwave/polynomial";
import { followsByInduction } from "./induction.ts";

/** Any number of solitons on one irreducible factor of the dispersion relation P = 0. */
export class Waves {
  /** The component of the wave vector that the relation fixes. */
  readonly axis: number;
  /** Its value, in the operators' symbols; undefined where it is a root of the factor. */
  readonly frequency: Ratio | undefined;
  /** A12 = -P(p1 - p2) / P(p1 + p2); undefined at a pole, where there are no two solitons. */
  readonly interaction: Ratio | undefined;
  readonly #form: Poly;
  readonly #factor: Poly;
  readonly #operators: readonly string[];
  readonly #symbols: readonly (readonly string[])[];
  readonly #constants: readonly Root[];
  readonly #budget: Budget;

  /** @param symbols The names of each soliton's wave vector, for three solitons at least. */
  constructor(
    form: Poly,
    factor: Poly,
    operators: readonly string[],
    symbols: readonly (readonly string[])[],
    constants: readonly Root[],
    budget: Budget,
  ) {
    this.#form = form;
    this.#factor = factor;
    this.#operators = operators;
    this.#symbols = symbols;
    this.#constants = constants;
    this.#budget = budget;
    const linear = operators.findLastIndex((name) => factor.degree(name) === 1);
    this.axis = linear >= 0 ? linear : operators.findLastIndex((name) => factor.has(name));
    const [rest, lead] = factor.coefficientsIn(operators[this.axis]);
    this.frequency = linear >= 0 ? Ratio.of(rest.neg(), lead, budget) : undefined;
    const tower = this.#tower(2);
    const [apart, together] = [this.#formAt([1n, -1n]), this.#formAt([1n, 1n])];
    if (!tower.remainder(together, budget).isZero) this.interaction = this.#simplest(apart.neg(), together, tower);
    else this.interaction = tower.remainder(apart, budget).isZero ? Ratio.one : undefined;
  }

  /** A polynomial in the operators, at the wave vector of soliton i. */
  at(poly: Poly, i: number): Poly {
    return poly.rename((name) => this.#symbols[i][this.#operators.indexOf(name)] ?? name);
  }

  /** A polynomial in the first two solitons, for solitons i and j. */
  between(poly: Poly, i: number, j: number): Poly {
    const [first, second] = this.#symbols;
    return poly.rename(
      (name) => this.#symbols[i][first.indexOf(name)] ?? this.#symbols[j][second.indexOf(name)] ?? name,
    );
  }

  roots(count: number): Root[] {
    if (this.frequency) return [];
    return this.#symbols
      .slice(0, count)
      .map((vector, i) => ({ symbol: vector[this.axis], polynomial: this.at(this.#factor, i) }));
  }

  /**
   * Whether the sum over signs s of P(s1 p1 + ... + sn pn), times the A_ij with s_i = s_j, is zero. Every coefficient
   * of P(D) f.f is a multiple of such a sum, so f solves it for N solitons exactly if this holds for each n <= N.
   * It must have been shown for all smaller n.
   */
  combine(n: number): boolean {
    const { interaction } = this;
    if (n > 1 && !interaction) return false;
    if (this.#followsByInduction(n)) return true;
    const budget = this.#budget;
    const tower = this.#tower(n);
    // A remainder may be a multiple by leading coefficients, which would differ among the terms of a sum.
    const isMonic = tower.roots.every(({ symbol, polynomial }) => polynomial.leadingIn(symbol).isOne);
    const { numerator, denominator } = interaction ?? Ratio.one;
    const pairs = Array.from({ length: n }, (_, j) =>
      Array.from({ length: j }, (_, i) => [numerator, denominator].map((poly) => this.between(poly, i, j))),
    );
    const sumFrom = (signs: readonly bigint[]): Poly => {
      if (signs.length === n) return this.#formAt(signs);
      const withSign = (sign: bigint) =>
        pairs[signs.length].reduce(
          (part, [same, opposite], i) => {
            const more = part.mul(signs[i] === sign ? same : opposite, budget);
            return isMonic ? tower.remainder(more, budget) : more;
          },
          sumFrom([...signs, sign]),
        );
      return withSign(1n).add(withSign(-1n));
    };
    return tower.remainder(sumFrom([1n]), budget).isZero;
  }

  #followsByInduction(n: number): boolean {
    const { frequency, interaction, axis } = this;
    if (!frequency || !interaction || n <= 3) return false;
    const [free, ...pair] = [this.#operators, ...this.#symbols.slice(0, 2)].map((names) => names.toSpliced(axis, 1));
    const dispersion = { form: this.#form, free, fixed: this.#operators[axis], frequency, pair, interaction };
    return followsByInduction(dispersion, n, this.#budget);
  }

  #tower(count: number): Tower {
    return new Tower([...this.#constants, ...this.roots(count)]);
  }

  /** Reduces above and below by the roots, but keeps them in the denominator: rationalising would add false poles. */
  #simplest(above: Poly, below: Poly, tower: Tower): Ratio {
    const mark = "#denominator";
    const both = tower.remainder(above.add(below.mul(Poly.variable(mark))), this.#budget).coefficientsIn(mark);
    return Ratio.of(both[0], both[1], this.#budget);
  }

  /** P at a signed sum of wave vectors, times a denominator that does not depend on the signs. */
  #formAt(signs: readonly bigint[]): Poly {
    const budget = this.#budget;
    return this.#operators.reduce((form, name, axis) => {
      const { numerator, denominator } = (axis === this.axis && this.frequency) || Ratio.variable(name);
      const denominators = signs.map((_, i) => this.at(denominator, i));
      const terms = signs.map((sign, i) =>
        Poly.product(denominators.with(i, this.at(numerator, i).scale(sign)), budget),
      );
      const below = Poly.product(denominators, budget);
      // Earlier substitutions may have cancelled the highest power of this operator.
      const missing = below.pow(this.#form.degree(name) - form.degree(name), budget);
      return form.substitute(name, Poly.sum(terms), below, budget).mul(missing, budget);
    }, this.#form);
  }
}
