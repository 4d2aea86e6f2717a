import { type Budget, Poly, Ratio } from "@exactwave/polynomial";
import { collect, derive, integerValue, slopeAlongWave, withoutProfileFactors } from "./calculus.ts";
import { jet, jetsIn, type Ode, orderOf, parseJet } from "./ode.ts";
import { commonMeasure } from "./transcendental.ts";

/** The degree of a monomial in one profile and its derivatives, fractional powers included. */
function degreeIn(profile: string, powers: ReadonlyMap<string, number>, ode: Ode): Ratio {
  return [...powers].reduce((total, [name, count]) => {
    const power = ode.powers.get(name);
    const each =
      power?.profile === profile ? power.exponent : parseJet(name)?.profile === profile ? Ratio.one : Ratio.zero;
    return total.add(each.mul(Ratio.constant(count)));
  }, Ratio.zero);
}

const termsOf = (equation: Poly, ode: Ode) => collect(equation, [...jetsIn(equation), ...ode.powers.keys()]);

/**
 * The exponent p for which u = v^p leaves only whole powers of v: the degrees of the terms must differ by multiples of
 * 1/p. Where they do not all, as with a source term beside u^n, it is that of the fractional powers among themselves.
 */
export function naturalExponent(ode: Ode, profile: string): Ratio {
  const degrees = ode.equations.map((equation) =>
    termsOf(equation, ode).map(({ powers }) => degreeIn(profile, powers, ode)),
  );
  const gapsIn = (list: readonly Ratio[]) => list.map((degree) => degree.sub(list[0])).filter((gap) => !gap.isZero);
  const withoutSources = degrees.flatMap((list) => gapsIn(list.filter((degree) => !degree.isZero)));
  const gaps = withoutSources.length > 0 ? withoutSources : degrees.flatMap(gapsIn);
  const symbolic = gaps.filter((gap) => gap.variables.length > 0);
  return gaps.length === 0 ? Ratio.one : (commonMeasure(gaps) ?? commonMeasure(symbolic) ?? symbolic[0]).pow(-1);
}

/**
 * Puts u = v^exponent for one profile. Terms whose powers of v differ by a fraction cannot cancel each other, so each
 * class of them becomes an equation of its own.
 *
 * @param offset A symbol for a constant to add to u, where the equation is polynomial in it.
 */
export function changePower(given: Ode, profile: string, exponent: Ratio, budget: Budget, offset?: string): Ode {
  const u = jet(profile, 0);
  const shifted = given.equations.map((e) =>
    offset ? e.substitute(u, Poly.variable(u).add(Poly.variable(offset))) : e,
  );
  const logarithmic = exponent.mul(Ratio.variable(jet(profile, 1))).div(Ratio.variable(u));
  // The derivatives of v^p, each divided by v^p.
  const relative = new Map([[u, Ratio.one]]);
  for (let order = 1, last = Ratio.one; order <= Math.max(...shifted.map(orderOf)); order++) {
    last = derive(last, (symbol) => slopeAlongWave(symbol, new Map()), budget).add(
      last.mul(logarithmic, budget),
      budget,
    );
    relative.set(jet(profile, order), last);
  }
  const valueOf = (name: string) =>
    relative.get(name) ?? (given.powers.get(name)?.profile === profile ? Ratio.one : Ratio.variable(name));
  const equations = shifted.flatMap((equation) => {
    const classes: { power: Ratio; total: Ratio }[] = [];
    for (const { powers, coefficient } of termsOf(equation, given)) {
      const power = degreeIn(profile, powers, given).mul(exponent);
      const term = [...powers].reduce(
        (value, [name, count]) => value.mul(valueOf(name).pow(count, budget), budget),
        Ratio.of(coefficient),
      );
      const home = classes.find((one) => integerValue(power.sub(one.power)) !== undefined);
      if (home)
        home.total = home.total.add(term.mul(Ratio.variable(u).pow(integerValue(power.sub(home.power)) ?? 0)), budget);
      else classes.push({ power, total: term });
    }
    return classes.filter(({ total }) => !total.isZero).map(({ total }) => withoutProfileFactors(total.numerator));
  });
  const isBranchFixed = [...given.powers.values()].some((power) => power.profile === profile);
  return {
    ...given,
    fields: given.fields.map((field) =>
      field.profile === profile ? { ...field, change: { kind: "power", exponent, offset, isBranchFixed } } : field,
    ),
    equations,
    powers: new Map([...given.powers].filter(([, power]) => power.profile !== profile)),
    constants: offset ? [...given.constants, offset] : given.constants,
    nonzero: [...given.nonzero, exponent.numerator, exponent.denominator],
  };
}
