import {
  differentiate,
  evaluate,
  fromPoly,
  parseFormula,
  power,
  product,
  substitute,
  sum,
  symbol,
  toRatio,
} from "@exactwave/expr-core";
import { approximate } from "@exactwave/poly-solver";
import { Tower } from "@exactwave/poly-solver/internal";
import { Ratio } from "@exactwave/polynomial";
import { describe, expect, test } from "vitest";
import { F, G, OFFSET, SCALE, STRETCH, structuresOf, Z } from "../src/index.ts";

/** Bairagi's appendices: the order, the coefficients from the lowest, and rows that must be among the closed forms. */
const EQUATIONS = [
  ["Riccati (A-1)", 1, "A0,A1,A2", ["tanh", "reciprocal", "exp", "linear"]],
  ["Riccati with a double root", 1, "A2*b^2,2*A2*b,A2", ["reciprocal"]],
  ["Bernoulli (B-1) of degree 2", 1, "0,A1,A2", ["tanh"]],
  ["Bernoulli of degree 3", 1, "0,A1,0,A3", ["tanh", "reciprocal"]],
  ["Bernoulli of degree 4", 1, "0,A1,0,0,A4", ["tanh", "reciprocal"]],
  ["Bernoulli of degree 7", 1, "0,A1,0,0,0,0,0,A7", ["tanh", "reciprocal"]],
  ["the Jacobi quartic (C-6)", 2, "A0,0,A2,0,A4", ["cn", "sech", "tanh", "reciprocal"]],
  ["the cubic (C-8)", 2, "0,A1,A2,A3", ["cn", "weierstrass", "sech"]],
  ["Weierstrass's cubic", 2, "A0,A1,0,A3", ["weierstrass", "sech", "reciprocal"]],
  ["the sextic (D-1)", 2, "A0,0,A2,0,A4,0,A6", ["sn-quotient", "cosh-quotient"]],
  ["the sextic of (D-2)", 2, "8*A4*b^2/27,0,A4*b,0,A4,0,A4/(4*b)", ["cosh-quotient"]],
  ["the sextic (D-3)", 2, "0,0,A2,0,A4,0,A6", ["cosh-quotient", "tanh"]],
  ["the sextic of (D-5)", 2, "0,0,A2,0,A4,0,A4^2/(4*A2)", ["tanh"]],
  ["the sextic (D-6)", 2, "0,0,A2,0,0,0,A6", ["sech"]],
  ["the quartic (D-7)", 2, "0,0,A2,A3,A4", ["cosh-quotient", "tanh", "lorentzian"]],
  ["the cubic (D-9)", 2, "0,0,A2,A3", ["sech", "reciprocal"]],
  ["the quartic (D-10)", 2, "0,0,A2,0,A4", ["sech", "reciprocal"]],
  ["the quadratic (D-12)", 2, "A0,0,A2", ["cosh", "exp", "linear"]],
];

const coefficientsOf = (text) => text.split(",").map((one) => toRatio(parseFormula(one)));

function auxiliaryOf(order, coefficients) {
  const polynomial = coefficients.reduceRight((total, c) => total.mul(Ratio.variable(F)).add(c), Ratio.zero);
  const constants = polynomial.variables.filter((name) => name !== F);
  return { name: "test", order, polynomial, constants, nonzero: [polynomial.denominator] };
}

/**
 * With W = F^root, F' = F W'/(root W). The result is zero exactly when F'^order = P(F) follows from the row's equation
 * for H. It is worked out here in F and H, and so shares nothing with the matching that found the structure.
 */
function residual({ order, polynomial }, { row, step, root, branch }) {
  const [f, h] = [F, "H"].map((name) => Ratio.variable(name));
  const w = Ratio.variable(OFFSET).add(Ratio.variable(SCALE).mul(h.pow(step)));
  const chain = f
    .mul(w.derivative("H"))
    .mul(Ratio.variable(STRETCH))
    .div(f.pow(root).mul(Ratio.constant(root)));
  const slopePower = row.polynomial.substitute(new Map([[F, h]])).pow(order / row.order);
  const powers = chain.pow(order).mul(slopePower).sub(polynomial).numerator.coefficientsIn(F);
  const tower = new Tower(branch.roots);
  return Array.from({ length: root }, (_, rest) =>
    powers.reduce(
      (total, c, n) => (n % root === rest ? total.add(Ratio.of(c).mul(w.pow((n - rest) / root))) : total),
      Ratio.zero,
    ),
  )
    .map((part) => tower.remainder(part.substitute(branch.values).numerator))
    .filter((part) => !part.isZero);
}

