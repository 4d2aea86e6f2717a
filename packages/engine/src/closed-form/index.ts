import type { Step } from "@exactwave/expr-core";
import type { ClosedFormReport } from "@exactwave/output-formatters";
import { type Budget, LimitError } from "@exactwave/polynomial";
import { budgetFor, LIMIT_NAMES } from "../common.ts";
import { withOptionNotes } from "../reading.ts";
import { readInitialValueProblem } from "../series/problem.ts";
import { seriesReport } from "../series/report.ts";
import { HIGHEST_CONDITIONAL_RANK, Hunt } from "./hunt.ts";
import { type ClosedFormOptions, readMaxRank, readTrials } from "./options.ts";
import { Derivatives } from "./sequence.ts";
import { fitSteps, operatorStep } from "./steps.ts";

export type { ClosedFormOptions } from "./options.ts";

const SERIES_ORDER = 6;

/**
 * The closed form of an initial value problem, by the Hankel rank of its derivatives.
 *
 * @throws {InputError} for bad input, or a singular initial point.
 */
export function closedForm(equations: readonly string[], options: ClosedFormOptions): ClosedFormReport {
  const { ivp, notes } = readInitialValueProblem(equations, options);
  const [budget, maxRank, source] = [budgetFor(options), readMaxRank(options), new Derivatives(ivp)];
  const trials = readTrials(options, source);
  const hunt = new Hunt(source, budget);
  let series: ClosedFormReport["series"];
  let steps: Step[] = [];
  const gaps: string[] = [];
  try {
    hunt.general(trials, maxRank, options.standard === undefined);
    if (hunt.results.length === 0) {
      series = seriesReport(ivp, SERIES_ORDER, budget);
      hunt.conditional(trials, maxRank);
      gaps.push(...gapsOf(hunt));
    }
    if (options.steps) steps = stepsOf(source, hunt, budget);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    gaps.push(`The search was stopped by ${LIMIT_NAMES[error.limit]}.`);
  }
  const conditions = `Conditions on the constants were sought up to rank ${Math.min(maxRank, HIGHEST_CONDITIONAL_RANK)}, leaving out constant solutions.`;
  return {
    command: "closed-form",
    status: gaps.length > 0 ? "partial" : "complete",
    ...ivp,
    solutions: hunt.results.map(({ family, fits }) => ({
      family,
      rank: Math.max(...fits.map((fit) => fit.found.rank)),
    })),
    maxRank,
    series,
    notes: [
      ...withOptionNotes(notes, ivp.problem.parameters, options.rate, options.standard),
      ...(hunt.soughtConditions ? [conditions] : []),
      ...gaps,
    ],
    steps,
  };
}

function gapsOf({ abandoned, hasUnprovedFit, hasOpenConditions }: Hunt): string[] {
  return [
    abandoned.size > 0 &&
      `Some trials reached their work limit, the earliest at rank ${Math.min(...abandoned.values())}.`,
    hasUnprovedFit && "A formula matches the first terms of the series, but could not be proved, and is not listed.",
    hasOpenConditions && "The search for conditions reached its work limit.",
  ].filter((gap) => gap !== false);
}

const stepsOf = (source: Derivatives, { results }: Hunt, budget: Budget): Step[] => [
  operatorStep(source),
  ...results.flatMap(({ fits }) => fits.flatMap((fit) => fitSteps(source, fit, budget))),
];
