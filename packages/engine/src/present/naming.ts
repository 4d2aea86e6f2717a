import { type Coefficients, type Expr, symbol, symbolsOf } from "@exactwave/expr-core";
import { Names } from "@exactwave/expr-core/internal";
import { STRETCH } from "@exactwave/fexpansion";

/** Second choices, for when the user's equation has the usual name. */
const ALTERNATIVES: Readonly<Record<string, readonly string[]>> = {
  k: ["kappa", "K"],
  c: ["V", "w"],
  w: ["omega", "W"],
  m: ["mu", "M"],
  p: ["kappa", "P"],
  r: ["rho", "R"],
  l: ["ell", "L"],
  n: ["nu", "N"],
  g: ["rho", "G"],
  s: ["sigma", "epsilon"],
  xi: ["zeta", "eta"],
  delta: ["Delta", "xi0"],
  theta: ["Theta", "psi"],
  phi: ["theta0", "Phi"],
  omega: ["Omega", "W"],
};

/** Gives the engine's own symbols, which begin with "#", names that the user's equation does not have. */
export class Naming {
  readonly #names: Names;
  readonly #given = new Map<string, string>();
  readonly #coefficients: Coefficients;

  constructor(taken: Iterable<string>, coefficients: Coefficients) {
    this.#names = new Names(taken);
    this.#coefficients = coefficients;
  }

  /** The name of a symbol. The first call for it settles that, from `preferred` or else from its own spelling. */
  nameOf(internal: string, ...preferred: string[]): string {
    if (!internal.startsWith("#")) return internal;
    const stem = preferred.at(0) ?? (internal === STRETCH ? "lambda" : internal.replace(/\W/g, ""));
    const others = Object.hasOwn(ALTERNATIVES, stem) ? ALTERNATIVES[stem] : [];
    const name = this.#given.get(internal) ?? this.#names.fresh(stem, ...preferred.slice(1), ...others);
    this.#given.set(internal, name);
    return name;
  }

  isCoefficient(internal: string): boolean {
    return this.#coefficients.has(internal);
  }

  /** Whether a symbol stands for a fixed number, such as I or sqrt(2). */
  isNumber(internal: string): boolean {
    return this.#coefficients.has(internal) && symbolsOf(this.#coefficients.valueOf(internal)).size === 0;
  }

  exprOf(internal: string): Expr {
    return this.#coefficients.has(internal) ? this.#coefficients.valueOf(internal) : symbol(this.nameOf(internal));
  }
}