function written(ratio, name, value) {
  const write = (poly) => fromPoly(poly, (one) => (one === name ? value : symbol(one)));
  return product(write(ratio.numerator), power(write(ratio.denominator), -1));
}

/** Evaluates both sides of the equation for each form and each choice of the roots, and counts the points. */
function evaluateForms({ order, polynomial }, { row, step, root, branch }) {
  const at = Object.fromEntries(branch.free.map((name, i) => [name, 0.35 + 0.2 * i]));
  const points = approximate(branch, { at }).map(
    (point) => new Map([...point].map(([name, { re, im }]) => [name, { re: Number(re), im: Number(im) }])),
  );
  for (const { inner, outer } of row.forms) {
    const h = substitute(written(outer, G, inner), new Map([[Z, product(symbol(STRETCH), symbol(Z))]]));
    const f = power(sum(symbol(OFFSET), product(symbol(SCALE), power(h, step))), parseFormula(`1/${root}`));
    const sides = [power(differentiate(f, Z), order), written(polynomial, F, f)];
    for (const point of points) {
      const [a, b] = sides.map((side) => evaluate(side, point.set(Z, 0.37)));
      expect(Math.hypot(a.re - b.re, a.im - b.im)).toBeLessThan(1e-7 * (1 + Math.hypot(b.re, b.im)));
    }
  }
  return points.length;
}

const SIZES = [2, 3, 1, 5];

/** The equation with numbers for its constants, for every pattern of signs. */
function withEverySign({ order, constants }, coefficients) {
  return Array.from({ length: 2 ** constants.length }, (_, signs) => {
    const values = new Map(constants.map((name, i) => [name, Ratio.constant((signs >> i) & 1 ? -SIZES[i] : SIZES[i])]));
    return auxiliaryOf(
      order,
      coefficients.map((c) => c.substitute(values)),
    );
  });
}

describe.each(EQUATIONS)("%s", (_, order, text, rows) => {
  const coefficients = coefficientsOf(text);
  const auxiliary = auxiliaryOf(order, coefficients);

  test("every closed form is proved, and each root structure has one", () => {
    const { structures, isComplete } = structuresOf(auxiliary);
    expect(isComplete).toBe(true);
    expect(structures.map(({ row }) => row.name)).toEqual(expect.arrayContaining(rows));
    for (const structure of structures) expect(residual(auxiliary, structure)).toEqual([]);
  });

  test("the closed forms hold for coefficients of either sign", () => {
    for (const fixed of withEverySign(auxiliary, coefficients)) {
      const { structures } = structuresOf(fixed);
      expect(structures).not.toEqual([]);
      for (const structure of structures) expect(evaluateForms(fixed, structure)).toBeGreaterThan(0);
    }
  });
});

test("the closed form of one equation fails for another", () => {
  const [right, wrong] = ["1,0,-1", "1,0,1"].map((text) => auxiliaryOf(1, coefficientsOf(text)));
  const [structure] = structuresOf(right).structures;
  expect(residual(wrong, structure)).not.toEqual([]);
  expect(() => evaluateForms(wrong, structure)).toThrow(/less than/);
});

test("generic coefficients leave out the degenerate limits", () => {
  const { structures } = structuresOf(auxiliaryOf(1, coefficientsOf("A0,A1,A2")), { isGeneric: true });
  expect(structures.map(({ row }) => row.name)).toEqual(["tanh"]);
});

test("a hyperelliptic equation has no closed form", () => {
  expect(structuresOf(auxiliaryOf(2, coefficientsOf("1,1,0,0,0,1")))).toEqual({ structures: [], isComplete: false });
});
