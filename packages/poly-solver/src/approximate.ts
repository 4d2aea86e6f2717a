import { Budget, LimitError, Poly, Ratio } from "@exactwave/polynomial";
import { absolute, type Ball, Balls, Imprecise } from "./balls.ts";
import { SolverError } from "./errors.ts";
import { Reader } from "./parse.ts";
import { solve } from "./solve.ts";
import { Tower } from "./tower.ts";
import type { Branch, Root } from "./types.ts";

export interface ApproximateOptions {
  /** A value for each free symbol and generic parameter: a number, or text such as `"1/3 + I*sqrt(2)"`. */
  readonly at?: Readonly<Record<string, number | bigint | string>> | undefined;
  /** Places after the decimal point; 15 by default. */
  readonly digits?: number | undefined;
  /** The solution's `constants`. Needed only for those that were given to `solve`, which take each of their roots. */
  readonly constants?: readonly Root[] | undefined;
  readonly budget?: Budget | undefined;
}

/** A complex number in decimal notation. Each part is wrong by less than one unit in its last place. */
export interface Approximation {
  readonly re: string;
  readonly im: string;
}

const MAX_DIGITS = 100_000;
const isPrincipal = (name: string) => /^(I|sqrt\(\d+\))$/.test(name);

/**
 * The points of a branch at given values of its free symbols and parameters, each once, in no set order.
 *
 * The values are put in exactly and the roots solved for again, so that which roots coincide, and which make something
 * in `nonzero` vanish, is never decided by rounding.
 *
 * @throws {SolverError} for a value that is missing, is no number, or leaves the branch no point.
 * @throws {LimitError} when the budget runs out.
 */
export function approximate(branch: Branch, options: ApproximateOptions = {}): Map<string, Approximation>[] {
  const { at = {}, digits = 15, constants = [], budget = new Budget() } = options;
  if (!Number.isInteger(digits) || digits < 0 || digits > MAX_DIGITS)
    refuse(`digits must be a whole number from 0 to ${MAX_DIGITS}, not ${digits}`);
  const roots = [...constants.filter(({ symbol }) => !isPrincipal(symbol)), ...branch.roots];
  const bound = [...roots.map(({ symbol }) => symbol), ...branch.values.keys()];
  const formulas = [...roots.map((root) => root.polynomial), ...branch.values.values(), ...branch.nonzero];
  const open = [...new Set([...branch.free, ...formulas.flatMap((formula) => formula.variables)])].filter(
    (name) => !bound.includes(name),
  );
  const missing = open.filter((name) => !isPrincipal(name) && !Object.hasOwn(at, name));
  if (missing.length > 0) refuse(`at gives no value for ${missing.join(", ")}`);

  const reader = new Reader();
  for (const name of open.filter(isPrincipal)) reader.read(name);
  const given = new Map(open.filter((name) => !isPrincipal(name)).map((name) => [name, read(name, at[name], reader)]));
  const numbers = [...reader.constants.values()];
  const pieces = specialise(roots, branch.nonzero, given, numbers, budget);

  for (let bits = 64 + 4 * digits; ; bits *= 2) {
    const balls = new Balls(bits, budget);
    try {
      const start = withValues(principalValues(numbers, balls), given, balls);
      return pieces
        .flatMap((piece) => pointsOf(piece, start, balls))
        .map((point) => withValues(point, branch.values, balls))
        .map((point) => new Map([...given.keys(), ...bound].map((name) => [name, round(name, point, balls, digits)])));
    } catch (error) {
      if (!(error instanceof Imprecise)) throw error;
    }
  }
}

function refuse(message: string): never {
  throw new SolverError("bad-option", message);
}

function read(name: string, value: number | bigint | string, reader: Reader): Ratio {
  const text = String(value).replace(/(?<=\d)e([+-]?\d+)/gi, "*10^($1)");
  // The reader gives numerators only, so the value is read as the solution of an equation.
  const isNumber = !text.includes("=") && reader.read(text).variables.every(isPrincipal);
  if (!isNumber || !reader.denominators.every(({ poly }) => poly.variables.every(isPrincipal)))
    refuse(`the value of ${name} is not a number: ${String(value)}`);
  const [rest, denominator] = reader.read(`x = ${text}`).coefficientsIn("x");
  const numbers = new Tower([...reader.constants.values()]);
  if (reader.denominators.some(({ poly }) => numbers.remainder(poly).isZero))
    refuse(`the value of ${name} divides by zero: ${text}`);
  return Ratio.of(rest.neg(), denominator);
}

/** The choices of roots that remain at the given values, as branches with no free symbol. */
function specialise(
  roots: readonly Root[],
  conditions: readonly Poly[],
  given: ReadonlyMap<string, Ratio>,
  constants: readonly Root[],
  budget: Budget,
): readonly Branch[] {
  const numbers = new Tower(constants);
  const put = (poly: Poly) => numbers.remainder(Ratio.of(poly).substitute(given, budget).numerator, budget);
  const nonzero = conditions.map(put);
  const vanishing = conditions.find((_, i) => nonzero[i].isZero);
  if (vanishing) refuse(`the branch needs ${vanishing.toString()} to be nonzero, but it vanishes at these values`);
  const unknowns = roots.map(({ symbol }) => [symbol]).toReversed();
  const equations = roots.map(({ polynomial }) => put(polynomial));
  const { branches, unsolved } = solve(equations, { unknowns, nonzero, constants, budget });
  if (unsolved.length > 0) throw new LimitError(unsolved[0].limit);
  if (branches.length === 0 || branches.some(({ free }) => free.length > 0))
    refuse(`the branch needs ${conditions.join(", ")} to be nonzero, but at these values no root allows that`);
  return branches;
}

type Point = ReadonlyMap<string, Ball>;

function principalValues(numbers: readonly Root[], balls: Balls): Point {
  return new Map(
    numbers.map(({ symbol, polynomial }) => {
      const [first, second] = balls.roots(polynomial, symbol, new Map());
      return [symbol, first.re + first.im > 0n ? first : second];
    }),
  );
}

function withValues(point: Point, values: ReadonlyMap<string, Ratio>, balls: Balls): Point {
  const valueOf = ({ numerator, denominator }: Ratio) =>
    balls.divide(balls.evaluate(numerator, point), balls.evaluate(denominator, point));
  return new Map([...point, ...[...values].map(([name, value]) => [name, valueOf(value)] as const)]);
}

function pointsOf({ roots, values }: Branch, start: Point, balls: Balls): Point[] {
  const extend = (points: Point[], { symbol, polynomial }: Root) =>
    points.flatMap((point) => balls.roots(polynomial, symbol, point).map((root) => new Map(point).set(symbol, root)));
  return roots.reduce(extend, [start]).map((point) => withValues(point, values, balls));
}

function round(name: string, point: Point, balls: Balls, digits: number): Approximation {
  const { re, im, radius } = balls.evaluate(Poly.variable(name), point);
  const scale = 10n ** BigInt(digits);
  if ((radius * scale * 1000n) >> balls.bits > 0n) throw new Imprecise();
  const decimal = (part: bigint) => {
    const units = (((absolute(part) * scale) >> (balls.bits - 1n)) + 1n) >> 1n;
    const fraction = digits > 0 ? `.${String(units % scale).padStart(digits, "0")}` : "";
    return `${part < 0n && units > 0n ? "-" : ""}${units / scale}${fraction}`;
  };
  return { re: decimal(re), im: decimal(im) };
}
