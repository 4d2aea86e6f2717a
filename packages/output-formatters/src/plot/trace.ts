// A function's graph, as strokes that never cross a pole, a jump, or a stretch where it has no value.
import { extent, quantile } from "d3-array";
import type { Range } from "./settings.ts";

export type Point = readonly [x: number, y: number];
type Graph = (x: number) => number;

export interface Trace {
  readonly strokes: readonly (readonly Point[])[];
  /** The finite values on an even grid. */
  readonly heights: readonly number[];
  readonly hasPole: boolean;
}

/** Keeps the grid off round numbers, where a formula may be 0/0. */
const SHIFT = 0.0137;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Golden-section search for the top of `size`. At a smooth top the last steps gain nothing; at a pole they do. */
function climb(size: Graph, [from, to]: Range): { x: number; isPole: boolean } {
  let [low, high] = [from, to];
  let x = low + GOLDEN * (high - low);
  let top = size(x);
  let halfway = top;
  for (let step = 0; step < 36 && Number.isFinite(top); step++) {
    const other = x - low > high - x ? high - GOLDEN * (high - low) : low + GOLDEN * (high - low);
    const height = size(other);
    const isBetter = !(height <= top);
    const loser = isBetter ? x : other;
    if (isBetter) [x, top] = [other, height];
    if (loser < x) low = loser;
    else high = loser;
    if (step === 16) halfway = top;
  }
  return { x, isPole: !(top <= 1.02 * halfway) };
}

/** Bisection towards the greater change. That of a continuous function shrinks away. */
function jumps(graph: Graph, from: Point, to: Point): boolean {
  let [left, right] = [from, to];
  const least = Math.abs(to[1] - from[1]) / 4;
  for (let step = 0; step < 24; step++) {
    const x = (left[0] + right[0]) / 2;
    const middle = [x, graph(x)] as const;
    if (Math.abs(middle[1] - left[1]) > Math.abs(right[1] - middle[1])) right = middle;
    else left = middle;
    if (Math.abs(right[1] - left[1]) < least) return false;
  }
  return true;
}

/** @param graph Not finite where there is no value. */
export function trace(graph: Graph, [from, to]: Range, count: number): Trace {
  const step = (to - from) / count;
  const at = (x: number): Point => [x, graph(x)];
  const grid = Array.from({ length: count + 1 }, (_, k) => at(from + step * (k % count === 0 ? k : k + SHIFT)));
  const heights = grid.map(([, y]) => y).filter(Number.isFinite);
  const [low, middle, high] = [0.02, 0.5, 0.98].map((share) => quantile(heights, share) ?? 0);
  const noise = 1e-9 * Math.abs(middle) + 1e-12;
  const sizes = grid.map(([, y]) => Math.abs(y - middle));
  const tops = grid.flatMap((_, k) => {
    const [before, after] = [Math.max(k - 1, 0), Math.min(k + 1, count)];
    const isTop = (k === 0 || sizes[k] > sizes[before]) && sizes[k] >= sizes[after];
    if (!isTop || sizes[k] - Math.min(sizes[before], sizes[after]) <= noise + 1e-7 * (high - low)) return [];
    return climb((x) => Math.abs(graph(x) - middle), [grid[before][0], grid[after][0]]);
  });
  const extra = tops.flatMap(({ x, isPole }): Point[] =>
    isPole ? [[x, NaN], ...[-0.3, -0.01, 0.01, 0.3].map((share) => at(x + share * step))] : [at(x)],
  );
  const points = [...grid, ...extra.filter(([x]) => x >= from && x <= to)].sort((a, b) => a[0] - b[0]);
  const strokes: Point[][] = [[]];
  for (const point of points) {
    const last = strokes[strokes.length - 1].at(-1);
    const isSteep = last && Math.abs(point[1] - last[1]) > noise + (high - low) / 20;
    if (!Number.isFinite(point[1]) || (isSteep && jumps(graph, last, point))) strokes.push([]);
    if (Number.isFinite(point[1])) strokes[strokes.length - 1].push(point);
  }
  return { strokes: strokes.filter(({ length }) => length > 1), heights, hasPole: tops.some(({ isPole }) => isPole) };
}

/** All the values, unless there are poles: then those near the poles run off the chart. */
export function verticalRange(traces: readonly Trace[]): Range {
  const heights = traces.flatMap((one) => one.heights);
  const hasPole = traces.some((one) => one.hasPole);
  const drawn = traces.flatMap(({ strokes }) => strokes.flat().map(([, y]) => y));
  const [least = 0, most = 0] = extent(hasPole ? heights : drawn);
  // The more poles there are, the greater the share of the values that lie near one.
  const near = Math.min(0.25, 0.04 * Math.max(...traces.map(({ strokes }) => strokes.length), 2));
  const [lower, upper] = [near, 1 - near].map((share) => quantile(heights, share) ?? 0);
  const room = hasPole ? 2 * (upper - lower) : Infinity;
  const [low, high] = [Math.max(least, lower - room), Math.min(most, upper + room)];
  const isFlat = high - low <= 1e-9 * Math.abs(high);
  const padding = isFlat ? Math.abs(high) / 2 || 1 : (high - low) * 0.06;
  return [low - padding, high + padding];
}
