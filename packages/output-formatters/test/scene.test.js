import { evaluate, parseFormula } from "@exactwave/expr-core";
import { describe, expect, test } from "vitest";
import { plot } from "../src/index.ts";
import { fieldOf } from "../src/plot/field.ts";
import { sceneOf } from "../src/scene/index.ts";
import { equation, family, KDV, solveReport } from "./reports.js";

const wave = (u, rest) => ({ fields: { u }, kind: "solitary", realIf: [], boundedIf: [], ...rest });
const SOLITON = wave("2*k^2*sech(xi)^2", { definitions: { xi: "k*x - 4*k^3*t" }, nonzero: ["k"] });
const problem = (text, variables = ["x", "t"]) => ({
  equations: [equation(text)],
  functions: ["u"],
  variables,
  parameters: [],
});
const sceneFor = (given, rest, assume) => sceneOf(solveReport([given], rest), 0, 0, assume);
const stageAt = ({ controls, stage }, set = {}) => stage(controls.map(({ name, start }) => set[name] ?? start));
const peakOf = ({ x, y }) => ({ x: x[y.indexOf(Math.max(...y))], y: Math.max(...y) });

describe("a compiled field", () => {
  const compiled = (u, definitions) => {
    const subject = { family: family({ fields: { u }, definitions }), problem: problem("u") };
    return fieldOf(subject, subject.family.fields.u, new Map([["k", -1.5]]));
  };

  test.each([
    "(x - t)^3/(k + x)^2 + x^70",
    "sqrt(1/k)*sqrt(x) + log(1/x)",
    "exp(I*(k*x - t))*sech(x)^(2/3)",
    "x^k + k^x + t^t",
    "sn(x, 1/2)*cn(x, 1/2) - wp(x + t, k, k)",
  ])("agrees with evaluate on %s", (text) => {
    const field = compiled(text);
    for (const x of [-2.3, -0.4, 0.7, 1.9]) {
      const wanted = evaluate(parseFormula(text), new Map(Object.entries({ x, t: 0.3, k: -1.5 })));
      const { re, im } = field(x, 0.3);
      expect(Math.hypot(re - wanted.re, im - wanted.im)).toBeLessThan(1e-12 * Math.hypot(wanted.re, wanted.im));
    }
  });

  test("survives exponentials that overflow", () => {
    const field = compiled("(3 + 5*e^2)/(1 + e)^2", { e: "exp(x)" });
    expect(field(5000, 0).re).toBeCloseTo(5, 9);
    expect(field(-5000, 0).re).toBeCloseTo(3, 9);
    expect(compiled("exp(x)")(5000, 0).re).toBeNaN();
  });
});

