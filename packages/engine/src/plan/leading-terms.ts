// What the leading terms of one ODE in one unknown allow, beyond the ties between their degrees: the first two steps of
// the Painlevé test (Ablowitz, Ramani and Segur, 1980).
import { factor, Poly, resultant } from "@exactwave/polynomial";
import { gcdOfAll, primitiveIn } from "@exactwave/polynomial/internal";
import { type Ode, parseJet } from "@exactwave/wave-reduction";
import Fraction from "fraction.js";
import { highestAmong, type OdeTerm, termsOf } from "./terms.ts";

/** The wave is LEAD ξ^POWER + NEXT ξ^(POWER + INDEX) + ... */
const [LEAD, POWER, NEXT, INDEX] = ["#lead", "#power", "#next", "#index"];

/** Past these, an order is an accident of the coefficients, and its ansatz is too large to solve. */
const LARGEST_ORDER = { above: 6n, below: 4n };
const POLYNOMIAL_DEGREES = [1, 2, 3, 4];
const ODD_INDICES = [1, 3, 5];

const isDifferential = (terms: readonly OdeTerm[]): boolean => terms.some((term) => term.powers.size > 0);

/** Of the one equation in the one unknown; none for a system. Conditions on constants may stand beside that equation. */
function soleOf(ode: Ode): OdeTerm[] {
  const differential = ode.profiles.length === 1 ? termsOf(ode).filter(isDifferential) : [];
  return differential.length === 1 ? differential[0] : [];
}

const leadingOf = (ode: Ode, orders: readonly number[]): OdeTerm[] => highestAmong(soleOf(ode), orders);
const derivativesIn = (name: string): number => parseJet(name)?.order ?? 0;
const haveOneDegree = (terms: readonly OdeTerm[]): boolean =>
  terms.every((term) => term.degrees[0] === terms[0].degrees[0]);

/** The factor that ξ^power gains from `count` differentiations. */
const falling = (power: Poly, count: number): Poly =>
  Poly.product(Array.from({ length: count }, (_, i) => power.sub(Poly.constant(i))));

/** The sum of the terms, with `valueOf(n)` for the n-th derivative. */
const totalOf = (terms: readonly OdeTerm[], valueOf: (count: number) => Poly): Poly =>
  Poly.sum(
    terms.map(({ powers, coefficient }) =>
      Poly.product([coefficient, ...[...powers].map(([name, times]) => valueOf(derivativesIn(name)).pow(times))]),
    ),
  );

/** Whether it is zero, or can be made so other than by a constant that is zero or by a special exponent. */
function canVanish(poly: Poly, { fields: [{ change }] }: Ode): boolean {
  const general = change?.kind === "power" ? change.exponent.variables : [];
  return poly.isZero || (poly.size > 1 && poly.variables.some((name) => !general.includes(name)));
}

/** Terms of one degree, as u u'' and u'^2 are, tie at every power of ξ. They cancel only where their sum is zero. */
function canCancel(terms: readonly OdeTerm[], power: number, ode: Ode): boolean {
  if (terms.length === 0 || !haveOneDegree(terms)) return true;
  const total = totalOf(terms, (count) => falling(Poly.constant(power), count));
  const common = gcdOfAll(terms.map((term) => term.coefficient));
  return total.isZero || (canVanish(total, ode) && !total.primitive().equals(common.primitive()));
}

/** False only where a pole of these orders is plainly impossible, though the highest terms tie. */
export const allowsPole = (ode: Ode, orders: readonly number[]): boolean =>
  canCancel(leadingOf(ode, orders), -orders[0], ode);

/** Whether a pole of this order leaves its leading coefficient free, so that two poles need not be alike. */
export function hasFreeLead(ode: Ode, order: number): boolean {
  const highest = leadingOf(ode, [order]);
  return highest.length > 1 && haveOneDegree(highest) && canCancel(highest, -order, ode);
}

/** Whether terms of one degree lead at a branch point of this order, so that some speed may make them cancel. */
export function mayCancelAt(ode: Ode, order: number): boolean {
  const leading = leadingOf(ode, [order]);
  return leading.length > 1 && haveOneDegree(leading) && leading.some(({ coefficient }) => !coefficient.isConstant);
}

/** The orders of the poles and branch points at which terms of one degree cancel, whatever the constants are. */
export const indicialOrders = (ode: Ode): Fraction[] =>
  cancellingOrders(ode).filter((order) => order.d > 1n || order.gt(0));

/** The same for zeros of whole order, as that of cos^3 is. */
export const zeroOrders = (ode: Ode): number[] =>
  cancellingOrders(ode).flatMap((order) => (order.d === 1n && order.lt(0) ? [Number(order.n)] : []));

function cancellingOrders(ode: Ode): Fraction[] {
  const terms = soleOf(ode);
  return terms.flatMap((first) => {
    const tied = terms.filter(({ degrees, order }) => degrees[0] === first.degrees[0] && order === first.order);
    if (tied.length < 2 || tied[0] !== first) return [];
    const total = totalOf(tied, (count) => falling(Poly.variable(POWER), count));
    const always = gcdOfAll(total.coefficientsOver(total.variables.filter((name) => name !== POWER)));
    return (always.has(POWER) ? factor(always).factors : []).flatMap(({ factor: part }) => {
      if (part.degree(POWER) > 1) return [];
      const order = new Fraction(...(part.coefficientsIn(POWER).map((c) => c.leadingInteger) as [bigint, bigint]));
      if (order.n > LARGEST_ORDER.above || order.d > LARGEST_ORDER.below) return [];
      const heightOf = (term: OdeTerm) => order.mul(term.degrees[0]).add(term.order);
      return terms.every((other) => heightOf(other).lte(heightOf(first))) ? [order] : [];
    });
  });
}

/**
 * Whether the Laurent series can have a free coefficient at an odd distance from its first. That coefficient changes
 * sign with ξ, so a wave can have two poles that are mirror images of each other and yet are not alike.
 */
export function hasOddResonance(ode: Ode, order: number): boolean {
  const highest = leadingOf(ode, [order]);
  if (haveOneDegree(highest)) return false;
  const [lead, power, next, index] = [
    Poly.variable(LEAD),
    Poly.constant(-order),
    ...[NEXT, INDEX].map((name) => Poly.variable(name)),
  ];
  const total = totalOf(highest, (n) => lead.mul(falling(power, n)).add(next.mul(falling(power.add(index), n))));
  const [balance, linearised] = total.coefficientsIn(NEXT).map((part) => part.splitMonomial().rest);
  if (!balance.has(LEAD) || !linearised.has(INDEX)) return false;
  const resonances = resultant(balance, linearised, LEAD);
  if (resonances.isZero) return true;
  return ODD_INDICES.some((at) => canVanish(primitiveIn(resonances, INDEX).substitute(INDEX, Poly.constant(at)), ode));
}

/** The degrees of a polynomial wave at which the terms that lead for large ξ can cancel. */
export function polynomialDegrees(ode: Ode): number[] {
  const terms = soleOf(ode);
  return POLYNOMIAL_DEGREES.filter((degree) => {
    const live = terms.filter(({ powers }) => [...powers.keys()].every((name) => derivativesIn(name) <= degree));
    const highest = highestAmong(live, [degree], -1);
    if (live.length === 1) return degree > 1 && canVanish(live[0].coefficient, ode);
    return highest.length > 1 && canCancel(highest, degree, ode);
  });
}
