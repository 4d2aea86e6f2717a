import { type AnsatzTerm, type Auxiliary, F, type Row } from "@exactwave/fexpansion";
import { gainOf } from "@exactwave/fexpansion/internal";
import { Poly, Ratio } from "@exactwave/polynomial";
import type { Ode } from "@exactwave/wave-reduction";
import { isBackground, type Template } from "../waves/wave.ts";

export interface Shape {
  /** Whether there are terms in F' as well: the mixed ansatz. */
  readonly isMixed?: boolean;
  /** Whether both poles of F must be poles of the wave, which keeps out the waves that tanh or ℘ already give. */
  readonly hasBothPoles?: boolean;
  /** 2 for even powers only. */
  readonly step?: 1 | 2;
  readonly rate: Ratio;
}

/** a0, a1, ... for one function, as a10, a11, ... for the first of several. */
export function coefficientName(ode: Ode, profile: string, power: number, hasSlope = false): string {
  const index = ode.profiles.length > 1 ? ode.profiles.indexOf(profile) + 1 : "";
  return `#${hasSlope ? "b" : "a"}${index}${power < 0 ? "m" : ""}${Math.abs(power)}`;
}

export const powersFrom = (low: number, high: number): number[] =>
  Array.from({ length: Math.max(0, high - low + 1) }, (_, i) => low + i);

/** A rational function or ℘ of k ξ is one of ξ with other constants, so it needs no wave number. */
export function rateFor(row: Row, ode: Ode, fallback = Ratio.one): Ratio {
  if (row.period === "rational" || row.name === "weierstrass") return Ratio.one;
  return ode.frame.rate ? Ratio.variable(ode.frame.rate) : fallback;
}

export const product = <T>(choices: readonly (readonly T[])[]): T[][] =>
  choices.reduce<T[][]>((lists, options) => lists.flatMap((list) => options.map((option) => [...list, option])), [[]]);

/**
 * Polynomials of the given degrees in a row's function, with nonzero highest coefficients. A mixed ansatz has two
 * highest coefficients, of which either may vanish, so there can be several templates.
 *
 * @param degrees In F, for each profile. For ℘ a half counts as ℘' does.
 */
export function polynomialTemplates<A extends Auxiliary>(
  method: string,
  ode: Ode,
  row: A,
  degrees: readonly number[],
  shape: Shape,
): Template<A>[] {
  const cases = ode.profiles.map((profile, index) => termsOf(ode, profile, row, degrees[index], shape));
  return product(cases).map((chosen) => ({
    method,
    ode,
    ansatz: {
      auxiliary: row,
      rate: shape.rate,
      step: shape.step ?? 1,
      terms: new Map(chosen.map(({ terms }, i) => [ode.profiles[i], terms])),
    },
    nonzero: chosen.map(({ highest }) => highest),
  }));
}

function termsOf(
  ode: Ode,
  profile: string,
  row: Auxiliary,
  degree: number,
  { isMixed, hasBothPoles, step = 1 }: Shape,
): { terms: AnsatzTerm[]; highest: Poly }[] {
  const term = (power: number, hasSlope: boolean) => ({
    symbol: coefficientName(ode, profile, power * (hasSlope ? 1 : step), hasSlope),
    power,
    hasSlope,
  });
  // A constant in a chirp would only repeat the linear phase.
  const isChirp = ode.fields.some(({ phase }) => phase?.chirp === profile);
  // In a polynomial of the coordinate itself, the shift takes the place of the second coefficient.
  const absorbed = row.name === "linear" && step === 1 && profile === ode.profiles[0] ? degree - 1 : undefined;
  const plain = powersFrom(isChirp ? 1 : 0, Math.floor(degree / step))
    .filter((power) => power !== absorbed)
    .map((power) => term(power, false));
  // Where F^2 divides P, F'/F has no pole that F has not: it is tanh for sech.
  const lowest = row.polynomial.numerator.splitMonomial().monomial.degree(F) >= 2 ? -1 : 0;
  const top = degree - 1 - gainOf(row);
  // Beside a chirp, which is odd, the amplitude is taken as even.
  const sloped =
    isMixed && row.order === 2 && (isChirp || ode.profiles.length === ode.fields.length)
      ? powersFrom(lowest, Math.floor(top)).map((power) => term(power, true))
      : [];
  const [a, b] = [
    Number.isInteger(degree / step) ? plain.at(-1) : undefined,
    Number.isInteger(top) ? sloped.at(-1) : undefined,
  ];
  const [highA, highB] = [a, b].map((one) => Ratio.variable(one?.symbol ?? ""));
  const terms = [...plain, ...sloped];
  if (!a || !b) return a || b ? [{ terms, highest: (a ? highA : highB).numerator }] : [];
  const lead = Ratio.of(row.polynomial.numerator.leadingIn(F), row.polynomial.denominator);
  if (hasBothPoles && !isChirp) return [{ terms, highest: highA.pow(2).sub(lead.mul(highB.pow(2))).numerator }];
  return [
    { terms, highest: highA.numerator },
    { terms: terms.filter((one) => one !== a), highest: highB.numerator },
  ];
}

/** The template with powers down to -depth as well, of which the first profile's lowest is not zero. */
export function withNegativePowers<A extends Auxiliary>(
  template: Template<A>,
  depths: readonly number[],
  shift?: string,
): Template<A> {
  const { ode, ansatz } = template;
  const negative = ode.profiles.map((profile, i) =>
    powersFrom(-depths[i], -1).map((power) => ({
      symbol: coefficientName(ode, profile, power),
      power,
      hasSlope: false,
    })),
  );
  const terms = new Map(
    ode.profiles.map((profile, i) => [profile, [...negative[i], ...(ansatz.terms.get(profile) ?? [])]]),
  );
  return {
    ...template,
    ansatz: { ...ansatz, terms, shift },
    nonzero: [...template.nonzero, Poly.variable(negative[0][0].symbol)],
  };
}

/** From positive powers alone, the templates that `--parts` asks for, with negative powers down to any depth up to the degree. */
export function withParts<A extends Auxiliary>(
  positive: Template<A>,
  parts: "positive" | "negative" | "both",
): Template<A>[] {
  if (parts === "positive") return [positive];
  const { ansatz, ode } = positive;
  const degrees = ode.profiles.map((profile) =>
    Math.max(1, ...(ansatz.terms.get(profile) ?? []).map((term) => term.power)),
  );
  const constant = new Map([...ansatz.terms].map(([profile, terms]) => [profile, terms.filter(isBackground)]));
  const bases = [
    ...(parts === "both" ? [positive] : []),
    { ...positive, ansatz: { ...ansatz, terms: constant }, nonzero: [] },
  ];
  const deepened = bases.flatMap((base) =>
    powersFrom(1, degrees[0]).map((depth) => withNegativePowers(base, degrees.with(0, depth))),
  );
  return parts === "both" ? [positive, ...deepened] : deepened;
}
