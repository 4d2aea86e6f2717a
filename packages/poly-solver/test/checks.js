import { Poly } from "@exactwave/polynomial";
import { Random } from "@exactwave/polynomial/internal";
import { Tower } from "../src/internal.ts";

/** An integer polynomial at an integer point. */
export const valueAt = (poly, point) =>
  poly
    .terms()
    .reduce(
      (sum, { coefficient, powers }) =>
        sum + [...powers].reduce((t, [name, e]) => t * point[name] ** BigInt(e), coefficient),
      0n,
    );

export const liesIn = ({ equations, nonzero }, point) =>
  equations.every((poly) => valueAt(poly, point) === 0n) && nonzero.every((poly) => valueAt(poly, point) !== 0n);

/** A branch as equations and inequations. */
export const conditionsOf = ({ roots, values, nonzero }) => ({
  equations: [
    ...roots.map((root) => root.polynomial),
    ...[...values].map(([name, { numerator, denominator }]) => denominator.mul(Poly.variable(name)).sub(numerator)),
  ],
  nonzero,
});

/** Whether `poly` is identically zero on the branch. */
export function vanishesOn(branch, poly, constants = []) {
  const tower = new Tower([...constants, ...branch.roots]);
  const put = (rest, [name, value]) => tower.remainder(rest.substitute(name, value.numerator, value.denominator));
  return [...branch.values].reduce(put, tower.remainder(poly)).isZero;
}

export function isInside(inner, outer) {
  const { equations, nonzero } = conditionsOf(outer);
  return equations.every((poly) => vanishesOn(inner, poly)) && !nonzero.some((poly) => vanishesOn(inner, poly));
}

/** Every point with coordinates from -2 to 2. */
export const grid = (names) =>
  names.reduce((points, name) => points.flatMap((p) => [-2n, -1n, 0n, 1n, 2n].map((v) => ({ ...p, [name]: v }))), [{}]);

/**
 * A sparse system that vanishes on a planted point, curve or surface. Small coefficients make leading coefficients and
 * denominators vanish at many points of the grid.
 */
export function plantedSystem(seed) {
  const random = new Random(2 * seed + 1);
  const list = (low, high, make) => Array.from({ length: random.integer(low, high) }, make);
  const names = ["w", "x", "y", "z"].slice(random.integer(0, 2));
  const symbol = () => Poly.variable(names[random.integer(0, names.length - 1)]);
  const term = (degree) =>
    Poly.product(list(0, degree, symbol)).scale([1n, -1n, 1n, -1n, 2n, -2n][random.integer(0, 5)]);
  const sparse = (terms, degree) => Poly.sum(list(1, terms, () => term(degree)));
  const point = Object.fromEntries(names.map((name) => [name, BigInt(random.integer(-2, 2))]));
  const through = (poly) => poly.sub(Poly.constant(valueAt(poly, point)));
  const variety = list(1, names.length, () => through(sparse(3, 2)));
  const member = () => Poly.sum(list(1, 2, () => variety[random.integer(0, variety.length - 1)].mul(sparse(2, 1))));
  const equations = list(1, names.length, () => (random.integer(0, 2) ? member() : through(sparse(4, 3))));
  const nonzero = list(0, 2, () => (random.integer(0, 2) ? symbol() : sparse(2, 1))).filter(
    (poly) => valueAt(poly, point) !== 0n,
  );
  const cut = random.integer(1, names.length - 1);
  const [first, rest] = [names.slice(0, cut), names.slice(cut)];
  const roles = [
    { unknowns: names },
    { unknowns: [rest, first] },
    { unknowns: first, solveFor: rest },
    { unknowns: names.slice(0, -1) },
  ];
  return { names, equations, nonzero, options: { ...roles[seed % 4], nonzero } };
}

/** What is wrong with a solution, judged by exact substitution and at every point of the grid. */
export function faultsOf({ names, equations, nonzero }, { branches, unsolved, assumed }) {
  const faults = [];
  for (const branch of branches) {
    if (!equations.every((poly) => vanishesOn(branch, poly))) faults.push("a branch is no solution");
    if ([...nonzero, ...branch.nonzero].some((poly) => vanishesOn(branch, poly))) faults.push("a branch is empty");
    if (branches.some((other) => other !== branch && isInside(branch, other))) faults.push("a branch lies in another");
  }
  const parts = [...branches.map(conditionsOf), ...unsolved];
  for (const point of grid(names)) {
    const [isSolution, isFound] = [liesIn({ equations, nonzero }, point), parts.some((part) => liesIn(part, point))];
    const isGeneric = liesIn({ equations: [], nonzero: assumed }, point);
    if (isSolution !== isFound && isGeneric) faults.push(`${isFound ? "wrong" : "lost"} point ${Object.values(point)}`);
  }
  return faults;
}
