import { DF, differentiateIn, F, profileOf } from "@exactwave/fexpansion";
import { gainOf } from "@exactwave/fexpansion/internal";
import { hasSolution } from "@exactwave/poly-solver/internal";
import { type Budget, LimitError, Poly, Ratio } from "@exactwave/polynomial";
import { Random } from "@exactwave/polynomial/internal";
import type { Field } from "@exactwave/wave-reduction";
import { integerValue } from "@exactwave/wave-reduction/internal";
import type { Request } from "../request.ts";
import { agreement, expand, type Expansion, nonzeroAt, type Place, slopeRelation } from "./expansion.ts";
import { equationsOf, solvedSymbols, valueOn } from "./locus.ts";
import { liveTerms, ownSymbols, type Wave } from "./wave.ts";

/** Past this much work the two waves are both kept, which can repeat a solution but never lose one. */
const WORK_TO_COMPARE = 1_500_000;
/** A member that is special by accident is a zero of some polynomial of low degree d: odds of about d in 10^9. */
const SAMPLE_RANGE = 2 ** 30;
/** Terms compared beyond the principal parts. A wave has at most four constants of its own, at even orders. */
const REGULAR_TERMS = 8;

/**
 * Whether every member of `inner` is a member of `outer`, up to a complex shift. The invariant is the Laurent series at
 * a pole (or the Taylor series at a point, for a wave with none): it does not depend on the shift, nor on the function
 * that the wave is written in. A random member of `inner` is expanded, and the solver seeks constants of `outer` that
 * give the same series, speed and parameters.
 */
