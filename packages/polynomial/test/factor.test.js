import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget, divideExactly, factor, gcd, Poly, resultant, squareFree } from "../src/index.ts";
import { adjacentPrime, LARGEST_PRIME, modularRoots, PrimeField, Random } from "../src/internal.ts";
import { nonzeroPolys, seeded, WIDE } from "./arbitraries.js";

const x = Poly.variable("x");
const multiplyBack = ({ content, factors }) =>
  Poly.product(factors.map((f) => f.factor.pow(f.multiplicity))).scale(content);
const keysOf = (poly) => factor(poly).factors.flatMap((f) => Array(f.multiplicity).fill(f.factor.key));

describe.each([
  ["one variable", { names: ["x"], degree: 7 }, 100],
  ["three variables", {}, 100],
  ["thirty variables", { ...WIDE, terms: 3 }, 6],
])("in %s", (_, shape, runs) => {
  const poly = nonzeroPolys(shape);

  test("the gcd divides both, holds a planted divisor, and leaves coprime cofactors", () => {
    const law = (a, b, planted) => {
      const common = gcd(a.mul(planted), b.mul(planted));
      expect(divideExactly(common, planted)).toBeDefined();
      expect(gcd(...[a, b].map((p) => divideExactly(p.mul(planted), common))).isOne).toBe(true);
    };
    fc.assert(fc.property(poly, poly, poly, law), seeded(runs));
  });

  test("factors multiply back, and planted factors are found", () => {
    const law = (a, b, c) => {
      const product = Poly.product([a, b, c, c]);
      expect(multiplyBack(factor(product)).key).toBe(product.key);
      expect(multiplyBack(squareFree(product)).key).toBe(product.key);
      expect(keysOf(product).sort()).toEqual([a, b, c, c].flatMap(keysOf).sort());
    };
    fc.assert(fc.property(poly, poly, poly, law), seeded(runs));
  });
});

test("x^n - 1 has one factor for each divisor of n", () => {
  expect(factor(x.pow(60).sub(Poly.one)).factors).toHaveLength(12);
});

const swinnertonDyer = (primes) =>
  primes.reduce(
    (p, n) => resultant(p.substitute("x", x.add(Poly.variable("r"))), Poly.variable("r", 2).sub(Poly.constant(n)), "r"),
    x,
  );

test("a polynomial that splits modulo every prime is still irreducible", () => {
  expect(factor(swinnertonDyer([2, 3, 5, 7])).factors).toHaveLength(1);
});

test("factorisation and gcd stop at their budget", () => {
  const hard = swinnertonDyer([2, 3, 5, 7, 11]);
  expect(() => factor(hard, new Budget({ work: 5000 }))).toThrow(/work limit/);
  expect(() => gcd(hard, hard.add(x), new Budget({ signal: { aborted: true } }))).toThrow(/cancelled/);
});

test.each([2, 30])("factors of 60 terms with coefficients of %i digits take little work", (digits) => {
  const random = new Random(digits);
  const term = () => ({
    coefficient: BigInt(random.integer(-9, 9)) * 10n ** BigInt(digits - 1) + 1n,
    powers: new Map(["w", "x", "y", "z"].map((name) => [name, random.integer(0, 7)])),
  });
  const planted = [0, 1].map(() =>
    Poly.fromTerms(Array.from({ length: 60 }, term))
      .add(Poly.one)
      .primitive(),
  );
  const { factors } = factor(Poly.product(planted), new Budget({ work: 5e6 }));
  expect(factors.map((one) => one.factor.key).sort()).toEqual(planted.map((one) => one.key).sort());
});

test("a binomial splits as its ratio of monomials does", () => {
  const binomial = x.pow(12).sub(Poly.variable("y", 18).mul(Poly.variable("z", 6)).scale(64n));
  expect(factor(binomial).factors).toHaveLength(4);
  expect(multiplyBack(factor(binomial)).key).toBe(binomial.key);
});

test("no prime is skipped, and no composite is taken for one", () => {
  const isPrime = (n) => Array.from({ length: Math.floor(Math.sqrt(n)) - 1 }, (_, i) => i + 2).every((d) => n % d > 0);
  // 25326001 is a strong pseudoprime to the bases 2, 3 and 5.
  for (const start of [3, 3701, 25_325_901, LARGEST_PRIME - 400]) {
    for (let n = start; n < start + 300; n += 2) expect(adjacentPrime(n, 2) === n + 2).toBe(isPrime(n + 2));
  }
});

test.each([3, 17, 43, 97])("the roots of quadratics modulo %i are all found", (prime) => {
  const field = new PrimeField(prime);
  const residues = Array.from({ length: prime }, (_, i) => i);
  for (const constant of residues) {
    const quadratic = [constant, 1, 2];
    const roots = residues.filter((value) => field.evaluate(quadratic, value) === 0);
    expect(modularRoots(quadratic, field, new Random()).sort((a, b) => a - b)).toEqual(roots);
  }
});

test("a polynomial in a power of x has as many factors as its shift, which is in none", () => {
  const law = (poly, stride) => {
    const inflated = poly.substitute("x", x.pow(stride));
    expect(keysOf(inflated)).toHaveLength(keysOf(inflated.substitute("x", x.add(Poly.one))).length);
  };
  const small = fc.array(fc.constantFrom(-8, -4, -1, 0, 1, 2, 4, 9), { minLength: 1, maxLength: 3 });
  const polys = small.map((list) => Poly.fromCoefficients("x", [4, ...list].map(Poly.constant)));
  fc.assert(fc.property(polys, fc.integer({ min: 2, max: 6 }), law), seeded(150));
  expect(keysOf(x.pow(4).add(Poly.constant(4)))).toHaveLength(2);
});
