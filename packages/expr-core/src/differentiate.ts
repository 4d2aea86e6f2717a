import type { Budget } from "@exactwave/polynomial";
import { call, derivative, isNumber, number, ONE, power, product, sum, ZERO } from "./build.ts";
import { Collector, termsOf } from "./collect.ts";
import { outerDerivative } from "./derivative-table.ts";
import { InputError } from "./input-error.ts";
import type { Expr } from "./tree.ts";
import { sortVariables } from "./vocabulary.ts";
import { childrenOf, mapChildren } from "./walk.ts";

/** Building one term of a tree costs about as much as this many operations on the terms of a polynomial. */
const WORK_PER_TERM = 50;
const SHORT_PRODUCT = 10;
const WORK_PER_FACTOR = 5;

/**
 * The derivative in a real `variable`, with like terms collected. The symbols in `functions` depend on every variable,
 * and become derivative nodes whose variables are in the order x, y, z, others, t.
 */
export function differentiate(expr: Expr, variable: string, functions: readonly string[] = [], budget?: Budget): Expr {
  return expandDerivatives(derivative(expr, [variable]), functions, budget);
}

/** Carries out every derivative, so that derivative nodes remain only directly on the symbols in `functions`. */
export function expandDerivatives(expr: Expr, functions: readonly string[], budget?: Budget): Expr {
  const visit = (node: Expr): Expr => {
    if (node.kind !== "derivative") return mapChildren(node, visit);
    const step = (operand: Expr, variable: string) => new Derivation(variable, functions, budget).of(operand);
    return node.variables.reduce(step, visit(node.operand));
  };
  return visit(expr);
}

const conjugate = (expr: Expr): Expr => (expr.kind === "number" ? expr : call("conj", expr));

/** One differentiation, of expressions whose own derivatives are already expanded. */
class Derivation {
  readonly #variable: string;
  readonly #functions: readonly string[];
  readonly #budget: Budget | undefined;
  readonly #done = new Map<Expr, Expr>();
  readonly #collector = new Collector();

  constructor(variable: string, functions: readonly string[], budget: Budget | undefined) {
    this.#variable = variable;
    this.#functions = functions;
    this.#budget = budget;
  }

  of(expr: Expr): Expr {
    let result = this.#done.get(expr);
    if (!result) {
      const terms = this.#terms(expr);
      this.#budget?.spend(WORK_PER_TERM * terms.length);
      result = terms.length > 1 ? this.#collector.sum(terms) : (terms.at(0) ?? ZERO);
      this.#done.set(expr, result);
    }
    return result;
  }

  #terms(expr: Expr): readonly Expr[] {
    switch (expr.kind) {
      case "number":
      case "constant":
        return [];
      case "symbol":
        if (this.#functions.includes(expr.name)) return [derivative(expr, [this.#variable])];
        return expr.name === this.#variable ? [ONE] : [];
      case "derivative":
        return [derivative(expr.operand, sortVariables([...expr.variables, this.#variable]))];
      case "sum":
        return expr.terms.flatMap((term) => this.#chain(term, (inner) => [inner]));
      case "product":
        return expr.factors.flatMap((factor, at) =>
          this.#chain(factor, (inner) => [this.#product(expr.factors.with(at, inner))]),
        );
      case "power":
        return this.#powerTerms(expr);
      case "call":
        return this.#callTerms(expr);
    }
  }

  /** The terms that `outer` makes from each term of the derivative of `inner`. */
  #chain(inner: Expr, outer: (term: Expr) => readonly Expr[]): Expr[] {
    const slope = this.of(inner);
    return isNumber(slope, 0) ? [] : termsOf(slope).flatMap((term) => outer(term));
  }

  /** A long product is paid for as it is built, since one such has as many in its derivative as it has factors. */
  #product(factors: readonly Expr[]): Expr {
    const term = product(...factors);
    const length = childrenOf(term).length;
    if (length > SHORT_PRODUCT) this.#budget?.spend(WORK_PER_FACTOR * (length - SHORT_PRODUCT));
    return term;
  }

  #powerTerms(expr: Expr & { kind: "power" }): Expr[] {
    const { base, exponent } = expr;
    return [
      ...this.#chain(base, (inner) => [product(exponent, power(base, sum(exponent, number(-1))), inner)]),
      ...this.#chain(exponent, (inner) => [product(expr, call("log", base), inner)]),
    ];
  }

  #callTerms(expr: Expr & { kind: "call" }): Expr[] {
    const { name, args } = expr;
    if (args.slice(1).some((parameter) => !isNumber(this.of(parameter), 0))) {
      throw new InputError("varying-parameter", `only the first argument of ${name} may depend on ${this.#variable}`);
    }
    const [z] = args;
    if (name === "conj") return this.#chain(z, (inner) => [conjugate(inner)]);
    if (name !== "abs")
      return this.#chain(z, (inner) => termsOf(outerDerivative(name, args)).map((term) => product(inner, term)));
    // From abs(z)^2 = z conj(z).
    return this.#chain(z, (inner) =>
      [product(conjugate(z), inner), product(z, conjugate(inner))].map((term) =>
        product(number(1, 2), term, power(expr, -1)),
      ),
    );
  }
}
