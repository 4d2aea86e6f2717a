import type { Expr, FunctionName } from "@exactwave/expr-core";
import { type Notation, printWith } from "@exactwave/expr-core/internal";

/** One system's notation, and its rules for names. */
export interface Dialect {
  readonly notation: Omit<Notation, "symbol">;
  /** The name itself wherever the system allows it as a plain symbol. */
  spell(name: string): string;
  /** Another spelling, for when this one is taken. */
  vary(spelling: string): string;
  /** An unknown function with its variables. */
  apply(name: string, variables: readonly string[]): string;
}

/** A table of functions: the system's name for each, or how it is written where a name is not enough. */
export type Functions = Readonly<Record<FunctionName, string | ((...args: string[]) => string)>>;

export const callFrom =
  (functions: Functions, write: (head: string, args: string) => string): Notation["call"] =>
  (name, args) => {
    const entry = functions[name];
    return typeof entry === "string" ? write(entry, args.join(", ")) : entry(...args);
  };

const JACOBI = ["sn", "cn", "dn", "ns", "nc", "nd", "sc", "sd", "cs", "cd", "ds", "dc"] as const;
type Jacobi = (typeof JACOBI)[number];

export const isElliptic = (node: Expr): boolean => node.kind === "call" && node.args.length > 1;

/** The twelve rows for Jacobi's functions, whose second argument in the tree is the parameter m. */
export const jacobiRows = (row: (name: string) => Functions[Jacobi]): Pick<Functions, Jacobi> =>
  Object.fromEntries(JACOBI.map((name) => [name, row(name)])) as Pick<Functions, Jacobi>;

/** For a system that takes the modulus. The functions are even in it, so either root of m will do. */
export const JACOBI_BY_MODULUS = jacobiRows((name) => (z, m) => `Jacobi${name.toUpperCase()}(${z}, sqrt(${m}))`);

/** x, x, t as [x, 2], [t, 1]. */
export const ordersOf = (variables: readonly string[]): [string, number][] =>
  [...new Set(variables)].map((name) => [name, variables.filter((other) => other === name).length]);

// prettier-ignore
export const GREEK = new Map(Object.entries({
  alpha: "α", beta: "β", gamma: "γ", delta: "δ", epsilon: "ε", zeta: "ζ", eta: "η", theta: "θ", iota: "ι", kappa: "κ",
  lambda: "λ", mu: "μ", nu: "ν", xi: "ξ", pi: "π", rho: "ρ", sigma: "σ", tau: "τ", upsilon: "υ", phi: "φ", chi: "χ",
  psi: "ψ", omega: "ω", Gamma: "Γ", Delta: "Δ", Theta: "Θ", Lambda: "Λ", Xi: "Ξ", Sigma: "Σ", Phi: "Φ", Psi: "Ψ", Omega: "Ω",
}));

/** A letter followed by letters, digits and underscores, whatever the name holds. */
export const identifier = (name: string): string =>
  name.replace(/\W/gu, (mark) => `u${mark.codePointAt(0)}`).replace(/^(?![A-Za-z])/, "v");

export interface Writer {
  readonly name: (name: string) => string;
  /** @param functions The variables of each name that is a function. */
  readonly formula: (expr: Expr, functions?: ReadonlyMap<string, readonly string[]>) => string;
}

/** Spells different names differently. Those of `names` that need no change keep their spelling. */
export function writerFor(dialect: Dialect, names: readonly string[] = []): Writer {
  const spellings = new Map(names.filter((one) => dialect.spell(one) === one).map((one) => [one, one]));
  const taken = new Set(spellings.values());
  const name = (given: string): string => {
    let spelling = spellings.get(given);
    if (spelling !== undefined) return spelling;
    for (spelling = dialect.spell(given); taken.has(spelling);) spelling = dialect.vary(spelling);
    spellings.set(given, spelling);
    taken.add(spelling);
    return spelling;
  };
  names.forEach(name);
  const formula: Writer["formula"] = (expr, functions) =>
    printWith(expr, {
      ...dialect.notation,
      symbol(given) {
        const variables = functions?.get(given) ?? [];
        return variables.length > 0 ? dialect.apply(name(given), variables.map(name)) : name(given);
      },
      derivative: (operand, variables, own) => dialect.notation.derivative(operand, variables.map(name), own),
    });
  return { name, formula };
}
