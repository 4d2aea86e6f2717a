import { InputError, parseFormula } from "@exactwave/expr-core";
import { describe, expect, test } from "vitest";
import { plot } from "../src/index.ts";
import { realRoots } from "../src/plot/numbers.ts";
import { trace } from "../src/plot/trace.ts";
import { algebraicReport, equation, family, solveReport } from "./reports.js";

const wave = (u, rest) => ({ fields: { u }, kind: "solitary", realIf: [], boundedIf: [], ...rest });
const SOLITON = wave("2*k^2*sech(xi)^2", { definitions: { xi: "k*x - 4*k^3*t" }, nonzero: ["k"] });
const problem = (text, variables = ["x", "t"]) => ({
  equations: [equation(text)],
  functions: ["u"],
  variables,
  parameters: [],
});

const texts = ({ svg }) => Array.from(svg.matchAll(/<text[^>]*>([^<]*)</g), ([, words]) => words);
const curves = ({ svg }) =>
  Array.from(svg.matchAll(/class="curve" d="([^"]*)"/g), ([, path]) =>
    path.split(/[M ]/).flatMap((point) => (point ? [point.split(",").map(Number)] : [])),
  );
/** The value that the plot shows for a constant. */
const shown = ({ svg }, name) => Number(new RegExp(`[> ]${name} = ([^,<]+)`).exec(svg)[1].replace("−", "-"));
/** The horizontal places of a curve's clear peaks. The vertical axis points down. */
const peaks = (points) =>
  points.filter(([, y], k) => y < 180 && y < points[k - 1]?.[1] && y <= points[k + 1]?.[1]).map(([x]) => x);

describe("gaps", () => {
  test.each([
    ["an odd pole", (x) => 1 / (x - 0.3), 2],
    ["an even pole", (x) => 1 / x ** 2, 2],
    ["a logarithmic pole", (x) => Math.log(Math.abs(x - 1)), 2],
    ["periodic poles", Math.tan, 5],
    ["a jump", (x) => Math.atan(1 / (x - 1)), 2],
    ["a stretch with no value", (x) => Math.sqrt(x * x - 1), 2],
    ["a steep front", (x) => Math.tanh(500 * x), 1],
    ["a narrow peak", (x) => 1 / (1e-5 + x * x), 1],
    ["a corner", (x) => Math.exp(-Math.abs(x)), 1],
    ["a removable singularity", (x) => Math.sin(x) / x, 1],
  ])("%s", (_, graph, strokes) => expect(trace(graph, [-5, 5], 480).strokes).toHaveLength(strokes));
});

describe("constants", () => {
  test("satisfy inequalities, relations and assumptions", () => {
    const front = wave("r*tanh(x - b*t)", {
      roots: { r: "r^2 + 6*b" },
      conditions: { c: "b*g" },
      realIf: ["-b", "g - 2"],
    });
    const drawn = plot(solveReport([front], { parameters: ["b", "c", "g"] }), { assume: ["$b \\leq -1$", "g ≠ 3"] });
    const [r, b, c, g] = ["r", "b", "c", "g"].map((name) => shown(drawn, name));
    expect(b).toBeLessThan(-1);
    expect(g).toBeGreaterThan(2);
    expect(g).not.toBe(3);
    expect(r * r).toBeCloseTo(-6 * b, 3);
    expect(c).toBeCloseTo(b * g);
  });

  test("real roots include double ones", () => {
    const roots = realRoots("r", parseFormula("(r - 1)^2*(r + 3)*(r^2 + 1)"), new Map());
    expect(roots.map((root) => Number(root.toFixed(6)))).toEqual([1, -3]);
  });

  test("that are set decide the curve", () => {
    const drawn = plot(solveReport([SOLITON]), { set: { k: "1/2", t: "3", x: "0..12" } });
    const [curve, ...others] = curves(drawn);
    expect([shown(drawn, "k"), shown(drawn, "t"), others]).toEqual([0.5, 3, []]);
    expect(peaks(curve)[0] / curve.at(-1)[0]).toBeCloseTo(3 / 12, 1);
  });

  test.each([
    [{ z: "1" }, /no constant z/],
    [{ k: "0" }, /k = 0.*k ≠ 0/],
    [{ k: "I" }, /real number for k/],
    [{ k: "1..2" }, /one value for k/],
    [{ x: "2..1" }, /rising range for x/],
  ])("%j is refused", (set, message) => {
    const attempt = () => plot(solveReport([SOLITON]), { set });
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(message);
  });

  test("a value that suits one family only leaves the other named", () => {
    const report = solveReport([
      wave("sqrt(b)*sech(x)", { realIf: ["b"] }),
      wave("sqrt(-b)*tanh(x)", { realIf: ["-b"] }),
    ]);
    expect(plot(report).omitted).toEqual([]);
    expect(plot(report, { set: { b: "-1" } }).omitted).toEqual([expect.stringMatching(/^Family 1.*needs b > 0/)]);
  });
});

