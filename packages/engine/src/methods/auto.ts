import { InputError } from "@exactwave/expr-core";
import type { RowName } from "@exactwave/fexpansion";
import { Poly, Ratio } from "@exactwave/polynomial";
import type { Ode, ReduceOptions } from "@exactwave/wave-reduction";
import { collect, isReversible, jetsIn, orderOf } from "@exactwave/wave-reduction/internal";
import { catalogue, CHEAPEST_FIRST, FURTHER_DEGREES, optional } from "../plan/catalogue.ts";
import { hasFreeLead } from "../plan/leading-terms.ts";
import { type Reduction, reductionsOf } from "../plan/reductions.ts";
import { rootWaves } from "../plan/root-waves.ts";
import { inSpecialFrames } from "../plan/special-frames.ts";
import { isLinear } from "../plan/terms.ts";
import { type Request, solvableParameters } from "../request.ts";
import type { SearchLog } from "../search.ts";
import { type Attempt, NO_SIDE } from "../waves/attempt.ts";
import { essentialFactors } from "../waves/essential.ts";
import { allTerms, isSingularAtZero, type Wave } from "../waves/wave.ts";

/** The work for one attempt: about a second for the ansatzes that most waves come from, and less for the rare ones. */
const WORK = { common: 1_500_000, rare: 250_000 };
const COMMON: readonly RowName[] = ["tanh", "exp", "cosh"];

const rowOf = (attempt: Attempt): RowName => attempt.template.ansatz.auxiliary.name;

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

function noteEndlessDegrees(ode: Ode, { notes, essentials }: SearchLog): void {
  const last = Math.max(...FURTHER_DEGREES);
  const linear = essentials.isLinear
    ? "The equation is linear, so its solutions"
    : "In the moving frame the equation is linear, so waves of one speed";
  if (
    isLinear(ode) &&
    !ode.fields.some(
      ({ change }) =>
        change && change.kind !== "integral" && !(change.kind === "power" && change.exponent.equals(Ratio.one)),
    ) &&
    ode.equations.some((equation) => orderOf(equation) > 1)
  )
    notes.add(`${linear} can be superposed. Such sums are not listed.`);
  else if (hasFreeLead(ode, last + 1) && hasFreeLead(ode, last + 2))
    notes.add(
      `The highest terms can cancel at any degree. Degrees above 2 were not searched in full, and those above ${last} not at all. --degree gives the waves of one.`,
    );
}

/**
 * Where exp(I u) can have a simple pole, as in u' = sin(u), tan(u/4) has a branch point, so tan(u/2) is needed too.
 * A pendulum's poles are double. Where tan(u/2) is the rule, tan(u/4) gives waves with twice as many poles.
 */
function inOtherAngles(raw: Ode, log: SearchLog): Attempt[] {
  const isPendulum = isReversible(raw) && raw.equations.every((equation) => orderOf(equation) <= 2);
  const scaleOf = ({ fields }: Ode) =>
    fields.flatMap(({ change }) => (change?.kind === "atan" ? [change.scale] : [])).at(0);
  const usual = scaleOf(raw);
  const ode = usual && variantOde({ otherAngle: true }, log);
  if (!ode) return [];
  const isHalf = scaleOf(ode)?.mul(Ratio.constant(2)).equals(usual);
  if (isHalf && isPendulum) return [];
  const general = catalogue(ode, ode, log.request.budget);
  return [...general, ...inSpecialFrames(ode, ode, general, log.request)].map((attempt) => ({
    ...(isHalf ? attempt : optional(attempt)),
    label: `${attempt.label} in the ${isHalf ? "half" : "quarter"} angle`,
    isQuiet: true,
  }));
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

/** Waves whose phase depends on the wave coordinate: through a constant imaginary part, a chirp, or both. */
function withComplexAmplitude(raw: Ode, log: SearchLog): Attempt[] {
  // If an imaginary part only fixes the speed, the current is conserved, and a chirp goes as 1/|u|^2: no polynomial.
  const mayChirp =
    !raw.equations.some((equation) => collect(equation, jetsIn(equation)).length === 1) &&
    raw.fields.filter((field) => field.phase).length === 1;
  const variants: { options: ReduceOptions; remark: string; rows: readonly RowName[] }[] = [
    { options: { imaginary: true }, remark: "an imaginary constant", rows: ["tanh"] },
    ...(mayChirp
      ? [
          {
            options: { chirp: true },
            remark: "a chirp",
            rows: ["tanh", "reciprocal", "sech", "cosh-quotient", "lorentzian"] as const,
          },
        ]
      : []),
    ...(mayChirp
      ? [
          {
            options: { chirp: true, imaginary: true },
            remark: "a chirp and an imaginary constant",
            rows: ["tanh"] as const,
          },
        ]
      : []),
  ];
  // The largest ansatz is tried for general parameters only.
  const general = { ...NO_SIDE, generic: log.request.problem.parameters };
  return variants.flatMap(({ options, remark, rows }) => {
    const ode = variantOde(options, log);
    return (ode ? catalogue(ode, ode, log.request.budget) : [])
      .filter((attempt) => rows.includes(rowOf(attempt)) && isOfLowestDegree(attempt))
      .map((attempt) =>
        withPureChirp({
          ...attempt,
          label: `${attempt.label}, with ${remark}`,
          isQuiet: true,
          ...(options.chirp && options.imaginary && { side: general }),
        }),
      );
  });
}

/** A chirp nu k tanh is best told by the pure number nu, which the equation's coefficients alone determine. */
function withPureChirp(attempt: Attempt): Attempt {
  const { template, side = NO_SIDE } = attempt;
  const { terms, rate, auxiliary } = template.ansatz;
  const chirp = template.ode.fields.flatMap(({ phase }) => terms.get(phase?.chirp ?? "") ?? []).at(-1);
  if (!chirp || (auxiliary.name !== "tanh" && !chirp.hasSlope)) return attempt;
  const equations = [Poly.variable(chirp.symbol).sub(Poly.variable("#nu").mul(rate.numerator))];
  return { ...attempt, template: { ...template, pure: ["#nu"] }, side: { ...side, equations } };
}

/** Amplitudes and chirps with simple poles; a real unknown beside them may have a double one. */
function isOfLowestDegree({ template: { ode, ansatz } }: Attempt): boolean {
  const limitOf = (profile: string) => (ode.fields.some((field) => field.profile === profile && !field.phase) ? 2 : 1);
  return [...ansatz.terms].every(([profile, terms]) => terms.every((term) => term.power <= limitOf(profile)));
}

function variantOde(options: ReduceOptions, { request, essentials }: SearchLog): Ode | undefined {
  try {
    const [{ differentiated }] = reductionsOf(request, essentialFactors(essentials), options);
    return differentiated;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
