import type { Term } from "@exactwave/degree-balance";
import { Poly } from "@exactwave/polynomial";
import { type Ode, parseJet } from "@exactwave/wave-reduction";
import { collect, jetsIn } from "@exactwave/wave-reduction/internal";

export type OdeTerm = Term & ReturnType<typeof collect>[number];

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

/** The terms of each equation that have the pole of highest order. */
export function highestTerms(ode: Ode, orders: readonly number[], gain = 1): OdeTerm[][] {
  const orderOf = (term: Term) =>
    term.degrees.reduce((total, count, i) => total + count * orders[i], gain * term.order);
  return termsOf(ode).map((terms) => terms.filter((term) => terms.every((other) => orderOf(other) <= orderOf(term))));
}

export const isLinear = (ode: Ode): boolean =>
  termsOf(ode).every((terms) => terms.every((term) => term.degrees.reduce((a, b) => a + b) <= 1));

export function withoutIntegrationConstants(ode: Ode): Ode {
  const constants = ode.constants.filter((name) => name.startsWith("#C"));
  const cleared = (equation: Poly) => constants.reduce((rest, name) => rest.substitute(name, Poly.zero), equation);
  return { ...ode, equations: ode.equations.map(cleared) };
}
