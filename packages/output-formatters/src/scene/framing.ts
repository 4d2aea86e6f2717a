// Axes that hold still while the wave fits them: if they followed every slider, the wave would never seem to change.
import { nice } from "d3-array";
import type { Values } from "../plot/numbers.ts";
import { axesOf, NO_SETTINGS, type Range } from "../plot/settings.ts";
import type { Subject } from "../plot/subjects.ts";
import { durationOf, viewOf } from "../plot/view.ts";

export interface Framing {
  readonly range: Range;
  /** Of no meaning for an ODE. */
  readonly duration: Range;
}

const length = ([from, to]: Range): number => to - from;
export const within = ([from, to]: Range, share: number): number => from + share * (to - from);
export const union = (a: Range, b: Range): Range => [Math.min(a[0], b[0]), Math.max(a[1], b[1])];

/** Whether `wanted` fills a good part of `room`, and juts out by no more than the share `slack` of it. */
const fits = (wanted: Range, room: Range, slack: number): boolean =>
  wanted[0] >= within(room, -slack) && wanted[1] <= within(room, 1 + slack) && length(wanted) >= length(room) / 3;

function rangeDuring(subject: Subject, values: Values, duration: Range): Range {
  const { time } = axesOf(subject.problem.variables);
  const settings = time === undefined ? NO_SETTINGS : { ...NO_SETTINGS, ranges: new Map([[time, duration]]) };
  return viewOf(subject, values, settings).range;
}

/** @param home That of the starting values. */
export function framingOf(subject: Subject, values: Values, home?: Framing): Framing {
  const duration = durationOf(subject, values);
  const range = rangeDuring(subject, values, duration);
  // Outside its own range, a truncated series is not near the solution.
  if (!home || subject.series) return { range, duration };
  const isTimely = fits(duration, home.duration, 1);
  if (isTimely && fits(rangeDuring(subject, values, home.duration), home.range, 0.2)) return home;
  return { range: fits(range, home.range, 0.2) ? home.range : range, duration };
}

/** The vertical axis for values that need `wanted`. */
export function boundsFor(wanted: Range, home?: Range): Range {
  if (!home) return nice(...wanted, 12);
  if (fits(wanted, home, 0)) return home;
  const both = union(wanted, home);
  return nice(...(length(wanted) >= length(both) / 3 ? both : wanted), 6);
}
