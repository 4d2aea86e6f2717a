import fc from "fast-check";
import { ARITY, call, I, number, PI, power, product, sum, symbol } from "../src/index.ts";
import { isNumber } from "../src/internal.ts";

const numbers = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 4 })).map(([n, d]) => number(n, d));
const symbols = fc.constantFrom("x", "a", "e", "f", "a_1", "omega_p", "constructor", "__proto__", "cs").map(symbol);

export const formulas = fc.letrec((tie) => ({
  expr: fc.oneof(
    { maxDepth: 4, depthSize: "xlarge" },
    fc.oneof(numbers, symbols, symbols, fc.constantFrom(I, PI)),
    fc.array(tie("expr"), { minLength: 2, maxLength: 3 }).map((terms) => sum(...terms)),
    fc.array(tie("expr"), { minLength: 2, maxLength: 3 }).map((factors) => product(...factors)),
    fc.tuple(tie("expr"), fc.oneof(numbers, symbols, tie("expr"))).map(([base, exponent]) => {
      return isNumber(base, 0) || (base.kind === "number" && exponent.kind === "number" && exponent.value.n > 9n)
        ? base
        : power(base, exponent);
    }),
    fc
      .tuple(fc.constantFrom(...Object.keys(ARITY)), tie("expr"), symbols)
      .map(([name, z, m]) => call(name, ...[z, m, m].slice(0, ARITY[name]))),
  ),
})).expr;
