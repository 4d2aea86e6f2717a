import type { Ansatz, AnsatzTerm, Auxiliary, Row } from "@exactwave/fexpansion";
import type { Poly } from "@exactwave/polynomial";
import { jet, type Ode } from "@exactwave/wave-reduction";
import { isReversible, orderOf } from "@exactwave/wave-reduction/internal";
import { type Locus, vanishesOn } from "./locus.ts";

/** The shape of a wave, with a symbol for each constant. */
export interface Template<A extends Auxiliary = Row> {
  readonly method: string;
  readonly ode: Ode;
  readonly ansatz: Ansatz<A>;
  /** What the ansatz takes to be nonzero, such as its highest coefficients. */
  readonly nonzero: readonly Poly[];
  /** Whether its waves are listed even where they are special cases of others. */
  readonly isSingledOut?: boolean;
  /** Further constants that the others are best written in, and which are therefore solved for last. */
  readonly pure?: readonly string[];
}

export interface Wave<A extends Auxiliary = Row> {
  readonly template: Template<A>;
  readonly locus: Locus;
}

/** The constant of shape of the quotient rows, and the Jacobi parameter. */
export const [SHAPE, MODULUS] = ["#g", "#m"];

/** The rate of an auxiliary function whose wave coordinate the user has fixed. */
export const SPARE_RATE = "#kappa";

export const allTerms = ({ ansatz }: Template<Auxiliary>): AnsatzTerm[] => [...ansatz.terms.values()].flat();

export const isBackground = (term: AnsatzTerm): boolean => term.power === 0 && !term.hasSlope;

/** The terms whose coefficient is not zero. */
export const liveTerms = (
  { template, locus }: Wave<Auxiliary>,
  terms: readonly AnsatzTerm[] = allTerms(template),
): AnsatzTerm[] => terms.filter((term) => !vanishesOn(locus, term.symbol));

/** Whether the highest derivative drops out where the unknown is zero. A wave that touches zero can end there. */
export function isSingularAtZero({ equations, profiles, fields }: Ode): boolean {
  const [equation] = equations;
  const lead = equation.derivative(jet(profiles[0], orderOf(equation)));
  const isPositivePower = fields.every(
    ({ change }) => !change || (change.kind === "power" && change.exponent.numerator.leadingInteger > 0n),
  );
  return profiles.length === 1 && isPositivePower && lead.splitMonomial().monomial.has(jet(profiles[0], 0));
}

/** The symbols that belong to the ansatz, as opposed to the frame and the equation. */
export function ownSymbols(template: Template<Auxiliary>): string[] {
  const { auxiliary, rate, shift } = template.ansatz;
  return [
    ...allTerms(template).map((term) => term.symbol),
    ...auxiliary.constants,
    ...rate.variables,
    ...(shift ? [shift] : []),
    ...(template.pure ?? []),
  ];
}

/**
 * The template's constants in the order that they are solved for: amplitudes, then speeds and backgrounds, then wave
 * numbers, then the constants of the auxiliary function.
 */
export function ranksOf(template: Template<Auxiliary>): string[][] {
  const { frame, fields } = template.ode;
  const { auxiliary, rate, shift } = template.ansatz;
  const terms = allTerms(template).toReversed();
  const amplitudes = terms.filter((term) => !isBackground(term)).map((term) => term.symbol);
  const offsets = fields.flatMap(({ change }) => (change?.kind === "power" ? (change.offset ?? []) : []));
  const imaginary = fields.flatMap(({ phase }) => phase?.imaginary ?? []);
  const backgrounds = terms.filter(isBackground).map((term) => term.symbol);
  const shape = auxiliary.constants.filter((name) => name === SHAPE);
  const moduli = auxiliary.constants.filter((name) => name !== SHAPE).reverse();
  const first = [...amplitudes, ...(shift ? [shift] : []), ...imaginary];
  const waveNumbers = [...frame.directions.toReversed(), ...rate.variables];
  // A lopsided wave is simplest in terms of its background, and a periodic one in terms of its shape.
  if (shape.length > 0 && moduli.length === 0)
    return [
      [...first, ...shape],
      [...frame.frequencies, ...offsets],
      [...waveNumbers, ...backgrounds],
    ];
  if (shape.length > 0)
    return [[...backgrounds, ...frame.frequencies, ...offsets], first, waveNumbers, [...shape, ...moduli]];
  // A pulse is best told by its background, and a front by its speed.
  const isPulse = terms.some((term) => term.power * template.ansatz.step === 2) && isReversible(template.ode);
  const second = isPulse ? [...frame.frequencies, ...backgrounds] : [...backgrounds, ...frame.frequencies];
  return [first, [...second, ...offsets], waveNumbers, moduli];
}

/** The constants whose change of sign, with that of the argument, leaves the wave as it is; none if there is no such. */
export function reflectionOf(template: Template): string[] {
  const { auxiliary, rate, shift, step } = template.ansatz;
  const { parity } = auxiliary;
  if (!parity || rate.variables.length === 0) return [];
  const isOdd = ({ power, hasSlope }: AnsatzTerm) => parity ** (power * step) * (hasSlope ? -parity : 1) < 0;
  return [
    ...rate.variables,
    ...allTerms(template)
      .filter(isOdd)
      .map((term) => term.symbol),
    ...(shift && parity ** step < 0 ? [shift] : []),
  ];
}

/** The constants whose change of sign amounts to that of cosh, cos or sech. */
export function halfTurnOf(template: Template): string[] {
  const { auxiliary, shift } = template.ansatz;
  const odd = allTerms(template).filter(({ power, hasSlope }) => (power + Number(hasSlope)) % 2 !== 0);
  return auxiliary.constants.includes(SHAPE) ? [SHAPE] : [...odd.map((term) => term.symbol), ...(shift ? [shift] : [])];
}
