import { Poly, Ratio } from "@exactwave/polynomial";
import { adjacentPrime, LARGEST_PRIME, ModularImage, PrimeField, Random } from "@exactwave/polynomial/internal";
import type { Context } from "./context.ts";
import { factorOverTower } from "./factor-over-tower.ts";
import { Tower } from "./tower.ts";
import type { Root } from "./types.ts";

const POINTS_TRIED = 300;

/** An irreducible variety, given by its generic point: every symbol is free, a root of the tower, or has a value. */
export class Component {
  readonly tower: Tower;
  readonly values: ReadonlyMap<string, Ratio>;
  readonly #context: Context;
  #chain: readonly Root[] | undefined;
  #singularities: readonly Poly[] | undefined;
  #sample: { field: PrimeField; point: Map<string, number> } | null | undefined;

  constructor(context: Context, tower = new Tower(), values: ReadonlyMap<string, Ratio> = new Map()) {
    this.#context = context;
    this.tower = tower;
    this.values = values;
  }

  get codimension(): number {
    return this.values.size + this.tower.roots.length;
  }

  /** A triangular set that defines it, away from the zeros of the leading coefficients. */
  get chain(): readonly Root[] {
    if (this.#chain) return this.#chain;
    const linear = [...this.values].map(([symbol, { numerator, denominator }]) => ({
      symbol,
      polynomial: denominator.mul(Poly.variable(symbol)).sub(numerator),
    }));
    return (this.#chain = [...linear, ...this.tower.roots.toReversed()]);
  }

  /** The irreducible polynomials, in the free symbols, on whose zeros these formulas fail. */
  get singularities(): readonly Poly[] {
    if (this.#singularities) return this.#singularities;
    const leads = this.tower.roots.map(({ symbol, polynomial }) => polynomial.leadingIn(symbol));
    const found: Poly[] = [];
    const denominators = [...leads, ...[...this.values.values()].map((value) => value.denominator)];
    for (const denominator of denominators.sort((a, b) => a.size - b.size)) {
      found.push(
        ...this.#context.factorsOf(denominator, found).filter((factor) => !found.some((f) => f.equals(factor))),
      );
    }
    return (this.#singularities = found);
  }

  /** `poly` with the values put in and reduced, times a nonzero polynomial in the free symbols. */
  numeratorOf(poly: Poly): Poly {
    const { budget } = this.#context;
    let result = this.tower.remainder(poly, budget);
    for (const name of poly.variables) {
      const value = this.values.get(name);
      if (value)
        result = this.tower.remainder(result.substitute(name, value.numerator, value.denominator, budget), budget);
    }
    return result;
  }

  /** False proves that `poly` does not vanish on the component: it is nonzero at a point of it modulo a prime. */
  mayVanish(poly: Poly): boolean {
    if (this.#sample === undefined) this.#sample = this.#findPoint();
    const sample = this.#sample;
    if (!sample) return true;
    for (const name of poly.variables)
      if (!sample.point.has(name)) sample.point.set(name, hashOf(name, sample.field.prime));
    return new ModularImage(poly, sample.field).valueAt(sample.point) === 0;
  }

  vanishes(poly: Poly): boolean {
    return this.mayVanish(poly) && this.numeratorOf(poly).isZero;
  }

  /** The components on which the pivot also vanishes and its leading coefficient does not. Its symbol must be new. */
  extend({ symbol, polynomial }: Root): Component[] {
    const { budget } = this.#context;
    const reduced = this.numeratorOf(polynomial);
    if (reduced.degree(symbol) < polynomial.degree(symbol)) return [];
    const factors =
      reduced.degree(symbol) === 1 ? [reduced] : factorOverTower(reduced, symbol, this.tower, this.#context);
    return factors.map((factor) => {
      if (factor.degree(symbol) > 1) {
        return new Component(
          this.#context,
          new Tower([...this.tower.roots, { symbol, polynomial: factor }]),
          this.values,
        );
      }
      const [constant, slope] = factor.coefficientsIn(symbol);
      return new Component(
        this.#context,
        this.tower,
        new Map(this.values).set(symbol, this.tower.normalise(constant.neg(), slope, budget)),
      );
    });
  }

  #findPoint(): { field: PrimeField; point: Map<string, number> } | null {
    const random = new Random();
    const solved = [...this.tower.roots.map((root) => root.symbol), ...this.values.keys()];
    const used = [...this.tower.roots.map((root) => root.polynomial), ...this.values.values()].flatMap(
      (one) => one.variables,
    );
    const free = used.filter((name) => !solved.includes(name));
    for (let tries = 0, prime = LARGEST_PRIME; tries < POINTS_TRIED; tries++, prime = adjacentPrime(prime, -2)) {
      this.#context.budget.spend(300 * this.tower.roots.length);
      const field = new PrimeField(prime);
      const point = new Map(free.map((name) => [name, random.integer(2, prime - 1)]));
      if (!this.tower.extendPoint(point, field, random)) continue;
      const isRegular = [...this.values].every(([symbol, { numerator, denominator }]) => {
        const [above, below] = [numerator, denominator].map((part) => new ModularImage(part, field).valueAt(point));
        point.set(symbol, field.reduce(above * field.inverse(below)));
        return below !== 0;
      });
      if (isRegular) return { field, point };
    }
    return null;
  }
}

/** An arbitrary residue for a symbol that the component does not constrain. */
function hashOf(name: string, prime: number): number {
  let seed = 7;
  for (let i = 0; i < name.length; i++) seed = Math.imul(seed, 0x01000193) ^ name.charCodeAt(i);
  return new Random(seed).integer(2, prime - 1);
}

/** The components of a triangular set, given in order of elimination, that `keep` accepts at every level. */
export function componentsOf(
  pivots: readonly Root[],
  context: Context,
  keep: (parts: Component[], pivot: Root) => Component[],
): Component[] {
  return pivots.reduceRight(
    (parts, pivot) =>
      keep(
        parts.flatMap((part) => part.extend(pivot)),
        pivot,
      ),
    [new Component(context)],
  );
}
