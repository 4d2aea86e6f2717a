import { Tower } from "@exactwave/poly-solver/internal";
import { Poly, Ratio } from "@exactwave/polynomial";
import { sparseRemainder } from "@exactwave/polynomial/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { firstIntegrals, planeOf } from "../src/index.ts";

const JETS = ["X", "Y", "Z"];
const [X, Y, Z] = JETS.map((name) => Poly.variable(name));
const times = (n, ...factors) => Poly.product(factors).scale(BigInt(n));
const inX = (coefficients) => Poly.sum(coefficients.map((c, n) => times(c, X.pow(n))));

/** The integrals of H U'' = K, each checked against Darboux's identity: Q divides H Y Q_X + K Q_Y. */
function integralsOf(H, K, degree, options) {
  const searches = firstIntegrals(planeOf(H.mul(Z).sub(K), JETS), degree, options);
  expect(searches.flatMap(({ unsolved }) => unsolved)).toEqual([]);
  const integrals = searches.flatMap((search) => search.integrals);
  for (const { polynomial, branch } of integrals) {
    const along = polynomial.derivative("X").mul(H).mul(Y).add(polynomial.derivative("Y").mul(K));
    const { remainder } = sparseRemainder(Ratio.of(along).substitute(branch.values).numerator, polynomial, "Y");
    expect(new Tower(branch.roots).remainder(remainder).isZero).toBe(true);
    expect(polynomial.degree("Y")).toBe(degree);
  }
  return integrals;
}

const isMultiple = (a, b) => Ratio.of(a, b).variables.every((name) => !JETS.includes(name));

/** Whether an integral is the curve `a + C b = 0` with C free, where `b` is a power of X. */
const isPencil =
  (a, b) =>
  ({ polynomial, branch }) =>
    branch.free.length === 1 &&
    isMultiple(polynomial.coefficientsIn(branch.free[0])[0], a) &&
    isMultiple(polynomial.derivative(branch.free[0]), b);

const small = fc.integer({ min: -4, max: 4 });
const lead = small.filter((n) => n !== 0);
const RUNS = { seed: 1, numRuns: 25 };

test("a planted curve U' = p(U) is found", () => {
  fc.assert(
    fc.property(fc.tuple(small, small, lead), fc.tuple(small, small), (curve, cofactor) => {
      const [p, g] = [inX(curve), inX(cofactor)];
      const K = p
        .derivative("X")
        .mul(Y)
        .add(g.mul(Y.sub(p)));
      fc.pre(!g.isZero);
      expect(integralsOf(Poly.one, K, 1).some(({ polynomial }) => isMultiple(polynomial, Y.sub(p)))).toBe(true);
    }),
    RUNS,
  );
});

test("a conservative equation has its energy, at every level", () => {
  fc.assert(
    fc.property(fc.tuple(small, small, small, lead), (coefficients) => {
      const potential = inX(coefficients).mul(X);
      const integrals = integralsOf(Poly.one, potential.derivative("X"), 2);
      expect(integrals.some(isPencil(Y.pow(2).sub(times(2, potential)), Poly.one))).toBe(true);
    }),
    RUNS,
  );
});

test("U'' + U' = 2 U has a cubic integral, and the products of its two lines are left out", () => {
  const K = times(2, X).sub(Y);
  const [growing, decaying] = [Y.add(times(2, X)), Y.sub(X)];
  expect(integralsOf(Poly.one, K, 1)).toHaveLength(2);
  expect(integralsOf(Poly.one, K, 2)).toEqual([]);
  expect(integralsOf(Poly.one, K, 3).map(isPencil(growing.pow(2).mul(decaying), Poly.one))).toEqual([true]);
});

test("a product of conjugate lines is left out", () => {
  const K = X.add(Y).neg();
  expect(integralsOf(Poly.one, K, 1).map(({ branch }) => branch.roots.length)).toEqual([1]);
  expect(integralsOf(Poly.one, K, 2)).toEqual([]);
});

test("the coefficient of U'' may hold U", () => {
  expect(integralsOf(times(3, X), times(2, Y, Y), 3).some(isPencil(Y.pow(3), X.pow(2)))).toBe(true);
});

test("the leading coefficient may be a factor of H", () => {
  expect(integralsOf(X, Y.pow(2).neg(), 1).some(isPencil(X.mul(Y), Poly.one))).toBe(true);
});

test("the degree in U has no cap", () => {
  expect(integralsOf(Poly.one, times(4, X.pow(7)), 2).some(isPencil(Y.pow(2).sub(X.pow(8)), Poly.one))).toBe(true);
});

test("Fisher's equation has an integral at a nonzero speed only if 6 c^2 = ±25", () => {
  const c = Poly.variable("c");
  const K = X.pow(2).sub(X).sub(c.mul(Y));
  expect(integralsOf(Poly.one, K, 2)).toEqual([]);
  const moving = integralsOf(Poly.one, K, 2, { solveFor: ["c"] }).filter(
    ({ branch }) => !branch.values.get("c")?.isZero,
  );
  const holds =
    (sign) =>
    ({ branch }) => {
      const condition = Ratio.of(times(6, c, c).sub(times(25 * sign))).substitute(branch.values);
      return new Tower(branch.roots).remainder(condition.numerator).isZero;
    };
  expect(moving.some(holds(1))).toBe(true);
  expect(moving.filter((one) => !holds(1)(one) && !holds(-1)(one))).toEqual([]);
});

test("only an equation of second order that is linear in U'' has a plane", () => {
  expect(planeOf(Y.sub(X), JETS)).toBeUndefined();
  expect(planeOf(Z.pow(2).sub(X), JETS)).toBeUndefined();
  expect(planeOf(Z.add(Poly.variable("W")), [...JETS, "W"])).toBeUndefined();
});
