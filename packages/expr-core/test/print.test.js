import fc from "fast-check";
import { expect, test } from "vitest";
import { mapChildren, parseFormula, parseProblem, printFormula, product } from "../src/index.ts";
import { FORMULA_NOTATION, keyOf, printWith } from "../src/internal.ts";
import { formulas } from "./arbitraries.js";

const isDenominator = (factor) =>
  factor.kind === "power" && factor.exponent.kind === "number" && factor.exponent.value.s < 0n;

function denominatorsLast(expr) {
  const node = mapChildren(expr, denominatorsLast);
  if (node.kind !== "product") return node;
  return product(...node.factors.filter((factor) => !isDenominator(factor)), ...node.factors.filter(isDenominator));
}

test("printing then parsing only moves denominators last", () => {
  const readsBack = (expr) => {
    try {
      expect(keyOf(parseFormula(printFormula(expr)))).toBe(keyOf(denominatorsLast(expr)));
    } catch (error) {
      fc.pre(error.code !== "division-by-zero");
      throw error;
    }
  };
  fc.assert(fc.property(formulas, readsBack), { seed: 1, numRuns: 1500 });
});

test.each([
  "a*b/(3*c)",
  "a - (b + c)",
  "-(a + b)/2",
  "1/sqrt(a)",
  "(-2)^n",
  "(a^b)^c",
  "u^(-n)",
  "u^(3/2)",
  "2*k^2*cn(z, m)^2",
])("%s prints as itself", (text) => expect(printFormula(parseFormula(text))).toBe(text));

test.each(["u_xxt + diff(u^2, x, 2, t)", "diff(u, xi, 2) + 2^(u_x)", "diff(u_1, x) + u_1"])(
  "%s prints as itself",
  (text) => expect(printFormula(parseProblem([text]).problem.equations[0].left)).toBe(text),
);

test("a notation changes only the spelling", () => {
  const paper = { ...FORMULA_NOTATION, times: " ", call: (name, args) => `${name}(${args.join(" | ")})` };
  expect(printWith(parseFormula("3*k/(2*a) - 2*3^n*cn(z, m)^2"), paper)).toBe("3 k/(2 a) - 2 (3^n) cn(z | m)^2");
});
