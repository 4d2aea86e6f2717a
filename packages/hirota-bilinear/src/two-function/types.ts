import type { Expr, Family, Step } from "@exactwave/expr-core";
import type { Ratio } from "@exactwave/polynomial";
import type { Constants } from "./constants.ts";

/** `operator(left . right)`, with the operator in the symbols Dx, Dt and so on. */
export interface BilinearTerm {
  readonly operator: Expr;
  readonly left: Expr;
  readonly right: Expr;
}

export interface TwoFunctionForm {
  /** The unknown in terms of f and g. For a complex field, f is real. */
  readonly transformation: Readonly<Record<string, Expr>>;
  /** Each inner list is a sum that equals 0. */
  readonly equations: readonly (readonly BilinearTerm[])[];
  /** The parameters that the form fixes. */
  readonly conditions: Readonly<Record<string, Expr>>;
  /** The transformation is real where these are positive. */
  readonly positive: readonly Expr[];
  /** What must not vanish among the parameters. */
  readonly nonzero: readonly Expr[];
  readonly steps: readonly Step[];
  /** The names of the two functions, and of Hirota's derivative in each variable. */
  readonly names: { readonly f: string; readonly g: string; readonly operators: readonly string[] };
  /** @internal The same form for computing with. */
  readonly pair: Pair;
}

export interface TwoFunctionSolitons {
  readonly families: Family[];
  readonly condition: "holds" | "fails";
}

/** u is a multiple of g/f, of 2 atan(g/f) or of log((f + g)/(f - g)), differentiated `order` times in x. */
export interface Shape {
  readonly kind: "ratio" | "atan" | "log";
  readonly order: 0 | 1;
}

/**
 * The equations `linear(g . f) = 0` and `ff(f . f) + gf(g . f) + gg(g . g) = 0`, where the last term has conj(g) on
 * its right for a complex field.
 */
export interface Operators {
  readonly linear: Ratio;
  readonly ff: Ratio;
  readonly gf: Ratio;
  readonly gg: Ratio;
}

export interface Pair extends Operators {
  readonly shape: Shape;
  readonly scale: Ratio;
  readonly isComplex: boolean;
  readonly constants: Constants;
}
