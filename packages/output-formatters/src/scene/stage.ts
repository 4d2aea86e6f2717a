// A family at one setting of its controls: its axes, and what is seen on them at any time.
import { range as count, deviation, extent, max, nice } from "d3-array";
import { type Graph, graphsOf } from "../plot/graphs.ts";
import { assignment, captionOf, chartOf } from "../plot/panel.ts";
import { axesOf, type Range } from "../plot/settings.ts";
import type { Subject } from "../plot/subjects.ts";
import { drawPage } from "../plot/svg.ts";
import { type Point, type Trace, verticalRange } from "../plot/trace.ts";
import type { View } from "../plot/view.ts";
import type { Printer } from "../text/notation.ts";
import { read, type Reading } from "./controls.ts";
import { boundsFor, type Framing, framingOf, union, within } from "./framing.ts";

export interface FieldLayout {
  /** The names of its curves: the field, or its modulus and its real part. */
  readonly curves: readonly string[];
  /** Of the vertical axis, for all times. */
  readonly bounds: Range;
  /** The curve that the map shows, and the ends of its colour scale. */
  readonly map: { readonly name: string; readonly bounds: Range };
}

/** Plain data. */
export interface Layout extends Framing {
  readonly fields: readonly FieldLayout[];
  /** For each control, the roots to choose from. */
  readonly options: Reading["options"];
  /** The parameters that the family fixes, as `α = 6`. */
  readonly fixed: readonly string[];
  readonly isSolution: boolean;
  /** Present where the values give no solution, or none that is real. */
  readonly warning: string | undefined;
}

