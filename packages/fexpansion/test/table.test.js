import { differentiate, evaluate, fromPoly, power, product, symbol } from "@exactwave/expr-core";
import { Poly, Ratio } from "@exactwave/polynomial";
import { sparseRemainder } from "@exactwave/polynomial/internal";
import { describe, expect, test } from "vitest";
import { F, G, IMAGINARY_UNIT, OFFSET, ROW_NAMES, rowNamed, SCALE, STRETCH, Z } from "../src/index.ts";
import { matchingConditions } from "../src/internal.ts";

const POINTS = [
  { [Z]: 0.37, "#m": 0.3, "#g": 1.7, "#g2": 2.1, "#g3": 0.4 },
  { [Z]: -0.83, "#m": 0.8, "#g": -0.45, "#g2": -1.3, "#g3": 0.9 },
  { [Z]: 2.2, "#m": 0.55, "#g": 0.6, "#g2": 0.7, "#g3": -1.1 },
].map((point) => new Map(Object.entries(point)));

/** A rational function as an expression, with `value` for the symbol `name`. */
function at(ratio, name, value) {
  const write = (poly) => fromPoly(poly, (one) => (one === name ? value : symbol(one)));
  return product(write(ratio.numerator), power(write(ratio.denominator), -1));
}

function expectEqual(left, right) {
  for (const point of POINTS) {
    const [a, b] = [evaluate(left, point), evaluate(right, point)];
    expect(Math.hypot(a.re - b.re, a.im - b.im)).toBeLessThan(1e-9 * (1 + Math.hypot(a.re, a.im)));
  }
}

describe.each(ROW_NAMES)("%s", (name) => {
  const row = rowNamed(name);

  test.each(row.forms)("form %# solves the equation, and has its slope, squares and integral", (form) => {
    const value = at(form.outer, G, form.inner);
    expectEqual(power(differentiate(value, Z), row.order), at(row.polynomial, F, value));
    expect(form.slope !== undefined).toBe(row.order === 2);
    if (form.slope)
      expectEqual(differentiate(form.inner, Z), product(at(form.slope.factor, G, form.inner), form.slope.companion));
    for (const { polynomial, root } of form.squares) expectEqual(at(polynomial, G, form.inner), power(root, 2));
    if (form.integral) expectEqual(differentiate(form.integral, Z), value);
  });

  test.each(row.forms)("form %# keeps to its range and parity", ({ inner, outer, range }) => {
    for (const point of POINTS) {
      if (range.low) expect(evaluate(inner, point).re).toBeGreaterThanOrEqual(evaluate(at(range.low), point).re);
      if (range.high) expect(evaluate(inner, point).re).toBeLessThanOrEqual(evaluate(at(range.high), point).re);
      const [here, mirrored] = [1, -1].map(
        (sign) => evaluate(at(outer, G, inner), new Map(point).set(Z, sign * point.get(Z))).re,
      );
      if (row.parity) expect(mirrored).toBeCloseTo(row.parity * here, 9);
    }
  });
});

/** The conditions that fail for F(z) = scale * H(stretch z) to solve the row's equation. */
function mismatches(row, { name, scale, stretchSquared, modulus, shapeFactor }) {
  const constants = new Map([
    ["#m", modulus],
    ["#g", Ratio.variable("#g").div(shapeFactor)],
  ]);
  const wanted = { ...row, polynomial: row.polynomial.substitute(constants) };
  const relations = new Map([
    [STRETCH, Ratio.variable(STRETCH).pow(2).sub(stretchSquared).numerator],
    [IMAGINARY_UNIT, Poly.variable(IMAGINARY_UNIT, 2).add(Poly.one)],
  ]);
  return matchingConditions(wanted, rowNamed(name), 1)
    .map(
      (poly) =>
        Ratio.of(poly).substitute(
          new Map([
            [OFFSET, Ratio.zero],
            [SCALE, scale],
          ]),
        ).numerator,
    )
    .map((poly) =>
      [...relations].reduce((rest, [one, relation]) => sparseRemainder(rest, relation, one).remainder, poly),
    )
    .filter((poly) => !poly.isZero);
}

const RELATIVES = ROW_NAMES.map(rowNamed).flatMap((row) => row.relatives.map((one) => [row.name, one.name, row, one]));

test.each(RELATIVES)("%s matches its relative %s, and only at that stretch", (_, __, row, relative) => {
  expect(mismatches(row, relative)).toEqual([]);
  expect(mismatches(row, { ...relative, stretchSquared: relative.stretchSquared.neg() })).not.toEqual([]);
});
