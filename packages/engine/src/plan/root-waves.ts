// Waves that are roots of those in the catalogue, as sqrt(2 + sech^2) is. Their zeros or poles are branch points.
import { type Budget, Poly } from "@exactwave/polynomial";
import { integerGcd } from "@exactwave/polynomial/internal";
import type { Ode } from "@exactwave/wave-reduction";
import Fraction from "fraction.js";
import type { Attempt } from "../waves/attempt.ts";
import { degreeLabel, poleOrders, withWholeDegrees } from "./balance.ts";
import { attemptsFor, FURTHER_DEGREES, optional, rowOf, withoutPoles, withPoles } from "./catalogue.ts";
import { mayCancelAt } from "./leading-terms.ts";
import { termsOf } from "./terms.ts";

/** The largest n for which the equations hold only the n-th power of a profile, once a common factor is taken out. */
const symmetryOf = (ode: Ode, index: number): number =>
  Number(
    termsOf(ode)
      .flatMap((terms) => terms.map((term) => BigInt(term.degrees[index] - terms[0].degrees[index])))
      .reduce(integerGcd, 0n),
  );

/** The powers of the one unknown that may be free of branch points. */
function rootIndices(ode: Ode, orders: readonly Fraction[]): number[] {
  const hasPoles = orders.some((order) => order.s > 0n);
  const ofZeros = hasPoles ? orders.filter((order) => order.s < 0n).map((order) => Number(order.d)) : [];
  const ofSpeeds = [2, symmetryOf(ode, 0)].filter(
    (n) => n > 1 && [1 / n, -1 / n].some((order) => mayCancelAt(ode, order)),
  );
  return [...new Set([...ofZeros, ...ofSpeeds])].filter((n) => n > 1);
}

function ofOneUnknown(given: Ode, differentiated: Ode, budget: Budget): Attempt[] {
  const orders = poleOrders(differentiated).flat();
  return rootIndices(differentiated, orders).flatMap((index) => {
    const [whole, balanced] = [given, differentiated].map((ode) =>
      withWholeDegrees(ode, [new Fraction(1, index)], budget),
    );
    if (!whole || !balanced) return [];
    const remark = ` in a power of ${given.fields[0].name}`;
    const isSearched = (order: Fraction) => order.d === BigInt(index) && orders.some((other) => other.equals(order));
    const poles = poleOrders(balanced.ode)
      .filter(([degree]) => degree.s > 0n && degree.d === 1n && degree.lte(Math.max(...FURTHER_DEGREES)))
      .filter(([degree]) => !isSearched(degree.div(index)))
      .flatMap((degrees) => withPoles(whole.ode, degrees, budget))
      .filter((attempt) => rowOf(attempt) !== "sn-quotient")
      .map((attempt) => ({ ...attempt, label: attempt.label + remark }));
    return [...poles, ...(isSearched(new Fraction(-1, index)) ? [] : withoutPoles(whole.ode, balanced.ode, remark))];
  });
}

/** The square of one Jacobi function is a polynomial in any other, so one unknown can be sn where another is dn. */
function ofSystem(given: Ode, differentiated: Ode, budget: Budget): Attempt[] {
  const index = given.profiles.findIndex((_, i) => symmetryOf(given, i) === 2);
  if (index < 0) return [];
  const isLow = (orders: readonly Fraction[]) =>
    orders[index].equals(1) && orders.every((order) => order.equals(1) || order.equals(2));
  return poleOrders(differentiated)
    .filter(isLow)
    .flatMap((orders) => {
      const squared = withWholeDegrees(given, orders.with(index, new Fraction(1, 2)), budget)?.ode;
      const degrees = orders.map(Number).with(index, 2);
      const label = `${degreeLabel(given, orders)} in two Jacobi functions`;
      return squared ? attemptsFor(squared, "cn", degrees, label, { isMixed: true }) : [];
    })
    .flatMap((attempt) => withEvenSquare(attempt, given.profiles[index]));
}

function withEvenSquare({ template, ...attempt }: Attempt, profile: string): Attempt[] {
  const { ansatz } = template;
  const terms = (ansatz.terms.get(profile) ?? []).filter(({ power, hasSlope }) => !hasSlope && power % 2 === 0);
  if (terms.length < 2) return [];
  const nonzero = [...template.nonzero, Poly.variable(terms[0].symbol)];
  return [
    {
      ...attempt,
      template: { ...template, nonzero, ansatz: { ...ansatz, terms: new Map(ansatz.terms).set(profile, terms) } },
    },
  ];
}

/** @param differentiated The same ODE before integration, whose terms decide the degrees. */
export const rootWaves = (ode: Ode, differentiated: Ode, budget: Budget): Attempt[] =>
  (ode.profiles.length > 1 ? ofSystem : ofOneUnknown)(ode, differentiated, budget).map(optional);
