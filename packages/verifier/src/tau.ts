// Multi-solitons are written through a long sum f, as in u = 2 (log f)_xx. With f left as an arbitrary function, most
// powers of f cancel from the residual: that of a fifth-order equation has f^3 below, not f^7. So f is put in last.
import {
  childrenOf,
  derivative,
  difference,
  type Expr,
  expandDerivatives,
  fromPoly,
  InputError,
  mapChildren,
  type Problem,
  quotient,
  substitute,
  symbol,
  symbolsOf,
  toRatio,
  ZERO,
} from "@exactwave/expr-core";
import { keyOf, someNode } from "@exactwave/expr-core/internal";
import { type Budget, Ratio } from "@exactwave/polynomial";
import { conjugates } from "./features.ts";
import { ifSupported, Unsupported } from "./generator.ts";
import type { Claim } from "./verdict.ts";

const isLongSum = (expr: Expr): boolean => expr.kind === "sum" && expr.terms.length >= 4;

/** The same question, with each residual as a rational function of the long sums' derivatives, if it can be. */
export function throughLongSums(problem: Problem, given: Claim, budget: Budget): [Problem, Claim] | undefined {
  const claim = withNamedSums(given);
  const inFields = new Set(Object.values(claim.fields).flatMap((field) => [...symbolsOf(field)]));
  const sums = claim.definitions.filter(({ symbol: name, value }) => inFields.has(name) && isLongSum(value));
  if (sums.length === 0 || problem.functions.some((name) => inFields.has(name))) return undefined;
  const moving = movingNames(problem, claim);
  if (!sums.some(({ symbol: name }) => moving.includes(name))) return undefined;
  return unlessSingular(() => {
    const jets = new Jets(moving, problem.variables, budget);
    const fields = new Map(
      Object.entries(claim.fields).map(([name, field]) => [name, expandDerivatives(field, moving, budget)]),
    );
    const sides = problem.equations.map(({ left, right }) => substitute(difference(left, right), fields));
    const residuals = sides.map((side) => ({ left: jets.write(jets.read(side)), right: ZERO }));
    // What has cancelled must still be defined. The fields are always examined; the rest is kept as "a = a".
    const kept = problem.equations.flatMap(({ left, right }) => [left, right].flatMap(partialParts));
    return [{ ...problem, equations: [...residuals, ...kept.map((part) => ({ left: part, right: part }))] }, claim];
  });
}

/** A division by zero is left for the direct way to report. */
function unlessSingular<T>(compute: () => T): T | undefined {
  try {
    return ifSupported(compute);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The outermost parts that may be undefined. */
function partialParts(expr: Expr): Expr[] {
  if (expr.kind === "call") return [expr];
  const exponent = expr.kind === "power" ? expr.exponent : undefined;
  if (exponent && !(exponent.kind === "number" && exponent.value.d === 1n && exponent.value.s > 0n)) return [expr];
  return childrenOf(expr).flatMap(partialParts);
}

/** Gives a name to each long sum under a logarithm. */
function withNamedSums(claim: Claim): Claim {
  const definitions = [...claim.definitions];
  const name = (value: Expr): Expr => {
    if (!isLongSum(value)) return value;
    definitions.push({ symbol: `#sum${definitions.length}`, value });
    return symbol(definitions[definitions.length - 1].symbol);
  };
  const visit = (node: Expr): Expr => mapChildren(node, node.kind === "call" && node.name === "log" ? name : visit);
  const fields = Object.fromEntries(Object.entries(claim.fields).map(([key, field]) => [key, visit(field)]));
  return { ...claim, fields, definitions };
}

/** The names that stand for something that depends on a variable. */
function movingNames({ variables }: Problem, claim: Claim): string[] {
  const meanings = [
    ...Object.entries(claim.fields),
    ...Object.entries(claim.conditions),
    ...claim.definitions.map(({ symbol: name, value }) => [name, value] as const),
    ...claim.roots.map(({ symbol: name, polynomial }) => [name, polynomial] as const),
  ].map(([name, value]) => ({ name, symbols: symbolsOf(value) }));
  const names = new Set(variables);
  for (const known of names) for (const { name, symbols } of meanings) if (symbols.has(known)) names.add(name);
  return [...names].filter((name) => !variables.includes(name));
}

/** Rational functions of the variables, of constants, and of arbitrary functions and their derivatives. */
class Jets {
  readonly #nodes = new Map<string, Expr>();
  readonly #functions: readonly string[];
  readonly #variables: readonly string[];
  readonly #budget: Budget;

  constructor(functions: readonly string[], variables: readonly string[], budget: Budget) {
    this.#functions = functions;
    this.#variables = variables;
    this.#budget = budget;
  }

  read(expr: Expr): Ratio {
    return toRatio(expr, (node) => this.#atom(node), this.#budget);
  }

  write({ numerator, denominator }: Ratio): Expr {
    const [above, below] = [numerator, denominator].map((poly) => fromPoly(poly, (name) => this.#nodeOf(name)));
    return quotient(above, below);
  }

  #atom(node: Expr): Ratio {
    if (node.kind === "derivative")
      return node.variables.reduce((value, variable) => this.#derive(value, variable), this.read(node.operand));
    const isMoving = (part: Expr) =>
      part.kind === "symbol" && (this.#functions.includes(part.name) || this.#variables.includes(part.name));
    if (someNode(node, isMoving) || someNode(node, conjugates)) throw new Unsupported("the residual is not rational");
    return this.#named(node);
  }

  #derive(value: Ratio, variable: string): Ratio {
    if (!this.#variables.includes(variable)) throw new Unsupported(`${variable} is not a variable`);
    const terms = value.variables.map((name) =>
      value.derivative(name, this.#budget).mul(this.#rate(this.#nodeOf(name), variable), this.#budget),
    );
    return terms.reduce((total, term) => total.add(term, this.#budget), Ratio.zero);
  }

  #rate(node: Expr, variable: string): Ratio {
    if (node.kind === "derivative") return this.#named(derivative(node.operand, [...node.variables, variable].sort()));
    if (node.kind !== "symbol") return Ratio.zero;
    if (this.#functions.includes(node.name)) return this.#named(derivative(node, [variable]));
    return node.name === variable ? Ratio.one : Ratio.zero;
  }

  #named(node: Expr): Ratio {
    this.#nodes.set(`#${keyOf(node)}`, node);
    return Ratio.variable(`#${keyOf(node)}`);
  }

  #nodeOf(name: string): Expr {
    return this.#nodes.get(name) ?? symbol(name);
  }
}
