// The N-soliton f and its derivatives as named sums, so that u stays a short formula in them.
import { call, type Definition, type Expr, fromPoly, power, product, sum, symbol } from "@exactwave/expr-core";
import type { Names } from "@exactwave/expr-core/internal";
import { type Budget, Poly } from "@exactwave/polynomial";
import { below, jet, jetName, jetsIn, marksOf, type Orders, ordersOf, shift, total, totalDerivative } from "./jets.ts";

export interface Exponentials {
  readonly phases: readonly Expr[];
  readonly vectors: readonly (readonly Expr[])[];
  /** A_ij is at [j][i], for i < j. */
  readonly interactions: readonly (readonly Expr[])[];
}

/** A derivative of the sum, over all sets of solitons, of their A_ij times the exponential of their phases. */
export function tauDerivative({ phases, vectors, interactions }: Exponentials, orders: Orders, budget: Budget): Expr {
  const sets = below(phases.map(() => 1))
    .map((members) => members.toReversed().flatMap((isIn, i) => (isIn ? [i] : [])))
    .sort((a, b) => a.length - b.length);
  const terms = sets.map((set) => {
    budget.spend(set.length ** 2);
    return product(
      ...orders.map((order, axis) => power(sum(...set.map((i) => vectors[i][axis])), order)),
      ...set.flatMap((i, at) => set.slice(at + 1).map((j) => interactions[j][i])),
      ...(set.length > 0 ? [call("exp", sum(...set.map((i) => phases[i])))] : []),
    );
  });
  return sum(...terms);
}

/** A derivative of log f, and the definitions of the derivatives of f in it. */
export function logDerivative(
  waves: Exponentials,
  orders: Orders,
  { tau, variables, names }: { tau: string; variables: readonly string[]; names: Names },
  budget: Budget,
): { value: Expr; definitions: Definition[] } {
  const axis = orders.findIndex(Boolean);
  if (axis < 0) return { value: call("log", symbol(tau)), definitions: [] };
  // The derivative of order n is numerator / f^n.
  const none = orders.map(() => 0);
  let numerator = jet(shift(none, axis));
  marksOf(shift(orders, axis, -1), variables).forEach((variable, done) => {
    const once = shift(none, variables.indexOf(variable));
    const derived = totalDerivative(numerator, once, budget).mul(jet(none), budget);
    numerator = derived.sub(Poly.product([numerator, jet(once), Poly.constant(done + 1)], budget));
  });
  const needed = jetsIn(numerator).filter((name) => name !== jetName(none));
  const named = new Map(
    needed.map((name) => [name, names.fresh(`${tau}_${marksOf(ordersOf(name), variables).join("")}`)]),
  );
  return {
    value: product(
      fromPoly(numerator, (name) => symbol(named.get(name) ?? tau)),
      power(symbol(tau), -total(orders)),
    ),
    definitions: Array.from(named, ([name, own]) => ({
      symbol: own,
      value: tauDerivative(waves, ordersOf(name), budget),
    })),
  };
}