test("a complex wave of a real equation is named, though its tail is nearly real", () => {
  const drawn = plot(solveReport([SOLITON, wave("(1 + tanh(I*x + t + delta))^2", { realIf: null })]));
  expect(drawn.omitted).toEqual([expect.stringMatching(/^Family 2.*not real/)]);
  expect(drawn.svg).toContain("Not drawn: Family 2");
});

test("a complex field has its modulus and its real part", () => {
  const report = solveReport([wave("sech(x - t)*exp(I*x)", { realIf: null })], { problem: problem("I*u") });
  expect(texts(plot(report))).toEqual(expect.arrayContaining(["|u|", "Re u", "x"]));
});

test("two solitons are apart before and after they meet", () => {
  const solitons = family({
    definitions: { eta1: "k1*x - k1^3*t", eta2: "k2*x - k2^3*t", f: "exp(eta1)", g: "exp(eta2)" },
    fields: { u: "f/(1 + f)^2 + g/(1 + g)^2" },
    realIf: [],
  });
  const report = { command: "bilinear", problem: problem("u"), solitons: { solutions: [{ family: solitons }] } };
  expect(curves(plot(report)).map((curve) => peaks(curve).length)).toEqual([2, 1, 2]);
});

test("a series stays within its radius of convergence", () => {
  const drawn = plot({
    command: "series",
    problem: problem("u", ["x"]),
    point: parseFormula("100"),
    values: new Map(),
    coefficients: new Map([["u", Array(40).fill(parseFormula("1"))]]),
    nonzero: [],
    radius: 1,
  });
  const marks = texts(drawn)
    .map(Number)
    .filter((mark) => mark > 50);
  expect(marks).toContain(100);
  expect(marks.every((mark) => Math.abs(mark - 100) < 1)).toBe(true);
});

test("names stay text", () => {
  const { svg } = plot(solveReport([{ ...SOLITON, fields: { '<script a="&">\u0007': "constructor*sech(x)" } }]));
  expect(svg).toContain("&#60;script a=&#34;&#38;&#34;&#62;\uFFFD");
  expect(svg).not.toContain("<script");
  expect(svg).toContain("constructor = 1");
});

test("an algebraic system is refused", () => {
  expect(() => plot(algebraicReport(["a"], ["a"], [], []))).toThrow("algebraic has nothing to plot");
});

test("exponentials that overflow leave no gap", () => {
  const front = wave("g/f", { definitions: { g: "exp(100*x)", f: "1 + g" } });
  const [curve] = curves(plot(solveReport([front]), { set: { x: "-20..20" } }));
  expect(curve.length).toBeGreaterThan(480);
  expect(new Set(curve.slice(-200).map(([, y]) => y)).size).toBe(1);
  expect(curve.at(-1)[1]).toBeLessThan(curve[0][1]);
});
