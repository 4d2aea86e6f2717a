import { type Budget, Poly, Ratio } from "@exactwave/polynomial";
import { exactQuotient } from "@exactwave/polynomial/internal";
import { jet, type Ode, parseJet, type PowerSymbol } from "./ode.ts";

/** The derivation that sends each symbol to `slopeOf(symbol)`, or to zero where that is undefined. */
export function derive(value: Ratio, slopeOf: (symbol: string) => Ratio | undefined, budget?: Budget): Ratio {
  return value.variables.reduce((total, name) => {
    const slope = slopeOf(name);
    return slope ? total.add(value.derivative(name, budget).mul(slope, budget), budget) : total;
  }, Ratio.zero);
}

/** The derivative, in the wave coordinate, of a jet or of a power of a profile. */
export function slopeAlongWave(symbol: string, powers: ReadonlyMap<string, PowerSymbol>): Ratio | undefined {
  const parsed = parseJet(symbol);
  if (parsed) return Ratio.variable(jet(parsed.profile, parsed.order + 1));
  const power = powers.get(symbol);
  if (!power) return undefined;
  const logarithmic = Ratio.variable(jet(power.profile, 1)).div(Ratio.variable(jet(power.profile, 0)));
  return power.exponent.mul(logarithmic).mul(Ratio.variable(symbol));
}

/** The parts of `poly` by their monomial in `symbols`. */
export function collect(
  poly: Poly,
  symbols: readonly string[],
): { powers: ReadonlyMap<string, number>; coefficient: Poly }[] {
  let parts = poly.isZero ? [] : [{ powers: new Map<string, number>(), coefficient: poly }];
  for (const name of symbols.filter((one) => poly.has(one))) {
    parts = parts.flatMap(({ powers, coefficient }) =>
      coefficient
        .coefficientsIn(name)
        .flatMap((part, e) =>
          part.isZero ? [] : [{ powers: e > 0 ? new Map(powers).set(name, e) : powers, coefficient: part }],
        ),
    );
  }
  return parts;
}

/** Cancels the powers of undifferentiated profiles that divide every term. No wave is identically zero. */
export function withoutProfileFactors(poly: Poly): Poly {
  const { monomial } = poly.splitMonomial();
  const cancelled = monomial.variables.filter((name) => parseJet(name)?.order === 0);
  return exactQuotient(
    poly,
    Poly.product(cancelled.map((name) => Poly.variable(name, monomial.degree(name)))),
  ).primitive();
}

/** Whether the equations stay the same when the wave coordinate changes sign. */
export function isReversible({ equations }: Ode): boolean {
  const parityOf = ({ powers }: { powers: ReadonlyMap<string, number> }) =>
    [...powers].reduce((total, [name, count]) => total + count * (parseJet(name)?.order ?? 0), 0) % 2;
  return equations.every((equation) => new Set(equation.terms().map(parityOf)).size <= 1);
}

export const integerValue = (value: Ratio): number | undefined =>
  value.numerator.isConstant && value.denominator.isOne ? Number(value.numerator.leadingInteger) : undefined;
