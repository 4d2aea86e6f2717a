import { FORMULA_NOTATION } from "@exactwave/expr-core/internal";
import { callFrom, type Dialect, type Functions, identifier, JACOBI_BY_MODULUS, ordersOf } from "./dialect.ts";

const inverseOf = (head: string) => (z: string) => `(1/${head}(${z}))`;

// GiNaC has no reciprocal functions, and no elliptic ones: Jacobi's are GiNaCDE's, and Weierstrass's are only named.
// prettier-ignore
const FUNCTIONS: Functions = {
  exp: "exp", log: "log", conj: "conjugate", abs: "abs",
  sin: "sin", cos: "cos", tan: "tan", cot: inverseOf("tan"), sec: inverseOf("cos"), csc: inverseOf("sin"),
  sinh: "sinh", cosh: "cosh", tanh: "tanh", coth: inverseOf("tanh"), sech: inverseOf("cosh"), csch: inverseOf("sinh"),
  asin: "asin", acos: "acos", atan: "atan", asinh: "asinh", acosh: "acosh", atanh: "atanh",
  ...JACOBI_BY_MODULUS,
  wp: "wp", wpd: "wpd",
};

/** GiNaC's constants, the commands of ginsh, and the names that the script defines. */
const RESERVED =
  /^(I|Pi|Euler|Catalan|FAIL|Digits|quit|exit|warranty|i?print|print_(latex|csrc)|time|xyzzy|inventory|look|score|(real|complex)_symbols|(solution|residuals|system)\d+)$/;

const derivativeBy =
  (head: string): Dialect["notation"]["derivative"] =>
  (operand, variables) =>
    ordersOf(variables).reduce((inner, [name, order]) => `${head}(${inner}, ${name}, ${order})`, operand.bare);

export const GINAC: Dialect = {
  notation: {
    ...FORMULA_NOTATION,
    constant: (name) => (name === "pi" ? "Pi" : "I"),
    call: callFrom(FUNCTIONS, (head, args) => `${head}(${args})`),
    derivative: derivativeBy("diff"),
  },
  spell: (name) => identifier(name) + (RESERVED.test(name) ? "_" : ""),
  vary: (spelling) => `${spelling}0`,
  apply: (name) => name,
};

/** GiNaC has no unknown functions, so its `diff(u, x)` is 0. GiNaCDE's `Diff` stays unevaluated. */
export const GINACDE: Dialect = { ...GINAC, notation: { ...GINAC.notation, derivative: derivativeBy("Diff") } };
