import { type Auxiliary, DF, differentiateIn, F } from "@exactwave/fexpansion";
import { equationOfPower, reduceSlope } from "@exactwave/fexpansion/internal";
import { type Budget, Poly, Ratio } from "@exactwave/polynomial";

/** A function near one point, as a quotient of two Taylor series. Entry n of each is its n-th derivative there. */
export interface Expansion {
  readonly numerator: readonly Ratio[];
  readonly denominator: readonly Ratio[];
}

/** Where to expand: at a pole of the auxiliary function, or at the point where it has the value F and the slope DF. */
export type Place = "pole" | "point";

/** At a pole, 1/F is zero and solves an equation of the same kind. */
const localEquation = (auxiliary: Auxiliary, place: Place): Auxiliary =>
  (place === "pole" ? equationOfPower(auxiliary, -1) : undefined) ?? auxiliary;

const AT_ZERO = new Map([[F, Ratio.zero]]);

/** The relation that the symbol DF satisfies at the place. */
export function slopeRelation(auxiliary: Auxiliary, place: Place): Poly[] {
  const { polynomial, order } = localEquation(auxiliary, place);
  return order === 1
    ? []
    : [
        Ratio.variable(DF)
          .pow(2)
          .sub(place === "pole" ? polynomial.substitute(AT_ZERO) : polynomial).numerator,
      ];
}

/** What must not vanish at the place. Where F = 0 is at rest, F'/F is 0/0 there, and would agree with any function. */
export function nonzeroAt({ polynomial, order }: Auxiliary, place: Place): Poly[] {
  const isAtRest = polynomial.numerator.powersOf(F).every((power) => power >= order);
  return place === "point" && isAtRest ? [Poly.variable(F)] : [];
}

/** Expands a rational function of F and F', where F is a function of `rate` times the coordinate. */
export function expand(
  value: Ratio,
  auxiliary: Auxiliary,
  rate: Ratio,
  place: Place,
  count: number,
  budget: Budget,
): Expansion {
  const local = localEquation(auxiliary, place);
  const inverse = Ratio.variable(F).pow(-1);
  const inversion = new Map([
    [F, inverse],
    [DF, Ratio.variable(DF).mul(inverse.pow(2)).neg()],
  ]);
  const { numerator, denominator } = place === "pole" ? value.substitute(inversion, budget) : value;
  const derivatives = (poly: Poly) => {
    const list = [reduceSlope(Ratio.of(poly), local, budget)];
    while (list.length < count) list.push(differentiateIn(list[list.length - 1], local, budget));
    return list.map((entry, n) =>
      (place === "pole" ? entry.substitute(AT_ZERO, budget) : entry).mul(rate.pow(n), budget),
    );
  };
  return { numerator: derivatives(numerator), denominator: derivatives(denominator) };
}

/** The conditions for two expansions to agree: the derivatives of the cross-multiplied difference, by Leibniz's rule. */
export function agreement(a: Expansion, b: Expansion, budget: Budget): Poly[] {
  return a.numerator.map((_, n) => {
    let [total, binomial] = [Ratio.zero, 1n];
    for (let i = 0; i <= n; binomial = (binomial * BigInt(n - i)) / BigInt(++i)) {
      const cross = a.numerator[i]
        .mul(b.denominator[n - i], budget)
        .sub(a.denominator[i].mul(b.numerator[n - i], budget), budget);
      total = total.add(cross.mul(Ratio.of(Poly.constant(binomial))), budget);
    }
    return total.numerator;
  });
}