export function contains(outer: Wave, inner: Wave, request: Request): boolean {
  if (!sharedConditionsHold(outer, inner)) return false;
  const pairs = comparedFunctions(outer, inner);
  if (!pairs) return false;
  const place: Place = gainOf(inner.template.ansatz.auxiliary) > 0 ? "pole" : "point";
  const isInverted = pairs.some(({ own, other }) => own.denominator.has(F) || other.denominator.has(F));
  const hasPoles = gainOf(outer.template.ansatz.auxiliary) > 0;
  const places: Place[] =
    place === "point" ? ["point"] : [...(hasPoles ? ["pole" as const] : []), ...(isInverted ? ["point" as const] : [])];
  if (!isInverted && hasPoles !== (place === "pole")) return false;
  const orders = pairs.map(({ own, other }) => [poleOrder(own, inner), poleOrder(other, outer)]);
  if (!isInverted && place === "pole" && orders.some(([a, b]) => a !== b)) return false;
  const count = REGULAR_TERMS + (place === "pole" ? Math.max(...orders.flat()) * 2 : 0);
  try {
    return places.some((there) =>
      matches(outer, there, inner, place, pairs, count, request.budget.share(WORK_TO_COMPARE)),
    );
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

/** The cheap test: what `outer` demands of the frame and the parameters alone must hold on `inner`. */
function sharedConditionsHold(outer: Wave, inner: Wave): boolean {
  const own = ownSymbols(outer.template);
  const shared = equationsOf(outer.locus).filter((poly) => !poly.variables.some((name) => own.includes(name)));
  return shared.every((poly) => valueOn(inner.locus, poly).isZero);
}

function poleOrder(value: Ratio, { template }: Wave): number {
  const gain = gainOf(template.ansatz.auxiliary);
  const orderOf = (poly: Poly) => {
    const slopes = poly.powersOf(DF);
    return Math.max(0, ...poly.powersOf(F).map((power, i) => (power + slopes[i]) / gain + slopes[i]));
  };
  return gain > 0 ? Math.abs(orderOf(value.numerator) - orderOf(value.denominator)) : 0;
}

interface Pair {
  readonly own: Ratio;
  readonly other: Ratio;
}

function liveProfile(wave: Wave, profile: string | undefined): Ratio {
  const { ansatz } = wave.template;
  const terms = profile === undefined ? [] : liveTerms(wave, ansatz.terms.get(profile) ?? []);
  return profileOf({ ...ansatz, terms: new Map([["", terms]]) }, "");
}

/** Functions of each wave that are equal exactly when the user's unknowns are; undefined where there are none. */
function comparedFunctions(outer: Wave, inner: Wave): Pair[] | undefined {
  const pairs: Pair[] = [];
  for (const [index, mine] of inner.template.ode.fields.entries()) {
    const theirs = outer.template.ode.fields[index];
    if (mine.phase?.imaginary !== theirs.phase?.imaginary) return undefined;
    const [own, other] = [comparable(inner, mine, theirs), comparable(outer, theirs, mine)];
    if (!own || !other) return undefined;
    pairs.push({ own, other });
    if (mine.phase?.chirp ?? theirs.phase?.chirp)
      pairs.push({ own: liveProfile(inner, mine.phase?.chirp), other: liveProfile(outer, theirs.phase?.chirp) });
  }
  return pairs;
}

const exponentOf = ({ change }: Field): Ratio => (change?.kind === "power" ? change.exponent : Ratio.one);

/** The unknown itself, or the lowest power, derivative or tangent of it that is rational in both waves' functions. */
function comparable(wave: Wave, field: Field, counterpart: Field): Ratio | undefined {
  const { auxiliary, rate } = wave.template.ansatz;
  const profile = liveProfile(wave, field.profile);
  if (field.change?.kind === "integral") return profile;
  if (field.change?.kind === "atan" && counterpart.change?.kind === "atan") {
    const isHalf = field.change.scale.equals(counterpart.change.scale.mul(Ratio.constant(2)));
    return isHalf ? profile.add(profile).div(Ratio.one.sub(profile.pow(2))) : profile;
  }
  const [mine, theirs] = [exponentOf(field), exponentOf(counterpart)];
  if (counterpart.change?.kind === "integral")
    return mine.equals(Ratio.one) ? differentiateIn(profile, auxiliary).mul(rate) : undefined;
  const ratio = mine.div(theirs);
  if (ratio.variables.length > 0) return undefined;
  // With exponents in the ratio a : b, the powers v^a and w^b are the same power of the unknown.
  const size = Math.abs(integerValue(Ratio.of(ratio.numerator)) ?? 1);
  return profile.pow(ratio.numerator.leadingInteger < 0n && mine.numerator.leadingInteger < 0n ? -size : size);
}

const offsetsOf = ({ template }: Wave): string[] =>
  template.ode.fields.flatMap(({ change }) => (change?.kind === "power" ? (change.offset ?? []) : []));

function matches(
  outer: Wave,
  there: Place,
  inner: Wave,
  here: Place,
  pairs: readonly Pair[],
  count: number,
  budget: Budget,
): boolean {
  const [mine, theirs] = [inner.template.ansatz, outer.template.ansatz];
  const own = [
    ...ownSymbols(outer.template),
    ...outer.template.ode.constants.filter((name) => !inner.template.ode.constants.includes(name) || /^#C/.test(name)),
    F,
    DF,
  ];
  const renamed = (poly: Poly) => poly.rename((name) => (own.includes(name) ? `${name}*` : name));

  const unknowns = [...solvedSymbols(inner.locus), DF, ...own.map((name) => `${name}*`)];
  const sample = sampler(unknowns);
  const prepared = ({ numerator, denominator }: Expansion, change: (poly: Poly) => Poly): Expansion => {
    const map = (value: Ratio) => Ratio.of(sample(change(value.numerator)), sample(change(value.denominator)));
    return { numerator: numerator.map(map), denominator: denominator.map(map) };
  };
  const series = pairs.flatMap((pair) =>
    agreement(
      prepared(expand(pair.own, mine.auxiliary, mine.rate, here, count, budget), (poly) => poly),
      prepared(expand(pair.other, theirs.auxiliary, theirs.rate, there, count, budget), renamed),
      budget,
    ),
  );
  const unmatched = [
    ...offsetsOf(inner).filter((name) => !offsetsOf(outer).includes(name)),
    ...offsetsOf(outer)
      .filter((name) => !offsetsOf(inner).includes(name))
      .map((name) => `${name}*`),
  ];
  const definitions = [
    ...equationsOf(inner.locus),
    ...slopeRelation(mine.auxiliary, here),
    ...[...equationsOf(outer.locus), ...slopeRelation(theirs.auxiliary, there)].map(renamed),

    ...unmatched.map((name) => Poly.variable(name)),
  ];
  const nonzero = [
    ...inner.locus.nonzero,
    ...[
      ...outer.locus.nonzero,
      ...outer.template.nonzero,
      theirs.rate.numerator,
      ...nonzeroAt(theirs.auxiliary, there),
    ].map(renamed),
  ];
  return hasSolution([...definitions.map(sample), ...series], nonzero.map(sample), budget);
}

/** Gives every symbol outside `unknowns` a random value, the same each time that it is met. */
function sampler(unknowns: readonly string[]): (poly: Poly) => Poly {
  const random = new Random();
  const values = new Map<string, Poly>();
  return (poly) =>
    poly.variables.reduce((result, name) => {
      if (unknowns.includes(name)) return result;
      const value = values.get(name) ?? Poly.constant(random.integer(2, SAMPLE_RANGE));
      values.set(name, value);
      return result.substitute(name, value);
    }, poly);
}
