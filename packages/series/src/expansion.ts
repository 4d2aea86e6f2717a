import {
  call,
  differentiate,
  type Expr,
  InputError,
  power,
  printFormula,
  product,
  substitute,
  symbol,
} from "@exactwave/expr-core";
import { keyOf, someNode } from "@exactwave/expr-core/internal";
import { Ratio } from "@exactwave/polynomial";
import { add, compose, divide, millerPower, multiply, naturalPower, scale } from "./arithmetic.ts";
import type { Constants } from "./constants.ts";
import { asQuotient, valueAt } from "./functions.ts";
import { Series } from "./series.ts";

type Node<Kind> = Extract<Expr, { kind: Kind }>;

/** A divisor that starts with more zeros than this is taken to be zero. */
const MOST_LEADING_ZEROS = 100;
const ARGUMENT = "#z";

const isDivisor = (expr: Expr): expr is Node<"power"> =>
  expr.kind === "power" && expr.exponent.kind === "number" && expr.exponent.value.equals(-1);

/** Turns formulas into series about a point. Equal parts share one series. */
export class Expansion {
  /** The values that were assumed not to be zero. */
  readonly divisors: Ratio[] = [];
  readonly #known = new Map<string, Series>();
  readonly #constants: Constants;
  readonly #variable: string;
  readonly #point: Expr;
  readonly #unknowns: readonly string[];

  constructor(constants: Constants, variable: string, point: Expr, unknowns: readonly string[] = []) {
    this.#constants = constants;
    this.#variable = variable;
    this.#point = point;
    this.#unknowns = unknowns;
    this.define(symbol(variable), Series.polynomial(constants, [this.constant(point), Ratio.one]));
  }

  define(expr: Expr, series: Series): void {
    this.#known.set(keyOf(expr), series);
  }

  constant(expr: Expr): Ratio {
    return this.regular(expr).term(0);
  }

  /** A Laurent series. Only a formula without the unknowns may have a pole. */
  of(expr: Expr): Series {
    const series = this.#known.get(keyOf(expr)) ?? this.#build(expr);
    this.define(expr, series);
    return series;
  }

