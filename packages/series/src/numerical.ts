// Series without symbols, in floating point. Sizes are kept as logarithms, since coefficients soon outgrow a double.
import { type Complex, evaluate, type Expr, fromPoly } from "@exactwave/expr-core";
import { Poly, type Ratio } from "@exactwave/polynomial";

export type ValueOf = (name: string) => Expr;

interface Polar {
  readonly log: number;
  readonly angle: number;
}

const polar = ({ re, im }: Complex): Polar => ({ log: Math.log(Math.hypot(re, im)), angle: Math.atan2(im, re) });

function total(parts: readonly Polar[]): Polar {
  const largest = parts.reduce((most, { log }) => Math.max(most, log), -Infinity);
  if (largest === -Infinity) return { log: largest, angle: 0 };
  let [re, im] = [0, 0];
  for (const { log, angle } of parts) {
    re += Math.exp(log - largest) * Math.cos(angle);
    im += Math.exp(log - largest) * sine(angle);
  }
  const sum = polar({ re, im });
  return { log: sum.log + largest, angle: sum.angle };
}

/** Exactly zero at multiples of pi, so that real sums stay real. */
const sine = (angle: number): number => (Math.abs(Math.sin(angle)) < 1e-15 * Math.abs(angle) ? 0 : Math.sin(angle));

function sizeOf({ numerator, denominator }: Ratio, valueOf: ValueOf): Polar {
  const [above, below] = [numerator, denominator].map((poly) =>
    total(
      poly.terms().map(({ coefficient, powers }) => {
        const digits = (coefficient < 0n ? -coefficient : coefficient).toString(16);
        const log = Math.log(parseInt(digits.slice(0, 15), 16)) + Math.max(0, digits.length - 15) * Math.log(16);
        const monomial = Poly.fromTerms([{ coefficient: coefficient < 0n ? -1n : 1n, powers }]);
        const rest = polar(evaluate(fromPoly(monomial, valueOf), new Map()));
        return { log: log + rest.log, angle: rest.angle };
      }),
    ),
  );
  return { log: above.log - below.log, angle: above.angle - below.angle };
}

/** The sum of `coefficients[k] step^k`. */
export function truncatedValue(coefficients: readonly Ratio[], valueOf: ValueOf, step: Complex): Complex {
  const base = polar(step);
  const { log, angle } = total(
    coefficients.map((coefficient, k) => {
      const size = sizeOf(coefficient, valueOf);
      return k === 0 ? size : { log: size.log + k * base.log, angle: size.angle + k * base.angle };
    }),
  );
  return { re: Math.exp(log) * Math.cos(angle), im: sine(angle) === 0 ? 0 : Math.exp(log) * sine(angle) };
}

/** An entire function of order p has about 1/p for this power of k in its radii; a finite radius has 0. */
const LEAST_ENTIRE_GROWTH = 0.25;

/**
 * An estimate of the radius of convergence, from the slope of the upper envelope of log |c_k|, which passes over gaps
 * and changes of sign. It is infinite where the terms fall faster than geometrically. There is none where they end,
 * since that may be only a long gap.
 */
export function estimateRadius(coefficients: readonly Ratio[], valueOf: ValueOf): number | undefined {
  const last = coefficients.length - 1;
  const points = coefficients.flatMap((one, k) => (one.isZero ? [] : [{ k, log: sizeOf(one, valueOf).log }]));
  if (points.some(({ log }) => !Number.isFinite(log))) return undefined;
  const between = (from: number, to: number) => points.filter(({ k }) => k >= from * last && k <= to * last);
  const [early, late] = [between(0.25, 0.5), between(0.5, 1)].map(envelopeSlope);
  if (late === undefined) return undefined;
  return early !== undefined && early - late > LEAST_ENTIRE_GROWTH * Math.LN2 ? Infinity : Math.exp(-late);
}

/** The slope of the upper convex hull above the middle of the points. */
function envelopeSlope(points: readonly { k: number; log: number }[]): number | undefined {
  if (points.length < 2) return undefined;
  const middle = (points[0].k + points[points.length - 1].k) / 2;
  let best = { height: -Infinity, slope: 0 };
  for (const left of points.filter(({ k }) => k <= middle)) {
    for (const right of points.filter(({ k }) => k > middle)) {
      const slope = (right.log - left.log) / (right.k - left.k);
      const height = left.log + slope * (middle - left.k);
      if (height > best.height) best = { height, slope };
    }
  }
  return best.slope;
}
