import { FORMULA_NOTATION } from "@exactwave/expr-core/internal";
import { callFrom, type Dialect, type Functions, GREEK, identifier, JACOBI_BY_MODULUS, ordersOf } from "./dialect.ts";

// prettier-ignore
const FUNCTIONS: Functions = {
  exp: "exp", log: "ln", conj: "conjugate", abs: "abs",
  sin: "sin", cos: "cos", tan: "tan", cot: "cot", sec: "sec", csc: "csc",
  sinh: "sinh", cosh: "cosh", tanh: "tanh", coth: "coth", sech: "sech", csch: "csch",
  asin: "arcsin", acos: "arccos", atan: "arctan", asinh: "arcsinh", acosh: "arccosh", atanh: "arctanh",
  ...JACOBI_BY_MODULUS,
  wp: "WeierstrassP", wpd: "WeierstrassPPrime",
};

const RESERVED_LETTERS = new Set(["D", "I", "O", "gamma", "Psi"]);

/** Maple protects thousands of words, so only letters and indexed names are taken to be safe. */
function isSafe(name: string): boolean {
  if (/^[A-Za-z]+$/.test(name)) return (name.length === 1 || GREEK.has(name)) && !RESERVED_LETTERS.has(name);
  const stem = name.replace(/[\d_].*/, "");
  return stem.length === 1 || GREEK.has(stem);
}

export const MAPLE: Dialect = {
  notation: {
    ...FORMULA_NOTATION,
    constant: (name) => (name === "pi" ? "Pi" : "I"),
    call: callFrom(FUNCTIONS, (head, args) => `${head}(${args})`),
    derivative(operand, variables) {
      const marks = ordersOf(variables).map(([name, order]) => (order > 1 ? `${name}$${order}` : name));
      return `diff(${operand.bare}, ${marks.join(", ")})`;
    },
  },
  spell: (name) => identifier(name) + (isSafe(identifier(name)) ? "" : "_"),
  vary: (spelling) => `${spelling}0`,
  apply: (name, variables) => `${name}(${variables.join(", ")})`,
};
