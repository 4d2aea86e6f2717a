// An equation is built around a chosen wave. `solve` must list a family that holds it, or say what it left out.
import { Draw } from "../draw.js";
import { holds } from "../waves/holds.js";
import { plant, rolesOf } from "../waves/plant.js";
import { about, solveAndJudge } from "../waves/solved.js";

export const COUNT = 5000;
export const QUICK_COUNT = 12;
export const SECONDS = 300;

/** How many starts the fit gets before a wave counts as missing: few where the output owns up to a gap. */
const STARTS = { withGap: 30, otherwise: 240 };

/** The notes that describe waves which are not listed. */
const ADMISSIONS = {
  "any profile is a solution": /^Any (real )?functions? of/,
  "sums of a linear ODE's solutions": /can be superposed/,
  "the degree has no bound": /cancel at any degree/,
  "a rare ansatz was too hard": /rare ansatzes/,
};

function gapIn({ status, notes = [], implicit = [] }) {
  const admitted = Object.keys(ADMISSIONS).find((name) => notes.some((note) => ADMISSIONS[name].test(note)));
  if (admitted) return admitted;
  if (status === "partial") return "the search is unfinished";
  return implicit.length > 0 ? "a wave has no closed form" : undefined;
}

/** Throws if the wave is silently missing. */
export function outcomeOf(report, wave, draw) {
  const gap = gapIn(report);
  if (holds(report, wave, draw, gap ? STARTS.withGap : STARTS.otherwise)) return `found: ${wave.kind}`;
  if (gap) return `not found, and the output says that ${gap}`;
  throw new Error(`a lost solution, ${JSON.stringify({ ...wave.fields, ...wave.conditions })}`);
}

export function trial(seed) {
  const draw = new Draw(seed);
  const wave = plant(draw);
  return about(wave.equations, () => outcomeOf(solveAndJudge(wave.equations, rolesOf(wave), draw), wave, draw));
}
