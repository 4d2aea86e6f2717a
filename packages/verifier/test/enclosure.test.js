import { evaluate, parseFormula } from "@exactwave/expr-core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isApartFromZero } from "../src/enclosure.ts";
import { ifSupported } from "../src/generator.ts";
import { check } from "./helpers.js";

const { constant } = fc.letrec((tie) => ({
  constant: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("1", "2", "-3", "1/7", "-5/2", "pi"),
    fc
      .tuple(tie("constant"), fc.constantFrom(..."+-*"), tie("constant"))
      .map(([a, sign, b]) => `(${a}) ${sign} (${b})`),
    fc
      .tuple(fc.constantFrom("exp", "log", "sqrt", "sin", "cos", "tan", "sinh", "tanh", "sech"), tie("constant"))
      .map(([name, argument]) => `${name}(${argument})`),
  ),
}));

const isApart = (text) => ifSupported(() => isApartFromZero(parseFormula(text)));

test.each([
  "log(6 + z^2) - log(3 + z^2/2) - log(2)",
  "sin(z)^2 + cos(z)^2 - 1",
  "exp(log(z + 9)) - z - 9",
  "tanh(z + 1) (1 + tanh(z) tanh(1)) - tanh(z) - tanh(1)",
  "cos(z + pi/2) + sin(z)",
])("%s is never called nonzero, but is when it is moved by 10^-60", (identity) => {
  const property = fc.property(constant, (text) => {
    const zero = identity.replaceAll("z", `(${text})`);
    fc.pre(Math.abs(evaluate(parseFormula(text), new Map()).re) < 8 && isApart(zero) !== undefined);
    expect([zero, `${zero} + 10^-60`].map(isApart)).toEqual([false, true]);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test.each(["exp(2) - 1", "log(2) - 1", "sin(1) - a cos(1)", "pi - exp(1) + I", "exp(exp(a)) - 1"])(
  "%s is shown to be nonzero",
  (divisor) => expect(check(`(${divisor}) u_x = 1`, `x/(${divisor})`).verdict).toBe("solution"),
);

test("a divisor that is zero in disguise is not", () => {
  const zero = "sqrt(3 + 2 sqrt(2)) - 1 - sqrt(2)";
  expect(check(`(${zero}) u_x = 1`, `x/(${zero})`).verdict).not.toBe("solution");
});
