import { type Expr, number, power, printFormula, product, sum } from "@exactwave/expr-core";
import { isNumber } from "@exactwave/expr-core/internal";
import { Budget, factor, type Factorisation, LimitError, Poly, Ratio } from "@exactwave/polynomial";
import { gcdOfAll } from "@exactwave/polynomial/internal";

/** Regrouping tries every symbol, and a longer polynomial is no pleasure to read in any grouping. */
const LONGEST_REGROUPED = 16;
const WORK_TO_FACTOR = 300_000;

export const lengthOf = (expr: Expr): number => printFormula(expr).replace(/[ *]/g, "").length;

export const shortest = (candidates: readonly Expr[]): Expr =>
  candidates.length === 1
    ? candidates[0]
    : candidates.map((expr) => ({ expr, length: lengthOf(expr) })).reduce((a, b) => (b.length < a.length ? b : a)).expr;

function isNegative(expr: Expr): boolean {
  const first = expr.kind === "product" ? expr.factors[0] : expr;
  return first.kind === "number" && first.value.s < 0n;
}

/** A sum that starts with a positive term, if it has one. */
function positiveFirst(terms: readonly Expr[]): Expr {
  const flat = terms.flatMap((term) => (term.kind === "sum" ? term.terms : [term]));
  const at = flat.findIndex((term) => !isNegative(term));
  return sum(...(at > 0 ? [flat[at], ...flat.toSpliced(at, 1)] : flat));
}

/** The factors, or the polynomial as it is where factoring would take long. */
export function factorsOf(poly: Poly): Factorisation {
  if (poly.size === 1)
    return {
      content: poly.leadingInteger,
      factors: poly.variables.map((name) => ({ factor: Poly.variable(name), multiplicity: poly.degree(name) })),
    };
  try {
    return factor(poly, new Budget({ work: WORK_TO_FACTOR }));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { content: poly.content(), factors: [{ factor: poly.primitive(), multiplicity: 1 }] };
  }
}

export interface Power {
  readonly base: Poly;
  readonly exponent: number;
}

/** `value = constant * product of base^exponent`. */
export function powersOf(value: Ratio): { constant: Ratio; powers: Power[] } {
  const [above, below] = [factorsOf(value.numerator), factorsOf(value.denominator)];
  const powers = [above, below].flatMap(({ factors }, side) =>
    factors.map(({ factor: base, multiplicity }) => ({ base, exponent: side === 0 ? multiplicity : -multiplicity })),
  );
  return { constant: Ratio.constant(above.content, below.content), powers };
}

/** Writes rational functions as a person would: factored, grouped, and with no needless minus sign. */
export class Writer {
  readonly #exprOf: (name: string) => Expr;
  readonly #written = new Map<string, Expr>();
  readonly #placeOf: (name: string) => number;

  /** @param placeOf Orders the factors of a term. Sums go at place 5. */
  constructor(exprOf: (name: string) => Expr, placeOf: (name: string) => number) {
    this.#exprOf = exprOf;
    this.#placeOf = placeOf;
  }

  ratio(value: Ratio): Expr {
    return this.#remembered(`${value.numerator.key}/${value.denominator.key}`, () => this.#factored(value));
  }

