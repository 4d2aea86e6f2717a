import { call, derivative, power, product, sum } from "./build.ts";
import type { Expr } from "./tree.ts";

export function childrenOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case "sum":
      return expr.terms;
    case "product":
      return expr.factors;
    case "power":
      return [expr.base, expr.exponent];
    case "call":
      return expr.args;
    case "derivative":
      return [expr.operand];
    default:
      return [];
  }
}

/** The node rebuilt from its changed children; the same object where none changed. */
export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  const before = childrenOf(expr);
  const after = before.map((child) => change(child));
  if (after.every((child, index) => child === before[index])) return expr;
  switch (expr.kind) {
    case "sum":
      return sum(...after);
    case "product":
      return product(...after);
    case "power":
      return power(after[0], after[1]);
    case "call":
      return call(expr.name, ...after);
    case "derivative":
      return derivative(after[0], expr.variables);
    default:
      return expr;
  }
}

/** Whether `expr` or any node below it passes the test. */
export function someNode(expr: Expr, predicate: (node: Expr) => boolean): boolean {
  return predicate(expr) || childrenOf(expr).some((child) => someNode(child, predicate));
}

/** `expr` and every node below it, parents first. */
export function nodesOf(expr: Expr): Expr[] {
  const nodes: Expr[] = [];
  const visit = (node: Expr): void => {
    nodes.push(node);
    childrenOf(node).forEach(visit);
  };
  visit(expr);
  return nodes;
}

export const sidesOf = <Side>(equations: readonly { readonly left: Side; readonly right: Side }[]): Side[] =>
  equations.flatMap(({ left, right }) => [left, right]);

/** The names of the symbol nodes, in order of appearance. A variable that only marks a derivative is not one. */
export function symbolsOf(expr: Expr): Set<string> {
  const names = new Set<string>();
  const visit = (node: Expr): void => {
    if (node.kind === "symbol") names.add(node.name);
    else childrenOf(node).forEach(visit);
  };
  visit(expr);
  return names;
}

/** A string that is equal exactly for equal trees. Order counts: `a + b` and `b + a` differ. */
export function keyOf(expr: Expr): string {
  switch (expr.kind) {
    case "number":
      return `${expr.value.s * expr.value.n}/${expr.value.d}`;
    case "constant":
      return expr.name;
    case "symbol":
      return JSON.stringify(expr.name);
    case "derivative":
      return `derivative(${keyOf(expr.operand)},${JSON.stringify(expr.variables)})`;
    default:
      return `${expr.kind === "call" ? expr.name : expr.kind}(${childrenOf(expr).map(keyOf).join()})`;
  }
}
