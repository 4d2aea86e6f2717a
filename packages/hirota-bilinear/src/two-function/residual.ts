import {
  call,
  childrenOf,
  Coefficients,
  difference,
  type Expr,
  I,
  mapChildren,
  power,
  type Problem,
  product,
  symbolsOf,
  toRatio,
} from "@exactwave/expr-core";
import { someNode } from "@exactwave/expr-core/internal";
import { Poly, Ratio } from "@exactwave/polynomial";
import { conjugate } from "./constants.ts";
import { jetName, jetOf, type Jets, reciprocal } from "./jets.ts";
import type { Shape } from "./types.ts";

export const SCALE = "#scale";

/** Both angles, 2 atan(w) and log((1 + w)/(1 - w)), have the derivative 2/(1 + sign w^2). */
const SIGNS = { ratio: 0, atan: 1, log: -1 };

type Rule = (cosine: Ratio, sine: Ratio) => Ratio;
const QUOTIENTS: readonly (readonly [string, Rule])[] = [
  ["sin", (_, s) => s],
  ["cos", (c) => c],
  ["tan", (c, s) => s.div(c)],
  ["sec", (c) => Ratio.one.div(c)],
];
const RULES: Record<Shape["kind"], ReadonlyMap<string, Rule>> = {
  ratio: new Map(),
  atan: new Map(QUOTIENTS),
  log: new Map([...QUOTIENTS.map(([name, rule]) => [`${name}h`, rule] as const), ["exp", (c, s) => c.add(s)]]),
};
const LARGEST_MULTIPLE = 8n;

/** The transformation does not make the equation rational in w. */
class NotRational extends Error {}

/** One equation in one unknown, ready to be written in terms of w = g/f. */
export class Residual {
  readonly coefficients = new Coefficients();
  readonly unit = this.coefficients.toRatio(I).variables[0];
  readonly isComplex: boolean;
  readonly #problem: Problem;
  readonly #jets: Jets;
  readonly #expr: Expr;

  constructor(problem: Problem, jets: Jets) {
    this.#problem = problem;
    this.#jets = jets;
    this.#expr = withoutModuli(difference(problem.equations[0].left, problem.equations[0].right));
    this.isComplex = someNode(this.#expr, (node) => node.kind === "call" && node.name === "conj" && this.#varies(node));
  }

  /** The transformations to try. Under a sine or an exponential, only a few scales give a rational function. */
  candidates(): { shape: Shape; scale: Ratio }[] {
    const ratios = ([0, 1] as const).map((order) => ({ shape: { kind: "ratio", order } as const, scale: Ratio.one }));
    if (this.isComplex) return ratios.slice(0, 1);
    const kinds = ["atan", "log"] as const;
    const slopes = this.#slopes(this.#expr);
    if (slopes.length === 0) {
      const scale = Ratio.variable(SCALE);
      return [
        ...kinds.flatMap((kind) => ([1, 0] as const).map((order) => ({ shape: { kind, order }, scale }))),
        ...ratios,
      ];
    }
    const scales = slopes.flatMap((slope) => [2, 1].map((multiple) => Ratio.constant(multiple).div(slope)));
    return scales
      .map((scale) => (scale.numerator.leadingInteger < 0n ? scale.neg() : scale))
      .filter((scale, i, all) => all.findIndex((other) => other.equals(scale)) === i)
      .flatMap((scale) => kinds.map((kind) => ({ shape: { kind, order: 0 } as const, scale })));
  }

  /** Left side minus right side, if it is a rational function of w and its derivatives. */
  under(shape: Shape, scale: Ratio): Ratio | undefined {
    try {
      return this.#value(this.#expr, shape, scale);
    } catch (error) {
      if (error instanceof NotRational) return undefined;
      throw error;
    }
  }

  #varies(expr: Expr): boolean {
    const { functions, variables } = this.#problem;
    return [...symbolsOf(expr)].some((name) => functions.includes(name) || variables.includes(name));
  }

  #slopes(expr: Expr): Ratio[] {
    if (expr.kind !== "call") return childrenOf(expr).flatMap((child) => this.#slopes(child));
    const slope = this.#varies(expr) ? this.#slopeOf(expr.args[0]) : undefined;
    return slope ? [slope] : [];
  }

