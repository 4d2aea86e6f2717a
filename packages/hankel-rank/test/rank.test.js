import { Poly, Ratio } from "@exactwave/polynomial";
import fc from "fast-check";
import { expect, test } from "vitest";
import { characteristicRoots, hankelDeterminants, hankelRank, rankConditions } from "../src/index.ts";
import { mayHaveRank } from "../src/internal.ts";

const numbers = (list) => list.map((n) => Ratio.constant(n));
const binomial = (j, k) => (k === 0 ? 1n : (binomial(j - 1, k - 1) * BigInt(j)) / BigInt(k));
const nonzero = fc.integer({ min: -9, max: 9 }).filter((n) => n !== 0);

test("a planted sum of exponentials gives back its rank, roots and weights", () => {
  const root = fc.record({
    value: fc.integer({ min: -5, max: 5 }),
    weights: fc.array(nonzero, { minLength: 1, maxLength: 3 }),
  });
  const property = fc.property(fc.uniqueArray(root, { selector: (one) => one.value, maxLength: 3 }), (planted) => {
    const rank = planted.flatMap((one) => one.weights).length;
    const term = (j) =>
      planted
        .flatMap(({ value, weights }) =>
          weights.slice(0, j + 1).map((w, k) => BigInt(w) * binomial(j, k) * BigInt(value) ** BigInt(j - k)),
        )
        .reduce((a, b) => a + b, 0n);
    const terms = numbers(Array.from({ length: 2 * rank + 3 }, (_, j) => term(j)));
    const found = hankelRank(terms);
    expect(found).toMatchObject({ rank, support: 3 });
    const written = (roots) => roots.map(({ value, weights }) => `${value}: ${weights.join(" ")}`).sort();
    expect(written(characteristicRoots(terms, found, "r"))).toEqual(written(planted));
    expect(mayHaveRank(terms, rank, "a")).toBe(true);
    if (rank > 0) expect(mayHaveRank(terms, rank - 1, "a")).toBe(false);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a determinant that vanishes by accident is not taken for the rank", () => {
  const terms = numbers([1, 1, 1, 3, 5, 9, 17, 31, 57]);
  expect(hankelDeterminants(terms).map(String)).toEqual(["1", "0", "-4", "0", "0"]);
  expect(hankelRank(terms)).toMatchObject({ rank: 3, support: 3 });
});

test("factorials have no rank", () => {
  expect(hankelRank(numbers([1, 1, 2, 6, 24, 120, 720, 5040]))).toBeUndefined();
});

test("Fibonacci's numbers have a conjugate pair of roots", () => {
  const terms = numbers([0, 1, 1, 2, 3, 5]);
  const [root, ...others] = characteristicRoots(terms, hankelRank(terms), "r");
  const r = Poly.variable("r");
  expect(others).toEqual([]);
  expect(root.conjugates.polynomial.equals(r.pow(2).sub(r).sub(Poly.one))).toBe(true);
  expect(root.weights[0].equals(Ratio.of(r.scale(2n).sub(Poly.one), Poly.constant(5)))).toBe(true);
});

test("the rank of a^j + 2^j drops only at a = 2", () => {
  const terms = [0, 1, 2, 3, 4].map((j) =>
    Ratio.variable("a")
      .pow(j)
      .add(Ratio.constant(2 ** j)),
  );
  expect(hankelRank(terms).rank).toBe(2);
  expect(mayHaveRank(terms, 1, "a")).toBe(true);
  expect(mayHaveRank(terms, 1, "b")).toBe(false);
  const at = (a) => rankConditions(terms, 1).map((poly) => poly.substitute("a", Poly.constant(a)).isZero);
  expect([at(2), at(3)]).toEqual([
    [true, true, true],
    [false, false, false],
  ]);
});