describe("a scene", () => {
  test("starts from the values of the plot", () => {
    const report = solveReport([wave("sqrt(-c)*sech(x - b*t)", { realIf: ["-c", "b - 2"] })]);
    const caption = sceneOf(report, 0, 0).controls.map(({ name, start }) => `${name} = ${start}`.replace("-", "−"));
    expect(plot(report).svg).toContain(`>${caption.join(", ")}<`);
  });

  test("starts a wave moving, if it can move", () => {
    const start = (speed) => sceneFor(wave(`a + sech(x - ${speed}*t)`, { speed })).controls[0].start;
    expect([start("a"), start("0"), start("1")]).toEqual([1, 0, 0]);
  });

  test("counts other forms under their family", () => {
    const title = (solution, form) => /Family [^.]*/.exec(stageAt(sceneOf(KDV, solution, form)).svg(0))[0];
    expect([title(0, 0), title(0, 2), title(1, 0)]).toEqual(["Family 1", "Family 1, sec^2 form", "Family 2"]);
  });

  test.each([-3, -1, 0.05, 0.8, 1, 1.2, 3])("keeps the soliton of k = %s in sight, at its speed and height", (k) => {
    const { layout, profiles } = stageAt(sceneFor(SOLITON), { k });
    for (const moment of [0, 0.5, 1]) {
      const peak = peakOf(profiles(moment)[0][0]);
      expect(peak.x).toBeCloseTo(4 * k * k * moment * layout.duration[1], 2);
      expect(peak.y).toBeCloseTo(2 * k * k, 6);
      expect(peak.y).toBeLessThan(layout.fields[0].bounds[1]);
    }
  });

  test("holds its axes under a small change", () => {
    const [home, near] = [1, 0.95].map((k) => stageAt(sceneFor(SOLITON), { k }).layout);
    expect([near.range, near.duration, near.fields[0].bounds]).toEqual([
      home.range,
      home.duration,
      home.fields[0].bounds,
    ]);
  });

  test("maps the field at the middles of its cells", () => {
    const { layout, mapRow } = stageAt(sceneFor(SOLITON));
    const [[from, to], t] = [layout.range, layout.duration[1] / 4];
    const wanted = Array.from(
      { length: 20 },
      (_, k) => 2 / Math.cosh(from + ((k + 0.5) * (to - from)) / 20 - 4 * t) ** 2,
    );
    expect([...mapRow(0.25, 20)[0]]).toEqual(wanted.map((value) => expect.closeTo(value, 5)));
  });

  test("draws nothing where there is no solution", () => {
    const { layout, profiles, svg } = stageAt(sceneFor(SOLITON), { k: 0 });
    expect(layout.warning).toBe("Not a solution with these values: it needs k ≠ 0.");
    expect(profiles(0)[0][0].x).toHaveLength(0);
    expect(svg(0)).toBeUndefined();
  });

  test("calls a wave not real only if it is not", () => {
    const warning = (u, c) => stageAt(sceneFor(wave(u, { realIf: ["c"] })), { c }).layout.warning;
    expect(warning("sqrt(c)*sech(x - t)", 2)).toBeUndefined();
    expect(warning("sqrt(c)*sech(x - t)", -1)).toBe("Not real with these values: it needs c > 0.");
    expect(warning("sech(sqrt(c)*(x - t))", -1)).toMatch(/known to be real: c > 0/);
  });

  test("keeps to what is assumed", () => {
    const scene = sceneFor(wave("b*sech(x - t)"), { parameters: ["b"] }, ["b < 0"]);
    expect(scene.controls[0].start).toBeLessThan(0);
    expect(stageAt(scene, { b: 1 }).layout.warning).toBe("Not a solution with these values: it needs b < 0.");
  });

  test("offers the real roots of a relation", () => {
    const scene = sceneFor(wave("s*sech(x - t)", { roots: { s: "s^2 - c" } }));
    const { layout, profiles } = stageAt(scene, { c: 2.25, s: 1 });
    expect(layout.options).toEqual([[], ["1.5", "−1.5"]]);
    expect(Math.min(...profiles(0)[0][0].y)).toBeCloseTo(-1.5);
    expect(stageAt(scene, { c: -1 }).layout.warning).toMatch(/a real s/);
  });

  test("has a gap at a pole", () => {
    const { layout, profiles, mapRow } = stageAt(sceneFor(wave("1/(x - t)^2", { boundedIf: null })));
    const { x, y } = profiles(0.5)[0][0];
    expect([...x.filter((_, k) => Number.isNaN(y[k]))]).toEqual([expect.closeTo(layout.duration[1] / 2, 2)]);
    expect(mapRow(0.5, 300)[0].some(Number.isNaN)).toBe(true);
    expect(layout.warning).toBeUndefined();
  });

  test("shows the modulus and the real part of a complex field", () => {
    const scene = sceneFor(wave("exp(I*(x + t))*sech(x)", { realIf: null }), { problem: problem("I*u") });
    expect(stageAt(scene).layout.fields[0]).toMatchObject({ curves: ["|u|", "Re u"], map: { name: "|u|" } });
  });

  test("gives the reason where it cannot be drawn", () => {
    expect(sceneFor(wave("I*sech(x - t)", { realIf: null }))).toMatch(/not real/);
  });
});
