import { format } from "@exactwave/output-formatters";
import { describe, expect, test } from "vitest";
import { verify } from "../src/index.ts";

const KDV = "u_t + 6 u u_x + u_xxx";
const SINE_GORDON = "u_xx - u_tt = sin(u)";
const ask = (equations, solutions, ...where) => verify([equations].flat(), { solutions: [solutions].flat(), where });
const json = (...question) => JSON.parse(format(ask(...question), "json"));
const TWO = ["f = 1 + E1 + E2 + A E1 E2", "E1 = exp(a x - a^3 t)", "E2 = exp(b x - b^3 t)"];

describe("proofs", () => {
  test.each([
    ["a kink with a relation", SINE_GORDON, "u(x, t) = 4 atan(exp(xi))", ["xi = k x - w t", "k^2 = w^2 + 1"]],
    ["a breather", SINE_GORDON, "u = 4 atan(k/w sin(w t) sech(k x))", ["k^2 + w^2 = 1"]],
    ["two solitons", KDV, "u = 2 diff(log(f), x, 2)", [...TWO, "A = (a - b)^2/(a + b)^2"]],
    ["subscripts on a definition", KDV, "u = 2 (f f_xx - f_x^2)/f^2", [...TWO, "A (a + b)^2 = (a - b)^2"]],
    ["coupled linear relations", "u_t + u_x", "u = sin(a x + b t)", ["a + b = 0", "a - b = 2"]],
    ["a system", ["u_x = v", "v_x = -u"], ["v = u_x", "u = sin(x)"], []],
    ["a variable coefficient", "u_t + t u_x", "u = tanh(x - t^2/2)", []],
    [
      "Akhmediev's breather",
      "I u_t + u_xx/2 + |u|^2 u",
      "u = (1 + (2 (1 - 2 a) cosh(b t) + I b sinh(b t))/(sqrt(2 a) cos(w x) - cosh(b t))) exp(I t)",
      ["b = sqrt(8 a (1 - 2 a))", "w = 2 sqrt(1 - 2 a)", "0 < a < 1/2"],
    ],
  ])("%s", (_, equations, solutions, where) => expect(ask(equations, solutions, ...where).verdict).toBe("solution"));

  test("conditions that nothing meets prove nothing", () => {
    expect(ask("u_t + u_x", "u = sin(a x - a t + b)", "a > b^2 + 1", "b > a^2 + 1").verdict).toBe("undecided");
  });

  test("a denominator that cancels from the residual must still be nonzero", () => {
    expect(ask("u_xt = 0", "u = f_t/f_t", "f = 1 + x + x^2 + exp(x)").verdict).not.toBe("solution");
    expect(ask("u_xt = 0", "u = f/f", "f = 1 - sin(x)^2 + x - cos(x)^2 - x").verdict).not.toBe("solution");
  });

  test("an interruption is partial and undecided", () => {
    const report = verify([KDV], { solutions: ["u = 2 sech(x - 4 t)^2"], signal: { aborted: true } });
    expect(report).toMatchObject({ status: "partial", verdict: "undecided" });
  });
});

describe("formulas that fail", () => {
  test("the residual is that of the point", () => {
    const { point, residual } = json("u_t = u_xx", "u = x^3 + t").counterexample;
    expect(residual.re).toBeCloseTo(1 - 6 * point.x.re, 10);
  });

  test.each([
    [KDV, "u = A sech(k (x - c t))^2", [], "A = 2 k^2 and c = 4 k^2"],
    [KDV, "u = c/2 sech(sqrt(c)/2 (x - t))^2", [], "c = 1"],
    ["u_t + alpha u^2 u_x + u_xxx", "u = k sech(k x - k^3 t)", [], "α = 6"],
    ["u_t + u u_x = u_xx", "u = -2 sqrt(k^2) tanh(k x)", [], "k > 0"],
    ["I u_t + u_xx + g |u|^2 u", "u = sqrt(2/g) sech(x) exp(I t)", [], "g > 0"],
    [SINE_GORDON, "u = 4 atan(exp(k x - w t))", [], "k = ±sqrt(1 + w^2)"],
    ["u_xx - u_tt = m sin(u)", "u = 4 atan(exp(k x - w t))", ["k^2 = w^2 + 1"], "m = 1"],
  ])("%s with %s", (equation, solution, where, condition) => {
    const report = ask(equation, solution, ...where);
    expect(report.verdict).toBe("not-a-solution");
    expect(format(report, "text").split("substitution, if\n")[1].trim()).toBe(condition);
  });

  test("the interaction of two solitons is found", () => {
    const { holdsIf } = json(KDV, "u = 2 diff(log(f), x, 2)", ...TWO);
    expect(holdsIf.map(({ conditions }) => conditions)).toContainEqual({ A: "(a - b)^2/(a + b)^2" });
  });

  test("conditions that make the formula constant are left out", () => {
    expect(json(KDV, "u = 2 k^2 sech(k x + 4 k^3 t)^2")).toMatchObject({ verdict: "not-a-solution", holdsIf: [] });
  });

  test("the modulus in the place of the parameter is noticed, and only where it helps", () => {
    expect(json("y'' = -(1 + k^2) y + 2 k^2 y^3", "y = sn(x, k)").holdsWithModulus).toBe(true);
    expect(json("y'' = -(1 + k^2) y + 2 k^2 y^3", "y = cn(x, k)").holdsWithModulus).toBe(false);
  });
});

test.each([
  [[], [], /no formula for u/],
  [["u = 1", "u = 2"], [], /gives u twice/],
  [["w = 1"], [], /w is not an unknown function/],
  [["sech(x)"], [], /takes a function's name/],
  [["u = k"], ["kk = 1"], /kk occurs neither/],
  [["u = k"], ["k = 1", "k = 2"], /second value/],
  [["u = k"], ["k = a", "a = k"], /in terms of itself/],
  [["u = k"], ["x = 1"], /independent variable/],
  [["u = k"], ["0 < k != 1"], /or an inequality/],
  [["u = k"], ["sin(k) = 1"], /not polynomial/],
  [["u = diff(tanh(xi), xi)"], ["xi = x - t"], /xi is not an independent variable/],
])("%j with %j is refused", (solutions, where, message) =>
  expect(() => ask(KDV, solutions, ...where)).toThrow(message),
);
