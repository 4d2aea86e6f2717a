// Recurrences for series: Knuth, The Art of Computer Programming 2, section 4.7; Koppelaar and Nasehpour (2022).
import { Poly, Ratio } from "@exactwave/polynomial";
import { Series } from "./series.ts";

export function add(parts: readonly Series[]): Series {
  const [{ domain }] = parts;
  const start = Math.min(...parts.map((part) => part.start));
  return new Series(domain, (index) => Series.sumAt(parts, start + index), start);
}

export const scale = (a: Series, factor: Ratio): Series =>
  new Series(a.domain, (index) => a.term(index).mul(factor, a.domain.budget), a.start);

export const multiply = (a: Series, b: Series): Series =>
  new Series(a.domain, (index) => a.convolve(b, index), a.start + b.start);

/** The first term of `b` must not be zero. */
export function divide(a: Series, b: Series): Series {
  const { budget } = a.domain;
  const rule = (index: number, self: Series) =>
    (index === 0 ? a.term(0) : a.term(index).sub(b.convolve(self, index, 1), budget)).div(b.term(0), budget);
  return new Series(a.domain, rule, a.start - b.start);
}

/**
 * Miller's recurrence, m A0 Cm = Σ (k p - m + k) Ak C(m-k), for the power p of a power series with A0 ≠ 0.
 * `first` is A0^p, and chooses the branch.
 */
export function millerPower(a: Series, exponent: Ratio, first: Ratio): Series {
  const { budget } = a.domain;
  const { numerator, denominator } = exponent;
  const slope = numerator.add(denominator);
  return new Series(a.domain, (m, self) => {
    if (m === 0) return first;
    const offset = denominator.scale(BigInt(-m));
    const divisor = a.term(0).mul(Ratio.of(offset.neg()), budget);
    return a.convolve(self, m, 1, slope, offset).div(divisor, budget);
  });
}

/** A positive whole power. No term of `a` is asked for ahead of the result's, so `a` may even be zero throughout. */
export function naturalPower(a: Series, exponent: number): Series {
  if (exponent === 1) return a;
  // Miller's division by a symbolic first term costs more than a few products.
  if (exponent === 2 || a.term(0).variables.length > 0) {
    const half = naturalPower(a, Math.floor(exponent / 2));
    return exponent % 2 === 0 ? multiply(half, half) : multiply(multiply(half, half), a);
  }
  let shifted: Series | undefined;
  const rule = (index: number) => {
    const zeros = a.firstNonzero(Math.floor(index / exponent));
    if (zeros === undefined) return Ratio.zero;
    shifted ??= millerPower(a.from(zeros), Ratio.constant(exponent), a.term(zeros).pow(exponent, a.domain.budget));
    return shifted.term(index - zeros * exponent);
  };
  return new Series(a.domain, rule, a.start * exponent);
}

/** f(u) for a power series u, from its first term and f'(u), which may be made of f(u): m Fm = Σ k Uk F'(m-k). */
export const compose = (u: Series, first: Ratio, slope: () => Series): Series =>
  new Series(u.domain, (m) =>
    m === 0 ? first : u.convolve(slope(), m, 1, Poly.one, Poly.zero).div(Ratio.constant(m), u.domain.budget),
  );
