import { Budget, Poly } from "@exactwave/polynomial";
import { expect, test } from "vitest";
import { hasSolution } from "../src/internal.ts";

const [x, y] = ["x", "y"].map((name) => Poly.variable(name));
const [two, eight] = [2, 8].map((n) => Poly.constant(n));
const roots = [x.pow(2).sub(two), y.pow(2).sub(eight)];

test("a solution is found, unless the equations or the conditions exclude every one", () => {
  const [plus, minus] = [y.add(x.scale(2n)), y.sub(x.scale(2n))];
  expect(hasSolution(roots, [plus], new Budget())).toBe(true);
  expect(hasSolution(roots, [plus, minus], new Budget())).toBe(false);
  expect(hasSolution([...roots, x.sub(y)], [], new Budget())).toBe(false);
});
