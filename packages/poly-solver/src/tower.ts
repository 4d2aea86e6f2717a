import { type Budget, nullSpace, Poly, Ratio } from "@exactwave/polynomial";
import {
  integerGcd,
  ModularImage,
  modularRoots,
  type PrimeField,
  primitiveIn,
  type Random,
  sparseRemainder,
} from "@exactwave/polynomial/internal";
import type { Root } from "./types.ts";

/**
 * A field of algebraic functions: rational functions of any symbols, extended by `roots` one after another. Each
 * root's polynomial is irreducible over the field before it, and its leading coefficient holds no root.
 */
export class Tower {
  readonly roots: readonly Root[];

  constructor(roots: readonly Root[] = []) {
    this.roots = roots;
  }

  hasRootIn(poly: Poly): boolean {
    return this.roots.some(({ symbol }) => poly.has(symbol));
  }

  /** A multiple of `poly`, by leading coefficients only, that is zero exactly if `poly` is zero in this field. */
  remainder(poly: Poly, budget?: Budget): Poly {
    let rest = poly;
    for (let level = this.roots.length - 1; level >= 0; level--)
      rest = sparseRemainder(rest, this.roots[level].polynomial, this.roots[level].symbol, budget).remainder;
    return rest;
  }

  /** The canonical form of a quotient: the numerator is reduced, and the denominator holds no root. */
  normalise(numerator: Poly, denominator = Poly.one, budget?: Budget): Ratio {
    let [above, below] = this.#reduceTogether(numerator, denominator, budget);
    if (this.hasRootIn(below) && !above.isZero) {
      const { numerator: top, denominator: bottom } = Ratio.of(above, below, budget);
      const cofactor = this.#rationaliser(bottom, budget);
      [above, below] = this.#reduceTogether(top.mul(cofactor, budget), bottom.mul(cofactor, budget), budget);
    }
    return Ratio.of(above, below, budget);
  }

  /** The associate of a reduced polynomial in `symbol` that is primitive, with no root in its leading coefficient. */
  monic(poly: Poly, symbol: string, budget?: Budget): Poly {
    const primitive = primitiveIn(poly, symbol, budget);
    const cofactor = this.#rationaliser(primitive.leadingIn(symbol), budget);
    return cofactor.isOne
      ? primitive
      : primitiveIn(this.remainder(primitive.mul(cofactor, budget), budget), symbol, budget);
  }

  /** Extends `point` with a simple root of each polynomial modulo a prime; false where one of them has none. */
  extendPoint(point: Map<string, number>, field: PrimeField, random: Random): boolean {
    return this.roots.every(({ symbol, polynomial }) => {
      const image = new ModularImage(polynomial, field).univariateAt(point, symbol);
      if (image.length <= polynomial.degree(symbol) || !field.isSquareFree(image)) return false;
      const found = modularRoots(image, field, random);
      if (found.length > 0) point.set(symbol, found[random.integer(0, found.length - 1)]);
      return found.length > 0;
    });
  }

  #reduceTogether(numerator: Poly, denominator: Poly, budget?: Budget): [Poly, Poly] {
    let [above, below] = [numerator, denominator];
    for (const { symbol, polynomial } of this.roots.toReversed()) {
      if (Math.max(above.degree(symbol), below.degree(symbol)) < polynomial.degree(symbol)) continue;
      const top = sparseRemainder(above, polynomial, symbol, budget);
      const bottom = sparseRemainder(below, polynomial, symbol, budget);
      const lead = polynomial.leadingIn(symbol);
      above = top.remainder.mul(lead.pow(Math.max(0, bottom.steps - top.steps), budget), budget);
      below = bottom.remainder.mul(lead.pow(Math.max(0, top.steps - bottom.steps), budget), budget);
    }
    return [above, below];
  }

  /** A c such that c times the reduced, nonzero `element` holds no root: one linear system for each level. */
  #rationaliser(element: Poly, budget?: Budget): Poly {
    const root = this.roots.findLast(({ symbol }) => element.has(symbol));
    if (!root) return Poly.one;
    const { symbol, polynomial } = root;
    if (polynomial.variables.length + element.variables.length === 2) return inverseOfNumber(element, root, budget);
    const degree = polynomial.degree(symbol);
    const lead = polynomial.leadingIn(symbol);
    const multiples = [{ multiplier: Poly.one, value: element }];
    for (let i = 1; i < degree; i++) {
      const { multiplier, value } = multiples[i - 1];
      const { remainder, steps } = sparseRemainder(value.mul(Poly.variable(symbol)), polynomial, symbol, budget);
      multiples.push({
        multiplier: multiplier.mul(Poly.variable(symbol)).mul(lead.pow(steps), budget),
        value: remainder,
      });
    }
    const columns = multiples.map(({ value }) => value.coefficientsIn(symbol));
    const matrix = columns.slice(1).map((_, row) => columns.map((column) => column.at(row + 1) ?? Poly.zero));
    const [weights] = nullSpace(matrix, degree, budget);
    const combination = Poly.sum(multiples.map(({ multiplier }, i) => multiplier.mul(weights[i], budget)));
    const cofactor = primitiveIn(this.remainder(combination, budget), symbol, budget);
    return cofactor.mul(this.#rationaliser(this.remainder(cofactor.mul(element, budget), budget), budget), budget);
  }
}

/** An integer multiple of the inverse of an algebraic number, by the extended Euclidean algorithm. */
function inverseOfNumber(element: Poly, { symbol, polynomial }: Root, budget?: Budget): Poly {
  // In each pair, the first is the second times the element, modulo the root's polynomial.
  let [high, low] = [
    [polynomial, Poly.zero],
    [element, Poly.one],
  ];
  while (low[0].has(symbol)) {
    const [divisor, lead] = [low, Poly.constant(low[0].leadingInteger)];
    for (let gap; (gap = high[0].degree(symbol) - low[0].degree(symbol)) >= 0;) {
      const top = Poly.variable(symbol, gap).scale(high[0].leadingInteger);
      high = high.map((part, i) => part.mul(lead, budget).sub(divisor[i].mul(top, budget)));
    }
    const content = integerGcd(high[0].content(), high[1].content());
    [high, low] = [low, high.map((part) => part.unscale(content))];
  }
  return low[1].primitive();
}
