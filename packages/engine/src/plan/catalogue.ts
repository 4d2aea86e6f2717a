import { type RowName, rowNamed } from "@exactwave/fexpansion";
import { gainOf } from "@exactwave/fexpansion/internal";
import { type Budget, Poly, Ratio } from "@exactwave/polynomial";
import type { Ode } from "@exactwave/wave-reduction";
import { isReversible } from "@exactwave/wave-reduction/internal";
import Fraction from "fraction.js";
import { uniqueBy } from "../common.ts";
import type { Attempt } from "../waves/attempt.ts";
import { allTerms, SPARE_RATE } from "../waves/wave.ts";
import { polynomialTemplates, rateFor, type Shape, withNegativePowers } from "./ansatzes.ts";
import { degreeLabel, exponentialDegrees, poleOrders, withWholeDegrees } from "./balance.ts";
import { hasFreeLead, hasOddResonance, polynomialDegrees, zeroOrders } from "./leading-terms.ts";
import { hasFixedBranch, highestTerms, isLinear, termsOf, withoutIntegrationConstants } from "./terms.ts";

/** The rows are tried in this order, which is that of their cost. */
// prettier-ignore
export const CHEAPEST_FIRST: readonly RowName[] = [
  "tanh", "exp", "sech", "cosh", "reciprocal", "linear", "weierstrass", "cn", "lorentzian", "cosh-quotient", "sn-quotient",
  "cn-quotient",
];

/** With two poles a period at a free distance, the systems of higher degrees are large and, in practice, empty. */
const HIGHEST_LOPSIDED = { hyperbolic: 2, elliptic: 1 };

/** Where a constant can make the highest terms cancel at any degree, waves with one pole are sought at these too. */
export const FURTHER_DEGREES = [3, 4];
const ONE_POLE: readonly RowName[] = ["tanh", "reciprocal", "weierstrass"];

/**
 * The ansatzes that between them hold every wave with one or two poles in a period, and the waves with none that are
 * of low degree. Each row is left out where the ODE shows that it can give nothing new.
 *
 * @param differentiated The same ODE before integration, whose terms decide the degrees.
 */
export function catalogue(ode: Ode, differentiated: Ode, budget: Budget): Attempt[] {
  const orders = poleOrders(differentiated);
  const hasPoles = orders.some((list) => list[0].s > 0n);
  const attempts = orders.flatMap((list) =>
    list[0].s > 0n ? withPoles(ode, list, budget) : withZeros(ode, differentiated, list, hasPoles, budget),
  );
  const further = FURTHER_DEGREES.filter((degree) => !orders.some(([order]) => order.equals(degree)))
    .filter((degree) => hasFreeLead(differentiated, degree))
    .flatMap((degree) => withPoles(ode, [new Fraction(degree)], budget))
    .filter((attempt) => ONE_POLE.includes(rowOf(attempt)))
    .map(optional);
  const polynomials = polynomialDegrees(differentiated)
    .filter((degree) => !orders.some(([order]) => order.equals(-degree)))
    .flatMap((degree) => attemptsFor(ode, "linear", [degree], degreeLabel(ode, [degree])));
  return [...withoutPoles(ode, differentiated, ""), ...attempts, ...further, ...polynomials];
}

export const rowOf = (attempt: Attempt): RowName => attempt.template.ansatz.auxiliary.name;
export const optional = (attempt: Attempt): Attempt => ({ ...attempt, isOptional: true, isQuiet: true });

export function attemptsFor(
  ode: Ode,
  name: RowName,
  orders: readonly number[],
  label: string,
  shape: Omit<Shape, "rate"> = {},
): Attempt[] {
  const row = rowNamed(name);
  const degrees = orders.map((order) => order * Math.abs(gainOf(row) || 1));
  const rate = rateFor(row, ode, Ratio.variable(SPARE_RATE));
  const method = shape.isMixed && name === "sech" ? "sech-tanh" : name;
  return polynomialTemplates(method, ode, row, degrees, { ...shape, rate }).map((template) => ({ template, label }));
}

