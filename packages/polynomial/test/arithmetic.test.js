import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget, divideExactly, LimitError, Poly, pseudoRemainder, Ratio } from "../src/index.ts";
import { integerGcd } from "../src/internal.ts";
import { nonzeroPolys, polys, seeded, WIDE } from "./arbitraries.js";

describe.each([
  ["three variables", {}],
  ["thirty variables", WIDE],
])("in %s", (_, shape) => {
  test("the ring laws hold", () => {
    const law = (a, b, c) => {
      expect(a.add(b).sub(b).key).toBe(a.key);
      expect(a.mul(b).key).toBe(b.mul(a).key);
      expect(a.mul(b).mul(c).key).toBe(a.mul(b.mul(c)).key);
      expect(a.mul(b.add(c)).key).toBe(a.mul(b).add(a.mul(c)).key);
    };
    fc.assert(fc.property(polys(shape), polys(shape), polys(shape), law), seeded(100));
  });

  test("exact division undoes multiplication, and refuses a remainder", () => {
    const law = (a, b) => {
      expect(divideExactly(a.mul(b), b).key).toBe(a.key);
      if (!b.isConstant) expect(divideExactly(a.mul(b).add(Poly.one), b)).toBeUndefined();
    };
    fc.assert(fc.property(polys(shape), nonzeroPolys(shape), law), seeded(100));
  });
});

test("differentiation obeys the product rule, and substitution is a homomorphism", () => {
  const law = (a, b, c) => {
    expect(a.mul(b).derivative("y").key).toBe(
      a
        .derivative("y")
        .mul(b)
        .add(a.mul(b.derivative("y"))).key,
    );
    expect(a.mul(b).substitute("y", c).key).toBe(a.substitute("y", c).mul(b.substitute("y", c)).key);
  };
  fc.assert(fc.property(polys(), polys(), polys({ terms: 2 }), law), seeded(60));
});

test("a pseudo-remainder differs from the scaled dividend by a multiple of the divisor", () => {
  const law = (a, b) => {
    fc.pre(b.has("x") && a.degree("x") >= b.degree("x"));
    const rest = pseudoRemainder(a, b, "x");
    const scaled = a.mul(b.leadingIn("x").pow(a.degree("x") - b.degree("x") + 1));
    expect(rest.degree("x")).toBeLessThan(b.degree("x"));
    expect(divideExactly(scaled.sub(rest), b)).toBeDefined();
  };
  fc.assert(fc.property(polys(), polys(), law), seeded(60));
});

test("rational functions are a field, in canonical form", () => {
  const small = { terms: 3, degree: 2 };
  const ratios = fc.tuple(nonzeroPolys(small), nonzeroPolys(small)).map(([p, q]) => Ratio.of(p, q));
  const law = (a, b, c) => {
    expect(a.add(b).sub(b).equals(a)).toBe(true);
    expect(a.mul(b).div(b).equals(a)).toBe(true);
    expect(a.mul(b.add(c)).equals(a.mul(b).add(a.mul(c)))).toBe(true);
  };
  fc.assert(fc.property(ratios, ratios, ratios, law), seeded(40));
});

test("substitution in a rational function is simultaneous", () => {
  const [x, y] = ["x", "y"].map(Ratio.variable);
  const swapped = x.div(x.add(y)).substitute(
    new Map([
      ["x", y.pow(-1)],
      ["y", x],
    ]),
  );
  expect(swapped.toString()).toBe("1/(x*y + 1)");
});

test("the integer gcd finds a planted divisor of long numbers", () => {
  const long = fc.bigInt(1n, 2n ** 900n);
  fc.assert(
    fc.property(long, long, (n, common) => integerGcd(n * common * 7n, (7n * n + 1n) * common) === common),
    seeded(50),
  );
});

test("limits on exponents, size and work are enforced", () => {
  const sum = Poly.sum(["x", "y", "z"].map((name) => Poly.variable(name)));
  expect(() => Poly.variable("x", 600_000).pow(2)).toThrow(LimitError);
  expect(() => sum.pow(200, new Budget({ maxTerms: 500 }))).toThrow(/size/);
  expect(() => sum.pow(200, new Budget().share(1000))).toThrow(/work/);
});

test.each([30, 70, 130, 400])("long products with coefficients of %i bits are the sums of their rows", (bits) => {
  const integers = fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits));
  const dense = fc
    .array(integers, { minLength: 40, maxLength: 60 })
    .map((list) => Poly.fromCoefficients("x", list.map(Poly.constant)));
  const law = (a, b) => {
    const rows = a.terms().map((term) => b.mul(Poly.fromTerms([term])));
    expect(a.mul(b).key).toBe(Poly.sum(rows).key);
  };
  fc.assert(fc.property(dense, dense, law), seeded(10));
});
