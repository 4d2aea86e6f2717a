// The values and ranges that the user gives for a plot.
import { difference, evaluate, type Expr, InputError, parseFormula, power, symbolsOf } from "@exactwave/expr-core";
import { parseRelation } from "@exactwave/expr-core/internal";
import { enumerate } from "../text/layout.ts";

export type Range = readonly [from: number, to: number];

export interface Settings {
  readonly values: ReadonlyMap<string, number>;
  readonly ranges: ReadonlyMap<string, Range>;
}

export const NO_SETTINGS: Settings = { values: new Map(), ranges: new Map() };

export const badSetting = (message: string, hint?: string): InputError =>
  new InputError("bad-plot-setting", message, { hint });

function realNumber(text: string, name: string): number {
  const expr = text.trim() === "" ? undefined : parseFormula(text);
  const value = expr && symbolsOf(expr).size === 0 ? evaluate(expr, new Map()) : undefined;
  if (value?.im === 0 && Number.isFinite(value.re)) return value.re;
  throw badSetting(`the plot needs a real number for ${name}, not '${text}'`, "Write one such as 2, -0.5 or pi/4.");
}

function range(text: string, name: string): Range {
  const ends = text.split("..").map((end) => realNumber(end, name));
  if (ends.length === 2 && ends[0] < ends[1] && Number.isFinite(ends[1] - ends[0])) return [ends[0], ends[1]];
  throw badSetting(`the plot needs a rising range for ${name}, not '${text}'`, `Write one such as ${name}=-5..5.`);
}

/** The formulas that a chain such as `0 < a < 1` says are positive. */
export function positivesOf(inequality: string): Expr[] {
  const { signs, sides } = parseRelation(inequality);
  if (signs.length === 0 || signs.includes("=")) {
    throw badSetting(`the plot needs an inequality, such as "beta < 0", not "${inequality}"`);
  }
  return signs.map((sign, at) => {
    const [left, right] = [sides[at].read(), sides[at + 1].read()];
    if (sign === "!=") return power(difference(left, right), 2);
    return sign.startsWith(">") ? difference(left, right) : difference(right, left);
  });
}

interface Roles {
  readonly constants: readonly string[];
  /** The variable on the horizontal axis. */
  readonly axis: string;
  readonly time: string | undefined;
  readonly variables: readonly string[];
}

/** @param spell Gives a name as it is printed, which is accepted too. */
export function readSettings(
  given: Readonly<Record<string, string>>,
  { constants, axis, time, variables }: Roles,
  spell: (name: string) => string,
): Settings {
  const [values, ranges] = [new Map<string, number>(), new Map<string, Range>()];
  const known = [...constants, ...variables];
  for (const [typed, text] of Object.entries(given)) {
    const name = known.includes(typed) ? typed : known.find((one) => spell(one) === typed);
    if (name === undefined) {
      throw badSetting(`the plot has no constant ${typed} to set`, `These can be set: ${enumerate(known)}.`);
    }
    if (values.has(name) || ranges.has(name)) throw badSetting(`the plot is given two values for ${name}`);
    if (name === axis || (name === time && text.includes(".."))) ranges.set(name, range(text, name));
    else if (text.includes("..")) throw badSetting(`the plot takes one value for ${name}, not a range`);
    else values.set(name, realNumber(text, name));
  }
  return { values, ranges };
}

/** Profiles run along the first variable. The last of several tells them apart; the others are held fixed. */
export const axesOf = (variables: readonly string[]): Pick<Roles, "axis" | "time"> => ({
  axis: variables[0],
  time: variables.length > 1 ? variables.at(-1) : undefined,
});
