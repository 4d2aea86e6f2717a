import { FORMULA_NOTATION } from "@exactwave/expr-core/internal";
import { callFrom, type Dialect, type Functions, GREEK, identifier, jacobiRows, ordersOf } from "./dialect.ts";

// prettier-ignore
const FUNCTIONS: Functions = {
  exp: "Exp", log: "Log", conj: "Conjugate", abs: "Abs",
  sin: "Sin", cos: "Cos", tan: "Tan", cot: "Cot", sec: "Sec", csc: "Csc",
  sinh: "Sinh", cosh: "Cosh", tanh: "Tanh", coth: "Coth", sech: "Sech", csch: "Csch",
  asin: "ArcSin", acos: "ArcCos", atan: "ArcTan", asinh: "ArcSinh", acosh: "ArcCosh", atanh: "ArcTanh",
  ...jacobiRows((name) => `Jacobi${name.toUpperCase()}`),
  wp: (z, g2, g3) => `WeierstrassP[${z}, {${g2}, ${g3}}]`,
  wpd: (z, g2, g3) => `WeierstrassPPrime[${z}, {${g2}, ${g3}}]`,
};

/** The names that the script itself defines. */
const OWN = /^(equations|check|residuals|(solution|conditions|substitution|system)\d+)$/;

/** An underscore would make a pattern, and any word with a capital may be built in. */
function spell(given: string): string {
  const name = identifier(given).replaceAll("_", "");
  const stem = name.replace(/\d+$/, "");
  if (GREEK.has(stem) && stem !== "pi") {
    const letter = /^[A-Z]/.test(stem) ? `Capital${stem}` : stem[0].toUpperCase() + stem.slice(1);
    return `\\[${letter}]${name.slice(stem.length)}`;
  }
  return /^([CDEIKNO]$|[A-Z][A-Za-z])/.test(name) || OWN.test(name) ? `v${name}` : name;
}

export const MATHEMATICA: Dialect = {
  notation: {
    ...FORMULA_NOTATION,
    constant: (name) => (name === "pi" ? "Pi" : "I"),
    call: callFrom(FUNCTIONS, (head, args) => `${head}[${args}]`),
    sqrt: (radicand) => `Sqrt[${radicand}]`,
    derivative(operand, variables) {
      const marks = ordersOf(variables).map(([name, order]) => (order > 1 ? `{${name}, ${order}}` : name));
      return `D[${operand.bare}, ${marks.join(", ")}]`;
    },
  },
  spell,
  vary: (spelling) => `${spelling}v`,
  apply: (name, variables) => `${name}[${variables.join(", ")}]`,
};
