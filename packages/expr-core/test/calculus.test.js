import fc from "fast-check";
import { expect, test } from "vitest";
import {
  ARITY,
  differentiate,
  evaluate,
  expandDerivatives,
  fromPoly,
  inlineDefinitions,
  parseFormula,
  printFormula,
  substitute,
  toRatio,
} from "../src/index.ts";
import { Names } from "../src/internal.ts";

const at = (text, values = {}) => evaluate(parseFormula(text), new Map(Object.entries(values)));
const size = ({ re, im }) => Math.hypot(re, im);
const distance = (a, b) => Math.hypot(a.re - b.re, a.im - b.im) / (1 + size(b));

test.each([...Object.keys(ARITY).map((name) => `${name}(${["z*x", "m", "3"].slice(0, ARITY[name])})`), "(z*x)^(m*x)"])(
  "the derivative of %s is its difference quotient",
  (text) => {
    for (const z of [
      { re: 0.4, im: 0.7 },
      { re: -1.3, im: -0.2 },
    ]) {
      const values = { z, m: { re: 1.7, im: -0.4 }, x: 1 };
      const [left, right] = [1 - 1e-6, 1 + 1e-6].map((x) => at(text, { ...values, x }));
      const slope = at(printFormula(differentiate(parseFormula(text), "x")), values);
      expect(distance(slope, { re: (right.re - left.re) / 2e-6, im: (right.im - left.im) / 2e-6 })).toBeLessThan(1e-7);
    }
  },
);

test("derivatives end on the functions, with like terms collected", () => {
  const expand = (text) => expandDerivatives(parseFormula(text), ["u"]);
  expect(printFormula(expand("diff(a*u^2 + conj(u) + a, t, x)"))).toBe("2*a*u_x*u_t + 2*a*u*u_xt + conj(u_xt)");
  expect(expand("diff(u^2, x, 100)").terms).toHaveLength(51);
  expect(() => expand("diff(sn(1, x), x)")).toThrow("first argument");
});

test("the elliptic functions satisfy their equations for complex parameters", () => {
  const part = fc.integer({ min: -300, max: 300 }).map((n) => n / 100);
  const point = fc.record({ re: part, im: part });
  const identities = [
    ["sn(z, m)^2", "1 - cn(z, m)^2"],
    ["dn(z, m)^2", "1 - m sn(z, m)^2"],
    ["sn(I z, m)", "I sc(z, 1 - m)"],
    ["wpd(z, m, g)^2", "4 wp(z, m, g)^3 - m wp(z, m, g) - g"],
  ];
  const holds = (z, m, g) =>
    size(z) === 0 || identities.every(([a, b]) => distance(at(a, { z, m, g }), at(b, { z, m, g })) < 1e-10);
  fc.assert(fc.property(point, point, point, holds), { seed: 3, numRuns: 200 });
});

test.each([
  ["sqrt(-4)", "2 I"],
  ["log(conj(-1))", "I pi"],
  ["(-8)^(1/3)", "1 + I sqrt(3)"],
  ["asin(2)", "pi/2 - I log(2 + sqrt(3))"],
  ["acosh(-2)", "log(2 + sqrt(3)) + I pi"],
  ["atanh(2)", "(log(3) - I pi)/2"],
  ["atan(2 I)", "(pi + I log(3))/2"],
  ["tanh(1000 + I) + sech(1000 + I)", "1"],
  ["(10^400 + 1)/10^400", "1"],
  ["sn(1.8540746773013719, 1/2)", "1"],
  ["wp(1, 12, -8)", "1 + 3 csch(sqrt(3))^2"],
])("%s is %s", (left, right) => expect(distance(at(left), at(right))).toBeLessThan(1e-13));

test("substitution is simultaneous, and refuses a zero denominator", () => {
  const values = (entries) => new Map(Object.entries(entries).map(([name, text]) => [name, parseFormula(text)]));
  expect(printFormula(substitute(parseFormula("a/b"), values({ a: "b", b: "a" })))).toBe("b/a");
  expect(() => substitute(parseFormula("a/b"), values({ a: "0", b: "0" }))).toThrow("division by zero");
  expect(() => substitute(parseFormula("1/(a - b)"), values({ a: "b" }))).toThrow("division by zero");
});

test("definitions may use earlier ones", () => {
  const definitions = [
    { symbol: "c", value: parseFormula("k^2") },
    { symbol: "xi", value: parseFormula("x - c t") },
  ];
  expect(printFormula(inlineDefinitions({ fields: { u: parseFormula("tanh(xi)") }, definitions }).u)).toBe(
    "tanh(x - k^2*t)",
  );
});

test("rational functions are reduced", () => {
  const ratio = toRatio(parseFormula("(a^2 - b^2)/(2a - 2b) + 1/3"));
  expect([ratio.numerator, ratio.denominator].map((poly) => printFormula(fromPoly(poly)))).toEqual([
    "3*a + 3*b + 2",
    "6",
  ]);
  expect(() => toRatio(parseFormula("1 + sqrt(a)"))).toThrow("sqrt(a)");
});

test("fresh names avoid taken and reserved ones", () => {
  const names = new Names(["k", "k1"]);
  const copy = names.copy();
  expect([names.fresh("k", "c"), names.fresh("k", "c"), names.fresh("I"), copy.fresh("c")]).toEqual([
    "c",
    "k2",
    "I1",
    "c",
  ]);
});