export function withPoles(given: Ode, orders: readonly Fraction[], budget: Budget): Attempt[] {
  const whole = withWholeDegrees(given, orders, budget);
  if (!whole) return [];
  const { ode, degrees } = whole;
  const add = (name: RowName, shape?: Omit<Shape, "rate">) =>
    attemptsFor(ode, name, degrees, degreeLabel(given, orders), shape);
  const isMixed = !isReversible(ode);
  const isSystem = ode.fields.length > 1;
  const isChirped = ode.profiles.length > ode.fields.length;
  const [degree] = degrees;
  // Two poles that are not alike need two Laurent series: a coefficient that is free, or two choices of the first one,
  // which takes at least a cubic nonlinearity.
  const hasFreeCoefficient = hasFreeLead(ode, degree) || hasOddResonance(ode, degree);
  const counts = highestTerms(ode, degrees).map((terms) => terms.map((term) => term.degrees[0]));
  const leadChoices = Math.max(...counts.map((list) => Math.max(...list) - Math.min(...list)));
  const hasTwoPoles =
    isSystem || isChirped || hasFreeCoefficient || ode.fields[0].change?.kind === "atan" || leadChoices > 1;
  const single = [
    ...add("tanh"),
    ...add("reciprocal"),
    ...(degrees.every((one) => one > 1) ? add("weierstrass", { isMixed }) : []),
  ];
  if (!hasTwoPoles) return [...single, ...(isMixed || degree % 2 === 1 ? [] : add("cn", { step: 2 }))];
  const pair = { isMixed, hasBothPoles: !isSystem };
  // The sign of a general elliptic quotient, which a fractional power in the equation needs, is out of the verifier's reach.
  const isBranchFixed = hasFixedBranch(ode);
  const isLopsided =
    !isSystem && (isChirped || hasFreeCoefficient || !isOdd(ode)) && ode.fields[0].change?.kind !== "atan";
  return [
    ...single,
    // In a system one unknown can be even and another odd.
    ...add("sech", { ...pair, isMixed: isMixed || isSystem }),
    ...add("cn", pair),
    // Poles of even order with opposite leading coefficients need F', as in sech tanh, though each pole is symmetric.
    ...(!isMixed && !isSystem && !isChirped && degree % 2 === 0
      ? (["sech", "cn"] as const).flatMap((name) => add(name, { ...pair, isMixed: true }).map(withOppositePoles))
      : []),
    ...(!isMixed && isSystem && degrees.every((one) => one === 2)
      ? add("cn", { isMixed: true }).map(evenAboutPoles).map(optional)
      : []),
    // With more than two choices, the residues of two simple poles need not be opposite, as in sech + tanh.
    ...(!isMixed && !isSystem && degree === 1 && (leadChoices > 2 || hasFreeCoefficient)
      ? add("sech", { ...pair, isMixed: true }).map(optional)
      : []),
    ...(isLopsided && degree <= HIGHEST_LOPSIDED.hyperbolic
      ? [...add("cosh-quotient", pair), ...add("lorentzian", pair)]
      : []),
    ...(isLopsided &&
    isReversible(withoutIntegrationConstants(ode)) &&
    !isBranchFixed &&
    termsOf(ode).filter((terms) => terms.length > 1).length === 1 &&
    degree <= HIGHEST_LOPSIDED.elliptic
      ? add("sn-quotient").map((attempt) => (isMixed ? optional(attempt) : attempt))
      : []),
  ];
}

/** Keeps the terms of a mixed ansatz that are even about each pole. */
function evenAboutPoles(attempt: Attempt): Attempt {
  const { ansatz } = attempt.template;
  const terms = new Map(
    [...ansatz.terms].map(([profile, all]) => [profile, all.filter(({ power }) => power % 2 === 0)]),
  );
  return { ...attempt, template: { ...attempt.template, ansatz: { ...ansatz, terms } }, isQuiet: true };
}

/** The same in one unknown, where the highest term in F' must not vanish. */
function withOppositePoles(given: Attempt): Attempt {
  const { template, ...attempt } = evenAboutPoles(given);
  const highest = allTerms(template)
    .slice(-1)
    .map(({ symbol }) => Poly.variable(symbol));
  return { ...attempt, template: { ...template, nonzero: [...template.nonzero, ...highest] } };
}

/** Whether U -> -U is a symmetry, so that a wave with two poles is expected to be symmetric too. */
const isOdd = (ode: Ode): boolean =>
  termsOf(ode).every((terms) => new Set(terms.map((term) => term.degrees[0] % 2)).size === 1);

/** A negative order is a zero: the wave is a polynomial, or a root of something entire, or the reciprocal of a wave with poles. */
function withZeros(
  given: Ode,
  differentiated: Ode,
  orders: readonly Fraction[],
  hasPoles: boolean,
  budget: Budget,
): Attempt[] {
  const sizes = orders.map((order) => order.abs());
  const [whole, balanced] = [given, differentiated].map((ode) => withWholeDegrees(ode, sizes, budget));
  const inverted = hasPoles ? undefined : withWholeDegrees(given, orders, budget);
  const label = degreeLabel(given, orders);
  return [
    ...(whole ? attemptsFor(whole.ode, "linear", whole.degrees, degreeLabel(given, sizes)) : []),
    ...(whole && balanced && whole.ode !== given
      ? withoutPoles(whole.ode, balanced.ode, ` in a power of ${given.fields[0].name}`)
      : []),
    ...(inverted ? attemptsFor(inverted.ode, "tanh", inverted.degrees, label) : []),
  ];
}

/** Sums of exponentials need the terms of highest degree to cancel among themselves. */
export function withoutPoles(ode: Ode, differentiated: Ode, remark: string): Attempt[] {
  const hasOneHarmonic = isLinear(differentiated) || ode.fields[0].change?.kind === "atan";
  const balanced = exponentialDegrees(differentiated).filter(
    (degrees) => !hasOneHarmonic || degrees.every((degree) => degree === 1),
  );
  const higher = balanced.length > 0 && !hasOneHarmonic ? zeroOrders(differentiated).map((order) => [order]) : [];
  return uniqueBy([...balanced, ...higher], String).flatMap((degrees) => {
    const label = degreeLabel(ode, degrees) + remark;
    const growing = attemptsFor(ode, "exp", degrees, label);
    // Sums of exp(ξ) and exp(-ξ) hold these too, but only cosh has cos as a real form.
    const even = attemptsFor(ode, "cosh", degrees, label);
    const twoSided = (attempt: Attempt) => ({ ...attempt, template: withNegativePowers(attempt.template, degrees) });
    return [...growing, ...(isReversible(ode) ? even : [...growing.map(twoSided), ...even.map(optional)])];
  });
}
