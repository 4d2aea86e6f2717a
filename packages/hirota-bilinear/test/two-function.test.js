import { evaluate, number, parseFormula, parseProblem, printFormula } from "@exactwave/expr-core";
import { someNode } from "@exactwave/expr-core/internal";
import { Budget, LimitError } from "@exactwave/polynomial";
import { checkFamily } from "@exactwave/verifier";
import { describe, expect, test } from "vitest";
import { twoFunctionForms, twoFunctionSolitons } from "../src/two-function/index.ts";

function formsOf(equation) {
  const { problem } = parseProblem([equation]);
  return { problem, forms: twoFunctionForms(problem, new Budget()) };
}

const show = ({ transformation, equations }) => [
  ...Object.values(transformation).map((field) => printFormula(field)),
  ...equations.map((terms) =>
    terms
      .map(({ operator, left, right }) => `[${printFormula(operator)}] ${printFormula(left)}.${printFormula(right)}`)
      .join(" + "),
  ),
];

/** The family at fixed wave numbers, which the verifier can multiply out. */
function atNumbers(family) {
  const values = Object.entries({ k1: 2, k2: 3, k3: 7, ki1: 1, ki2: -2, l1: 1, l2: 5 });
  const definitions = values.map(([symbol, value]) => ({ symbol, value: number(value) }));
  return { ...family, definitions: [...definitions, ...family.definitions] };
}

describe("forms", () => {
  test.each([
    ["u_t + 6 u u_x + u_xxx = 0", "g/f", "[Dt + Dx^3] g.f", "[Dx^2] f.f + [-2] g.f"],
    ["u_t + 6 u u_x + u_xxx = 0", "diff(g/f, x)", "[Dt + Dx^3] g.f", "[Dx^2] f.f + [-Dx] g.f"],
    ["u_t + 24 u^2 u_x + u_xxx = 0", "diff(atan(g/f), x)", "[Dt + Dx^3] g.f", "[Dx^2] f.f + [Dx^2] g.g"],
    ["u_t - 6 u^2 u_x + u_xxx = 0", "diff(log((f + g)/(f - g)), x)", "[Dt + Dx^3] g.f", "[Dx^2] f.f + [-Dx^2] g.g"],
    ["u_t + a u^2 u_x + b u_xxx = 0", "g/f", "[Dt + b*Dx^3] g.f", "[Dx^2] f.f + [-a/(3*b)] g.g"],
    ["I u_t + u_xx + 2 abs(u)^2 u = 0", "g/f", "[I*Dt + Dx^2] g.f", "[Dx^2] f.f + [-2] g.conj(g)"],
    ["I u_t + a u_xx + b u^2 conj(u) = 0", "g/f", "[I*Dt + a*Dx^2] g.f", "[Dx^2] f.f + [-b/a] g.conj(g)"],
    ["u_xt = sin(u)", "4*atan(g/f)", "[Dx*Dt - 1] g.f", "[Dx*Dt] f.f + [-Dx*Dt] g.g"],
    ["u_xt = 3 sinh(2 u)", "log((f + g)/(f - g))", "[Dx*Dt - 6] g.f", "[Dx*Dt] f.f + [Dx*Dt] g.g"],
  ])("%s has one with u = %s", (equation, ...form) => {
    expect(formsOf(equation).forms.map(show)).toContainEqual(form);
  });

  test("the sign of the coefficients chooses between the arctangent and the logarithm", () => {
    const { forms } = formsOf("u_t + a u^2 u_x + b u_xxx = 0");
    expect(forms.map(({ positive }) => positive.map((p) => printFormula(p)))).toEqual([["6*b/a"], ["-6*b/a"], []]);
    expect(formsOf("u_t + u^2 u_x + u_xxx = 0").forms.map(({ pair }) => pair.shape.kind)).toEqual(["atan", "ratio"]);
  });

  test("Hirota's equation needs its condition", () => {
    const { forms } = formsOf("I u_t + a u_xx + b abs(u)^2 u + I c u_xxx + I d abs(u)^2 u_x = 0");
    expect(forms.map(({ conditions }) => conditions)).toEqual([{ a: parseFormula("3*b*c/d") }]);
  });

  test.each([
    "u_t + u u_x + u_xx + u_xxxx = 0",
    "u_t + u^3 u_x + u_xxx = 0",
    "u_t + 10 u u_xxx + 20 u_x u_xx + 30 u^2 u_x + u_xxxxx = 0",
    "I u_t + u_xx + abs(u)^4 u = 0",
    "I u_t + u_xx + (1 + I) abs(u)^2 u = 0",
    "I u_t + u_xx + 2 abs(u)^2 u + I u_xxx + I abs(u)^2 u_x = 0",
    "u_t + x u^2 u_x + u_xxx = 0",
    "u_xt = exp(u)",
    "u_xt = sin(u^2)",
    "u_t = u_xx",
  ])("%s has none", (equation) => {
    expect(formsOf(equation).forms).toEqual([]);
  });
});

