import type { Complex } from "@exactwave/expr-core";
import { abs, complex, div, mul, sub, wholePower } from "@exactwave/expr-core/internal";

const ITERATIONS = 200;
/** Closer roots than this, relative to their size, have lost too many digits. */
const SEPARATION = 1e-3;
const ROUNDING = 1e-11;

/** The simple roots of z^d = the sum of `lower[j] z^j`, by the method of Weierstrass, Durand and Kerner. */
export function simpleRoots(lower: readonly Complex[]): Complex[] {
  if (lower.length === 0) return [];
  if (abs(lower[0]) === 0) return [complex(0), ...simpleRoots(lower.slice(1))];
  const radius = Math.max(...lower.map((c, j) => abs(c) ** (1 / (lower.length - j))));
  const roots = lower.map((_, j) => mul(complex(radius), wholePower({ re: 0.4, im: 0.9 }, j + 1)));
  for (let round = 0, moved = true; moved; round++) {
    if (round === ITERATIONS) return [];
    moved = false;
    for (const [j, z] of roots.entries()) {
      const value = lower.reduceRight((total, c) => sub(mul(total, z), c), complex(1));
      const step = roots.reduce((total, other, k) => (k === j ? total : div(total, sub(z, other))), value);
      roots[j] = sub(z, step);
      moved ||= !(abs(step) <= ROUNDING * abs(z));
    }
  }
  const snapped = (part: number, z: Complex) => (Math.abs(part) < ROUNDING * abs(z) ? 0 : part);
  return roots
    .filter((z, j) => roots.every((other, k) => k === j || abs(sub(z, other)) > SEPARATION * abs(z)))
    .map((z) => ({ re: snapped(z.re, z), im: snapped(z.im, z) }));
}
