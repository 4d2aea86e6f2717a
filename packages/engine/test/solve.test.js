import { describe, expect, test } from "vitest";
import { algebraic, InputError, METHODS, solve } from "../src/index.ts";
import { lists } from "./membership.js";
import { asJson } from "./run.js";

const KDV = "u_t + 6 u u_x + u_xxx";
const BURGERS = "u_t + u u_x = nu u_xx";
const tanh = (equation, options) => asJson(solve([equation], { methods: ["tanh"], ...options }));

describe("options", () => {
  test("with none, KdV has one soliton and its cnoidal wave", () => {
    const report = asJson(solve([KDV]));
    expect(report.solutions.filter(({ kind }) => kind === "solitary")).toHaveLength(1);
    expect(lists(report, { fields: { u: "2*m*k^2*cn(k*x - 4*(2*m - 1)*k^3*t + d, m)^2" } })).toBe(true);
  });

  test.each(METHODS)("the method %s gives the same bytes twice", (method) => {
    const run = () => JSON.stringify(asJson(solve([KDV], { methods: [method], steps: true })));
    expect(run()).toBe(run());
  });

  test("set gives a parameter its value", () => {
    const report = tanh(BURGERS, { set: { nu: "1/2" } });
    expect(report.parameters).toEqual([]);
    expect(lists(report, { fields: { u: "c - k*tanh(k*(x - c*t) + d)" } })).toBe(true);
  });

  test("solveFor says which parameters may be fixed", () => {
    const fixed = (solveFor) =>
      tanh("u'' + c u' + b u - u^2", { solveFor }).solutions.flatMap((one) => Object.keys(one.conditions));
    expect(new Set(fixed(["b"]))).toEqual(new Set(["b"]));
    expect(fixed([])).toEqual([]);
  });

  test("wave pins the coordinate", () => {
    const report = tanh(BURGERS, { wave: { x: "1", t: "-3" } });
    expect(lists(report, { fields: { u: "3 - 2*nu*tanh(x - 3*t + d)" } })).toBe(true);
    expect(lists(report, { fields: { u: "2 - 2*nu*tanh(x - 2*t + d)" } })).toBe(false);
  });

  test("degree replaces the balance", () => {
    expect(tanh(KDV, { degree: "2" }).solutions).toHaveLength(1);
    expect(tanh(KDV, { degree: "3" }).solutions).toEqual([]);
  });

  test("functions and variables overrule what is inferred", () => {
    expect(tanh(KDV, { functions: ["u"], variables: ["x", "y", "t"] }).variables).toEqual(["x", "y", "t"]);
  });

  test.each(["ode", "system"])("stopAt %s solves nothing", (stage) => {
    const { stoppedAt, solutions } = tanh(KDV, { stopAt: stage });
    expect({ stage: stoppedAt.stage, solutions }).toEqual({ stage, solutions: [] });
    expect(stoppedAt.systems[0].equations).not.toEqual([]);
  });

  test("steps are recorded only on request", () => {
    expect(solve([KDV]).steps).toEqual([]);
    expect(solve([KDV], { steps: true }).steps.length).toBeGreaterThan(3);
  });

  test("an aborted signal gives a partial report that says what is left", () => {
    const { status, unsolved } = solve([KDV], { signal: { aborted: true } });
    expect(status).toBe("partial");
    expect(unsolved).not.toEqual([]);
  });
});

describe("the user's names stay the user's", () => {
  test.each(["k", "m", "a", "c", "delta", "xi", "s", "constructor"])("a parameter called %s", (name) => {
    const report = asJson(solve([`u_t + ${name}*u*u_x + u_xxx`], { methods: ["cn"] }));
    const u = `b + 12*M*K^2*cn(K*x - K*(${name}*b + 4*(2*M - 1)*K^2)*t + d, M)^2/${name}`;
    expect(lists(report, { fields: { u } })).toBe(true);
  });

  test("all of them at once", () => {
    const report = tanh("m*u_t + (a + c + delta)*u_x + k*u*u_x = xi*u_xx");
    expect(lists(report, { fields: { u: "(m*V - a - c - delta - 2*xi*K*tanh(K*(x - V*t) + d))/k" } })).toBe(true);
  });

  test("a function called a, of the variables xi and t", () => {
    const report = tanh("a_t + a*diff(a, xi) = diff(a, xi, 2)");
    expect(lists(report, { fields: { a: "V - 2*K*tanh(K*(xi - V*t) + d)" } })).toBe(true);
  });
});

describe("no solution is a complete answer", () => {
  test.each([
    [BURGERS, "sech", /no solution/],
    ["u_t = u_xx", "tanh", /no degree|no solution/],
  ])("%s by %s", (equation, method, why) => {
    expect(solve([equation], { methods: [method] })).toMatchObject({
      status: "complete",
      solutions: [],
      searched: expect.arrayContaining([expect.objectContaining({ method, outcome: expect.stringMatching(why) })]),
    });
  });

  test("an inconsistent algebraic system", () => {
    expect(algebraic(["x*y = 1", "x = 0"])).toMatchObject({ status: "complete", solutions: [] });
  });
});

test.each([
  ["u_t + (u u_x", {}, /bracket|closed/],
  ["u^2 = 1", {}, /derivative/],
  ["u_t + u u_x/0", {}, /zero/],
  ["u_t + foo(u) u_x", {}, /foo/],
  ["u_t + x u u_x + u_xxx", {}, /\bx\b/],
  ["u_t + v_x", {}, /more unknown functions/],
  [KDV, { methods: ["tanj"] }, /no method tanj/],
  [KDV, { degree: "0" }, /positive/],
  [KDV, { degree: { v: "1" } }, /\bv\b/],
  [KDV, { set: { beta: "1" } }, /beta/],
  [KDV, { solveFor: ["beta"] }, /beta/],
  [KDV, { wave: { x: "0", t: "0" } }, /zero/],
  [BURGERS, { set: { nu: "x" } }, /holds x/],
])("%s with %j is bad input", (equation, options, cause) => {
  expect(() => solve([equation], options)).toThrow(InputError);
  expect(() => solve([equation], options)).toThrow(cause);
});

test("a coefficient may be a transcendental constant", () => {
  const report = solve(["u_t + (log(2) - 1) u u_x + u_xxx"]);
  expect([report.status, report.solutions.length]).toEqual(["complete", 3]);
  expect(algebraic(["u^2 + 1 = exp(2) u^2"]).solutions).toHaveLength(1);
});

test("a branch that cannot be proved is reported as unsolved", () => {
  const { status, solutions, unsolved } = algebraic(["(sn(1, 1/3) - 1) u = 1"]);
  expect([status, solutions]).toEqual(["partial", []]);
  expect(unsolved[0].reason).toContain("neither proved nor refuted");
});
