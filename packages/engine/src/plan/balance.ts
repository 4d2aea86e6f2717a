import { balancedDegrees, balancingOrders } from "@exactwave/degree-balance";
import { type Budget, Ratio } from "@exactwave/polynomial";
import { changePower, type Ode } from "@exactwave/wave-reduction";
import Fraction from "fraction.js";
import { uniqueBy } from "../common.ts";
import { allowsPole, indicialOrders } from "./leading-terms.ts";
import { termsOf } from "./terms.ts";

/** Every vector of orders that the poles of a wave can have: whole and positive ones, then fractions and negative ones. */
export function poleOrders(ode: Ode): Fraction[][] {
  const terms = termsOf(ode);
  const determined = balancingOrders(terms, ode.profiles.length);
  // Above the determined degrees, intensities such as |u|^2 + |v|^2 would have to cancel, which real amplitudes cannot.
  const hasPhase = ode.fields.some((field) => field.phase) && determined.length > 0;
  const highest = hasPhase ? Math.max(...determined.flat().map(Number)) : Infinity;
  const whole = balancedDegrees(terms, ode.profiles.length)
    .filter((degrees) => Math.max(...degrees) <= highest && allowsPole(ode, degrees))
    .map((degrees) => degrees.map((degree) => new Fraction(degree)));
  const others = determined.filter((orders) => orders.some((order) => order.d > 1n || order.s < 0n));
  const all = [
    ...whole,
    ...others.filter((orders) => orders.length === 1 || orders.every((order) => order.s > 0n)),
    ...indicialOrders(ode).map((order) => [order]),
  ];
  return uniqueBy(all, (orders) => orders.join());
}

/** The degrees for a function that differentiation does not raise, such as exp. */
export function exponentialDegrees(ode: Ode): number[][] {
  return balancedDegrees(
    termsOf(ode).map((terms) => terms.map((term) => ({ ...term, order: 0 }))),
    ode.profiles.length,
  ).reverse();
}

/**
 * An ODE in which the given degrees, which may be fractions or negative, become whole and positive: a profile of degree
 * a/b is v^(1/b), with v of degree a. Undefined where a profile has been changed already.
 *
 * @param hasOffset Whether to add an unknown constant to the power.
 */
export function withWholeDegrees(
  ode: Ode,
  degrees: readonly Fraction[],
  budget: Budget,
  hasOffset = false,
): { ode: Ode; degrees: number[] } | undefined {
  let changed = ode;
  for (const [index, degree] of degrees.entries()) {
    if (degree.d === 1n && degree.s > 0n) continue;
    const field = ode.fields.find(({ profile }) => profile === ode.profiles[index]);
    if (!field || field.change || field.phase?.imaginary) return undefined;
    changed = changePower(
      changed,
      field.profile,
      Ratio.constant(degree.s, degree.d),
      budget,
      hasOffset && !field.phase ? `#u0${field.profile}` : undefined,
    );
  }
  return { ode: changed, degrees: degrees.map((degree) => Number(degree.n)) };
}

/** Such as `degree 2`, or `degrees u = 2, v = 1`. */
export function degreeLabel(ode: Ode, degrees: readonly (Fraction | number)[]): string {
  const texts = degrees.map((degree) => new Fraction(degree).toFraction());
  const names = ode.profiles.map((profile) => ode.fields.find((field) => field.profile === profile)?.name ?? "chirp");
  const label =
    texts.length === 1 ? `degree ${texts[0]}` : `degrees ${names.map((name, i) => `${name} = ${texts[i]}`).join(", ")}`;
  return ode.fields[0].change?.kind === "integral" ? `${label} for ${names[0]}'` : label;
}
