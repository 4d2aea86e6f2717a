import { derivative, type Expr, printFormula, type Step, symbol } from "@exactwave/expr-core";
import { someNode } from "@exactwave/expr-core/internal";
import type { SeriesReport } from "@exactwave/output-formatters";
import { explicitForm } from "@exactwave/series/internal";

const MOST_LISTED = 8;

const RECURRENCES: readonly (readonly [(node: Expr) => boolean, string])[] = [
  [
    (node) => node.kind === "product",
    "A product C = A B has C[m] = Σ A[k] B[m-k], over k = 0, ..., m. For a quotient, this is solved for A[m].",
  ],
  [
    (node) => node.kind === "power",
    "A power C = A^p has m A[0] C[m] = Σ (k p - m + k) A[k] C[m-k], over k = 1, ..., m (Miller's recurrence). If A[0] = 0, the lowest power is taken out of A first.",
  ],
  [
    (node) => node.kind === "call",
    "A function C = f(A), with D = f'(A), has m C[m] = Σ k A[k] D[m-k], over k = 1, ..., m.",
  ],
];

export function seriesSteps({ problem, point, coefficients }: SeriesReport): Step[] {
  const [variable] = problem.variables;
  const explicit = [...explicitForm(problem)];
  const rising = (order: number) => Array.from({ length: order }, (_, k) => `(m + ${k + 1}) `).join("");
  const used = RECURRENCES.filter(([applies]) => explicit.some(([, { right }]) => someNode(right, applies)));
  return [
    {
      title: "Solve for the highest derivatives",
      lines: explicit.map(([name, { order, right }]) => ({
        left: derivative(symbol(name), Array<string>(order).fill(variable)),
        right,
      })),
    },
    {
      title: "Compare coefficients",
      lines: [
        `A[m] is the coefficient of the m-th power in the series of A about ${variable} = ${printFormula(point)}.`,
        ...explicit.map(
          ([name, { order }]) =>
            `${rising(order)}${name}[m${order > 0 ? ` + ${order}` : ""}] = R[m], where R is the right side for ${name}.`,
        ),
        ...used.map(([, sentence]) => sentence),
      ],
    },
    {
      title: "Start from the initial values, and take m = 0, 1, 2, ...",
      lines: [...coefficients].flatMap(([name, terms]) =>
        terms.slice(0, MOST_LISTED).map((right, k) => ({ left: symbol(`${name}[${k}]`), right })),
      ),
    },
  ];
}
