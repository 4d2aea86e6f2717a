import type { Expr, Root as WrittenRoot } from "@exactwave/expr-core";
import { keyOf } from "@exactwave/expr-core/internal";
import type { Root } from "@exactwave/poly-solver";
import { type Poly, Ratio } from "@exactwave/polynomial";
import { uniqueBy } from "../common.ts";
import { Constants } from "../present/constants.ts";
import type { Naming } from "../present/naming.ts";
import { factorsOf } from "../present/tidy.ts";

/** Whether a square is best written as minus a square, with circular functions in place of hyperbolic ones. */
export const looksNegative = ({ numerator, denominator }: Ratio): boolean =>
  numerator
    .mul(denominator)
    .terms()
    .every((term) => term.coefficient < 0n);

/** Writes the formulas of one family, and remembers what they need: roots, and constants that must not vanish. */
export class Scribe {
  readonly constants: Constants;
  /** The bases of the powers that are not whole. */
  readonly bases: Expr[] = [];
  readonly #divisors: Poly[] = [];
  readonly #roots: Root[] = [];

  constructor(roots: readonly Root[], naming: Naming) {
    this.constants = new Constants({ free: [], roots, values: new Map(), nonzero: [] }, naming, {
      invertsRoots: false,
    });
    for (const root of this.constants.keptRoots) naming.nameOf(root.symbol, "r", "q", "rho");
  }

  /** A symbol for an expression that depends on the variable. */
  moving(expr: Expr): Ratio {
    const { functions } = this.constants;
    const name = [...functions].find(([, other]) => keyOf(other) === keyOf(expr))?.[0] ?? `#moving${functions.size}`;
    functions.set(name, expr);
    return Ratio.variable(name);
  }

  /** A new symbol for any root of a polynomial in `name`. */
  adjoin(polynomial: Poly, name: string): Ratio {
    const symbol = `#conjugate${this.#roots.length}`;
    this.constants.naming.nameOf(symbol, `r${this.#roots.length + 1}`);
    this.#roots.push({ symbol, polynomial: polynomial.rename((one) => (one === name ? symbol : one)) });
    this.assumeNonzero(polynomial.leadingIn(name));
    return Ratio.variable(symbol);
  }

  squareRoot(square: Ratio): Ratio {
    return this.constants.squareRoot(this.value(square));
  }

  value(formula: Ratio): Ratio {
    const value = this.constants.value(formula);
    this.#divisors.push(value.denominator);
    return value;
  }

  write(formula: Ratio): Expr {
    return this.constants.writer.ratio(this.value(formula));
  }

  combination(parts: readonly { coefficient: Ratio; basis: Expr }[]): Expr {
    return this.constants.writer.combination(
      parts.map(({ coefficient, basis }) => ({ coefficient: this.value(coefficient), basis })),
    );
  }

  assumeNonzero(poly: Poly): void {
    this.#divisors.push(this.constants.value(poly).numerator);
  }

  get roots(): WrittenRoot[] {
    const { constants } = this;
    const own = this.#roots.map(({ symbol, polynomial }) => ({
      symbol: constants.naming.nameOf(symbol),
      polynomial: constants.writer.inPowersOf(constants.value(polynomial).numerator, symbol),
    }));
    return [...constants.roots, ...own];
  }

  get nonzero(): Expr[] {
    const { constants } = this;
    const fixed = uniqueBy(this.#divisors, (poly) => poly.key)
      .filter((poly) => !poly.isConstant)
      .flatMap((poly) => factorsOf(poly).factors.map(({ factor }) => factor))
      .filter((factor) => !factor.variables.some((name) => constants.functions.has(name)))
      .flatMap((factor) => constants.mayVanish(factor));
    return uniqueBy(fixed, (poly) => poly.key).map((poly) => constants.writer.ratio(Ratio.of(poly)));
  }
}
