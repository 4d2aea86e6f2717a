import { difference, evaluate, InputError, parseFormula, symbolsOf } from "@exactwave/expr-core";
import type { SeriesReport } from "@exactwave/output-formatters";
import type { InitialValueProblem } from "@exactwave/series";
import { budgetFor } from "../common.ts";
import type { SeriesOptions } from "../options.ts";
import { withOptionNotes } from "../reading.ts";
import { readInitialValueProblem } from "./problem.ts";
import { type Evaluation, seriesReport } from "./report.ts";
import { seriesSteps } from "./steps.ts";

const DEFAULT_ORDER = 8;
const MAX_ORDER = 2000;

/**
 * The Taylor series of the solution of an initial value problem.
 *
 * @throws {InputError} for bad input, and for a singular starting point.
 */
export function series(equations: readonly string[], options: SeriesOptions = {}): SeriesReport {
  const { order = DEFAULT_ORDER } = options;
  if (!Number.isInteger(order) || order < 0)
    throw new InputError("bad-option", `the order must be a whole number from 0 to ${MAX_ORDER}, not ${order}`);
  if (order > MAX_ORDER) throw new InputError("too-large", `the order ${order} is above the limit of ${MAX_ORDER}`);
  const { ivp, notes } = readInitialValueProblem(equations, options);
  const evaluation = options.at === undefined ? undefined : readEvaluation(options.at, ivp);
  const report = seriesReport(ivp, order, budgetFor(options), evaluation);
  return {
    ...report,
    notes: [...withOptionNotes(notes, [], options.at), ...report.notes],
    steps: options.steps ? seriesSteps(report) : [],
  };
}

function readEvaluation(text: string, { problem, point }: InitialValueProblem): Evaluation {
  if (problem.parameters.length > 0) {
    throw new InputError(
      "bad-option",
      `--at needs numerical data, but there is no value for ${problem.parameters.join(", ")}`,
      { hint: "Give values with --set." },
    );
  }
  const at = parseFormula(text);
  const step = symbolsOf(at).size === 0 ? evaluate(difference(at, point), new Map()) : undefined;
  if (!step || !Number.isFinite(step.re + step.im))
    throw new InputError("bad-option", `--at takes a finite number, not "${text}"`);
  return { at, step };
}
