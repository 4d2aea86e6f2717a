import { Tower } from "@exactwave/poly-solver/internal";
import type { Ratio } from "@exactwave/polynomial";
import { adjacentPrime, LARGEST_PRIME, ModularImage, PrimeField, Random } from "@exactwave/polynomial/internal";
import type { HankelOptions } from "./rank.ts";

type Dense = readonly number[];

const MOST_PRIMES = 200;

/**
 * A quick test, at a random point modulo a prime, of whether the rank can be at most `rank` for general values of the
 * symbols and some nonzero value of `unknown`, which no denominator may hold. A false answer is wrong only by a
 * chance of about one in a million; a true one needs exact confirmation.
 */
export function mayHaveRank(
  sequence: readonly Ratio[],
  rank: number,
  unknown: string,
  options: HankelOptions = {},
): boolean {
  const { constants = [], budget } = options;
  const names = new Set([...sequence, ...constants.map((root) => root.polynomial)].flatMap((term) => term.variables));
  const random = new Random();
  for (let tries = 0, prime = LARGEST_PRIME; tries < MOST_PRIMES; tries++, prime = adjacentPrime(prime, -2)) {
    const field = new PrimeField(prime, budget);
    const point = new Map([...names].map((name) => [name, random.integer(2, prime - 1)]));
    if (!new Tower(constants).extendPoint(point, field, random)) continue;
    const below = sequence.map((term) => new ModularImage(term.denominator, field).valueAt(point));
    if (below.includes(0)) continue;
    const terms = sequence.map((term, j) =>
      field.scale(new ModularImage(term.numerator, field).univariateAt(point, unknown), field.inverse(below[j])),
    );
    const common = lastMinors(terms, rank, field).reduce((all, minor) => field.gcd(all, minor), []);
    return common.filter((c) => c !== 0).length !== 1;
  }
  return true;
}

/** Bareiss's elimination on `rank + 1` columns of the Hankel matrix. Empty if the columns are dependent early. */
function lastMinors(terms: readonly Dense[], rank: number, field: PrimeField): Dense[] {
  let rows = terms.slice(rank).map((_, i) => terms.slice(i, i + rank + 1));
  let divisor: Dense = [1];
  for (let step = 0; step < rank; step++) {
    const pivot = rows.find((row) => row[0].length > 0);
    if (!pivot) return [];
    const times = (a: Dense, b: Dense) => (a.length === 0 || b.length === 0 ? [] : field.multiply(a, b));
    rows = rows
      .filter((row) => row !== pivot)
      .map((row) =>
        row.slice(1).map((entry, i) => {
          const cross = field.addMultiple(times(entry, pivot[0]), times(row[0], pivot[i + 1]), -1);
          return field.divide(cross, divisor).quotient;
        }),
      );
    divisor = pivot[0];
  }
  return rows.map((row) => row[0]);
}
