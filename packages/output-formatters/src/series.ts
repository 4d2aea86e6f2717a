// The Taylor series of an initial value problem, as text and as JSON.
import {
  type Complex,
  type Expr,
  negate,
  printFormula,
  type Problem,
  type Step,
  sum,
  symbol,
} from "@exactwave/expr-core";
import { isNumber } from "@exactwave/expr-core/internal";
import { enumerate, wrapFormula, wrapProse } from "./text/layout.ts";
import type { Printer } from "./text/notation.ts";

export interface SeriesReport {
  readonly command: "series";
  /** `partial` where a limit cut the series short. */
  readonly status: "complete" | "partial";
  readonly problem: Problem;
  readonly point: Expr;
  /** y(x0), y'(x0), ... for each function. */
  readonly values: ReadonlyMap<string, readonly Expr[]>;
  /** Those of the powers 0, 1, ... of x - x0. */
  readonly coefficients: ReadonlyMap<string, readonly Expr[]>;
  /** Where one of these is zero, the starting point is singular. */
  readonly nonzero: readonly Expr[];
  /** An estimate of the radius of convergence; infinite where the terms suggest no bound. */
  readonly radius?: number | undefined;
  /** The truncated series at a point. */
  readonly evaluation?:
    { readonly at: Expr; readonly values: ReadonlyMap<string, Complex>; readonly isOutside: boolean } | undefined;
  readonly notes: readonly string[];
  readonly steps: readonly Step[];
}

const INDENT = "   ";

const rounded = (value: number): number => Number(value.toPrecision(12));
const byName = <T>(items: ReadonlyMap<string, T>, write: (item: T) => unknown): object =>
  Object.fromEntries(Array.from(items, ([name, item]) => [name, write(item)]));

export const seriesJson = ({ point, values, coefficients, nonzero, radius, evaluation }: SeriesReport): object => ({
  point: printFormula(point),
  initialValues: byName(values, (list) => list.map(printFormula)),
  coefficients: byName(coefficients, (list) => list.map(printFormula)),
  nonzero: nonzero.map(printFormula),
  radiusEstimate: radius === Infinity ? "infinite" : radius,
  evaluation: evaluation && {
    at: printFormula(evaluation.at),
    values: byName(evaluation.values, ({ re, im }) => ({ re: rounded(re), im: rounded(im) })),
    outsideRadius: evaluation.isOutside,
  },
});

function decimal({ re, im }: Complex): string {
  if (!Number.isFinite(re + im)) return "a number too large to write";
  return im === 0 ? `${rounded(re)}` : `${rounded(re)} ${im < 0 ? "-" : "+"} ${rounded(Math.abs(im))} I`;
}

function writeSum(terms: readonly Expr[], { problem, point }: SeriesReport, { formula }: Printer): string {
  const offset = formula(
    sum(symbol(problem.variables[0]), ...(point.kind === "sum" ? point.terms : [point]).map(negate)),
  );
  const base = isNumber(point, 0) ? offset : `(${offset})`;
  const powerOf = (k: number) => (k === 1 ? base : `${base}^${k}`);
  const written = terms.flatMap((term, k) => {
    if (isNumber(term, 0)) return [];
    const text = formula(term);
    if (k === 0) return [text];
    if (isNumber(term, 1) || isNumber(term, -1)) return [text.slice(0, -1) + powerOf(k)];
    if (term.kind === "sum") return [`(${text}) ${powerOf(k)}`];
    return [`${text.includes("/") ? text.replace(/^(-?)(.*)$/, "$1($2)") : text} ${powerOf(k)}`];
  });
  const rest = `O(${terms.length === 0 ? "1" : terms.length === 1 ? offset : powerOf(terms.length)})`;
  return [...written, rest].join(" + ").replaceAll("+ -", "- ");
}

function radiusSentence(radius: number): string {
  return radius === Infinity
    ? "The radius of convergence seems infinite. This is an estimate from the coefficients, not a proof."
    : `The radius of convergence is about ${radius}. This is an estimate from the coefficients, not a bound.`;
}

/** The paragraphs of the series, of its radius, and of its value. */
export function writeSeries(report: SeriesReport, printer: Printer): string[][] {
  const { point, values, coefficients, radius, evaluation } = report;
  const { name, formula } = printer;
  const conditions = [...values].flatMap(([one, list]) =>
    list.map((value, k) => `${name(one)}${"'".repeat(k)}(${formula(point)}) = ${formula(value)}`),
  );
  const sums = [...coefficients].flatMap(([one, terms]) =>
    wrapFormula(`${name(one)} = ${writeSum(terms, report, printer)}`, INDENT),
  );
  const paragraphs = [[...wrapFormula(`Series with ${enumerate(conditions)}`), ...sums]];
  if (radius !== undefined) paragraphs.push(wrapProse(radiusSentence(radius)));
  if (!evaluation) return paragraphs;
  const warning = evaluation.isOutside
    ? ["Warning: this point is outside the estimated radius, so the sum may be far from the solution."]
    : radius === undefined
      ? ["Warning: the radius could not be estimated, so the series may not converge at this point."]
      : [];
  const lines = Array.from(
    evaluation.values,
    ([one, value]) => `${INDENT}${name(one)}(${formula(evaluation.at)}) ≈ ${decimal(value)}`,
  );
  return [...paragraphs, ["The truncated series gives", ...lines, ...warning]];
}
