import type { Coefficients, Expr, Family, Problem, Step } from "@exactwave/expr-core";
import type { Names } from "@exactwave/expr-core/internal";
import type { Budget, Poly } from "@exactwave/polynomial";
import type Fraction from "fraction.js";
import type { Term } from "./equation.ts";

/** What a user may fix, in place of the search. */
export interface FormOptions {
  /** The parameters that have a weight. No others are then introduced. */
  readonly weighted?: readonly string[] | undefined;
  /** Weights of variables, of the unknown, or of parameters. That of the first variable is -1 unless these fix it. */
  readonly weights?: ReadonlyMap<string, Fraction> | undefined;
  /** The rank of the form. */
  readonly rank?: Fraction | undefined;
}

/** `operator` f.f = 0, which implies the equation for its unknown `scale` times a derivative of log f. */
export interface BilinearForm extends Pick<Family, "conditions" | "roots" | "nonzero"> {
  /** An even polynomial in `operators`. */
  readonly operator: Expr;
  /** The symbol of Hirota's derivative in each variable: Dx, Dt. */
  readonly operators: readonly string[];
  /** The name of f. */
  readonly tau: string;
  readonly scale: Expr;
  /** log f is differentiated once in each of these. */
  readonly derivatives: readonly string[];
  readonly steps: readonly Step[];
}

/** The equation, and what every stage of the search shares. */
export interface Setting {
  readonly problem: Problem;
  readonly options: FormOptions;
  /** What was cleared from the equation's coefficients. */
  readonly denominator: Poly;
  readonly terms: readonly Term[];
  readonly coefficients: Coefficients;
  readonly names: Names;
  readonly operators: readonly string[];
  readonly tau: string;
  /** The symbol of the transformation's unknown factor. */
  readonly alpha: string;
  readonly budget: Budget;
}
