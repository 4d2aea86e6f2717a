// Bounds on constants such as log(2) - 1, in whole numbers: every operation widens its result by its own error.
import { type Expr, type FunctionName, parseFormula, substitute } from "@exactwave/expr-core";
import { Unsupported } from "./generator.ts";

/** The numbers whose two parts differ from `re` and `im` by at most `radius` in sum, all in units of 2^-BITS. */
interface Ball {
  readonly re: bigint;
  readonly im: bigint;
  readonly radius: bigint;
}

const BITS = 400n;
const UNIT = 1n << BITS;
/** Of each part, and of the radius. */
const ROUNDING = 3n;
/** Bounds what goes into a series, and so the number of its terms. */
const LARGEST_ARGUMENT = 2000n * UNIT;

const abs = (n: bigint): bigint => (n < 0n ? -n : n);
const size = ({ re, im }: Ball): bigint => abs(re) + abs(im);
const reach = (z: Ball): bigint => size(z) + z.radius;
const fraction = (above: bigint, below = 1n): Ball => ({ re: (above << BITS) / below, im: 0n, radius: 1n });
const add = (a: Ball, b: Ball): Ball => ({ re: a.re + b.re, im: a.im + b.im, radius: a.radius + b.radius });
const scaled = (z: Ball, above: bigint, below = 1n): Ball => ({
  re: (z.re * above) / below,
  im: (z.im * above) / below,
  radius: (z.radius * abs(above)) / below + ROUNDING,
});
const mul = (a: Ball, b: Ball): Ball => ({
  re: (a.re * b.re - a.im * b.im) >> BITS,
  im: (a.re * b.im + a.im * b.re) >> BITS,
  radius: ((reach(a) * b.radius + size(b) * a.radius) >> BITS) + ROUNDING,
});

function inverse(z: Ball): Ball {
  const least = (size(z) - z.radius) / 2n;
  if (least <= 0n) throw new Unsupported("a divisor may be zero");
  const [square, one] = [z.re ** 2n + z.im ** 2n, UNIT * UNIT];
  return {
    re: (one * z.re) / square,
    im: (-one * z.im) / square,
    radius: (2n * one * z.radius) / least ** 2n + ROUNDING,
  };
}

function wholePower(base: Ball, exponent: bigint): Ball {
  if (exponent <= 0n) return exponent === 0n ? fraction(1n) : inverse(wholePower(base, -exponent));
  const half = wholePower(base, exponent / 2n);
  return exponent % 2n === 0n ? mul(half, half) : mul(mul(half, half), base);
}

/** From term `settled` on, each must be at most half the last. The rest of the sum is then less than the last term. */
function series(first: Ball, next: (term: Ball, n: bigint) => Ball, settled = 0n): Ball {
  let [total, term] = [first, first];
  for (let n = 1n; n <= settled + 1n || size(term) > term.radius; n++) total = add(total, (term = next(term, n)));
  return add(total, { re: 0n, im: 0n, radius: reach(term) });
}

function exp(z: Ball): Ball {
  if (reach(z) > LARGEST_ARGUMENT) throw new Unsupported("an argument is too large");
  return series(fraction(1n), (term, n) => scaled(mul(term, z), 1n, n), (2n * reach(z)) / UNIT);
}

/** atanh(z), or with a negative sign atan(z). */
function inverseTangent(z: Ball, sign: bigint): Ball {
  if (2n * reach(z) > UNIT) throw new Unsupported("a series would converge too slowly");
  return series(z, (term, n) => scaled(mul(term, mul(z, z)), sign * (2n * n - 1n), 2n * n + 1n));
}

/** Only near the positive axis, and so far from the cut. */
function log(z: Ball): Ball {
  const twos = BigInt(size(z).toString(2).length) - BITS - 1n;
  const near = twos < 0n ? scaled(z, 1n << -twos) : scaled(z, 1n, 1n << twos);
  const rest = inverseTangent(mul(add(near, fraction(-1n)), inverse(add(near, fraction(1n)))), 1n);
  return scaled(add(rest, scaled(inverseTangent(fraction(1n, 3n), 1n), twos)), 2n);
}

/** 8 atan(1/3) + 4 atan(1/7) */
const pi = (): Ball =>
  add(scaled(inverseTangent(fraction(1n, 3n), -1n), 8n), scaled(inverseTangent(fraction(1n, 7n), -1n), 4n));

// prettier-ignore
const DEFINITIONS: Partial<Record<FunctionName, string>> = {
  sinh: "(exp(z) - exp(-z))/2", cosh: "(exp(z) + exp(-z))/2", tanh: "1 - 2/(exp(2*z) + 1)", sech: "1/cosh(z)",
  sin: "-I*sinh(I*z)", cos: "cosh(I*z)", tan: "-I*tanh(I*z)", sec: "1/cos(z)",
};

function ballOf(expr: Expr): Ball {
  if (expr.kind === "number") return fraction(expr.value.s * expr.value.n, expr.value.d);
  if (expr.kind === "constant") return expr.name === "pi" ? pi() : { re: 0n, im: UNIT, radius: 0n };
  if (expr.kind === "sum") return expr.terms.map(ballOf).reduce(add);
  if (expr.kind === "product") return expr.factors.map(ballOf).reduce(mul);
  if (expr.kind === "power") {
    const { base, exponent } = expr;
    if (exponent.kind === "number" && exponent.value.d === 1n)
      return wholePower(ballOf(base), exponent.value.s * exponent.value.n);
    return exp(mul(ballOf(exponent), log(ballOf(base))));
  }
  if (expr.kind === "call") {
    const [z] = expr.args;
    if (expr.name === "exp") return exp(ballOf(z));
    if (expr.name === "log") return log(ballOf(z));
    const definition = DEFINITIONS[expr.name];
    if (definition) return ballOf(substitute(parseFormula(definition), new Map([["z", z]])));
  }
  throw new Unsupported("this is not a constant of a known kind");
}

/**
 * False where the constant is zero, or too near it to tell.
 *
 * @throws Unsupported for a formula that cannot be bounded.
 */
export function isApartFromZero(expr: Expr): boolean {
  const ball = ballOf(expr);
  return size(ball) > ball.radius;
}
