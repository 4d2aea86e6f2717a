// Where and when to look: the stretch of the axis and the times that show a solution's shape.
import { childrenOf, evaluate, type Expr, symbol } from "@exactwave/expr-core";
import { isNumber } from "@exactwave/expr-core/internal";
import { max, min, nice } from "d3-array";
import { modulus, type Values, withDefinitions } from "./numbers.ts";
import { axesOf, type Range, type Settings } from "./settings.ts";
import type { Subject } from "./subjects.ts";

export interface View {
  readonly range: Range;
  /** One, of no meaning, for an ODE. */
  readonly times: readonly number[];
}

/** A function of a linear argument. Its interest lies within `reach` of `centre + speed t`. */
interface Feature {
  readonly centre: number;
  readonly speed: number;
  readonly reach: number;
  readonly kind: "local" | "periodic" | "carrier";
}

const DEFAULT_REACH = 5;
const TRIGONOMETRIC = new Set(["sin", "cos", "tan", "cot", "sec", "csc"]);

const nodesOf = (expr: Expr, found = new Set<Expr>()): Set<Expr> => {
  if (!found.has(expr)) for (const child of childrenOf(expr)) nodesOf(child, found);
  return found.add(expr);
};

/** How far the argument must go to show the function: about two periods, or into its tails. */
function spanOf({ name, args }: Expr & { kind: "call" }, values: Values): number {
  if (args.length === 1) return name === "exp" ? 7 : DEFAULT_REACH;
  const [first, second] = args.slice(1).map((arg) => modulus(evaluate(arg, values)));
  if (args.length === 2) return 8 / Math.sqrt(Math.max(1, first));
  return 5 / (Math.max(first ** (1 / 4), second ** (1 / 6)) || 1);
}

function featuresOf({ family, problem }: Subject, values: Values): Feature[] {
  const { axis, time } = axesOf(problem.variables);
  const at = (x: number, t: number) => withDefinitions(family, new Map(values).set(time ?? axis, t).set(axis, x));
  const probes = [at(0, 0), at(1, 0), at(2, 0), at(0, 1)];
  const feature = (argument: Expr, span: number, isPeriodic: boolean): Feature[] => {
    const samples = probes.map((probe) => evaluate(argument, probe));
    const part = Math.abs(samples[1].re - samples[0].re) > 1e-12 ? "re" : "im";
    const [origin, next, far, later] = samples.map((sample) => sample[part]);
    const rate = next - origin;
    if (!(Math.abs(rate) > 1e-12 && Math.abs(far - next - rate) < 1e-6 * Math.abs(rate))) return [];
    const kind = part === "im" ? "carrier" : isPeriodic ? "periodic" : "local";
    const [centre, speed] = [-origin / rate, (origin - later) / rate];
    return Number.isFinite(speed) ? [{ centre, speed, reach: span / Math.abs(rate), kind }] : [];
  };
  const formulas = [...Object.values(family.fields), ...family.definitions.map(({ value }) => value)];
  const named = family.definitions.map((one) => symbol(one.symbol));
  const calls = [...formulas.reduce((found, expr) => nodesOf(expr, found), new Set<Expr>())].flatMap((node) => {
    if (node.kind !== "call") return [];
    const span = family.description?.kind === "exponential" ? 2 : spanOf(node, probes[0]);
    // A sum of named phases is the interaction of waves that are counted already.
    const [argument] = node.args;
    const isMixed = !family.description && argument.kind === "sum" && argument.terms.every((t) => t.kind === "symbol");
    return isMixed && named.length > 0
      ? []
      : feature(argument, span, node.args.length > 1 || TRIGONOMETRIC.has(node.name));
  });
  const envelopes = calls.filter(({ kind }) => kind !== "carrier");
  if (envelopes.length > 0) return envelopes;
  const coordinates = named.flatMap((name) => feature(name, DEFAULT_REACH, false));
  return family.description?.kind === "plane" && calls.length > 0 ? calls : coordinates.slice(0, 1);
}

