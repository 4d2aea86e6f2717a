import { FORMULA_NOTATION } from "@exactwave/expr-core/internal";
import { callFrom, type Dialect, type Functions, identifier, jacobiRows, ordersOf } from "./dialect.ts";

// SymPy has no Jacobi or Weierstrass functions. The script defines them, with the parameter m as in mpmath.
// prettier-ignore
const FUNCTIONS: Functions = {
  exp: "exp", log: "log", conj: "conjugate", abs: "Abs",
  sin: "sin", cos: "cos", tan: "tan", cot: "cot", sec: "sec", csc: "csc",
  sinh: "sinh", cosh: "cosh", tanh: "tanh", coth: "coth", sech: "sech", csch: "csch",
  asin: "asin", acos: "acos", atan: "atan", asinh: "asinh", acosh: "acosh", atanh: "atanh",
  ...jacobiRows((name) => name),
  wp: "wp", wpd: "wpd",
};

const KEYWORDS = `False None True and as assert async await break class continue def del elif else except finally for
  from global if import in is lambda nonlocal not or pass raise return try while with yield`;

/** Whatever the script imports, defines, or takes from Python. */
const GLOBALS = `Add Derivative Eq Function I Poly Rational Symbol pi sqrt sympify mpmath random sys
  Solution Elliptic jacobi value_of choices residuals_of holds check
  equations initial_point initial_values solutions systems
  ZeroDivisionError abs all any dict getattr hasattr int isinstance len list next print range sorted str sum type zip`;

const RESERVED = new Set([...`${KEYWORDS} ${GLOBALS}`.split(/\s+/), ...Object.values(FUNCTIONS)]);

const isInteger = (text: string): boolean => /^\d+$/.test(text);

export const SYMPY: Dialect = {
  notation: {
    ...FORMULA_NOTATION,
    call: callFrom(FUNCTIONS, (head, args) => `${head}(${args})`),
    power: (base, exponent) => `${base}**${exponent.grouped}`,
    // Python would make a float of 1/3.
    quotient: (above, below) =>
      isInteger(above.bare) && isInteger(below.bare)
        ? `Rational(${above.bare}, ${below.bare})`
        : `${above.grouped}/${below.grouped}`,
    derivative(operand, variables) {
      const marks = ordersOf(variables).map(([name, order]) => (order > 1 ? `(${name}, ${order})` : name));
      return `Derivative(${operand.bare}, ${marks.join(", ")})`;
    },
  },
  spell: (name) => identifier(name) + (RESERVED.has(name) ? "_" : ""),
  vary: (spelling) => `${spelling}0`,
  apply: (name, variables) => `Function("${name}")(${variables.join(", ")})`,
};
