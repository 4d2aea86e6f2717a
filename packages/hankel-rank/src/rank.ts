import type { Root } from "@exactwave/poly-solver";
import { Tower } from "@exactwave/poly-solver/internal";
import { type Budget, Ratio } from "@exactwave/polynomial";

export interface HankelOptions {
  /** The algebraic numbers and functions among the terms, as a tower of irreducible polynomials. */
  readonly constants?: readonly Root[] | undefined;
  readonly budget?: Budget | undefined;
}

export interface HankelRank {
  readonly rank: number;
  /** The monic characteristic polynomial, lowest coefficient first. */
  readonly characteristic: readonly Ratio[];
  /** The terms that confirm the rank: those after the first `2 * rank`, which any sequence would fit. */
  readonly support: number;
}

/** Arithmetic in canonical form, so that zero is recognised. */
export function fieldOf({ constants = [], budget }: HankelOptions) {
  const tower = new Tower(constants);
  const reduce = (value: Ratio) =>
    constants.length === 0 ? value : tower.normalise(value.numerator, value.denominator, budget);
  /** The coefficient of degree `n` in the product of two polynomials. */
  const convolve = (a: readonly Ratio[], b: readonly Ratio[], n: number) =>
    reduce(
      a.reduce(
        (all, c, i) => (i <= n && n - i < b.length ? all.add(c.mul(b[n - i], budget), budget) : all),
        Ratio.zero,
      ),
    );
  return { reduce, convolve };
}

/**
 * The order of the shortest linear recurrence that all the terms obey (Massey 1969). Unlike the first zero among the
 * determinants, this is not misled by one that vanishes by accident. Undefined if no term is left to confirm it.
 */
export function hankelRank(sequence: readonly Ratio[], options: HankelOptions = {}): HankelRank | undefined {
  const { reduce, convolve } = fieldOf(options);
  let [rank, connection] = [0, [Ratio.one]];
  let last = { connection, discrepancy: Ratio.one, at: -1 };
  for (let n = 0; n < sequence.length; n++) {
    options.budget?.spend(1 + rank);
    const discrepancy = convolve(connection, sequence, n);
    if (discrepancy.isZero) continue;
    const grown = Math.max(rank, n + 1 - rank);
    if (2 * grown >= sequence.length) return undefined;
    const scale = reduce(discrepancy.div(last.discrepancy, options.budget));
    const shifted = [...Array<Ratio>(n - last.at).fill(Ratio.zero), ...last.connection];
    const before = connection;
    connection = Array.from({ length: grown + 1 }, (_, i) =>
      reduce((before.at(i) ?? Ratio.zero).sub(scale.mul(shifted.at(i) ?? Ratio.zero, options.budget), options.budget)),
    );
    if (grown > rank) last = { connection: before, discrepancy, at: n };
    rank = grown;
  }
  const support = sequence.length - 2 * rank;
  return support > 0 ? { rank, characteristic: connection.toReversed(), support } : undefined;
}
