import type { Complex, Equation, Expr, Family, Problem, Step } from "@exactwave/expr-core";
import type { ClosedFormReport } from "./closed-form.ts";
import type { SeriesReport } from "./series.ts";

/** What a command found. Every format is written from one of these. */
export type Report = SolveReport | AlgebraicReport | VerifyReport | BilinearReport | SeriesReport | ClosedFormReport;

export interface Findings {
  /** `partial` where a limit was reached; `unsolved` then says what is left. */
  readonly status: "complete" | "partial";
  readonly solutions: readonly Family[];
  readonly unsolved: readonly Unsolved[];
  /** What was assumed not to vanish of the parameters that were not solved for. */
  readonly nonzero: readonly Expr[];
  /** Sentences for the reader: how the input was read, why something was left out. */
  readonly notes: readonly string[];
  /** Empty unless they were asked for. */
  readonly steps: readonly Step[];
}

/** Work that was given up at a limit. */
export interface Unsolved {
  /** What was being done, and which limit stopped it. */
  readonly reason: string;
  /** Each is equal to zero. */
  readonly equations: readonly Expr[];
  readonly nonzero: readonly Expr[];
}

/** One ansatz that was tried. */
export interface Search {
  readonly method: string;
  /** Such as `degree 2` or `degrees u = 2, v = 1`; empty where no degree balances. */
  readonly ansatz: string;
  /** Why nothing came of it; absent where something did. */
  readonly outcome?: string;
}

export interface SolveReport extends Findings {
  readonly command: "solve";
  readonly problem: Problem;
  readonly searched: readonly Search[];
  /** Waves that are known only in terms of a function that solves a first-order equation. */
  readonly implicit?: readonly DerivedSystem[];
  /** First integrals whose general solution has no closed form here. */
  readonly firstIntegrals?: readonly DerivedSystem[];
  /** With `odeOnly` or `systemOnly` the search stops here, and there are no solutions. */
  readonly stoppedAt?: { readonly stage: "ode" | "system"; readonly systems: readonly DerivedSystem[] };
}

/** A reduced ODE, or an algebraic system, with the substitution that gave it. */
export interface DerivedSystem {
  readonly title: string;
  readonly substitution: readonly Equation[];
  /** Each is equal to zero. */
  readonly equations: readonly Expr[];
  readonly unknowns: readonly string[];
  readonly nonzero: readonly Expr[];
}

export interface AlgebraicReport extends Findings {
  readonly command: "algebraic";
  readonly equations: readonly Equation[];
  readonly unknowns: readonly string[];
  readonly parameters: readonly string[];
}

/** Conditions on the constants, under which a formula was proved to be a solution. */
export type Proviso = Pick<Family, "conditions" | "roots" | "nonzero" | "positive">;

export interface VerifyReport extends Pick<Findings, "notes" | "steps"> {
  readonly command: "verify";
  /** `partial` where the time ran out, or the work was interrupted. */
  readonly status: "complete" | "partial";
  readonly problem: Problem;
  /** What was checked. */
  readonly claim: Pick<Family, "fields" | "nonzero" | "positive"> & {
    readonly where: readonly Equation[];
    /** The constants and parameters that may take any real value. */
    readonly free: readonly string[];
    /** The constants that stand for any root of a relation in `where`. */
    readonly roots: readonly string[];
    readonly hasRealRoots: boolean;
  };
  readonly verdict: "solution" | "not-a-solution" | "undecided";
  readonly counterexample?: {
    /** The index of the equation that fails. */
    readonly equation: number;
    readonly point: Readonly<Record<string, Complex>>;
    /** The left side minus the right; null where the formulas divide by zero. */
    readonly residual: Complex | null;
  };
  /** Why it is undecided. */
  readonly reason?: string;
  /** Each is enough by itself. */
  readonly holdsIf: readonly Proviso[];
  /** Whether it is a solution once the second argument of Jacobi's functions is read as the modulus. */
  readonly holdsWithModulus: boolean;
}

/** `operator` applied to f.f is zero, where f is named `tau`. */
export interface OneFunctionForm extends Pick<Family, "conditions" | "roots" | "nonzero"> {
  readonly operator: Expr;
  readonly tau: string;
  readonly transformation: Readonly<Record<string, Expr>>;
}

export interface TwoFunctionForm extends Pick<Family, "conditions" | "positive"> {
  readonly transformation: Readonly<Record<string, Expr>>;
  /** Each is a sum of `operator` applied to `left . right`, and equals zero. */
  readonly equations: readonly (readonly { readonly operator: Expr; readonly left: Expr; readonly right: Expr }[])[];
}

export interface SolitonSolution {
  readonly family: Family;
  readonly count?: number;
  /** The fields as derivatives of log f, which make the definitions that follow f needless to a reader. */
  readonly outline?: { readonly tau: string; readonly fields: Readonly<Record<string, Expr>> };
}

export interface BilinearReport extends Pick<Findings, "status" | "notes" | "steps"> {
  readonly command: "bilinear";
  readonly problem: Problem;
  /** How integrals were removed. The forms are those of `equation`. */
  readonly potential?: {
    readonly substitution: Equation;
    readonly equation: Equation;
    readonly integrals: readonly Equation[];
  };
  /** Several only where each needs conditions on the parameters. */
  readonly forms: readonly OneFunctionForm[];
  readonly twoFunctionForms: readonly TwoFunctionForm[];
  /** Why there is no form in one function. */
  readonly tried: readonly string[];
  readonly solitons?: {
    readonly asked: number;
    readonly solutions: readonly SolitonSolution[];
    /** That of the first form. Absent where there is no form, or a limit came first. */
    readonly condition?: "holds" | "fails" | undefined;
    /** The least number of solitons that do not combine, where it is known. */
    readonly failsAt?: number | undefined;
  };
}