  /** The constant b of an argument b u. */
  #slopeOf(argument: Expr): Ratio | undefined {
    const { functions, variables } = this.#problem;
    const unknown = Ratio.variable(functions[0]);
    const value = toRatio(argument, (node) => (this.#varies(node) ? unknown.pow(2) : this.coefficients.toRatio(node)));
    const isPlain = !someNode(argument, (node) => !isRationalNode(node) && this.#varies(node));
    const slope = value.div(unknown);
    return isPlain && !slope.isZero && ![...functions, ...variables].some((name) => slope.has(name))
      ? slope
      : undefined;
  }

  #value(expr: Expr, shape: Shape, scale: Ratio): Ratio {
    const { functions, variables } = this.#problem;
    const jets = this.#jets;
    const slopeOfField = (axis: number) => {
      const slope = jets.derive(jets.of("w"), axis);
      return scale.mul(Ratio.of(shape.kind === "ratio" ? slope : slope.mul(reciprocal(SIGNS[shape.kind])).scale(2n)));
    };
    // An angle itself is not rational, but its derivatives are.
    const field = shape.order === 1 ? slopeOfField(0) : shape.kind === "ratio" ? Ratio.of(jets.of("w")) : undefined;
    const derive = (value: Ratio, name: string) => {
      const axis = variables.indexOf(name);
      return jets.deriveRatio(value, axis).add(value.derivative(functions[0]).mul(slopeOfField(axis)), jets.budget);
    };
    const visit = (node: Expr): Ratio => {
      const value = toRatio(node, atom, jets.budget);
      if (variables.some((name) => value.has(name))) throw new NotRational();
      return field && value.has(functions[0]) ? value.substitute(new Map([[functions[0], field]]), jets.budget) : value;
    };
    const atom = (node: Expr): Ratio => {
      if (node.kind === "derivative") return node.variables.reduce(derive, visit(node.operand));
      if (node.kind === "call" && node.name === "conj") return this.#conjugate(visit(node.args[0]));
      if (!this.#varies(node)) return this.#constant(node);
      if (node.kind !== "call" || field) throw new NotRational();
      return this.#ofAngle(node.name, node.args[0], shape, scale);
    };
    const value = visit(expr);
    if (value.has(functions[0])) throw new NotRational();
    return value;
  }

  /** Conjugation takes every constant but I to be real. */
  #constant(node: Expr): Ratio {
    if (this.isComplex && node.kind !== "constant" && someNode(node, mayBeComplex)) throw new NotRational();
    return this.coefficients.toRatio(node);
  }

  #conjugate(value: Ratio): Ratio {
    if (!this.isComplex && value.variables.some((name) => name !== this.unit && this.coefficients.has(name)))
      throw new NotRational();
    const swap = (name: string) => {
      const jet = jetOf(name);
      return jet ? jetName(jet.field === "w" ? "v" : "w", jet.orders) : name;
    };
    return conjugate(Ratio.of(value.numerator.rename(swap), value.denominator.rename(swap)), this.unit);
  }

  /** A function of a whole multiple of the angle, by the addition theorems. */
  #ofAngle(name: string, argument: Expr, { kind }: Shape, scale: Ratio): Ratio {
    const [rule, multiple] = [RULES[kind].get(name), this.#slopeOf(argument)?.mul(scale)];
    if (!rule || !multiple?.numerator.isConstant || !multiple.denominator.isOne) throw new NotRational();
    const count = multiple.numerator.leadingInteger;
    const size = count < 0n ? -count : count;
    if (size > LARGEST_MULTIPLE) throw new NotRational();
    const [w, sign, below] = [this.#jets.of("w"), BigInt(SIGNS[kind]), reciprocal(SIGNS[kind])];
    const [c, s] = [Poly.one.sub(w.pow(2).scale(sign)).mul(below), w.mul(below).scale(count < 0n ? -2n : 2n)];
    let [cosine, sine] = [Poly.one, Poly.zero];
    for (let i = 0n; i < size; i++)
      [cosine, sine] = [cosine.mul(c).sub(sine.mul(s).scale(sign)), sine.mul(c).add(cosine.mul(s))];
    return rule(Ratio.of(cosine), Ratio.of(sine));
  }
}

const isWhole = (expr: Expr) => expr.kind === "number" && expr.value.d === 1n;

const isRationalNode = (node: Expr) =>
  node.kind === "power" ? isWhole(node.exponent) : node.kind !== "call" && node.kind !== "derivative";

export function mayBeComplex(node: Expr): boolean {
  if (node.kind === "constant") return node.name === "I";
  if (node.kind === "call") return ["log", "asin", "acos", "acosh", "atanh"].includes(node.name);
  return node.kind === "power" && !isWhole(node.exponent) && !(node.base.kind === "number" && node.base.value.s > 0n);
}

function withoutModuli(expr: Expr): Expr {
  if (expr.kind === "power" && expr.base.kind === "call" && expr.base.name === "abs") {
    const half = expr.exponent.kind === "number" ? expr.exponent.value.div(2) : undefined;
    const inner = withoutModuli(expr.base.args[0]);
    if (half?.d === 1n) return power(product(inner, call("conj", inner)), Number(half.s * half.n));
  }
  return mapChildren(expr, withoutModuli);
}
