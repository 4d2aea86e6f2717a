import { Poly, Ratio } from "@exactwave/polynomial";
import { Random } from "@exactwave/polynomial/internal";
import { uniqueBy } from "../common.ts";
import { MODULUS } from "../waves/wave.ts";
import type { Constants } from "./constants.ts";
import { powersOf } from "./tidy.ts";

/** 1 or -1 for a polynomial that never has the other sign, and 0 where that is not plain. */
function definiteSign(poly: Poly, positives: readonly string[]): number {
  const terms = poly.terms();
  if (!terms.every(({ powers }) => [...powers].every(([name, e]) => e % 2 === 0 || positives.includes(name)))) return 0;
  return terms.every(({ coefficient }) => coefficient > 0n)
    ? 1
    : terms.every(({ coefficient }) => coefficient < 0n)
      ? -1
      : 0;
}

/** With m = y/(1 + y), the interval 0 < m < 1 is y > 0. A power of 1 + y then clears stray signs (Pólya). */
function signOnUnitInterval(poly: Poly, positives: readonly string[]): number {
  const y = Poly.variable(MODULUS);
  return definiteSign(
    poly.substitute(MODULUS, y, y.add(Poly.one)).mul(y.add(Poly.one).pow(poly.has(MODULUS) ? 4 : 0)),
    [...positives, MODULUS],
  );
}

/**
 * Conditions that say the same as "all of `formulas` are positive", without their squares and other factors of known
 * sign; null if one of them never is.
 *
 * @param isModulusInRange Whether 0 < m < 1 may be used.
 */
export function simplifyPositive(
  formulas: readonly Ratio[],
  constants: Constants,
  isModulusInRange: boolean,
): Ratio[] | null {
  const positives = [...constants.radicals.keys(), ...constants.positives];
  const conditions: Ratio[] = [];
  for (const formula of formulas) {
    if (formula.isZero) return null;
    const { constant, powers } = powersOf(formula);
    let core = Ratio.constant(constant.numerator.leadingInteger < 0n ? -1 : 1);
    for (const { base, exponent } of powers.filter((one) => one.exponent % 2 !== 0)) {
      const sign = isModulusInRange ? signOnUnitInterval(base, positives) : definiteSign(base, positives);
      core = core.mul(
        sign === 0 ? (signOfNumber(base, constants) ?? Ratio.of(base).pow(Math.sign(exponent))) : Ratio.constant(sign),
      );
    }
    // Earlier conditions cancel where they are factors: with a > 0, a b > 0 is b > 0.
    for (const earlier of conditions)
      core = [core, core.div(earlier), core.mul(earlier)].reduce((a, b) => (weightOf(b) < weightOf(a) ? b : a));
    if (core.variables.length > 0) conditions.push(core.numerator.isConstant ? core.pow(-1) : core);
    else if (core.numerator.leadingInteger < 0n) return null;
  }
  return uniqueBy(conditions, (condition) => condition.numerator.mul(condition.denominator).key);
}

/** For a sum of radicals of numbers with at most one sign s in it: 1, -1, s or -s. */
function signOfNumber(poly: Poly, { radicals, signs }: Constants): Ratio | undefined {
  const [sign, ...others] = poly.variables.filter((name) => radicals.get(name)?.variables.length !== 0);
  if (others.length > 0 || (sign && !signs.includes(sign))) return undefined;
  const roots = [...radicals].map(([name, radicand]) => [name, Math.sqrt(compileRatio(radicand)(new Map()))] as const);
  const [plus, minus] = [1, -1].map((value) => Math.sign(compile(poly)(new Map([...roots, [sign, value]]))));
  return plus && minus ? Ratio.constant(plus).mul(plus === minus ? Ratio.one : Ratio.variable(sign)) : undefined;
}

const weightOf = ({ numerator, denominator }: Ratio): number =>
  [numerator, denominator].reduce(
    (total, poly) => total + poly.variables.reduce((sum, name) => sum + poly.degree(name), 0),
    0,
  );

