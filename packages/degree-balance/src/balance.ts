import Fraction from "fraction.js";
import { solveLinear } from "./linear.ts";

/**
 * One term of an equation, such as u v_xx. With each unknown of degree M_i in a function whose derivative has one
 * degree more, as tanh has, the term has degree `sum of degrees[i] * M_i`, plus `order`.
 */
export interface Term {
  /** How many factors it has of each unknown, differentiated or not. */
  readonly degrees: readonly number[];
  /** How many differentiations it has in all. */
  readonly order: number;
  /** Whether its coefficient can be made zero, so that it needs no other term to cancel it. */
  readonly mayVanish?: boolean;
}

export type Equations = readonly (readonly Term[])[];

/** The degree to count down from where the highest terms leave every degree free. */
const FREE_DEGREE = 2;

const degreeOf = (term: Term, at: readonly Fraction[]): Fraction =>
  term.degrees.reduce((total, count, i) => total.add(at[i].mul(count)), new Fraction(term.order));

/** Whether the highest terms can cancel: there are two, or the one can vanish and those below it can cancel. */
function isBalanced(terms: readonly Term[], at: readonly Fraction[]): boolean {
  const ranked = terms.map((term) => ({ term, degree: degreeOf(term, at) })).sort((a, b) => b.degree.compare(a.degree));
  for (const [i, { term, degree }] of ranked.entries()) {
    if (ranked.at(i + 1)?.degree.equals(degree)) return true;
    if (!term.mayVanish) return false;
  }
  return true;
}

/**
 * The vectors of rational degrees, of either sign, that ties between highest terms determine: steps M2 to M5 of
 * Baldwin, Göktaş, Hereman, Hong, Martino and Miller (2004). A degree is the order of the pole of the solution.
 */
export function balancingOrders(equations: Equations, unknowns: number): Fraction[][] {
  let systems: number[][][] = [[]];
  for (const terms of equations) {
    const ties = tiesOf(terms);
    systems = systems.flatMap((rows) => [rows, ...(rows.length < unknowns ? ties.map((tie) => [...rows, tie]) : [])]);
  }
  const found = new Map<string, Fraction[]>();
  for (const rows of systems) {
    const solution = rows.length === unknowns ? solveLinear(rows) : undefined;
    if (solution?.every((degree) => degree.n !== 0n) && equations.every((terms) => isBalanced(terms, solution))) {
      found.set(solution.join(), solution);
    }
  }
  return [...found.values()];
}

/** The distinct conditions for two terms to tie, each as the row [a_1, ..., a_n, b] of `sum a_i M_i = b`. */
function tiesOf(terms: readonly Term[]): number[][] {
  const isOutranked = (term: Term) =>
    terms.some((other) => !other.mayVanish && other.order > term.order && other.degrees.join() === term.degrees.join());
  const leading = terms.filter((term) => !isOutranked(term));
  const ties = new Map<string, number[]>();
  leading.forEach((a, i) => {
    for (const b of leading.slice(0, i)) {
      const row = [...a.degrees.map((count, j) => count - b.degrees[j]), b.order - a.order];
      const first = row.slice(0, -1).find((entry) => entry !== 0);
      if (first) ties.set(row.map((entry) => entry / first).join(), row);
    }
  });
  return [...ties.values()];
}

/**
 * Every admissible vector of positive whole degrees, highest first. Those that the highest terms leave free are counted
 * down from the largest that they determine (step M6 of the same paper).
 */
export function balancedDegrees(equations: Equations, unknowns: number): number[][] {
  const determined = balancingOrders(equations, unknowns)
    .flat()
    .map((degree) => degree.floor().valueOf());
  const highest = Math.max(FREE_DEGREE, ...determined);
  const found: number[][] = [];
  const extend = (degrees: readonly number[]) => {
    const at = Array.from({ length: unknowns }, (_, i) => new Fraction(degrees.at(i) ?? 0));
    const isSettled = (terms: readonly Term[]) =>
      terms.every((term) => term.degrees.slice(degrees.length).every((count) => count === 0));
    if (!equations.every((terms) => !isSettled(terms) || isBalanced(terms, at))) return;
    if (degrees.length === unknowns) found.push([...degrees]);
    else for (let degree = highest; degree > 0; degree--) extend([...degrees, degree]);
  };
  extend([]);
  return found;
}
