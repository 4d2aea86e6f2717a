// What is mutated: the examples, as they are typed and as every notation prints them.
import { parseEquation, parseFormula, parseProblem, symbol } from "@exactwave/expr-core";
import bairagi from "../../examples/bairagi.json";
import baldwin from "../../examples/baldwin.json";
import koppelaar from "../../examples/koppelaar.json";
import literature from "../../examples/literature.json";
import more from "../../examples/more.json";
import navickas from "../../examples/navickas.json";
import yang from "../../examples/yang.json";
import { writerFor } from "../../packages/output-formatters/src/notations/dialect.ts";
import { GINACDE } from "../../packages/output-formatters/src/notations/ginac.ts";
import { latexWith } from "../../packages/output-formatters/src/notations/latex.ts";
import { MAPLE } from "../../packages/output-formatters/src/notations/maple.ts";
import { MATHEMATICA } from "../../packages/output-formatters/src/notations/mathematica.ts";
import { SYMPY } from "../../packages/output-formatters/src/notations/sympy.ts";
import { printerFor } from "../../packages/output-formatters/src/text/notation.ts";

export const EXAMPLES = [bairagi, baldwin, koppelaar, literature, more, navickas, yang].flat();

const inDialect = (dialect, equals, takesArguments) => (problem) => {
  const { formula } = writerFor(dialect);
  const applied = new Map(takesArguments ? problem.functions.map((name) => [name, problem.variables]) : []);
  return problem.equations.map(({ left, right }) => equals(formula(left, applied), formula(right, applied)));
};

const NOTATIONS = [
  inDialect(
    latexWith(() => false),
    (left, right) => `${left} = ${right}`,
  ),
  inDialect(MAPLE, (left, right) => `pde := ${left} = ${right};`, true),
  inDialect(MATHEMATICA, (left, right) => `${left} == ${right}`, true),
  inDialect(SYMPY, (left, right) => `Eq(${left}, ${right})`, true),
  inDialect(GINACDE, (left, right) => `${left} - (${right})`),
  ({ equations, variables }) => equations.map(printerFor(variables).equation),
];

const plain = (equations) => ({ equations, functions: [], variables: [] });

/** An example's equations, in a notation that is drawn. */
export function drawEquations({ command, equations }, draw) {
  if (draw.chance(0.25) || equations.some((text) => text.includes("int("))) return equations;
  const problem =
    command === "algebraic" ? plain(equations.map((text) => parseEquation(text))) : parseProblem(equations).problem;
  return draw.pick(NOTATIONS)(problem);
}

const FORMULAS = EXAMPLES.flatMap(({ expect = [] }) => expect.flatMap(({ fields = {} }) => Object.values(fields)));

/** A known solution, as `u = ...` in a notation that is drawn. */
export function drawSolution(draw) {
  return draw.pick(NOTATIONS)(plain([{ left: symbol("u"), right: parseFormula(draw.pick(FORMULAS)) }]))[0];
}

export const drawFormula = (draw) => draw.pick(FORMULAS);
