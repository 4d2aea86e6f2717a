import { sparseRemainder } from "@exactwave/polynomial/internal";
import { expect, test } from "vitest";
import { Coefficients, evaluate, fromPoly, parseFormula } from "../src/index.ts";

function reducesToZero(text) {
  const coefficients = new Coefficients();
  const { numerator } = coefficients.toRatio(parseFormula(text));
  const reduce = (rest, { symbol, polynomial }) => sparseRemainder(rest, polynomial, symbol).remainder;
  return coefficients.roots.reduceRight(reduce, numerator).isZero;
}

test.each([
  ["sqrt(6) - sqrt(2)*sqrt(3)", true],
  ["sqrt(8) - 2*sqrt(2)", true],
  ["sqrt(-2) - I*sqrt(2)", true],
  ["(1 + I)^2 - 2*I", true],
  ["sqrt(2)*2^(1/3) - 2^(5/6)", true],
  ["(sqrt(a) + 1)*(sqrt(a) - 1) - a + 1", true],
  ["sqrt(2) - sqrt(3)", false],
  ["sqrt(a^2) - a", false],
  ["sqrt(a*b) - sqrt(a)*sqrt(b)", false],
])("%s reduces to zero: %s", (text, isZero) => expect(reducesToZero(text)).toBe(isZero));

test.each(["sqrt(3/8) + I*pi", "(-8)^(1/3) + 12^(2/3)", "b/sqrt(a) + a^(1/3)", "sqrt(1 + sqrt(2)) + sin(a)"])(
  "%s keeps its value, and each root solves its polynomial",
  (text) => {
    const coefficients = new Coefficients();
    const point = new Map(Object.entries({ a: -0.7, b: 1.9 }));
    const valueOf = (poly) => fromPoly(poly, (name) => coefficients.valueOf(name));
    const near = ({ re, im }) => ({ re: expect.closeTo(re, 9), im: expect.closeTo(im, 9) });
    const { numerator, denominator } = coefficients.toRatio(parseFormula(text));
    const parts = new Map(
      Object.entries({ above: evaluate(valueOf(numerator), point), below: evaluate(valueOf(denominator), point) }),
    );
    expect(evaluate(parseFormula("above/below"), parts)).toEqual(near(evaluate(parseFormula(text), point)));
    for (const { polynomial } of coefficients.roots)
      expect(evaluate(valueOf(polynomial), point)).toEqual(near({ re: 0, im: 0 }));
  },
);

test("only the symbols inside a radical or a function are frozen", () => {
  const coefficients = new Coefficients();
  coefficients.toRatio(parseFormula("a*sqrt(b) + sin(c)/d"));
  expect([...coefficients.frozen].sort()).toEqual(["b", "c"]);
});
