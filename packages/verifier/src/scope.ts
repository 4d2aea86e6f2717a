import { type Expr, symbol } from "@exactwave/expr-core";
import { someNode } from "@exactwave/expr-core/internal";
import type { Poly } from "@exactwave/polynomial";
import { conjugate, derive, isReal as isRealValue } from "./calculus.ts";
import { raise } from "./exponential.ts";
import { apply } from "./functions.ts";
import { type Generator, type Quotient, Unsupported } from "./generator.ts";
import { isNonzero } from "./nonzero.ts";
import { asFraction, negated, rational, whole } from "./ring.ts";
import type { Tower } from "./tower.ts";
import { asDivisor, isDelicate } from "./features.ts";

/** What a symbol that is not free stands for. */
export type Binding = { readonly value: Expr } | { readonly rootOf: Expr; readonly isReal: boolean };

/** Translates formulas into a tower. */
export class Scope {
  readonly tower: Tower;
  /** The generator of each root of degree above one. */
  readonly roots = new Map<Generator, { name: string; isReal: boolean }>();
  /** The numerators of what the formulas themselves divide by. */
  readonly divisors: Poly[] = [];
  readonly #bindings: ReadonlyMap<string, Binding>;
  readonly #values = new Map<string, Quotient>();
  readonly #open = new Set<string>();

  constructor(tower: Tower, bindings: ReadonlyMap<string, Binding> = new Map()) {
    this.tower = tower;
    this.#bindings = bindings;
  }

  /** Assumes these to be positive. Those without radicals go first, since they settle the radicals of the others. */
  assume(positive: readonly Expr[]): Quotient[] {
    const rank = (expr: Expr) => Number(someNode(expr, isDelicate));
    return positive
      .toSorted((a, b) => rank(a) - rank(b))
      .map((expr) => {
        const value = this.translate(expr);
        this.tower.signs.assume(value);
        return value;
      });
  }

  translate(expr: Expr): Quotient {
    const { tower } = this;
    switch (expr.kind) {
      case "number":
        return rational(expr.value.s * expr.value.n, expr.value.d);
      case "constant":
        return expr.name === "I" ? tower.i : tower.pi;
      case "symbol":
        return this.lookUp(expr.name);
      case "sum":
        return tower.add(...expr.terms.map((term) => this.translate(term)));
      case "product":
        return this.#product(expr.factors);
      case "power":
        return this.#power(expr.base, this.translate(expr.exponent));
      case "call":
        return apply(
          tower,
          expr.name,
          expr.args.map((argument) => this.translate(argument)),
        );
      case "derivative":
        return expr.variables.toSorted().reduce((q, name) => derive(tower, q, name), this.translate(expr.operand));
    }
  }

  lookUp(name: string): Quotient {
    const known = this.#values.get(name);
    if (known) return known;
    if (this.#open.has(name)) throw new Unsupported(`${name} is defined in terms of itself`);
    this.#open.add(name);
    const binding = this.#bindings.get(name);
    let value: Quotient;
    if (!binding) value = this.tower.symbol(name).value;
    else if ("value" in binding) value = this.translate(binding.value);
    else value = this.#root(name, binding.rootOf, binding.isReal);
    this.#open.delete(name);
    this.#values.set(name, value);
    return value;
  }

  #product(factors: readonly Expr[]): Quotient {
    const { tower } = this;
    const above: Quotient[] = [];
    const below: { base: Quotient; power: number }[] = [];
    for (const factor of factors) {
      const divisor = asDivisor(factor);
      if (divisor) below.push({ base: this.translate(divisor.base), power: divisor.power });
      else above.push(this.translate(factor));
    }
    this.divisors.push(...below.map(({ base }) => base.top));
    return below.reduce((total, { base, power }) => tower.div(total, base, power), tower.mul(...above));
  }

  #power(base: Expr, exponent: Quotient): Quotient {
    const { tower } = this;
    const half = asFraction(exponent)?.div(2);
    const isSquaredModulus = base.kind === "call" && base.name === "abs" && half?.d === 1n;
    const z = this.translate(isSquaredModulus ? base.args[0] : base);
    if (half?.lt(0)) this.divisors.push(z.top);
    if (!isSquaredModulus) return raise(tower, z, exponent);
    return raise(tower, tower.mul(z, conjugate(tower, z)), rational(half.s * half.n));
  }

  #root(name: string, polynomial: Expr, isTakenReal: boolean): Quotient {
    const { tower } = this;
    const coefficients = this.#coefficients(name, polynomial);
    const lead = coefficients[coefficients.length - 1];
    const lower = coefficients.slice(0, -1).map((c) => negated(tower.div(c, lead)));
    if (lower.length === 1) return lower[0];
    // Both roots of r^2 = c are real where c is a positive number, as for a sign.
    const isReal = isTakenReal || (lower.length === 2 && lower[1].top.isZero && (asFraction(lower[0])?.gt(0) ?? false));
    const known = { support: tower.supportOf(...lower), formula: () => symbol(name) };
    const generator = tower.adjoin({ kind: "root", conjugate: isReal || undefined, ...known }, lower);
    this.roots.set(generator, { name, isReal });
    if (isReal && lower.length === 2) {
      const discriminant = tower.add(tower.pow(lower[1], 2), tower.mul(rational(4), lower[0]));
      const hasRealCoefficients = lower.every((c) => isRealValue(tower, c));
      if (hasRealCoefficients && isNonzero(tower, discriminant.top)) tower.signs.assume(discriminant);
    }
    return generator.value;
  }

  /** Translates a root's polynomial with a stand-in for the root, which is forgotten afterwards. */
  #coefficients(name: string, polynomial: Expr): Quotient[] {
    const { tower } = this;
    const standIn = tower.symbol(name);
    this.#values.set(name, standIn.value);
    const { top, bottom } = this.translate(polynomial);
    for (const [key, value] of this.#values) if (tower.supportOf(value).has(name)) this.#values.delete(key);
    const isInside = [...tower.generators.values()].some((g) => g !== standIn && g.support.has(name));
    if (isInside || !top.has(standIn.name) || [...bottom.keys()].some((base) => base.has(standIn.name))) {
      throw new Unsupported(`what defines the root ${name} is not a polynomial in ${name}`);
    }
    return top.coefficientsIn(standIn.name).map(whole);
  }
}
