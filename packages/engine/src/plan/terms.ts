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

/** The terms that have the pole of highest order, where each derivative raises the order by `gain`. */
export function highestAmong(terms: readonly OdeTerm[], orders: readonly number[], gain = 1): OdeTerm[] {
  const orderOf = (term: Term) =>
    term.degrees.reduce((total, count, i) => total + count * orders[i], gain * term.order);
  return terms.filter((term) => terms.every((other) => orderOf(other) <= orderOf(term)));
}

/** The same for each equation. */
export const highestTerms = (ode: Ode, orders: readonly number[], gain = 1): OdeTerm[][] =>
  termsOf(ode).map((terms) => highestAmong(terms, orders, gain));

export const hasFixedBranch = ({ fields }: Ode): boolean =>
  fields.some(({ change }) => change?.kind === "power" && change.isBranchFixed);

export const isLinear = (ode: Ode): boolean =>
  termsOf(ode).every((terms) => terms.every((term) => term.degrees.reduce((a, b) => a + b) <= 1));

export function withoutIntegrationConstants(ode: Ode): Ode {
  const constants = ode.constants.filter((name) => name.startsWith("#C"));
  const cleared = (equation: Poly) => constants.reduce((rest, name) => rest.substitute(name, Poly.zero), equation);
  return { ...ode, equations: ode.equations.map(cleared) };
}
