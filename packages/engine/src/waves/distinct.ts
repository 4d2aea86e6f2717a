import type { RowName } from "@exactwave/fexpansion";
import type { Request } from "../request.ts";
import { contains } from "./contains.ts";
import { equationsOf, flipLocus, keyOfLocus } from "./locus.ts";
import { liveTerms, reflectionOf, SHAPE, type Wave } from "./wave.ts";

/** A wave to list, with the same wave as other ansatzes wrote it. */
export interface DistinctWave extends Wave {
  readonly twins: readonly Wave[];
}

/** Of two spellings of one wave, the one whose row comes first is listed. A row that is not here comes last. */
// prettier-ignore
const PREFERENCE: readonly RowName[] = [
  "exp", "tanh", "sech", "cosh", "tan", "cosh-quotient", "cn", "sn", "dn", "weierstrass", "sn-quotient", "cn-quotient",
  "linear", "reciprocal", "lorentzian",
];

const rowOf = (wave: Wave) => wave.template.ansatz.auxiliary;

/** Constants that change the wave by more than a shift. The amplitude of an exponential is a shift. */
export const dimensionOf = (wave: Wave): number => wave.locus.free.length - (rowOf(wave).name === "exp" ? 1 : 0);

/** Imaginary coefficients, negative powers and changes of variable count against a spelling before its row does. */
function clumsiness(wave: Wave): number {
  const { locus, template } = wave;
  const terms = liveTerms(wave);
  const imaginary = locus.roots.filter(({ polynomial }) =>
    polynomial.terms().every(({ coefficient }) => coefficient > 0n),
  );
  // The I of an equation is a root in all of its waves, and counts where it is used.
  const isUsed = imaginary.some(({ symbol }) => [...locus.values.values()].some((value) => value.has(symbol)));
  const hasNegativePowers = terms.some((term) => term.power < 0 && !term.hasSlope);
  const isAwkward = hasNegativePowers || template.ode.fields.some(({ change }) => change?.kind === "power");
  const isTwoSided = hasNegativePowers && rowOf(wave).name === "exp";
  const isMixed = terms.some((term) => term.hasSlope) && terms.some((term) => !term.hasSlope && term.power % 2 === 1);
  const size = equationsOf(locus).reduce((total, poly) => total + poly.size, 0);
  const isBackward = template.ansatz.rate.variables.some(
    (name) => (locus.values.get(name)?.numerator.leadingInteger ?? 0n) < 0n,
  );
  const isUpsideDown = (locus.values.get(terms[terms.length - 1].symbol)?.numerator.leadingInteger ?? 0n) < 0n;
  const row = [...PREFERENCE, rowOf(wave).name].indexOf(rowOf(wave).name);
  return (
    1e6 * (Number(isAwkward) + Number(isMixed) + Number(isTwoSided)) +
    1e4 * row +
    1e3 * imaginary.length +
    500 * Number(isUsed) +
    50 * terms.length +
    size +
    Number(isBackward) / 2 +
    Number(isUpsideDown) / 4
  );
}

/** A symmetric wave is listed beside the lopsided family that it is a member of, as a soliton is beside its cnoidal wave. */
function mayAbsorb(outer: Wave, inner: Wave): boolean {
  const kindOf = (wave: Wave) => (rowOf(wave).period === "circular" ? "hyperbolic" : rowOf(wave).period);
  const isLopsided = (wave: Wave) =>
    rowOf(wave).constants.includes(SHAPE) || liveTerms(wave).some((term) => term.power < 0 && !term.hasSlope);
  const isSpecial = inner.template.isSingledOut === true && dimensionOf(inner) < dimensionOf(outer);
  return (
    kindOf(outer) === kindOf(inner) &&
    !isSpecial &&
    (isLopsided(inner) || !isLopsided(outer) || dimensionOf(outer) === dimensionOf(inner))
  );
}

function isMirrorImage(a: Wave, b: Wave): boolean {
  return a.template === b.template && keyOfLocus(flipLocus(a.locus, reflectionOf(a.template))) === keyOfLocus(b.locus);
}

/** Each wave once: without those that equal another up to a shift or a change of function, or are special cases of one. */
export function distinctWaves(waves: readonly Wave[], request: Request): DistinctWave[] {
  const ranked = waves.map((wave) => ({ wave, dimension: dimensionOf(wave), cost: clumsiness(wave) }));
  const kept: (Wave & { twins: Wave[] })[] = [];
  for (const { wave, dimension } of ranked.sort((a, b) => b.dimension - a.dimension || a.cost - b.cost)) {
    if (kept.some((other) => isMirrorImage(other, wave))) continue;
    const holder = kept.find((other) => {
      if (!mayAbsorb(other, wave)) return false;
      // Equal dimensions make the test symmetric, and Weierstrass's invariants are the easier constants to solve for.
      const isEasierBackwards = dimensionOf(other) === dimension && rowOf(wave).name === "weierstrass";
      return isEasierBackwards ? contains(wave, other, request) : contains(other, wave, request);
    });
    if (!holder) kept.push({ ...wave, twins: [] });
    else if (dimensionOf(holder) === dimension) holder.twins.push(wave);
  }
  return kept;
}
