import { InputError, parseFormula } from "@exactwave/expr-core";
import { Ratio } from "@exactwave/polynomial";
import { constantWith, readFormulas } from "../common.ts";
import type { InitialValueOptions } from "../options.ts";
import { wholeText } from "../sizes.ts";
import { type Change, CHANGES, type Derivatives, RATE, terminates, type Trial } from "./sequence.ts";

export interface ClosedFormOptions extends InitialValueOptions {
  /** `none`, `exp`, `log` or `inverse`. All are searched by default. */
  readonly change?: string | undefined;
  /** The a and b of the standard function, such as `["1", "2"]`. Searched by default. */
  readonly standard?: readonly string[] | undefined;
  /** The rate of the exponential change. Solved for by default. */
  readonly rate?: string | undefined;
  /** The highest rank to try. */
  readonly maxRank?: number | undefined;
}

const DEFAULT_RANK = 8;
const HIGHEST_RANK = 20;

/** The values of b, with a = 1, for exp(z), 1/(1 - z) and a square root, whose half-integer powers are derivatives. */
const USUAL_STANDARDS: Readonly<Record<Change, readonly number[]>> = {
  none: [0, 1, 2, -2],
  exp: [1, 0],
  log: [0, 1],
  inverse: [0, 1],
};

export function readMaxRank({ maxRank = DEFAULT_RANK }: ClosedFormOptions): number {
  if (maxRank > HIGHEST_RANK)
    throw new InputError("too-large", `--max-rank ${maxRank} is above the limit of ${HIGHEST_RANK}`);
  if (Number.isInteger(maxRank) && maxRank >= 1) return maxRank;
  throw new InputError("bad-option", `--max-rank must be a whole number from 1 to ${HIGHEST_RANK}, not ${maxRank}`);
}

function readChanges({ change, rate }: ClosedFormOptions, point: Ratio): Change[] {
  const isPossible = (one: Change) => !point.isZero || one === "none" || one === "exp";
  if (change === undefined) return rate === undefined ? CHANGES.filter(isPossible) : ["exp"];
  const known = CHANGES.find((one) => one === change);
  if (!known) throw new InputError("bad-option", `--change must be one of ${CHANGES.join(", ")}, not "${change}"`);
  if (rate !== undefined && known !== "exp")
    throw new InputError("bad-option", `--rate belongs to --change exp, not to --change ${known}`);
  if (!isPossible(known)) throw new InputError("bad-option", `--change ${known} is singular at the initial point 0`);
  return [known];
}

export function readTrials(options: ClosedFormOptions, { coefficients, point, ivp }: Derivatives): Trial[] {
  const read = (text: string, option: string) => {
    const value = coefficients.toRatio(constantWith(parseFormula(text), readFormulas(options.set), wholeText(text)));
    const moving = [...ivp.problem.functions, ...ivp.problem.variables].find(
      (name) => value.has(name) || coefficients.frozen.has(name),
    );
    if (moving) throw new InputError("bad-option", `${option} must be constant, but "${text}" depends on ${moving}`);
    return value;
  };
  const rate = options.rate === undefined ? Ratio.variable(RATE) : read(options.rate, "--rate");
  if (rate.isZero) throw new InputError("bad-option", "--rate must not be zero");
  const standard = options.standard?.map((text) => read(text, "--standard"));
  if (standard && standard.length !== 2)
    throw new InputError("bad-option", "--standard takes two values, a and b, such as 1,2");
  const given = standard && { a: standard[0], b: standard[1] };
  if (given && terminates(given))
    throw new InputError(
      "bad-option",
      `--standard ${options.standard?.join(",")} makes a + k b zero for some k = 0, 1, 2, ...`,
    );
  return readChanges(options, point).flatMap((change) =>
    (given ? [given] : USUAL_STANDARDS[change].map((b) => ({ a: Ratio.one, b: Ratio.constant(b) }))).map((one) => ({
      ...one,
      change,
      rate: change === "exp" ? rate : Ratio.one,
    })),
  );
}
