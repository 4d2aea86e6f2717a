// What every command found, in one shape, so that a document or a script need not know the commands.
import {
  childrenOf,
  type Equation,
  type Expr,
  type Family,
  nodesOf,
  type Problem,
  symbol,
  symbolsOf,
} from "@exactwave/expr-core";
import { sidesOf } from "@exactwave/expr-core/internal";
import type { DerivedSystem, TwoFunctionForm } from "../report.ts";
import type { Printer } from "../text/notation.ts";

/** Fixed words around formulas. Anything that a user may have typed goes through the printer. */
export type Phrase = (printer: Printer) => string;

/** A sum of Hirota operators on pairs of functions, which equals zero. */
export interface Bilinear {
  readonly pairs: TwoFunctionForm["equations"][number];
}

/** A string is plain text, which each format must escape. */
export type Line = string | Phrase | Equation | Bilinear;

export interface Section {
  readonly title: string;
  readonly lines: readonly Line[];
}

export interface Solution extends Pick<
  Family,
  "fields" | "definitions" | "conditions" | "roots" | "nonzero" | "positive"
> {
  readonly title: string;
  readonly remarks: readonly (string | Phrase)[];
  /** Of a series: the lowest power that is left out. Its fields are then sums, in rising powers. */
  readonly truncatedAt?: number;
}

export interface Sheet {
  readonly title: string;
  /** An algebraic system has no variables, and its unknowns are the `functions`. */
  readonly problem: Problem;
  readonly nonzero: readonly Expr[];
  /** Each left side, at `point`, equals its right side. */
  readonly initial?: { readonly point: Expr; readonly values: readonly Equation[] };
  readonly steps: readonly Section[];
  /** Results that are not solutions, such as bilinear forms. */
  readonly findings: readonly Section[];
  /** Equations that are left for the reader to solve. */
  readonly systems: readonly DerivedSystem[];
  readonly solutions: readonly Solution[];
  /** The notes, and then the verdict. */
  readonly closing: readonly (string | Phrase)[];
}

export const assignments = (values: Readonly<Record<string, Expr>>): Equation[] =>
  Object.entries(values).map(([name, right]) => ({ left: symbol(name), right }));

export const definitionsOf = ({ definitions }: Solution): Equation[] =>
  definitions.map((one) => ({ left: symbol(one.symbol), right: one.value }));

/** A free unknown of an algebraic system stands for itself, and needs no formula. */
export const fieldsOf = ({ fields }: Solution): Equation[] =>
  assignments(fields).filter(({ left, right }) => !(right.kind === "symbol" && symbolsOf(left).has(right.name)));

export const formulasOf = (solution: Solution): Expr[] => [
  ...sidesOf([...assignments(solution.fields), ...definitionsOf(solution), ...assignments(solution.conditions)]),
  ...solution.roots.map(({ polynomial }) => polynomial),
  ...solution.nonzero,
  ...solution.positive,
];

/** Every node of the formulas that a script states. */
export const statedNodes = ({ problem, nonzero, initial, systems, solutions }: Sheet): Expr[] =>
  [
    ...sidesOf(problem.equations),
    ...nonzero,
    ...(initial ? [initial.point, ...sidesOf(initial.values)] : []),
    ...systems.flatMap((system) => [...sidesOf(system.substitution), ...system.equations]),
    ...solutions.flatMap(formulasOf),
  ].flatMap(nodesOf);

/** Every name in those formulas, the user's first. */
export function namesOf(sheet: Sheet): string[] {
  const { variables, functions, parameters } = sheet.problem;
  const found = statedNodes(sheet).flatMap((node) =>
    node.kind === "symbol" ? [node.name] : node.kind === "derivative" ? node.variables : [],
  );
  return [...new Set([...variables, ...functions, ...parameters, ...found])];
}

const orderOf = (expr: Expr): number =>
  (expr.kind === "derivative" ? expr.variables.length : 0) +
  childrenOf(expr).reduce((most, child) => Math.max(most, orderOf(child)), 0);

/** How many Taylor coefficients of the residual a series makes zero: each derivative costs one. */
export const vanishingOrders = ({ equations }: Problem, truncatedAt: number): number =>
  Math.max(0, truncatedAt - Math.max(...sidesOf(equations).map(orderOf)));
