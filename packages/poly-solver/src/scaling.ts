import { Poly } from "@exactwave/polynomial";
import { integerGcd } from "@exactwave/polynomial/internal";

/** Integer weights under which every polynomial is homogeneous, with weight 1 for the nonzero symbol `unit`. */
export interface Scaling {
  readonly unit: string;
  readonly weights: ReadonlyMap<string, number>;
}

/**
 * Independent scaling symmetries, each of which lets one of the `nonzero` symbols be set to 1. The later a symbol is
 * in that list, the more it is preferred. Only a generic unit scales generic symbols: setting an unknown to 1 would
 * turn x^2 = a into a condition on a.
 */
export function findScalings(
  polys: readonly Poly[],
  nonzero: readonly string[],
  isGeneric: (name: string) => boolean,
): Scaling[] {
  if (nonzero.length === 0) return [];
  const symbols = [...new Set(polys.flatMap((poly) => poly.variables))];
  const columns = [
    ...symbols.filter((name) => !nonzero.includes(name)),
    ...nonzero.filter((name) => symbols.includes(name)),
  ];
  columns.sort((a, b) => Number(isGeneric(a)) - Number(isGeneric(b)));
  // Row i, if present, has its first nonzero entry in column i, and zeros in the first columns of all other rows.
  const rows = new Map<number, number[]>();
  for (const poly of polys) {
    const powers = columns.map((name) => poly.powersOf(name));
    for (let term = 1; term < poly.size; term++) {
      let row = powers.map((list) => list[term] - list[0]);
      rows.forEach((pivot, column) => (row = cancel(row, pivot, column)));
      const column = row.findIndex((entry) => entry !== 0);
      if (column < 0) continue;
      for (const [other, pivot] of rows) rows.set(other, cancel(pivot, row, column));
      rows.set(column, row);
      if (rows.size === columns.length) return [];
      for (const pivot of rows.values()) if (Math.max(...pivot) > 2 ** 24 || Math.min(...pivot) < -(2 ** 24)) return [];
    }
  }
  return columns.flatMap((unit, free) => {
    if (rows.has(free) || !nonzero.includes(unit)) return [];
    const weights = new Map([...rows].map(([column, row]) => [columns[column], -row[free] / row[column]]));
    return [...weights.values()].every(Number.isInteger) ? [{ unit, weights }] : [];
  });
}

function cancel(row: number[], pivot: readonly number[], column: number): number[] {
  if (row[column] === 0) return row;
  const combined = row.map((entry, j) => entry * pivot[column] - pivot[j] * row[column]);
  if (Math.abs(pivot[column]) === 1) return combined;
  const divisor = Number(combined.reduce((common, entry) => integerGcd(common, BigInt(entry)), 0n)) || 1;
  return combined.map((entry) => entry / divisor);
}

export const dehomogenise = (poly: Poly, scalings: readonly Scaling[]): Poly =>
  scalings.reduce((result, { unit }) => result.substitute(unit, Poly.one), poly);

/** Puts the units back: each symbol x stands for x / unit^weight, and denominators are cleared. */
export function rehomogenise(poly: Poly, scalings: readonly Scaling[]): Poly {
  if (scalings.length === 0) return poly;
  if (poly.size === 1 && !scalings.some(({ unit }) => poly.has(unit))) return poly.primitive();
  const terms = poly.terms().map(({ coefficient, powers }) => ({ coefficient, powers: new Map(powers) }));
  for (const { unit, weights } of scalings) {
    const totals = terms.map(({ powers }) =>
      [...powers].reduce((sum, [name, e]) => sum + e * (weights.get(name) ?? 0), 0),
    );
    const highest = totals.reduce((a, b) => Math.max(a, b));
    terms.forEach(({ powers }, i) => powers.set(unit, highest - totals[i]));
  }
  return Poly.fromTerms(terms).primitive();
}
