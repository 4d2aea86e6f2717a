// One equation for each kind of wave that the plainest balance of degrees would lose.
import { describe, expect, test } from "vitest";
import { solve } from "../src/index.ts";
import { lists } from "./membership.js";
import { asJson } from "./run.js";

const run = (equations, options) => asJson(solve([equations].flat(), options));
const notesOf = (...args) => run(...args).notes.join("\n");

// prettier-ignore
test.each([
  ["a front that exists only at rest", "u_t + u u_x - u_xx + u_xxt", "-2*tanh(x + d)"],
  ["a kink in half the angle", "u_t = sin(u)", "2*atan(exp(t + d))"],
  ["a kink where parameters cancel", "b - 8 cos(u) - u_x^2", "4*atan(exp(2*x + d))", { b: "8" }],
  ["a wave in a quarter of the angle", "450 sin(2 u) + 252 sin(u) + 15 u_xx + 213 sin(u) u_t + 16 cos(u) u_xx - 3 u_xt - sin(u) u_x", "4*atan(2*tanh(t - 3*x + 1/3))"],
  ["two unlike poles under a general power", "-4 u_x - 4 n u_xxx + 5 (n + 1) u^(2 n) u_x + 4 n (n + 1) u_x u_xx/u", "(3/2 + cosh(x + d))^(-1/n)"],
  ["a root of a wave with poles", "16 (u^2 u_x)_xx + 18 u_xxxxx - 56 u_xxx + 54 (u_x u_xx/u)_xx", "sqrt(3*(3 - tanh(x/3 + d)^2)/2)"],
  ["a polynomial that integrating twice would lose", "243 u_xx - u_xxxx + 2 (u_x u_xt)_xx", "27*(x - t + d)^3/4 + 5*(x - t)"],
  ["a polynomial that one term allows", "(u_xx u_xt)_x + u_xx - 2 u_xt", "a*(2*x + t + d)^2"],
  ["a potential whose equation has a term in u'", "54 u_xx - 64 u_x^2 u_xx + 24 u_xxxt + 2 u_t + 2 u_x", "3*atan(sinh(3*(t - x)/2 + d))/2"],
  ["the integral of a cnoidal wave", "u_t + 2 u_x^3 + u_xxx", "atan(sqrt(m)*sd(x + (1 - 2*m)*t, m))"],
  ["a cosine where the ODE is not reversible", "-108 (u^(3/2))_y - 324 (u^2)_t + 2 (u u_yx)_x + 2 u_xx + 9 u_yt", "4*cos(3*(y - x)/2 - t/3 + d)^4"],
  ["a root of a cosine, at a special speed", "32 u^4 - 2 u_xx - 4 u_x u_t/u + 18 u^3 u_xx + u_x^2/u", "(cos(2*x + t + d)^2/3)^(1/3)"],
  ["a third power of cosh", "2 (u_x u_t/u^(1/3))_x - 54 (u^(5/3))_x - 3 (u^(2/3) u_xx)_t", "cosh(x - 6*t + d)^3"],
  ["a fractional power beside a source", "sqrt(u) u_x = 1", "(3*(x + 2)/2)^(2/3)"],
  ["a real wave with an imaginary twin", "2 u_x + 2 u_xxx - 3 u (abs(u)^2)_x + I u_xxxx + 2 I u (abs(u)^2)_xx", "cn(x + d, 1/2)*exp(I*x)"],
  ["a wave that the first variable takes no part in", "u_x + u_y^2 - 2 u_yyt", "12/(y - t + 2)"],
])("%s", (_, equation, u, conditions) => {
  expect(lists(run(equation), { fields: { u }, conditions })).toBe(true);
});

test("one unknown of a system can be the derivative of an elliptic function", () => {
  const report = run([
    "9 v'' + 10 u'' + 3 (v^2)'' + 16 u''''",
    "12 (u v)'' + 3 (v^2)'' - 10 v'' + 12 (u^2)'' - 16 v''''",
  ]);
  const fields = { u: "3*sn(x/2 + 1, 3/4)^2/2", v: "-3/2 - 3*sn(x/2 + 1, 3/4)*cn(x/2 + 1, 3/4)" };
  expect(lists(report, { fields })).toBe(true);
});

test("the Manakov system has a wave in sn and cn", () => {
  const report = run(["I u_t + u_xx + 2 (|u|^2 + |v|^2) u", "I v_t + v_xx + 2 (|u|^2 + |v|^2) v"]);
  const fields = { u: "sn(x + d, m)*exp(I*(m + 1)*t)", v: "sqrt(1 + m)*cn(x + d, m)*exp(I*(2*m + 1)*t)" };
  expect(lists(report, { fields })).toBe(true);
});

test("two poles can have unrelated residues, and such a wave does not swallow its mirror image", () => {
  const report = run("72 u - 30 u^3 + 8 u_xxxx + 3 u^5 + 40 u_xx");
  const fronts = ["2", "-2"].map((height) => ({ fields: { u: `2*sech(x + d) + ${height}*tanh(x + d)` } }));
  expect(fronts.map((front) => lists(report, front))).toEqual([true, true]);
});

test("waves that are joined by a sign keep it in their Weierstrass form", () => {
  const report = run("38481 + 15 u_xx - 100800 u + 51750 u^2 + 25 u_tt u_xx - 7500 u^3");
  const waves = ["+", "-"].map((sign) => ({ fields: { u: `1/2 + wp(x ${sign} t/6 + d, 486, 729/5)^2/27` } }));
  expect(waves.map((wave) => lists(report, wave))).toEqual([true, true]);
});

test("a root under a fractional power must be real", () => {
  const { solutions } = run("alpha u_x - n u_ttt - 64 (u^(2 n + 1))_x + 8 n (1 - n) (u_x^2/u)_x");
  const withCubic = solutions.filter(({ roots }) => roots.some(({ polynomial }) => polynomial.includes("c^3")));
  expect(withCubic).not.toEqual([]);
  for (const { positive } of withCubic) expect(positive).toContain("c^2");
});

describe("waves that are not listed get a note", () => {
  test.each([
    ["u_t + u_x + u u_x + u u_t", /Any function of x - t is/],
    ["u^(n - 1) u_t u_t - 9 u^(n - 1) u_x u_x + 2 u_t - 6 u_x", /Any function of x \+ 3\*t is/],
    ["u_xt u_xx - u_xx u_xt", /Any function of x - c\*t is/],
    ["u_xx u_tt - u_xt^2", /Any function of x - c\*t is/],
    ["6 u^2 - 3 u u_x + u u_xx + u u_xt", /can be superposed/],
    ["u u_xt + u_x^2 + u_x", /cancel at any degree/],
    [
      "a u'' + 6551 u'''' - 9282 (u u')' + 4980 (u u''')' + 3 u'''''' + 900 (u^2 u''')'",
      /rare ansatzes in .*sn-quotient/,
    ],
    ["u_t = sqrt(u)", /only on part of the line/],
    ["u_t = u_xx + u_yy + u (1 - u)", /do not vary with x .* --wave x=0/],
  ])("%s", (equation, note) => expect(notesOf(equation)).toMatch(note));

  test("but not where there are none", () => {
    expect(notesOf("(u_t + 6 u u_x + u_xxx)_x + 3 u_yy")).toBe("");
  });

  test("and --wave then gives them", () => {
    const report = run("u_t = u_xx + u_yy + u (1 - u)", { wave: { x: "0" } });
    expect(lists(report, { fields: { u: "1 - 3*sech(y/2 + d)^2/2" } })).toBe(true);
  });
});
