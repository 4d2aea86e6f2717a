import { printFormula } from "@exactwave/expr-core";
import { expect, test } from "vitest";
import { solve } from "../src/index.ts";

test("an odd power of a modulus gives only amplitudes that are positive", () => {
  const { solutions, status } = solve(["I u_t + u_xx + |u| u"]);
  expect(status).toBe("complete");
  expect(solutions.map(({ fields }) => printFormula(fields.u))).toContain("6*k^2*sech(xi)^2*exp(I*theta)");
});

test("an equation in first derivatives alone has its linear solutions", () => {
  expect(solve(["u_x^2 + u_y^2 = 1"]).solutions.map(({ description }) => description.kind)).toEqual(["rational"]);
});

test("a space before a bracket needs no note", () => {
  expect(solve(["u_t = u_xx + u (1 - u)"], { methods: ["tanh"] }).notes).toEqual([]);
});

test("negative elliptic powers do not repeat the waves of the modified KdV equation", () => {
  const periodic = (parts) =>
    solve(["u_t + 6 u^2 u_x + u_xxx"], { methods: ["f-expansion"], parts }).solutions.filter(
      ({ description }) => description.kind === "periodic",
    );
  expect(periodic("both")).toHaveLength(periodic("positive").length);
});

test("asking for the steps changes no name in the results", () => {
  const run = (steps) => solve(["u_t + a u u_x - b u^2 u_x + u_xxx"], { methods: ["fim"], degree: "2", steps });
  expect(run(false).firstIntegrals).not.toEqual([]);
  expect({ ...run(true), steps: [] }).toEqual(run(false));
});
