import { call, number, power } from "@exactwave/expr-core";
import { integerGcd } from "@exactwave/polynomial/internal";
import type Fraction from "fraction.js";
import { conjugate, derive, isReal } from "./calculus.ts";
import { rationalCombination } from "./combination.ts";
import { type Generator, type Quotient, Unsupported } from "./generator.ts";
import { logarithm } from "./logarithm.ts";
import { isStrictlyPositive } from "./nonzero.ts";
import { asFraction, negated, ONE, rational, ZERO } from "./ring.ts";
import type { Tower } from "./tower.ts";

const MAX_POWER = 10_000n;
const MAX_RADICAL_ORDER = 10_000n;

/** `base^exponent` on the principal branch. */
export function raise(tower: Tower, base: Quotient, exponent: Quotient): Quotient {
  const fraction = asFraction(exponent);
  if (fraction?.d === 1n) return tower.pow(base, smallInteger(fraction));
  if (base.top.isZero) {
    if (!isStrictlyPositive(tower, exponent))
      throw new Unsupported("zero is raised to a power that may not be positive");
    return ZERO;
  }
  return exponential(tower, tower.mul(exponent, logarithm(tower, base)));
}

export const squareRoot = (tower: Tower, q: Quotient): Quotient => raise(tower, q, rational(1, 2n));

/** exp(q), where q is written over a rational basis: the logarithms, the earlier exponents, and I pi. */
export function exponential(tower: Tower, q: Quotient): Quotient {
  if (q.top.isZero) return ONE;
  const all = [...tower.generators.values()];
  const logarithms = all.filter((g) => g.kind === "logarithm");
  const earlier = all.filter((g) => g.kind === "exponential" && !g.relation);
  const basis = [...logarithms.map((g) => g.value), ...earlier.map(argumentOf)];
  const halfTurn = tower.hasPi ? [tower.mul(tower.i, tower.pi)] : [];
  const weights = rationalCombination(tower, q, [...basis, ...halfTurn]);
  if (!weights) {
    const division = tower.division(`exponential ${earlier.length}`);
    const generator = adjoinExponential(tower, tower.mul(q, rational(1, division)));
    return tower.pow(generator.value, Number(division));
  }
  const factors = weights.map((weight, j) => {
    if (weight.n === 0n) return ONE;
    if (j < logarithms.length) return radical(tower, logarithms[j], weight);
    if (j === basis.length) return rootOfUnity(tower, weight);
    const slot = `exponential ${j - logarithms.length}`;
    if (weight.d !== 1n) tower.refine(slot, tower.division(slot) * weight.d);
    return tower.pow(earlier[j - logarithms.length].value, smallInteger(weight));
  });
  return tower.mul(...factors);
}

const argumentOf = (generator: Generator): Quotient => generator.argument ?? ZERO;

/** With `radicalOf`, the exponential is the root of that order of that value. */
function adjoinExponential(
  tower: Tower,
  argument: Quotient,
  radicalOf?: { value: Quotient; order: bigint },
): Generator {
  if (radicalOf && radicalOf.order > MAX_RADICAL_ORDER) throw new Unsupported("a radical is of too high an order");
  const generator: Generator = tower.adjoin(
    {
      kind: "exponential",
      argument,
      support: tower.supportOf(argument),
      formula: () =>
        radicalOf
          ? power(tower.formula(radicalOf.value), number(1, radicalOf.order))
          : call("exp", tower.formula(argument)),
      derivative: (symbol) => tower.mul(generator.value, derive(tower, argument, symbol)),
      conjugate: () => exponential(tower, conjugate(tower, argument)),
      // A real exponential may still be negative: its argument may be real only up to I pi.
      range: () => (isReal(tower, argument) ? { low: 0 } : undefined),
    },
    radicalOf && [radicalOf.value, ...Array<Quotient>(Number(radicalOf.order) - 1).fill(ZERO)],
  );
  return generator;
}

/** exp(weight * log). Each logarithm has one radical, of an order that serves every weight. */
function radical(tower: Tower, log: Generator, weight: Fraction): Quotient {
  if (weight.d === 1n) return tower.pow(argumentOf(log), smallInteger(weight));
  const index = [...tower.generators.values()].filter((g) => g.kind === "logarithm").indexOf(log);
  return fractionalPower(tower, `radical ${index}`, log.value, argumentOf(log), weight);
}

function fractionalPower(tower: Tower, slot: string, log: Quotient, value: Quotient, weight: Fraction): Quotient {
  const generator = tower.once(slot, () => {
    const order = leastCommonMultiple(tower.division(slot), weight.d);
    return adjoinExponential(tower, tower.mul(log, rational(1, order)), { value, order });
  });
  const order = BigInt(generator.relation?.length ?? 1);
  if (order % weight.d !== 0n) tower.refine(slot, leastCommonMultiple(order, weight.d));
  const floor = weight.floor();
  return tower.mul(
    tower.pow(value, smallInteger(floor)),
    tower.pow(generator.value, smallInteger(weight.sub(floor).mul(order))),
  );
}

/** exp(I pi weight). Multiples of pi/12 are written in square roots, so that they meet the user's own. */
function rootOfUnity(tower: Tower, weight: Fraction): Quotient {
  const { i } = tower;
  if (12n % weight.d !== 0n) return fractionalPower(tower, "unity", tower.mul(i, tower.pi), negated(ONE), weight);
  // k/12 = k/3 - k/4, and the powers below are taken modulo a full turn.
  const k = Number((((weight.s * weight.n * (12n / weight.d)) % 24n) + 24n) % 24n);
  const half = rational(1, 2n);
  const third =
    k % 3 === 0
      ? rational(k % 2 === 0 ? 1 : -1)
      : tower.pow(tower.mul(half, tower.add(ONE, tower.mul(i, squareRoot(tower, rational(3))))), k % 6);
  const eighthTurn = k % 2 === 0 ? ONE : tower.mul(half, squareRoot(tower, rational(2)), tower.sub(ONE, i));
  return tower.mul(third, eighthTurn, tower.pow(negated(i), (k >> 1) % 4));
}

const leastCommonMultiple = (a: bigint, b: bigint): bigint => (a * b) / integerGcd(a, b);

function smallInteger(integer: Fraction): number {
  if (integer.n > MAX_POWER) throw new Unsupported(`an exponent is above ${MAX_POWER}`);
  return Number(integer.s * integer.n);
}
