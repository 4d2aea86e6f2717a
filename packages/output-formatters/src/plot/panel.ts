// One family's picture: the constants that show it best, and its curves.
import type { Complex } from "@exactwave/expr-core";
import { deviation, max } from "d3-array";
import type { Printer } from "../text/notation.ts";
import { choices, constantsOf } from "./constants.ts";
import { type Graph, graphsOf } from "./graphs.ts";
import { decimal, type Values } from "./numbers.ts";
import { axesOf, type Range, type Settings } from "./settings.ts";
import type { Subject } from "./subjects.ts";
import { trace, type Trace } from "./trace.ts";
import { type View, viewOf } from "./view.ts";

export interface Chart {
  readonly horizontal: string;
  readonly vertical: string;
  readonly range: Range;
  /** Of the vertical axis, if it is not to be fitted to the traces. */
  readonly bounds?: Range;
  /** One for each time. */
  readonly traces: readonly Trace[];
}

export interface Panel {
  readonly title: string;
  /** Such as `k = 1`. */
  readonly constants: readonly string[];
  /** Such as `t = 0`; empty for an ODE. */
  readonly legend: readonly string[];
  readonly charts: readonly Chart[];
}

const SAMPLES = 480;
const ROUGH_SAMPLES = 60;
/** How many choices that satisfy the conditions are looked at, before the best of them is taken. */
const MOST_LOOKS = 40;

export const chartOf = (
  { vertical, at }: Graph,
  horizontal: string,
  { range, times }: View,
  count = SAMPLES,
): Chart => ({
  horizontal,
  vertical,
  range,
  traces: times.map((t) => trace((x) => at(x, t), range, count)),
});

function chartsOf(subject: Subject, values: Values, view: View, count: number, printer: Printer): Chart[] {
  const horizontal = printer.name(subject.problem.variables[0]);
  return graphsOf(subject, values, view, printer)
    .flat()
    .map((graph) => chartOf(graph, horizontal, view, count));
}

/** Zero for a picture that could not be better, and infinite for none at all. */
function flawsOf({ family, point, isComplex }: Subject, charts: readonly Chart[]): number {
  const traces = charts.flatMap((chart) => chart.traces);
  if (charts.some((chart) => chart.traces.every(({ heights }) => heights.length < ROUGH_SAMPLES / 10))) return Infinity;
  const variesBy = (share: number) =>
    traces.some(({ heights }) => (deviation(heights) ?? 0) > share * (max(heights, Math.abs) ?? 0));
  const isFlat = !variesBy(1e-9);
  const mayBreak = point !== undefined || family.description?.boundedIf === null;
  const isPartial = traces.some(({ heights }) => heights.length < ROUGH_SAMPLES);
  // Far out in its tail, a complex wave is real to within rounding.
  if (!isComplex && family.description && family.realIf === null && (isPartial || !variesBy(1e-3))) return Infinity;
  const isBroken = traces.some(({ strokes, hasPole }) => hasPole || strokes.length > 1);
  return (isFlat ? 8 : 0) + (isPartial && !point ? 2 : 0) + (isBroken && !mayBreak ? 1 : 0);
}

/** The best values of the constants, or why there are none. */
export function bestValues(subject: Subject, settings: Settings, printer: Printer): Values | string {
  const rough = (values: Values) =>
    chartsOf(subject, values, viewOf(subject, values, settings), ROUGH_SAMPLES, printer);
  let best: { values?: Values; flaws: number } = { flaws: Infinity };
  let broken: (() => string) | undefined;
  let looks = 0;
  const unbounded: Values[] = [];
  for (const choice of choices(subject, settings.values, printer)) {
    if ("broken" in choice) broken ??= choice.broken;
    else if (!choice.isBounded) unbounded.push(choice.values);
    else {
      const flaws = flawsOf(subject, rough(choice.values));
      if (flaws < best.flaws) best = { values: choice.values, flaws };
      if (flaws === 0 || ++looks >= (best.values || subject.family.description ? MOST_LOOKS : 5 * MOST_LOOKS)) break;
    }
  }
  const values = best.values ?? unbounded.slice(0, MOST_LOOKS).find((one) => flawsOf(subject, rough(one)) < Infinity);
  if (values) return values;
  if (broken && looks + unbounded.length === 0) {
    return `it needs ${broken()}, and no values were found that meet all its conditions`;
  }
  return `it is not ${subject.isComplex ? "finite" : "real and finite"} for any values that were tried`;
}

/** Whether its profiles coincide, so that one curve serves for all. */
const isStill = ({ traces: [first, ...later] }: Chart): boolean =>
  later.every(({ heights }) => heights.join() === first.heights.join());

export const assignment = (name: string, value: Complex | number, printer: Printer): string =>
  `${printer.name(name)} = ${decimal(value, 6)}`;

/** The values of the constants, and of the variables that are held. */
export const captionOf = (subject: Subject, values: Values, printer: Printer): string[] =>
  [...constantsOf(subject), ...subject.problem.variables.slice(1, -1)].map((name) =>
    assignment(name, values.get(name) ?? 0, printer),
  );

/** The panel, or why there is none. */
export function panelOf(subject: Subject, settings: Settings, printer: Printer): Panel | string {
  const values = bestValues(subject, settings, printer);
  if (typeof values === "string") return values;
  const { time } = axesOf(subject.problem.variables);
  const view = viewOf(subject, values, settings);
  const charts = chartsOf(subject, values, view, SAMPLES, printer);
  const instants = time === undefined ? [] : view.times.map((t) => assignment(time, t, printer));
  const isMerged = instants.length > 1 && charts.every(isStill);
  return {
    title: subject.title,
    constants: captionOf(subject, values, printer),
    legend: isMerged ? [instants.join(", ")] : instants,
    charts: isMerged ? charts.map((chart) => ({ ...chart, traces: chart.traces.slice(0, 1) })) : charts,
  };
}
