import Fraction from "fraction.js";
import { divisionByZero } from "./input-error.ts";
import { checkLimit, log10 } from "./limits.ts";
import type { Expr, FunctionName } from "./tree.ts";

// These constructors flatten, fold numbers and drop neutral elements. They never reorder or distribute, so a formula
// that was tidied prints as it was built, and every rule holds on the principal branch.

export const number = (value: Fraction | bigint | number, denominator: bigint | number = 1): Expr => ({
  kind: "number",
  value:
    typeof value !== "object"
      ? new Fraction(BigInt(value), BigInt(denominator))
      : denominator === 1
        ? value
        : value.div(denominator),
});

export const ZERO = number(0);
export const ONE = number(1);
export const I: Expr = { kind: "constant", name: "I" };
export const PI: Expr = { kind: "constant", name: "pi" };

export const symbol = (name: string): Expr => ({ kind: "symbol", name });
export const call = (name: FunctionName, ...args: Expr[]): Expr => ({ kind: "call", name, args });

export function isNumber(expr: Expr, value: number): boolean {
  if (expr.kind !== "number") return false;
  const { s, n, d } = expr.value;
  return Number.isInteger(value) ? d === 1n && s * n === BigInt(value) : expr.value.equals(value);
}

/** Numbers are added up in the place of the first. */
export function sum(...parts: Expr[]): Expr {
  const terms: Expr[] = [];
  let at = -1;
  for (const term of parts.flatMap((part) => (part.kind === "sum" ? part.terms : [part]))) {
    const earlier = at < 0 ? undefined : terms[at];
    if (earlier?.kind === "number" && term.kind === "number") terms[at] = number(earlier.value.add(term.value));
    else if (term.kind !== "number") terms.push(term);
    else if (!isNumber(term, 0)) at = terms.push(term) - 1;
  }
  const kept = terms.filter((term) => !isNumber(term, 0));
  return kept.length > 1 ? { kind: "sum", terms: kept } : (kept.at(0) ?? ZERO);
}

/** Numbers are multiplied into one first factor. */
export function product(...parts: Expr[]): Expr {
  let coefficient = new Fraction(1);
  const factors: Expr[] = [];
  for (const factor of parts.flatMap((part) => (part.kind === "product" ? part.factors : [part]))) {
    if (factor.kind === "number") coefficient = coefficient.mul(factor.value);
    else factors.push(factor);
  }
  if (coefficient.n === 0n) return ZERO;
  if (!coefficient.equals(1)) factors.unshift(number(coefficient));
  return factors.length > 1 ? { kind: "product", factors } : (factors.at(0) ?? ONE);
}

function wholePower(base: Fraction, exponent: Fraction): Expr {
  const largest = base.n > base.d ? base.n : base.d;
  if (largest === 1n) return exponent.n % 2n === 0n ? ONE : number(base);
  // A tower such as 9^9^9 would never finish.
  if (exponent.n > 1n) checkLimit("digits", log10(largest) * Number(exponent.n));
  const [above, below] = [(base.s * base.n) ** exponent.n, base.d ** exponent.n];
  return exponent.s < 0n ? number(below, above) : number(above, below);
}

/**
 * An integer exponent goes inside a number, a product or another power.
 * Throws an `InputError` for a negative power of 0, and for a number too long to work with.
 */
export function power(base: Expr, exponent: Expr | number): Expr {
  const raised = typeof exponent === "number" ? number(exponent) : exponent;
  if (isNumber(raised, 0) || isNumber(base, 1)) return ONE;
  if (isNumber(raised, 1)) return base;
  if (raised.kind === "number" && isNumber(base, 0)) {
    if (raised.value.s < 0n) throw divisionByZero();
    return ZERO;
  }
  if (raised.kind === "number" && raised.value.d === 1n) {
    if (base.kind === "number") return wholePower(base.value, raised.value);
    if (base.kind === "product") return product(...base.factors.map((factor) => power(factor, raised)));
    if (base.kind === "power") return power(base.base, product(raised, base.exponent));
  }
  return { kind: "power", base, exponent: raised };
}

export const negate = (expr: Expr): Expr => product(number(-1), expr);
export const difference = (left: Expr, right: Expr): Expr => sum(left, negate(right));
export const quotient = (above: Expr, below: Expr): Expr => product(above, power(below, -1));
export const squareRoot = (expr: Expr): Expr => power(expr, number(1, 2));

/** The derivative of `operand`, left unevaluated. */
export function derivative(operand: Expr, variables: readonly string[]): Expr {
  if (variables.length === 0) return operand;
  return operand.kind === "derivative"
    ? { kind: "derivative", operand: operand.operand, variables: [...operand.variables, ...variables] }
    : { kind: "derivative", operand, variables };
}
