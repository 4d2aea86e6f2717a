import { F } from "@exactwave/fexpansion";
import { type Poly, Ratio } from "@exactwave/polynomial";
import { jet, type Ode } from "@exactwave/wave-reduction";
import { jetsIn } from "@exactwave/wave-reduction/internal";
import { valueOn } from "../waves/locus.ts";
import { liveTerms, type Wave } from "../waves/wave.ts";

/**
 * A shift by a half period takes a Jacobi function F to c/F. A wave that this leaves as it is, such as dn + c/dn, is a
 * polynomial in F + c/F, which is a Jacobi function of another modulus (Landen), so the positive powers have it already.
 */
export function isLandenImage(wave: Wave): boolean {
  const { auxiliary, step, shift, terms } = wave.template.ansatz;
  const own = [...terms.values()].map((list) => liveTerms(wave, list).filter((term) => term.power !== 0));
  if (auxiliary.name !== "cn" || shift || !own.flat().some((term) => term.power < 0)) return false;
  const [constant, , , , lead] = auxiliary.polynomial.numerator.coefficientsIn(F);
  const ratios = own.flatMap((list) =>
    list
      .map(({ symbol, power }) => ({
        symbol,
        n: power * step,
        mirror: list.find((other) => other.power === -power)?.symbol,
      }))
      .filter(({ n, mirror }) => n > 0 || !mirror),
  );
  return ratios.every(({ symbol, n, mirror }) => {
    if (!mirror) return false;
    // With c^2 = constant / lead, the coefficient of F^-n must be c^n times that of F^n.
    const ratio = Ratio.variable(mirror).div(Ratio.variable(symbol));
    const gap =
      n % 2 === 0 ? ratio.sub(Ratio.of(constant, lead).pow(n / 2)) : ratio.pow(2).sub(Ratio.of(constant, lead).pow(n));
    return (
      valueOn(wave.locus, gap.numerator).isZero &&
      (n % 2 === 0 || ratios.filter((other) => other.n % 2 !== 0).length === 1)
    );
  });
}

/**
 * Whether the ODE is U'' = a polynomial in U. Every solution then has U'^2 = P(U), so the positive powers of a general
 * elliptic function hold all the elliptic ones, and negative powers can only write them again on a finer lattice.
 */
export function isNewtonian({ equations, profiles }: Ode): boolean {
  const [u, , acceleration] = [0, 1, 2].map((order) => jet(profiles[0], order));
  const isOfThatForm = (equation: Poly) =>
    equation.degree(acceleration) === 1 &&
    !equation.leadingIn(acceleration).has(u) &&
    jetsIn(equation).every((name) => name === u || name === acceleration);
  return profiles.length === 1 && equations.some(isOfThatForm);
}
