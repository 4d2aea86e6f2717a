// Attempts on other reductions of the same problem: in another angle, or with a complex amplitude.
import { InputError } from "@exactwave/expr-core";
import type { RowName } from "@exactwave/fexpansion";
import { Poly, Ratio } from "@exactwave/polynomial";
import type { Ode, ReduceOptions } from "@exactwave/wave-reduction";
import { collect, isReversible, jetsIn, orderOf } from "@exactwave/wave-reduction/internal";
import type { SearchLog } from "../search.ts";
import { type Attempt, NO_SIDE } from "../waves/attempt.ts";
import { essentialFactors } from "../waves/essential.ts";
import { catalogue, optional, rowOf } from "./catalogue.ts";
import { reductionsOf } from "./reductions.ts";
import { inSpecialFrames } from "./special-frames.ts";

/**
 * Where exp(I u) can have a simple pole, as in u' = sin(u), tan(u/4) has a branch point, so tan(u/2) is needed too.
 * A pendulum's poles are double. Where tan(u/2) is the rule, tan(u/4) gives waves with twice as many poles.
 */
export function inOtherAngles(raw: Ode, log: SearchLog): Attempt[] {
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

/** Waves whose phase depends on the wave coordinate: through a constant imaginary part, a chirp, or both. */
export function withComplexAmplitude(raw: Ode, log: SearchLog): Attempt[] {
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