/** `x` rises, and `y` is NaN in a gap. */
export interface Curve {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** A `moment` runs from 0 to 1 over the duration. */
export interface Stage {
  readonly layout: Layout;
  /** The curves of each field. */
  readonly profiles: (moment: number) => Curve[][];
  /** Each field's map at one moment, at the middles of equal cells. It is NaN near a pole and where there is no value. */
  readonly mapRow: (moment: number, columns: number) => Float32Array[];
  /** Absent where there is no solution. */
  readonly svg: (moment: number) => string | undefined;
}

const SURVEY = { times: 9, samples: 160 };

/** A graph, with what it does over the whole duration. */
interface Survey extends Graph {
  readonly bounds: Range;
  /** The part of the bounds that its values fill. */
  readonly filled: Range;
  readonly hasPole: boolean;
  readonly isFlat: boolean;
  /** The share of the points at which it has a value. */
  readonly coverage: number;
}

function survey(graph: Graph, view: View): Survey {
  const { traces } = chartOf(graph, "", view, SURVEY.samples);
  const heights = traces.flatMap((one) => one.heights);
  const bounds = verticalRange(traces);
  const isFlat = (deviation(heights) ?? 0) <= 1e-9 * (max(heights, Math.abs) ?? 0);
  const [least = 0, most = 0] = extent(
    traces.flatMap(({ strokes }) => strokes.flat()),
    ([, y]) => y,
  );
  const [low, high] = [Math.max(least, bounds[0]), Math.min(most, bounds[1])];
  // A tail that has all but reached a round number counts as having reached it.
  const margin = (high - low) / 1000;
  return {
    ...graph,
    bounds,
    filled: isFlat || !(low < high) ? bounds : nice(low + margin, high - margin, 30),
    hasPole: traces.some((one) => one.hasPole),
    isFlat,
    coverage: heights.length / (traces.length * (SURVEY.samples + 1)),
  };
}

function curveOf({ strokes }: Trace, bounds: Range): Curve {
  const points = strokes.flatMap((stroke, index): readonly Point[] =>
    index === 0 ? stroke : [[(stroke[0][0] + (strokes[index - 1].at(-1) ?? stroke[0])[0]) / 2, NaN], ...stroke],
  );
  // Renderers slow down on a line that runs very far off the chart.
  const [low, high] = [within(bounds, -9), within(bounds, 10)];
  return {
    x: Float64Array.from(points, ([x]) => x),
    y: Float64Array.from(points, ([, y]) => Math.max(low, Math.min(high, y))),
  };
}

function warningOf({ values, need }: Reading, surveys: readonly Survey[]): string | undefined {
  if (!values) return `Not a solution with these values: it needs ${need}.`;
  // A few points may fall on poles.
  const isWhole = surveys.every(({ coverage }) => coverage > 0.97);
  if (need && isWhole) return `These values leave the range where it is known to be real: ${need}.`;
  if (need) return `Not real with these values: it needs ${need}.`;
  if (isWhole) return undefined;
  const isEmpty = surveys.some(({ coverage }) => coverage === 0);
  return isEmpty ? "Not real and finite with these values." : "It is drawn only where it is real and finite.";
}

/** The stage of values that give no solution. */
const emptyStage = (home: Layout, reading: Reading): Stage => ({
  layout: { ...home, options: reading.options, fixed: [], isSolution: false, warning: warningOf(reading, []) },
  profiles: () => home.fields.map(({ curves }) => curves.map(() => ({ x: new Float64Array(), y: new Float64Array() }))),
  mapRow: (_, columns) => home.fields.map(() => new Float32Array(columns).fill(NaN)),
  svg: () => undefined,
});

/** @param home The layout of the starting values. Without it, the positions must give a solution. */
export function stageOf(subject: Subject, positions: readonly number[], printer: Printer, home?: Layout): Stage {
  const reading = read(subject, positions, printer);
  const { values, options } = reading;
  if (!values) {
    if (!home) throw new Error(`the starting values break the condition ${reading.need}`);
    return emptyStage(home, reading);
  }
  const { axis, time } = axesOf(subject.problem.variables);
  const { range, duration } = framingOf(subject, values, home);
  const times = time === undefined ? [0] : count(SURVEY.times).map((k) => within(duration, k / (SURVEY.times - 1)));
  const view = { range, times };
  const surveys = graphsOf(subject, values, view, printer).map((graphs) => graphs.map((one) => survey(one, view)));
  // The modulus of a plane wave shows nothing.
  const mapped = surveys.map((parts) => parts.find(({ isFlat }) => !isFlat) ?? parts[0]);
  const fields = surveys.map((parts, index) => ({
    curves: parts.map(({ vertical }) => vertical),
    bounds: boundsFor(parts.map(({ bounds }) => bounds).reduce(union), home?.fields[index].bounds),
    map: { name: mapped[index].vertical, bounds: mapped[index].filled },
  }));
  const fixed = Object.keys(subject.family.conditions).map((name) => assignment(name, values.get(name) ?? 0, printer));
  const warning = warningOf(reading, surveys.flat());
  const chartsAt = (moment: number) =>
    surveys.map((parts, index) =>
      parts.map((graph) => ({
        ...chartOf(graph, printer.name(axis), { range, times: [within(duration, moment)] }),
        bounds: fields[index].bounds,
      })),
    );
  return {
    layout: { range, duration, fields, options, fixed, isSolution: true, warning },
    profiles: (moment) =>
      chartsAt(moment).map((charts) => charts.map(({ traces, bounds }) => curveOf(traces[0], bounds))),
    mapRow: (moment, columns) =>
      mapped.map(({ at, bounds, hasPole }) =>
        new Float32Array(columns).map((_, column) => {
          const value = at(within(range, (column + 0.5) / columns), within(duration, moment));
          return hasPole && (value < bounds[0] || value > bounds[1]) ? NaN : value;
        }),
      ),
    svg: (moment) => {
      const legend = time === undefined ? [] : [assignment(time, within(duration, moment), printer)];
      const constants = captionOf(subject, values, printer);
      const panel = { title: subject.title, constants, legend, charts: chartsAt(moment).flat() };
      return drawPage(subject.problem.equations.map(printer.equation), [panel], warning ? [warning] : []);
    },
  };
}
