import { parseFormula, toRatio } from "@exactwave/expr-core";
import { Ratio } from "@exactwave/polynomial";
import { expect, test } from "vitest";
import { algebraicSystem, DF, differentiateIn, F, rowNamed } from "../src/index.ts";
import { antiderivative } from "../src/internal.ts";

const ratio = (text) => toRatio(parseFormula(text));
const x = Ratio.variable(F);
const isZero = (value) => value.isZero;

test.each([
  ["tanh", "-2*k^2", "-4*k^2", "2*k^2"],
  ["sech", "2*k^2", "-4*k^2", "0"],
])("the system of KdV in %s holds for the soliton, and not for twice it", (name, b, w, a) => {
  const equation = ratio("w*u1 + 6*u0*u1 + u3").numerator;
  const derivativeOf = (symbol) => (symbol[0] === "u" ? { profile: "u", order: Number(symbol[1]) } : undefined);
  const terms = [
    { symbol: "a", power: 0, hasSlope: false },
    { symbol: "b", power: 2, hasSlope: false },
  ];
  const ansatz = { auxiliary: rowNamed(name), rate: ratio("k"), step: 1, terms: new Map([["u", terms]]) };
  const system = algebraicSystem([equation], derivativeOf, ansatz);
  const holds = (values) => {
    const point = new Map(Object.entries(values).map(([symbol, text]) => [symbol, ratio(text)]));
    return system.every((poly) => Ratio.of(poly).substitute(point).isZero);
  };
  expect(holds({ a, b, w })).toBe(true);
  expect(holds({ a, b: `2*(${b})`, w })).toBe(false);
});

test.each(["tanh", "tan", "exp", "sech"])("an antiderivative in %s differentiates back", (name) => {
  const row = rowNamed(name);
  const even = x
    .pow(4)
    .add(x.pow(3).mul(ratio("a")))
    .add(x)
    .add(ratio("b"));
  const integrand = row.order === 2 ? even.add(x.mul(Ratio.variable(DF))) : even;
  const { rational, linear, basic } = antiderivative(integrand, row, isZero);
  expect(`${differentiateIn(rational, row).add(linear).add(basic.mul(x))}`).toBe(`${integrand}`);
});

test("cn^2 has no such antiderivative", () => {
  expect(antiderivative(x.pow(2), rowNamed("cn"), isZero)).toBeUndefined();
});
