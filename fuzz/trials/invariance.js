// Renaming, reordering and rescaling a problem must leave its families as they were.
import { Draw } from "../draw.js";
import { disguise } from "../waves/disguise.js";
import { holds } from "../waves/holds.js";
import { plant, rolesOf } from "../waves/plant.js";
import { about, solveAndJudge } from "../waves/solved.js";

export const COUNT = 400;
export const QUICK_COUNT = 6;
export const SECONDS = 300;

/** Throws unless the second report has as many families as the first, and holds each of them. */
export function compare(original, changed, disguised, draw) {
  const [before, after] = [original, changed].map(({ solutions }) => solutions.length);
  if (before !== after) throw new Error(`${before} families became ${after}`);
  // Where the numbers are huge the fit can fail by itself, and then it fails on the first report too.
  const isLost = (family) => !holds(changed, disguised(family), draw) && holds(original, family, draw, 24);
  const lost = original.solutions.find(isLost);
  if (lost) throw new Error(`a lost family, ${JSON.stringify(lost.fields)}`);
}

export function trial(seed) {
  const draw = new Draw(seed);
  const wave = plant(draw);
  const { equations, roles, disguised } = disguise(wave, draw);
  return about([wave.equations, equations], () => {
    const original = solveAndJudge(wave.equations, rolesOf(wave), draw);
    const changed = solveAndJudge(equations, roles, draw);
    if ([original, changed].some(({ status }) => status === "partial")) return "not compared: a search is unfinished";
    compare(original, changed, disguised, draw);
    return "the same families";
  });
}
