import { type Expr, type Problem, symbolsOf } from "@exactwave/expr-core";
import { someNode } from "@exactwave/expr-core/internal";
import { type Budget, Poly } from "@exactwave/polynomial";
import { type Quotient, Unsupported, ZeroDenominator } from "./generator.ts";
import { isNonzero } from "./nonzero.ts";
import { type Binding, Scope } from "./scope.ts";
import { type Strategy, Tower } from "./tower.ts";
import type { Claim } from "./verdict.ts";
import { conjugates } from "./features.ts";

/** What one strategy makes of a claim. */
export interface Attempt {
  readonly scope: Scope;
  readonly positive: Quotient[];
  readonly nonzero: Quotient[];
  /** The parameters that conditions or roots fix. */
  readonly fixed: Map<string, Quotient>;
  /** One for each equation that was reached. */
  readonly residuals: Quotient[];
  /** Denominators that were not shown to be nonzero. */
  readonly doubtful: Poly[];
  /** Why the attempt stopped early. */
  obstacle?: string;
}

export const isProof = ({ obstacle, doubtful, residuals }: Attempt): boolean =>
  obstacle === undefined && doubtful.length === 0 && residuals.every((residual) => residual.top.isZero);

export const equationsContain = (problem: Problem, test: (part: Expr) => boolean): boolean =>
  problem.equations.some(({ left, right }) => someNode(left, test) || someNode(right, test));

/** Substitutes the family into the equations, and reduces. */
export function attempt(problem: Problem, claim: Claim, strategy: Strategy, budget: Budget): Attempt {
  const bindings = bindingsOf(problem, claim);
  return Tower.run(strategy, problem.variables, budget, (tower) => {
    const scope = new Scope(tower, bindings);
    const result: Attempt = { scope, positive: [], nonzero: [], fixed: new Map(), residuals: [], doubtful: [] };
    try {
      substitute(problem, claim, result);
    } catch (error) {
      if (error instanceof ZeroDenominator) result.doubtful.push(Poly.zero);
      else if (error instanceof Unsupported) result.obstacle = error.message;
      else throw error;
    }
    return result;
  });
}

function substitute(problem: Problem, claim: Claim, result: Attempt): void {
  const { scope } = result;
  const { tower } = scope;
  result.positive.push(...scope.assume(claim.positive));
  for (const name of [...claim.roots.map((root) => root.symbol), ...Object.keys(claim.conditions)]) {
    result.fixed.set(name, scope.lookUp(name));
  }
  result.nonzero.push(...claim.nonzero.map((expr) => scope.translate(expr)));
  if (tower.signs.areContradictory || result.nonzero.some((q) => q.top.isZero)) {
    throw new Unsupported("no values satisfy the conditions of the family");
  }
  for (const name of [...problem.variables, ...problem.parameters, ...problem.functions]) scope.lookUp(name);
  for (const { left, right } of problem.equations) {
    result.residuals.push(tower.sub(scope.translate(left), scope.translate(right)));
  }
  for (const base of tower.denominators) if (!isNonzero(tower, base)) result.doubtful.push(base);
}

function bindingsOf(problem: Problem, claim: Claim): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const bind = (name: string, binding: Binding) => {
    if (bindings.has(name)) throw new Unsupported(`${name} is given more than one meaning`);
    if (problem.variables.includes(name))
      throw new Unsupported(`${name} is an independent variable, and cannot be fixed`);
    bindings.set(name, binding);
  };
  const missing = problem.functions.find((name) => !Object.hasOwn(claim.fields, name));
  if (missing !== undefined) throw new Unsupported(`there is no formula for ${missing}`);
  for (const [name, value] of Object.entries(claim.fields)) bind(name, { value });
  for (const { symbol, value } of claim.definitions) bind(symbol, { value });
  for (const [name, value] of Object.entries(claim.conditions)) {
    if (value.kind !== "symbol" || value.name !== name) bind(name, { value });
  }
  const inPositive = new Set(claim.positive.flatMap((expr) => [...symbolsOf(expr)]));
  for (const name of inPositive) {
    const binding = bindings.get(name);
    if (binding && "value" in binding) for (const inner of symbolsOf(binding.value)) inPositive.add(inner);
  }
  const allReal = equationsContain(problem, conjugates);
  for (const { symbol, polynomial } of claim.roots)
    bind(symbol, { rootOf: polynomial, isReal: allReal || inPositive.has(symbol) });
  return bindings;
}
