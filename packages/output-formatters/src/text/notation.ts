import type { Equation, Expr } from "@exactwave/expr-core";
import { FORMULA_NOTATION, printWith, type Notation } from "@exactwave/expr-core/internal";

// Letters that look like Latin ones are left out: a reader could not tell Alpha from A.
// prettier-ignore
const LETTERS = new Map(Object.entries({
  alpha: "α", beta: "β", gamma: "γ", delta: "δ", epsilon: "ε", zeta: "ζ", eta: "η", theta: "θ", iota: "ι", kappa: "κ",
  lambda: "λ", mu: "μ", nu: "ν", xi: "ξ", rho: "ρ", sigma: "σ", tau: "τ", upsilon: "υ", phi: "φ", chi: "χ", psi: "ψ",
  omega: "ω", Gamma: "Γ", Delta: "Δ", Theta: "Θ", Lambda: "Λ", Xi: "Ξ", Sigma: "Σ", Phi: "Φ", Psi: "Ψ", Omega: "Ω",
}));

/** `alpha` as α, and `alpha2` as α2. */
const spell = (name: string): string => name.replace(/^[A-Za-z]+(?=_?\d*$)/, (stem) => LETTERS.get(stem) ?? stem);

const call: Notation["call"] = (name, args) => {
  const [argument, ...parameters] = args;
  if (name === "wp" || name === "wpd") return `${name === "wp" ? "℘" : "℘'"}(${argument}; ${parameters.join(", ")})`;
  // The bar is the usual sign that m is the parameter, not the modulus.
  return `${name}(${args.join(" | ")})`;
};

function derivativeIn(problemVariables: readonly string[]): Notation["derivative"] {
  // A prime is clear for the only variable of an ODE, and for a wave coordinate such as ξ.
  const takesPrimes = (variable: string) =>
    problemVariables.includes(variable) ? problemVariables.length === 1 : spell(variable) !== variable;
  return (operand, variables, name) => {
    const letters = variables.map(spell);
    if (new Set(variables).size === 1 && takesPrimes(variables[0])) return operand.grouped + "'".repeat(letters.length);
    if (letters.every((letter) => letter.length === 1)) return `${operand.grouped}_${letters.join("")}`;
    return FORMULA_NOTATION.derivative(operand, letters, name);
  };
}

export interface Printer {
  readonly name: (name: string) => string;
  readonly formula: (expr: Expr) => string;
  readonly equation: (equation: Equation) => string;
}

/** Writes as on paper, for a problem in `variables`. */
export function printerFor(variables: readonly string[]): Printer {
  const notation: Notation = {
    ...FORMULA_NOTATION,
    times: " ",
    symbol: spell,
    constant: (name) => (name === "pi" ? "π" : name),
    call,
    derivative: derivativeIn(variables),
  };
  const formula = (expr: Expr) => printWith(expr, notation);
  return { name: spell, formula, equation: ({ left, right }) => `${formula(left)} = ${formula(right)}` };
}
