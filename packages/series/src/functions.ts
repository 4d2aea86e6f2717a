import {
  call,
  type Expr,
  type FunctionName,
  negate,
  number,
  ONE,
  PI,
  product,
  quotient,
  squareRoot,
  ZERO,
} from "@exactwave/expr-core";
import { isNumber, keyOf } from "@exactwave/expr-core/internal";
import type { Constants } from "./constants.ts";

// prettier-ignore
const QUOTIENTS: Partial<Record<FunctionName, readonly [FunctionName | 1, FunctionName]>> = {
  tan: ["sin", "cos"], cot: ["cos", "sin"], sec: [1, "cos"], csc: [1, "sin"],
  tanh: ["sinh", "cosh"], coth: ["cosh", "sinh"], sech: [1, "cosh"], csch: [1, "sinh"],
  ns: [1, "sn"], nc: [1, "cn"], nd: [1, "dn"],
  sc: ["sn", "cn"], sd: ["sn", "dn"], cs: ["cn", "sn"], cd: ["cn", "dn"], ds: ["dn", "sn"], dc: ["dn", "cn"],
};

/** A function with poles as a quotient, so that a pole shows as a division by zero. */
export function asQuotient(name: FunctionName, args: readonly Expr[]): Expr | undefined {
  const [above, below] = QUOTIENTS[name] ?? [];
  return above && below && quotient(above === 1 ? ONE : call(above, ...args), call(below, ...args));
}

const ZERO_AT_ZERO = ["sin", "sinh", "asin", "atan", "asinh", "atanh", "sn"];
const ONE_AT_ZERO = ["exp", "cos", "cosh", "cn", "dn"];
const ZERO_AT_ONE = ["log", "acos", "acosh"];
// prettier-ignore
const INVERSES: Partial<Record<FunctionName, FunctionName>> = {
  exp: "log", sin: "asin", cos: "acos", sinh: "asinh", cosh: "acosh",
};

/** For each k, the n with sin(k pi/12) = sqrt(n)/2. */
// prettier-ignore
const SINES = new Map([[0, 0], [2, 1], [3, 2], [4, 3], [6, 4]]);

function sineOfTwelfths(twelfths: bigint): Expr | undefined {
  const turn = Number(((twelfths % 24n) + 24n) % 24n);
  const radicand = SINES.get(Math.min(turn % 12, 12 - (turn % 12)));
  if (radicand === undefined) return undefined;
  const size = quotient(squareRoot(number(radicand)), number(2));
  return turn < 12 ? size : negate(size);
}

/** The function at constant arguments, worked out where its value is elementary. */
export function valueAt(name: FunctionName, args: readonly Expr[], constants: Constants): Expr {
  const [z] = args;
  if (isNumber(z, 0) && ZERO_AT_ZERO.includes(name)) return ZERO;
  if (isNumber(z, 0) && ONE_AT_ZERO.includes(name)) return ONE;
  if (isNumber(z, 0) && name === "acos") return quotient(PI, number(2));
  if (isNumber(z, 1) && ZERO_AT_ONE.includes(name)) return ZERO;
  if (z.kind === "call" && z.name === INVERSES[name]) return z.args[0];
  if (name === "log" && z.kind === "call" && z.name === "exp" && z.args[0].kind === "number") return z.args[0];
  if ((name === "sin" || name === "cos") && keyOf(z).includes(keyOf(PI))) {
    const twelfths = constants.write(constants.read(quotient(product(number(12), z), PI)));
    if (twelfths.kind === "number" && twelfths.value.d === 1n) {
      const value = sineOfTwelfths(twelfths.value.s * twelfths.value.n + (name === "cos" ? 6n : 0n));
      if (value) return value;
    }
  }
  return call(name, ...args);
}
