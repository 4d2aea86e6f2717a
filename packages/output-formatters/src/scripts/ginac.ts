import { difference, type Equation, type Expr } from "@exactwave/expr-core";
import { sidesOf, someNode } from "@exactwave/expr-core/internal";
import { isElliptic, writerFor } from "../notations/dialect.ts";
import { GINAC, GINACDE } from "../notations/ginac.ts";
import { assignments, definitionsOf, fieldsOf, formulasOf, namesOf } from "../sheet/model.ts";
import { type Context, joined, type Language, list } from "./script.ts";

const comment = (text: string): string => `// ${text}`;
const hasElliptic = (formulas: readonly Expr[]): boolean => formulas.some((one) => someNode(one, isElliptic));

/** Differential equations, which only GiNaCDE can hold. */
function forGinacde(equations: readonly Equation[], { sheet }: Context): string[] {
  const { formula } = writerFor(GINACDE, namesOf(sheet));
  return equations.map(({ left, right }) => comment(`${formula(left)} = ${formula(right)}`));
}

/** Input for ginsh. It replaces an assigned name as it reads, so each solution unassigns its names again. */
export const GINAC_SCRIPT: Language = {
  dialect: GINAC,
  declaresFunctions: true,
  comment,
  opening: (context) => [...forGinacde(context.sheet.problem.equations, context), "real_symbols;"],
  solution(solution, index, context) {
    const { sheet, formula } = context;
    const { equations } = sheet.problem;
    const [conditions, fields] = [assignments(solution.conditions), fieldsOf(solution)];
    const values = [...conditions, ...definitionsOf(solution), ...fields];
    const statements = [
      ...values.map((one) => `${joined([one], " = ", context)}:`),
      `solution${index} = {${list(Object.keys(solution.fields).map(context.name))}};`,
      `residuals${index} = {${list(equations.map(({ left, right }) => formula(difference(left, right))))}}:`,
      ...values.map(({ left }) => `unassign('${formula(left)}'):`),
    ];
    if (!hasElliptic([...formulasOf(solution), ...sidesOf(equations)])) return statements;
    const warning = "ginsh has no elliptic functions. Jacobi's are written as in GiNaCDE, with the modulus.";
    return [warning, ...values.map((one) => joined([one], " = ", context))].map(comment);
  },
  system({ substitution, equations }, index, context) {
    const isPlain = !equations.some((one) => someNode(one, (node) => node.kind === "derivative" || isElliptic(node)));
    const { formula } = writerFor(GINACDE, namesOf(context.sheet));
    const system = `system${index} = {${list(equations.map((one) => `${formula(one)} == 0`))}};`;
    return [...forGinacde(substitution, context), isPlain ? system : comment(system)];
  },
  ending: [],
};