/** Whether a sum has no real zero, given symbols that are positive and symbols that are not zero. */
export function isNeverZero(poly: Poly, positives: readonly string[], nonzero: readonly string[]): boolean {
  const hasNonzeroTerm = poly
    .terms()
    .some(({ powers }) => [...powers.keys()].every((name) => [...positives, ...nonzero].includes(name)));
  return poly.size > 1 && hasNonzeroTerm && definiteSign(poly, positives) !== 0;
}

/** Finding the real roots makes a sample many times dearer. */
const SAMPLES = { plain: 3000, withRoots: 500 };

/**
 * Whether some real constants, with real roots, make all the conditions positive. It is a seeded search over six
 * orders of magnitude: "yes" has a witness, and "no" could miss a very thin region.
 *
 * @param known The values of the symbols that stand for fixed numbers.
 */
export function canHold(
  conditions: readonly Ratio[],
  constants: Constants,
  known: ReadonlyMap<string, number>,
): boolean {
  const roots = constants.keptRoots.map(({ symbol, polynomial }) => ({
    symbol,
    coefficients: polynomial.coefficientsIn(symbol).map(compile),
  }));
  const radicals = [...constants.radicals].map(([name, radicand]) => ({ name, radicand: compileRatio(radicand) }));
  const tests = conditions.map(compileRatio);
  const sources = [
    ...conditions,
    ...constants.radicals.values(),
    ...constants.keptRoots.map((root) => root.polynomial),
  ];
  const bound = [...roots.map((root) => root.symbol), ...constants.radicals.keys(), ...known.keys()];
  const free = [...new Set(sources.flatMap((source) => source.variables))].filter((name) => !bound.includes(name));
  const random = new Random();
  const uniform = () => random.integer(1, 1e6 - 1) / 1e6;
  for (
    let sample = 0;
    sample < (free.length > 0 ? SAMPLES[roots.length > 0 ? "withRoots" : "plain"] : 8 * roots.length + 1);
    sample++
  ) {
    const point = new Map(known);
    for (const name of free) {
      const size = constants.signs.includes(name) ? 1 : 10 ** ((2 * uniform() - 1) * (1 + (sample % 3)));
      point.set(
        name,
        name === MODULUS ? uniform() : uniform() < 0.5 && !constants.positives.includes(name) ? -size : size,
      );
    }
    for (const { symbol, coefficients } of roots) {
      const real = realRoots(coefficients.map((c) => c(point)));
      point.set(symbol, real.length > 0 ? real[random.integer(0, real.length - 1)] : NaN);
    }
    for (const { name, radicand } of radicals) point.set(name, Math.sqrt(radicand(point)));
    if (roots.every(({ symbol }) => !Number.isNaN(point.get(symbol))) && tests.every((test) => test(point) > 0))
      return true;
  }
  return false;
}

type Numeric = (point: ReadonlyMap<string, number>) => number;

function compile(poly: Poly): Numeric {
  const terms = poly
    .terms()
    .map(({ coefficient, powers }) => ({ coefficient: Number(coefficient), powers: [...powers] }));
  return (point) =>
    terms.reduce(
      (sum, term) =>
        sum + term.powers.reduce((value, [name, e]) => value * (point.get(name) ?? NaN) ** e, term.coefficient),
      0,
    );
}

function compileRatio({ numerator, denominator }: Ratio): Numeric {
  const [above, below] = [compile(numerator), compile(denominator)];
  return (point) => above(point) / below(point);
}

/** By bisection between the roots of the derivative. The coefficients come lowest first. */
function realRoots(coefficients: readonly number[]): number[] {
  const lead = coefficients[coefficients.length - 1];
  if (coefficients.length === 2) return [-coefficients[0] / lead];
  const at = (x: number) => coefficients.reduceRight((value, c) => value * x + c);
  const reach = 1 + Math.max(...coefficients.map((c) => Math.abs(c / lead)));
  const stops = [-reach, ...realRoots(coefficients.slice(1).map((c, n) => c * (n + 1))), reach];
  return stops.slice(1).flatMap((end, i) => {
    let [low, high] = [stops[i], end];
    if (!(at(low) * at(high) < 0)) return [];
    for (let halving = 0; halving < 60; halving++) {
      const middle = (low + high) / 2;
      if (at(middle) * at(low) > 0) low = middle;
      else high = middle;
    }
    return [low];
  });
}