describe("solitons", () => {
  const check = (equation, count, prepare = (family) => family) => {
    const { problem, forms } = formsOf(equation);
    expect(forms).not.toEqual([]);
    for (const form of forms) {
      const { families, condition } = twoFunctionSolitons(form, problem, count, new Budget());
      expect([condition, families.length]).toEqual(["holds", 1]);
      expect(Object.values(families[0].fields).some((u) => someNode(u, (node) => node.kind === "derivative"))).toBe(
        false,
      );
      expect(checkFamily(problem, prepare(families[0]))).toEqual({ verdict: "solution" });
    }
  };

  test.each([
    "u_t + 6 u^2 u_x + u_xxx = 0",
    "2 u_t - 5 u^2 u_x + 3 u_xxx = 0",
    "u_t + a u^2 u_x + b u_xxx = 0",
    "u_t + 2 u_x^3 + u_xxx = 0",
    "g_t + f g^2 g_x + k1 g_xxx = 0",
    "u_t + 6 u u_x + u_xxx = 0",
    "I u_t + u_xx/2 + abs(u)^2 u = 0",
    "I u_t + a u_xx + b abs(u)^2 u = 0",
    "u_xt = sin(u)",
    "u_xt = sqrt(2) sin(u/3)",
    "u_tt - u_xx + sin(u) = 0",
    "u_tt - c^2 u_xx + m sin(b u) = 0",
    "u_xt = sinh(u)",
  ])("two solve %s", (equation) => check(equation, 2), 30_000);

  test.each([
    ["I u_t + a u_xx + b abs(u)^2 u + I c u_xxx + I d abs(u)^2 u_x = 0", 2],
    ["u_t + 6 u u_x + 6 u^2 u_x + u_xxx = 0", 2],
    ["u_t + 6 u^2 u_x + u_xxx = 0", 3],
    ["u_xt = sin(u)", 3],
  ])("%s is solved by %i at fixed wave numbers", (equation, count) => check(equation, count, atNumbers), 30_000);

  test.each([
    ["u_tt - u_xx - u_yy + sin(u) = 0", 2],
    ["I u_t + u_xx + u_yy + abs(u)^2 u = 0", 1],
    ["u_tt - u_xx + sin(u) + sin(2 u) = 0", 1],
    ["u_tt - u_xx + u - u^3 = 0", 1],
    ["u_tt - u_xx + u^3 = 0", 0],
    ["u_tt - u_xx + abs(u)^2 u = 0", 0],
  ])("%s stops at %i", (equation, most) => {
    const { problem, forms } = formsOf(equation);
    const { families, condition } = twoFunctionSolitons(forms[0], problem, 3, new Budget({ work: 50_000_000 }));
    expect([condition, families.length]).toEqual(["fails", most]);
    if (most > 0) expect(checkFamily(problem, families[0]).verdict).toBe("solution");
  });

  test.each([
    ["u_t + 6 u^2 u_x + u_xxx = 0", 7],
    ["u_xt = sin(u)", 7],
    ["I u_t + u_xx + 2 abs(u)^2 u = 0", 4],
  ])("%s has %i, by induction", (equation, count) => {
    const { problem, forms } = formsOf(equation);
    const { families, condition } = twoFunctionSolitons(forms[0], problem, count, new Budget({ work: 20_000_000 }));
    expect(condition).toBe("holds");
    // No exact check reaches so far, so the equation is tested by differences at one point.
    const [family] = families;
    const field = (x, t) => {
      const values = new Map([
        ["x", { re: x, im: 0 }],
        ["t", { re: t, im: 0 }],
      ]);
      for (let i = 1; i <= count; i++) {
        const free = { k: 0.3 * 1.3 ** i, ki: 0.4 * (i - 2), a: 3 + i, delta: 0.1 * i, phi: i };
        for (const [stem, re] of Object.entries(free)) values.set(stem + i, { re, im: 0 });
      }
      for (const { symbol, value } of family.definitions) values.set(symbol, evaluate(value, values));
      return evaluate(family.fields.u, values);
    };
    const h = 1e-3;
    const near = (i, j) => field(0.3 + i * h, 0.2 + j * h);
    const [u, re] = [near(0, 0), (i, j) => near(i, j).re];
    const [ut, ux] = [(re(0, 1) - re(0, -1)) / (2 * h), (re(1, 0) - re(-1, 0)) / (2 * h)];
    const terms = equation.includes("sin")
      ? [(re(1, 1) - re(1, -1) - re(-1, 1) + re(-1, -1)) / (4 * h * h), -Math.sin(u.re)]
      : equation.includes("abs")
        ? [
            (near(0, -1).im - near(0, 1).im) / (2 * h),
            (re(1, 0) - 2 * u.re + re(-1, 0)) / h ** 2,
            2 * (u.re ** 2 + u.im ** 2) * u.re,
          ]
        : [ut, 6 * u.re ** 2 * ux, (re(2, 0) - 2 * re(1, 0) + 2 * re(-1, 0) - re(-2, 0)) / (2 * h ** 3)];
    expect(Math.abs(terms.reduce((a, b) => a + b)) / Math.max(...terms.map(Math.abs))).toBeLessThan(1e-3);
  });

  test("the budget bounds a long proof", () => {
    const { problem, forms } = formsOf("u_xt = sin(u)");
    expect(() => twoFunctionSolitons(forms[0], problem, 10, new Budget({ work: 100_000 }))).toThrow(LimitError);
  });
});
