import {
  differentiate,
  evaluate,
  fromPoly,
  number,
  parseFormula,
  parseProblem,
  quotient,
  ZERO,
} from "@exactwave/expr-core";
import { Budget, Poly, Ratio } from "@exactwave/polynomial";
import fc from "fast-check";
import { expect, test } from "vitest";
import { add, multiply, naturalPower } from "../src/arithmetic.ts";
import { Constants } from "../src/constants.ts";
import { laurentSeries, taylorCoefficients } from "../src/index.ts";
import { Series } from "../src/series.ts";

const RUNS = { seed: 1, numRuns: 40 };
const small = fc.integer({ min: -3, max: 3 });
const expand = (text, count) => laurentSeries(parseFormula(text), "x", ZERO, count, new Budget());
const written = ({ exponent, coefficients }) => [exponent, ...coefficients].map(String);

test("Miller's power equals repeated multiplication, with leading zeros too", () => {
  const term = fc.oneof(
    fc.constant(Ratio.zero),
    fc.constant(Ratio.variable("a")),
    small.map((n) => Ratio.constant(n, 2)),
  );
  fc.assert(
    fc.property(fc.array(term, { maxLength: 5 }), fc.integer({ min: 1, max: 6 }), (terms, exponent) => {
      const base = Series.polynomial(new Constants(new Budget()), terms);
      const [fast, slow] = [naturalPower(base, exponent), Array(exponent).fill(base).reduce(multiply)];
      for (let k = 0; k < 14; k++) expect(String(fast.at(k))).toBe(String(slow.at(k)));
    }),
    RUNS,
  );
});

test("sums and products of numerical series are those of their terms, in lowest terms", () => {
  const term = fc.tuple(fc.integer({ min: -400, max: 400 }), fc.constantFrom(1, 2, 6, 9, 64, 360, 1009));
  const terms = fc.array(
    term.map(([above, below]) => Ratio.constant(above, below)),
    { minLength: 8, maxLength: 8 },
  );
  fc.assert(
    fc.property(terms, terms, (a, b) => {
      const parts = [a, b].map((list) => Series.polynomial(new Constants(new Budget()), list));
      for (let n = 0; n < 8; n++) {
        const product = a.slice(0, n + 1).reduce((total, one, k) => total.add(one.mul(b[n - k])), Ratio.zero);
        expect(String(multiply(...parts).at(n))).toBe(String(product));
        expect(String(add(parts).at(n))).toBe(String(a[n].add(b[n])));
      }
    }),
    RUNS,
  );
});

test("a series put back into its equation vanishes to its order", () => {
  const order = 7;
  fc.assert(
    fc.property(fc.array(small, { minLength: 6, maxLength: 6 }), ([a, b, c, point, y0, y1]) => {
      const { problem } = parseProblem([`(1 + y^2)*y'' = (${a})*y^3 + (${b})*x*y' + (${c})*y'^2 + x`]);
      const ivp = { problem, point: number(point), values: new Map([["y", [number(y0), number(y1)]]]) };
      const terms = taylorCoefficients(ivp, order, new Budget()).coefficients.get("y");
      expect(terms.slice(0, 2).map(String)).toEqual([y0, y1].map(String));
      const t = Ratio.variable("t");
      const y = terms.reduceRight((total, term) => total.mul(t).add(term));
      const [x, slope] = [t.add(Ratio.constant(point)), y.derivative("t")];
      const right = [y.pow(3), x.mul(slope), slope.pow(2)].reduce(
        (total, one, i) => total.add(one.mul(Ratio.constant([a, b, c][i]))),
        x,
      );
      const residual = Ratio.one.add(y.pow(2)).mul(slope.derivative("t")).sub(right);
      expect(
        residual.numerator
          .coefficientsIn("t")
          .slice(0, order - 1)
          .filter((one) => !one.equals(Poly.zero)),
      ).toEqual([]);
    }),
    RUNS,
  );
});

test.each([
  ..."exp log sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan asinh atanh sqrt"
    .split(" ")
    .map((name) => `${name}(1/2 + x + x^2)`),
  "acosh(2 + x)",
  "sn(1 + x, 1/3)",
  "dc(1 + x, 1/3)",
  "(2 + x)^(1 + x)",
  "(2 + I + x)^(-2/3)",
  "1/(1 + sqrt(2) + x)",
  "cos(pi/6 + x)",
])("the series of %s has its derivatives", (text) => {
  const { coefficients, valueOf } = expand(text, 4);
  let expr = parseFormula(text);
  coefficients.forEach(({ numerator, denominator }, k) => {
    const found = evaluate(quotient(fromPoly(numerator, valueOf), fromPoly(denominator, valueOf)), new Map());
    const { re, im } = evaluate(expr, new Map([["x", 0]]));
    expect(Math.hypot(found.re - re, found.im - im)).toBeLessThan(1e-8);
    expr = quotient(differentiate(expr, "x"), number(k + 1));
  });
});

test("poles, and powers of a series without a constant term", () => {
  expect(written(expand("cot(x)", 5))).toEqual(["-1", "1", "0", "-1/3", "0", "-1/45"]);
  expect(written(expand("1/sin(x) - 1/x", 3))).toEqual(["1", "1/6", "0", "7/360"]);
  expect(written(expand("sqrt(x + x^2)", 3))).toEqual(["1/2", "1", "1/2", "-1/8"]);
  expect(written(expand("(x^2 + x^3)^n", 3))).toEqual(["2*n", "1", "n", "(n^2 - n)/2"]);
  expect(() => expand("exp(1/x)", 3)).toThrow("has a pole");
});
