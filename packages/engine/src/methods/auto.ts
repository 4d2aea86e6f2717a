import type { RowName } from "@exactwave/fexpansion";
import { Poly } from "@exactwave/polynomial";
import { noteEndlessDegrees } from "../gaps/endless-degrees.ts";
import { catalogue, CHEAPEST_FIRST, rowOf } from "../plan/catalogue.ts";
import type { Reduction } from "../plan/reductions.ts";
import { rootWaves } from "../plan/root-waves.ts";
import { inSpecialFrames } from "../plan/special-frames.ts";
import { inOtherAngles, withComplexAmplitude } from "../plan/variants.ts";
import { type Request, solvableParameters } from "../request.ts";
import type { SearchLog } from "../search.ts";
import { type Attempt, NO_SIDE } from "../waves/attempt.ts";
import { allTerms, isSingularAtZero, type Wave } from "../waves/wave.ts";

/** The work for one attempt: about a second for the ansatzes that most waves come from, and less for the rare ones. */
const WORK = { common: 1_500_000, rare: 250_000 };
const COMMON: readonly RowName[] = ["tanh", "exp", "cosh"];

/** Plans from the reduced ODE, and runs every ansatz that can apply, cheapest first. */
export function auto(reductions: readonly Reduction[], log: SearchLog): Wave[] {
  // A wave of the unknown is also one of its derivative, so where that has an equation of its own it is enough.
  const last = reductions[reductions.length - 1];
  const { ode, differentiated, raw } = last;
  const plain = attemptsOn(last, log.request);
  const bounded =
    reductions.length > 1
      ? attemptsOn(reductions[0], log.request).filter((one) => ["tanh", "linear"].includes(rowOf(one)))
      : [];
  const attempts = [
    ...bounded.map(singledOut),
    ...plain,
    ...plain.flatMap(compacton),
    ...rootWaves(ode, differentiated, log.request.budget),
    ...inSpecialFrames(ode, differentiated, plain, log.request),
    ...inOtherAngles(raw, log),
    ...(raw.fields.some((field) => field.phase) ? withComplexAmplitude(raw, log) : []),
  ];
  noteEndlessDegrees(differentiated, log);
  const costOf = (attempt: Attempt) => CHEAPEST_FIRST.indexOf(rowOf(attempt)) + allTerms(attempt.template).length / 100;
  if (attempts.length === 0) log.report("auto", "", "at no degree can the highest powers cancel");
  const tooHard = new Set<string>();
  const found = attempts
    .toSorted((a, b) => costOf(a) - costOf(b))
    .flatMap((attempt) => {
      const isCommon = COMMON.includes(rowOf(attempt)) && !attempt.isOptional;
      const before = log.unsolved.length;
      // Where tanh was too hard, the larger ansatzes of the same degrees only get a glance.
      const work = isCommon ? WORK.common : tooHard.has(attempt.label) ? WORK.rare / 10 : WORK.rare;
      const waves = log.run({
        ...(isCommon && attempt.template.ode.profiles.length === 1 ? attempt : withAllTerms(attempt, log)),
        work,
      });
      if (log.unsolved.length > before) tooHard.add(attempt.label);
      return waves;
    });
  if (log.abandoned.size > 0)
    log.notes.add(`Some rare ansatzes in ${[...log.abandoned].join(", ")} were too hard, and may hold more waves.`);
  return found;
}

/** A second integration takes the first constant as zero, since its term C ξ fits no wave but a polynomial. */
function attemptsOn({ ode, differentiated, integrations }: Reduction, { budget, constants }: Request): Attempt[] {
  const attempts = catalogue(ode, differentiated, budget);
  if (!integrations.some((one) => one.isForcedZero) || constants.length > 0) return attempts;
  const isPolynomial = (attempt: Attempt) => rowOf(attempt) === "linear";
  return [
    ...attempts.filter((one) => !isPolynomial(one)),
    ...catalogue(differentiated, differentiated, budget).filter(isPolynomial),
  ];
}

const singledOut = (attempt: Attempt): Attempt => ({
  ...attempt,
  template: { ...attempt.template, isSingledOut: true },
});

/** A parameter at zero removes a term or uncouples a system. The waves of all such lesser equations would bury the rest. */
function withAllTerms(attempt: Attempt, log: SearchLog): Attempt {
  const { side = NO_SIDE, template } = attempt;
  const essential = template.ode.nonzero.flatMap((poly) => (poly.size === 1 ? poly.variables : []));
  const names = log.request.options.solveFor
    ? []
    : solvableParameters(log.request).filter((name) => !essential.includes(name));
  if (names.length === 0) return attempt;
  log.notes.add(
    `Waves that exist only where ${names.join(" or ")} is zero were not all sought. --set gives those of such a case.`,
  );
  return { ...attempt, side: { ...side, nonzero: [...side.nonzero, ...names.map((name) => Poly.variable(name))] } };
}

/** Where the equation is singular at zero, the cosine wave that just touches zero can be cut off there. */
function compacton(attempt: Attempt): Attempt[] {
  const terms = allTerms(attempt.template);
  if (rowOf(attempt) !== "cosh" || terms.length !== 2 || !isSingularAtZero(attempt.template.ode)) return [];
  const equations = [Poly.variable(terms[0].symbol).sub(Poly.variable(terms[1].symbol))];
  return [{ ...singledOut(attempt), side: { ...NO_SIDE, equations }, isQuiet: true }];
}
