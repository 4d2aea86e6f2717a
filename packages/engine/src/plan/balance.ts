import { balancedDegrees, balancingOrders, type Term } from "@exactwave/degree-balance";
import { type Budget, Poly, Ratio } from "@exactwave/polynomial";
import { gcdOfAll } from "@exactwave/polynomial/internal";
import { changePower, type Ode, parseJet } from "@exactwave/wave-reduction";
import { collect, jetsIn } from "@exactwave/wave-reduction/internal";
import Fraction from "fraction.js";

type OdeTerm = Term & ReturnType<typeof collect>[number];

/** The terms of each equation, as the balance sees them. */
export function termsOf(ode: Ode): OdeTerm[][] {
  // With more equations than profiles, as for a real and an imaginary part, an equation may hold by its coefficients alone.
  const isOverdetermined = ode.equations.length > ode.profiles.length;
  return ode.equations.map((equation) =>
    collect(equation, jetsIn(equation)).map(({ powers, coefficient }) => {
      const jets = [...powers].flatMap(([name, count]) => ({
        count,
        ...(parseJet(name) ?? { profile: "", order: 0 }),
      }));
      return {
        degrees: ode.profiles.map((profile) =>
          jets.reduce((sum, one) => sum + (one.profile === profile ? one.count : 0), 0),
        ),
        order: jets.reduce((sum, one) => sum + one.order * one.count, 0),
        powers,
        coefficient,
        mayVanish: isOverdetermined && !coefficient.isConstant,
      };
    }),
  );
}

/** Every vector of orders that the poles of a wave can have: whole and positive ones, then fractions and negative ones. */
export function poleOrders(ode: Ode): Fraction[][] {
  const terms = termsOf(ode);
  const determined = balancingOrders(terms, ode.profiles.length);
  // Above the determined degrees, intensities such as |u|^2 + |v|^2 would have to cancel, which real amplitudes cannot.
  const hasPhase = ode.fields.some((field) => field.phase) && determined.length > 0;
  const highest = hasPhase ? Math.max(...determined.flat().map(Number)) : Infinity;
  const whole = balancedDegrees(terms, ode.profiles.length)
    .filter((degrees) => Math.max(...degrees) <= highest && !cannotCancel(ode, degrees))
    .map((degrees) => degrees.map((degree) => new Fraction(degree)));
  const others = determined.filter((orders) => orders.some((order) => order.d > 1n || order.s < 0n));
  return [...whole, ...others.filter((orders) => orders.length === 1 || orders.every((order) => order.s > 0n))];
}

/**
 * Highest terms of one degree in the unknown, as u u'' and u'^2 are, tie at every order of the pole. They cancel only
 * at the orders where the sum of their coefficients, for u = x^-order, is zero.
 */
function cannotCancel(ode: Ode, [order, ...others]: readonly number[]): boolean {
  if (others.length > 0 || ode.equations.length > 1) return false;
  const highest = highestTerms(ode, [order]).flat();
  if (highest.some((term) => term.degrees[0] !== highest[0].degrees[0])) return false;
  const slopeOf = (name: string) =>
    Array.from({ length: parseJet(name)?.order ?? 0 }, (_, i) => BigInt(-order - i)).reduce((a, b) => a * b, 1n);
  const total = Poly.sum(
    highest.map(({ powers, coefficient }) =>
      [...powers].reduce((value, [name, count]) => value.scale(slopeOf(name) ** BigInt(count)), coefficient),
    ),
  );
  const exponent = ode.fields[0].change?.kind === "power" ? ode.fields[0].change.exponent.variables : [];
  const common = gcdOfAll(highest.map((term) => term.coefficient));
  return (
    !total.isZero &&
    (total.size === 1 ||
      total.primitive().equals(common.primitive()) ||
      total.variables.every((name) => exponent.includes(name)))
  );
}

/** The terms of each equation that have the pole of highest order. */
export function highestTerms(ode: Ode, orders: readonly number[], gain = 1): OdeTerm[][] {
  const orderOf = (term: Term) =>
    term.degrees.reduce((total, count, i) => total + count * orders[i], gain * term.order);
  return termsOf(ode).map((terms) => terms.filter((term) => terms.every((other) => orderOf(other) <= orderOf(term))));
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