  #remembered(key: string, write: () => Expr): Expr {
    const expr = this.#written.get(key) ?? write();
    this.#written.set(key, expr);
    return expr;
  }

  #factored(value: Ratio): Expr {
    if (value.isZero) return number(0);
    const { constant, powers } = powersOf(value);
    const factored = this.product(constant, powers);
    const sums = powers.filter(({ base, exponent }) => base.size > 1 && exponent > 0);
    if (sums.length < 2) return factored;
    // Such as 1 - m^2, which is shorter than its factors.
    const joined = { base: Poly.product(sums.map(({ base, exponent }) => base.pow(exponent))), exponent: 1 };
    return shortest([factored, this.product(constant, [...powers.filter((one) => !sums.includes(one)), joined])]);
  }

  product(constant: Ratio, powers: readonly Power[]): Expr {
    const placed = powers.map(({ base, exponent }) => ({
      base,
      exponent,
      place: base.size > 1 ? this.#placeOfSum(base) : this.#placeOf(base.variables[0]),
    }));
    let coefficient = constant.numerator.leadingInteger;
    const signsOf = (base: Poly) => base.terms().map((term) => term.coefficient > 0n);
    const isMostlyNegative = (base: Poly) => 2 * signsOf(base).filter((isPlus) => !isPlus).length > base.size;
    const turned = placed.map(({ base, exponent, place }) => {
      // A constant term, or most terms, should be positive: 1 - m, not m - 1.
      const isTurned = base.size > 1 && (isMostlyNegative(base) || (base.size === 2 && this.#startsNegative(base)));
      if (isTurned && exponent % 2 !== 0) coefficient = -coefficient;
      return { base: isTurned ? base.neg() : base, exponent, place };
    });
    const isBareSum = powers.length === 1 && coefficient === -1n && constant.denominator.isOne;
    const spare =
      coefficient < 0n
        ? turned.findIndex(
            ({ base, exponent, place }) =>
              (isBareSum || (place < 7 && base.size === 2)) && exponent % 2 !== 0 && signsOf(base).includes(false),
          )
        : -1;
    const factors = (spare < 0 ? turned : turned.with(spare, { ...turned[spare], base: turned[spare].base.neg() }))
      .sort((a, b) => a.place - b.place)
      .map(({ base, exponent }) =>
        power(
          this.#remembered(base.key, () => this.#grouped(base)),
          exponent,
        ),
      );
    return product(number(spare < 0 ? coefficient : -coefficient, constant.denominator.leadingInteger), ...factors);
  }

  /** `sum of coefficient * basis`, with the common factor taken out if that is shorter. */
  combination(parts: readonly { coefficient: Ratio; basis: Expr }[]): Expr {
    const live = parts.filter(({ coefficient }) => !coefficient.isZero);
    const over = (common: Ratio) =>
      live.map(({ coefficient, basis }) => product(this.ratio(coefficient.div(common)), basis));
    const plain = sum(...over(Ratio.one));
    if (live.length < 2) return plain;
    const below = live.reduce(
      (all, { coefficient }) => all.mul(Ratio.of(coefficient.denominator, all).numerator),
      Poly.one,
    );
    const common = Ratio.of(gcdOfAll(live.map(({ coefficient }) => coefficient.numerator)), below);
    const signed = (
      isNumber(live[0].basis, 1)
        ? isNegative(over(common)[0]) && live.length === 2 && live[0].coefficient.div(common).numerator.size === 1
        : over(common).every(isNegative)
    )
      ? common.neg()
      : common;
    const pulled = signed.equals(Ratio.one) ? [] : [product(this.ratio(signed), positiveFirst(over(signed)))];
    const ordered = live.length === 2 && isNegative(over(Ratio.one)[0]) ? positiveFirst(over(Ratio.one)) : plain;
    if (!isNumber(live[0].basis, 1)) return shortest([...pulled, ordered]);
    // A background with a constant of its own stands apart.
    const isOwn = (name: string) =>
      this.#placeOf(name) > 1 && !live.slice(1).some(({ coefficient }) => coefficient.has(name));
    const apart = live.length > 2 ? [sum(over(Ratio.one)[0], this.combination(live.slice(1)))] : [];
    if (live[0].coefficient.variables.some(isOwn)) return shortest([ordered, ...apart]);
    return pulled.length > 0 && lengthOf(pulled[0]) <= lengthOf(ordered) + 1
      ? shortest([...pulled, ...apart])
      : shortest([ordered, ...apart]);
  }

  /** In descending powers of one symbol, as the polynomial of a root is read. */
  inPowersOf(poly: Poly, name: string): Expr {
    const terms = poly
      .coefficientsIn(name)
      .map((c, n) => product(this.ratio(Ratio.of(c)), power(this.#exprOf(name), n)));
    return sum(...terms.reverse());
  }

  #placeOfSum(base: Poly): number {
    return Math.max(5, ...base.variables.map((name) => (this.#placeOf(name) > 6 ? this.#placeOf(name) : 5)));
  }

  #orderedTerms(poly: Poly): { isPlus: boolean; expr: Expr }[] {
    const terms = poly.terms().map(({ coefficient, powers }) => {
      const sorted = [...powers].sort(([a], [b]) => this.#placeOf(a) - this.#placeOf(b));
      const expr = product(number(coefficient), ...sorted.map(([name, e]) => power(this.#exprOf(name), e)));
      const weight = sorted.reduce(
        (total, [name, e]) => total + e * (this.#placeOf(name) > 6 ? 1000 : this.#placeOf(name) > 0 ? 1 : 0),
        0,
      );
      const isSignOnly = sorted.length > 0 && weight === 0;
      return { isPlus: coefficient > 0n, expr, weight: isSignOnly ? 999 : weight };
    });
    return terms.sort((a, b) => a.weight - b.weight);
  }

  #startsNegative(poly: Poly): boolean {
    return !this.#orderedTerms(poly)[0].isPlus;
  }

  /** Expanded, or collected in the symbol that makes it shortest. */
  #grouped(poly: Poly): Expr {
    const expanded = positiveFirst(this.#orderedTerms(poly).map((term) => term.expr));
    if (poly.size < 3 || poly.size > LONGEST_REGROUPED || poly.variables.length < 2) return expanded;
    const collected = poly.variables.flatMap((name) => {
      const parts = poly.coefficientsIn(name).flatMap((c, n) => (c.isZero ? [] : [c.mul(Poly.variable(name, n))]));
      if (parts.length === poly.size) return [];
      return [
        positiveFirst(
          parts.map((part) => (part.size < 3 || part.variables.length > 1 ? this.#shallow(part) : this.#grouped(part))),
        ),
      ];
    });
    return collected.length > 0 && lengthOf(shortest(collected)) <= lengthOf(expanded) + 1
      ? shortest(collected)
      : expanded;
  }

  /** Factored, but with its own sums left expanded, so that grouping goes one level deep. */
  #shallow(poly: Poly): Expr {
    const flat = positiveFirst(this.#orderedTerms(poly).map((term) => term.expr));
    const { constant, powers } = powersOf(Ratio.of(poly));
    if (poly.size === 1 || powers.some(({ base }) => base.size === poly.size && base.size > 6)) return flat;
    return shortest([flat, this.product(constant, powers)]);
  }
}
