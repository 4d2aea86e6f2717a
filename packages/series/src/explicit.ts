import {
  derivative,
  difference,
  differentiate,
  expandDerivatives,
  type Expr,
  fromPoly,
  InputError,
  mapChildren,
  negate,
  printFormula,
  type Problem,
  quotient,
  substitute,
  symbol,
  symbolsOf,
  ZERO,
} from "@exactwave/expr-core";
import { keyOf, someNode } from "@exactwave/expr-core/internal";
import { type Budget, Poly, Ratio, rowReduce } from "@exactwave/polynomial";

export const nthDerivative = (name: string, variable: string, order: number): Expr =>
  derivative(symbol(name), Array<string>(order).fill(variable));

export const residualsOf = ({ equations, functions }: Problem, budget?: Budget): Expr[] =>
  equations.map(({ left, right }) => expandDerivatives(difference(left, right), functions, budget));

function orderOf(name: string, residuals: readonly Expr[]): number {
  let order = 0;
  const note = (node: Expr) => {
    if (node.kind === "derivative" && symbolsOf(node).has(name)) order = Math.max(order, node.variables.length);
    return false;
  };
  for (const residual of residuals) someNode(residual, note);
  return order;
}

function checkShape({ equations, functions, variables }: Problem): void {
  if (variables.length !== 1) {
    throw new InputError(
      "not-an-ode",
      `an initial value problem has one variable, but this has ${variables.join(", ")}`,
    );
  }
  if (equations.length !== functions.length) {
    throw new InputError(
      "not-determined",
      `one equation is needed for each of ${functions.join(", ")}, and the number given is ${equations.length}`,
    );
  }
}

/** Solves rows of `a1 u1 + ... + an un = b`. Entries stay whole, so that no power in them is multiplied out. */
function solveLinear(rows: readonly (readonly Expr[])[], budget?: Budget): Expr[] | undefined {
  const entries = new Map<string, Expr>();
  const matrix = rows.map((row, i) =>
    row.map((entry, j) => {
      if (entry.kind === "number" && entry.value.d === 1n) return Poly.constant(entry.value.s * entry.value.n);
      entries.set(`e${i}_${j}`, entry);
      return Poly.variable(`e${i}_${j}`);
    }),
  );
  const { rows: reduced, pivots, scale } = rowReduce(matrix, budget);
  if (pivots.length < rows.length || pivots.includes(rows.length)) return undefined;
  const write = (poly: Poly) => fromPoly(poly, (name) => entries.get(name) ?? ZERO);
  return reduced.map((row) => {
    const { numerator, denominator } = Ratio.of(row[rows.length], scale, budget);
    return quotient(write(numerator), write(denominator));
  });
}

const opposite = (expr: Expr): Expr => (expr.kind === "sum" ? mapChildren(expr, opposite) : negate(expr));

/**
 * Each function's highest derivative, in terms of the variable and the lower derivatives.
 * A function that is never differentiated has order 0.
 *
 * @throws {InputError} unless the equations are ODEs that are linear in those derivatives, and determine them.
 */
export function explicitForm(problem: Problem, budget?: Budget): ReadonlyMap<string, { order: number; right: Expr }> {
  checkShape(problem);
  const { functions, variables } = problem;
  const residuals = residualsOf(problem, budget);
  const orders = functions.map((name) => orderOf(name, residuals));
  const highest = functions.map((name, i) => nthDerivative(name, variables[0], orders[i]));
  const marks = new Map(highest.map((expr, i) => [keyOf(expr), `#d${i}`]));
  const mark = (node: Expr): Expr => {
    const name = marks.get(keyOf(node));
    return name ? symbol(name) : node.kind === "derivative" ? node : mapChildren(node, mark);
  };
  const zeros = new Map(Array.from(marks.values(), (name) => [name, ZERO]));
  const listed = highest.map(printFormula).join(", ");
  const rows = residuals.map(mark).map((residual) => {
    const slopes = Array.from(zeros.keys(), (name) => differentiate(residual, name, [], budget));
    if (slopes.some((slope) => [...symbolsOf(slope)].some((name) => zeros.has(name)))) {
      throw new InputError("not-explicit", `the equations are not linear in the highest derivatives, ${listed}`, {
        hint: "Solve for them first, choosing the branch: y' = sqrt(1 - y^2) in place of y'^2 = 1 - y^2.",
      });
    }
    return [...slopes, opposite(substitute(residual, zeros))];
  });
  const solved = solveLinear(rows, budget);
  if (!solved)
    throw new InputError("not-explicit", `the equations do not determine the highest derivatives, ${listed}`);
  return new Map(functions.map((name, i) => [name, { order: orders[i], right: solved[i] }]));
}