  /** A power series; a pole is refused. */
  regular(expr: Expr): Series {
    const series = this.of(expr);
    if (series.start === 0) return series;
    if (series.firstNonzero(-1 - series.start) !== undefined) throw this.#singular(expr, "has a pole");
    return new Series(this.#constants, (index) => series.at(index));
  }

  /** `base` as t^valuation times a power series whose first term is not zero. */
  factorOut(base: Expr): { valuation: number; unit: Series } {
    const series = this.of(base);
    const zeros = series.firstNonzero(this.#hasUnknown(base) ? 0 : MOST_LEADING_ZEROS);
    if (zeros === undefined || this.#constants.vanishes(series.term(zeros))) throw this.#singular(base, "is 0");
    this.divisors.push(series.term(zeros));
    return { valuation: series.start + zeros, unit: series.from(zeros) };
  }

  /** The principal power of a series whose first term is not zero. */
  raise(unit: Series, exponent: Ratio): Series {
    const constants = this.#constants;
    return millerPower(unit, exponent, constants.read(power(constants.write(unit.term(0)), constants.write(exponent))));
  }

  isConstant(expr: Expr): boolean {
    return !this.#hasUnknown(expr) && !someNode(expr, (node) => node.kind === "symbol" && node.name === this.#variable);
  }

  #hasUnknown(expr: Expr): boolean {
    return someNode(expr, (node) => node.kind === "symbol" && this.#unknowns.includes(node.name));
  }

  #build(expr: Expr): Series {
    switch (expr.kind) {
      case "sum":
        return add(this.#operands(expr.terms, (terms) => ({ kind: "sum", terms })));
      case "product":
        return this.#product(expr);
      case "power":
        return this.#power(expr);
      case "call":
        return this.#call(expr);
      default:
        return Series.polynomial(this.#constants, [this.#constants.read(expr)]);
    }
  }

  /** The parts without unknowns are joined first, since their poles may cancel, as in y sin(x)/x. */
  #operands(parts: readonly Expr[], join: (parts: Expr[]) => Expr): Series[] {
    const given = parts.filter((part) => !this.#hasUnknown(part));
    if (given.length === parts.length) return parts.map((part) => this.of(part));
    const joined = given.length > 1 ? [join(given)] : given;
    return [...joined, ...parts.filter((part) => !given.includes(part))].map((part) => this.regular(part));
  }

  #product({ factors }: Node<"product">): Series {
    const fixed = factors.filter((factor) => this.isConstant(factor));
    const divisors = factors.filter(isDivisor).filter((factor) => this.#hasUnknown(factor));
    const others = factors.filter((factor) => ![...fixed, ...divisors].includes(factor));
    const factor = fixed.reduce((total, one) => total.mul(this.constant(one)), Ratio.one);
    const above =
      others.length === 0
        ? Series.polynomial(this.#constants, [factor])
        : scale(this.#operands(others, (parts) => product(...parts)).reduce(multiply), factor);
    if (divisors.length === 0) return above;
    if (above.start < 0) this.define(product(...fixed, ...others), above);
    const regular = above.start === 0 ? above : this.regular(product(...fixed, ...others));
    return divisors.reduce((total, { base }) => divide(total, this.factorOut(base).unit), regular);
  }

  #power(expr: Node<"power">): Series {
    const { base, exponent } = expr;
    const constants = this.#constants;
    if (!this.isConstant(exponent)) {
      const logarithm = this.regular(product(exponent, call("log", base)));
      const first = power(constants.write(this.constant(base)), constants.write(this.constant(exponent)));
      const series: Series = compose(logarithm, constants.read(first), () => series);
      return series;
    }
    const raised = this.constant(exponent);
    const written = constants.write(raised);
    const whole = written.kind === "number" && written.value.d === 1n ? written.value.valueOf() : undefined;
    if (whole !== undefined && !Number.isSafeInteger(whole))
      throw new InputError("too-large", "an exponent is too large");
    if (whole === 0) return Series.polynomial(constants, [Ratio.one]);
    if (whole !== undefined && whole > 0) return naturalPower(this.of(base), whole);
    if (this.isConstant(base) && written.kind === "number" && written.value.s > 0n)
      return Series.polynomial(constants, [constants.read(power(constants.write(this.constant(base)), written))]);
    const { valuation, unit } = this.factorOut(base);
    if (whole === undefined && valuation !== 0) throw this.#singular(expr, "has a branch point");
    return this.raise(unit, raised).shifted(valuation * (whole ?? 0));
  }

  #call(expr: Node<"call">): Series {
    const { name, args } = expr;
    const rewritten = asQuotient(name, args);
    if (rewritten) return this.of(rewritten);
    const [argument, ...parameters] = args;
    const isConstant = this.isConstant(expr);
    if (!isConstant && (name === "abs" || name === "conj" || !parameters.every((one) => this.isConstant(one)))) {
      throw new InputError("not-analytic", `${printFormula(expr)} cannot be expanded in a series`, {
        hint:
          parameters.length > 0
            ? "Only its first argument may vary."
            : "Write it out for the sign at the starting point, or in real and imaginary parts.",
      });
    }
    const constants = this.#constants;
    const inner = this.regular(argument);
    if (["log", "wp", "wpd"].includes(name) && constants.vanishes(inner.term(0)))
      throw this.#singular(expr, "is infinite");
    const values = args.map((one) => constants.write(this.constant(one)));
    const first = constants.read(valueAt(name, values, constants));
    if (isConstant) return Series.polynomial(constants, [first]);

    // The derivative may lead back to this function, as that of sin does by way of cos.
    const series: Series = compose(inner, first, () => slope);
    this.define(expr, series);
    const outer = differentiate(call(name, symbol(ARGUMENT), ...parameters), ARGUMENT);
    const slope: Series = this.regular(substitute(outer, new Map([[ARGUMENT, argument]])));
    return series;
  }

  #singular(expr: Expr, fault: string): InputError {
    const place = `${this.#variable} = ${printFormula(this.#point)}`;
    return new InputError(
      "singular-point",
      `the starting point ${place} is singular: ${printFormula(expr)} ${fault} there`,
      {
        hint: "Start at another point, or with other values.",
      },
    );
  }
}
