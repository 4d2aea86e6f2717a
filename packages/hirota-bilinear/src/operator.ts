import { derivative, expandDerivatives, type Expr, number, product, sum } from "@exactwave/expr-core";
import { keyOf } from "@exactwave/expr-core/internal";
import type { Budget } from "@exactwave/polynomial";
import { below, binomial, marksOf, minus, total } from "./jets.ts";

/**
 * Hirota's derivative of `left . right`: (d/dx - d/dx')... left(x) right(x') at x' = x.
 *
 * @param variables One entry for each differentiation: Dx^2 Dt is x, x, t.
 * @param functions The symbols that depend on the variables.
 */
export function hirotaD(
  left: Expr,
  right: Expr,
  variables: readonly string[],
  functions: readonly string[] = [],
  budget?: Budget,
): Expr {
  const distinct = [...new Set(variables)];
  const orders = distinct.map((name) => variables.filter((other) => other === name).length);
  const terms = below(orders).map((onRight) =>
    product(
      number(binomial(orders, onRight) * (total(onRight) % 2 === 0 ? 1n : -1n)),
      derivative(left, marksOf(minus(orders, onRight), distinct)),
      derivative(right, marksOf(onRight, distinct)),
    ),
  );
  return collect(expandDerivatives(sum(...terms), functions, budget));
}

/** Adds up the terms that differ only in a number and the order of their factors, as those of f.f do. */
function collect(expr: Expr): Expr {
  const groups = new Map<string, { numbers: Expr[]; factors: Expr[] }>();
  for (const term of expr.kind === "sum" ? expr.terms : [expr]) {
    const all = term.kind === "product" ? term.factors : [term];
    const factors = all.filter(({ kind }) => kind !== "number");
    const key = factors.map(keyOf).sort().join("*");
    const group = groups.get(key) ?? { numbers: [], factors };
    group.numbers.push(product(...all.filter(({ kind }) => kind === "number")));
    groups.set(key, group);
  }
  return sum(...Array.from(groups.values(), ({ numbers, factors }) => product(sum(...numbers), ...factors)));
}
