import { Poly, resultant } from "@exactwave/polynomial";
import {
  adjacentPrime,
  distinctDegrees,
  ModularImage,
  possibleDegrees,
  PrimeField,
  Random,
} from "@exactwave/polynomial/internal";
import type { Context } from "./context.ts";
import { Tower } from "./tower.ts";

/** Images to try before the exact method. Each one that exists proves an irreducible quadratic so with odds of a half. */
const IMAGES_TRIED = 8;
const POINTS_TRIED = 200;

/** The distinct irreducible factors over `tower`, of positive degree in `symbol`, each in the form of `Tower.monic`. */
export function factorOverTower(poly: Poly, symbol: string, tower: Tower, context: Context): Poly[] {
  const { budget } = context;
  const factors = context
    .factorsOf(tower.remainder(poly, budget))
    .filter((factor) => factor.has(symbol))
    .map((factor) => tower.monic(factor, symbol, budget))
    .flatMap((factor) =>
      isPlainlyIrreducible(factor, symbol, tower, context) ? [factor] : trager(factor, symbol, tower, context),
    );
  return factors.filter((factor, i) => factors.findIndex((other) => other.equals(factor)) === i);
}

/** A factor over the tower shows as one of the same degree in every image at a smooth point modulo a prime. */
function isPlainlyIrreducible(poly: Poly, symbol: string, tower: Tower, context: Context): boolean {
  const degree = poly.degree(symbol);
  if (degree === 1 || tower.roots.length === 0) return true;
  const random = new Random(poly.size);
  const symbols = [poly, ...tower.roots.map((root) => root.polynomial)].flatMap((one) => one.variables);
  let degrees = (1n << BigInt(degree)) - 2n;
  for (let prime = 101, images = 0, tries = 0; images < IMAGES_TRIED && tries < POINTS_TRIED; tries++) {
    const field = new PrimeField((prime = adjacentPrime(prime, 2)), context.budget);
    const point = new Map(symbols.map((name) => [name, random.integer(2, prime - 1)]));
    const draws = tower.roots.map((root) => root.symbol);
    for (const name of [symbol, ...draws]) point.delete(name);
    if (!tower.extendPoint(point, field, random)) continue;
    const image = new ModularImage(poly, field).univariateAt(point, symbol);
    if (image.length <= degree) continue;
    images++;
    if (field.isSquareFree(image)) degrees &= possibleDegrees(distinctDegrees(image, field));
    if (degrees === 0n) return true;
  }
  return false;
}

/**
 * Trager's method. Shifted by a combination of the roots that separates their conjugates, a square-free polynomial has
 * a square-free norm, and its gcds with the factors of that norm are its irreducible factors.
 */
function trager(poly: Poly, symbol: string, tower: Tower, context: Context): Poly[] {
  const { budget } = context;
  const repeated = gcdOverTower(poly, poly.derivative(symbol), symbol, tower, context);
  if (repeated.has(symbol)) {
    return [repeated, quotientOverTower(poly, repeated, symbol, tower, context)].flatMap((part) =>
      factorOverTower(part, symbol, tower, context),
    );
  }
  const x = Poly.variable(symbol);
  const degree = tower.roots.reduce((total, root) => total * root.polynomial.degree(root.symbol), poly.degree(symbol));
  for (let spread = tower.hasRootIn(poly) ? 0n : 1n; ; spread++) {
    const shift = Poly.sum(
      tower.roots.map((root, level) => Poly.variable(root.symbol).scale(spread ** BigInt(level + 1))),
    );
    const norm = tower.roots.reduceRight(
      (value, root, level) =>
        resultant(
          new Tower(tower.roots.slice(0, level + 1)).remainder(value, budget),
          root.polynomial,
          root.symbol,
          budget,
        ),
      poly.substitute(symbol, x.sub(shift), Poly.one, budget),
    );
    const parts = context.factorsOf(norm).filter((part) => part.has(symbol));
    if (parts.reduce((total, part) => total + part.degree(symbol), 0) < degree) continue;
    if (parts.length === 1) return [poly];
    return parts.map((part) =>
      gcdOverTower(part.substitute(symbol, x.add(shift), Poly.one, budget), poly, symbol, tower, context),
    );
  }
}

/** Euclid's algorithm, with the result in the form of `Tower.monic`. */
function gcdOverTower(first: Poly, second: Poly, symbol: string, tower: Tower, { budget }: Context): Poly {
  let [high, low] = [first, tower.remainder(second, budget)];
  while (low.has(symbol)) {
    const divisor = tower.monic(low, symbol, budget);
    [high, low] = [divisor, new Tower([...tower.roots, { symbol, polynomial: divisor }]).remainder(high, budget)];
  }
  return low.isZero ? high : Poly.one;
}

/** A multiple of `poly / divisor` by a nonzero element of the field. */
function quotientOverTower(poly: Poly, divisor: Poly, symbol: string, tower: Tower, { budget }: Context): Poly {
  const lead = divisor.leadingIn(symbol);
  let [quotient, rest] = [Poly.zero, poly];
  while (rest.degree(symbol) >= divisor.degree(symbol)) {
    const term = rest.leadingIn(symbol).mul(Poly.variable(symbol, rest.degree(symbol) - divisor.degree(symbol)));
    quotient = quotient.mul(lead, budget).add(term);
    rest = rest.mul(lead, budget).sub(term.mul(divisor, budget));
  }
  return tower.remainder(quotient, budget);
}