const rounded = (value: number): number => Number(value.toPrecision(1));

/** Before, at and after the meeting of waves with different speeds, if there are such. */
function collisionOf(features: readonly Feature[]): number[] | undefined {
  const meetings = features.flatMap((one) =>
    features
      .filter((other) => one.speed - other.speed > 1e-6 * (Math.abs(one.speed) + Math.abs(other.speed)))
      .map((other) => ({
        time: (other.centre - one.centre) / (one.speed - other.speed),
        length: (one.reach + other.reach) / (one.speed - other.speed),
      })),
  );
  const longest = max(meetings, ({ length }) => length);
  if (longest === undefined) return undefined;
  const step = rounded(longest);
  const middle = (Math.round((10 * meetings[0].time) / step) * step) / 10;
  return [middle - step, middle, middle + step];
}

/** Those of a collision; else three steps that set the profiles apart. */
function timesOf(features: readonly Feature[]): number[] {
  const collision = collisionOf(features);
  if (collision) return collision;
  const steps = features.map(({ reach, speed, kind }) => reach / Math.abs(speed) / (kind === "local" ? 2 : 8));
  const step = rounded(min(steps.filter((one) => one < 1e9)) ?? 1);
  return [0, step, 2 * step];
}

/** The times of an animation: a whole collision, or long enough for the wave to travel its own length or two. */
export function durationOf(subject: Subject, values: Values): Range {
  const features = featuresOf(subject, values);
  const collision = collisionOf(features);
  if (collision) return [collision[0], collision[2]];
  const lengths = features.map(({ reach, speed, kind }) => ((kind === "local" ? 2 : 1) * reach) / Math.abs(speed));
  return [0, rounded(min(lengths.filter((one) => one < 1e9)) ?? 5)];
}

/** As far as the last two terms stay small beside an earlier one, and within the radius of convergence. */
function seriesReach({ series }: Subject, values: Values): number | undefined {
  if (!series) return undefined;
  const reaches = [...series.coefficients.values()].flatMap((coefficients) => {
    const terms = coefficients.flatMap((term, k) =>
      isNumber(term, 0) ? [] : { k, size: modulus(evaluate(term, values)) },
    );
    const lower = (k: number) => terms.filter((term) => term.k < Math.min(k, 3) || term === terms[0]);
    return terms
      .slice(Math.max(1, terms.length - 2))
      .filter(({ k, size }) => size > 0 && 2 * k >= coefficients.length)
      .map(({ k, size }) => max(lower(k), (term) => ((0.02 * term.size) / size) ** (1 / (k - term.k))) ?? Infinity);
  });
  const reach = min([...reaches, 0.9 * (series.radius ?? Infinity)].filter((one) => one > 0 && one < Infinity));
  return reach ?? DEFAULT_REACH;
}

export function viewOf(subject: Subject, values: Values, settings: Settings): View {
  const { axis, time } = axesOf(subject.problem.variables);
  const features = featuresOf(subject, values);
  const [span, instant] = time === undefined ? [undefined, 0] : [settings.ranges.get(time), settings.values.get(time)];
  const times = span
    ? [span[0], (span[0] + span[1]) / 2, span[1]]
    : instant === undefined
      ? timesOf(features)
      : [instant];
  const given = settings.ranges.get(axis);
  if (given) return { times, range: given };
  if (subject.point) {
    const centre = evaluate(subject.point, values).re;
    const reach = seriesReach(subject, values) ?? (min(features, (one) => one.reach) ?? 2 * DEFAULT_REACH) / 2;
    return { times, range: [centre - reach, centre + reach] };
  }
  const ends = features.flatMap(({ centre, speed, reach, kind }) =>
    (kind === "local" ? times.map((t) => centre + speed * t) : [0]).flatMap((x) => [x - reach, x + reach]),
  );
  return { times, range: nice(min(ends) ?? -DEFAULT_REACH, max(ends) ?? DEFAULT_REACH, 20) };
}
