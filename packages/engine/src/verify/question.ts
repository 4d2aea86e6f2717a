import { type Equation, type Expr, InputError, nodesOf, type Problem, symbol } from "@exactwave/expr-core";
import { checkExpansion, checkTexts, sidesOf } from "@exactwave/expr-core/internal";
import type { Claim } from "@exactwave/verifier";
import type { VerifyOptions } from "../options.ts";
import { gluedRemarks } from "../reading.ts";
import { checkConstants, checkEquations, readProblem } from "../sizes.ts";
import { placeIn, reachOf, symbolsIn, withDerivatives } from "./formulas.ts";
import { addRelation, type Solved } from "./relations.ts";
import { type Binding, excessOf, readSolutions, readStatements, type Statement } from "./statements.ts";

/** What `verify` is asked. */
export interface Question {
  readonly problem: Problem;
  readonly claim: Claim;
  /** The equations of --where, as they were given. */
  readonly given: readonly Equation[];
  /** The parameters and the formulas' own constants, less those that have a value. Roots are among them. */
  readonly constants: readonly string[];
  /** Whether any formula holds an independent variable. */
  readonly varies: boolean;
  /** All of the user's names. */
  readonly taken: readonly string[];
  readonly notes: readonly string[];
}

export function readQuestion(equations: readonly string[], options: VerifyOptions): Question {
  const { problem, notes: guesses } = readProblem(equations, options);
  const notes = new Set(guesses);
  const { fields, statements } = readFormulas(options, problem, notes);
  const given = statements.filter(({ sign }) => sign === "=");
  const helpers = given.flatMap((statement) => bindingOf(statement) ?? []);
  checkBindings(fields, helpers, problem);
  checkUse(statements, fields, problem);

  const values = new Map([...fields, ...helpers].map(({ name, value }) => [name, value]));
  checkSizes(problem, fields, statements);
  const solved: Solved = { values, roots: [], nonzero: [] };
  for (const relation of given.filter((one) => !bindingOf(one))) {
    checkConstants([excessOf(relation)], relation.place, values);
    addRelation(relation, solved, problem.variables);
  }
  const others = [...values].filter(([name]) => !problem.functions.includes(name));
  const excesses = (sign: Statement["sign"]) => statements.filter((one) => one.sign === sign).map(excessOf);
  const claim: Claim = {
    fields: Object.fromEntries(fields.map(({ name, value }) => [name, value])),
    definitions: others.map(([name, value]) => ({ symbol: name, value })),
    conditions: {},
    roots: solved.roots,
    nonzero: [...excesses("!="), ...solved.nonzero],
    positive: excesses(">"),
  };

  const formulas = fields.map(({ value }) => value);
  const { functions, variables, parameters } = problem;
  const taken = [
    ...new Set([...functions, ...variables, ...symbolsIn([...formulas, ...sidesOf(statements)]), ...parameters]),
  ];
  const constants = taken.filter((name) => !values.has(name) && !variables.includes(name));
  const varies = variables.some((name) => reachOf(formulas, values).has(name));
  const own = constants.filter((name) => !parameters.includes(name));
  const said = new Set([...notes, ...remarks(own, varies, variables)]);
  return { problem, claim, given, constants, varies, taken, notes: [...said] };
}

function readFormulas(
  options: VerifyOptions,
  problem: Problem,
  notes: Set<string>,
): { fields: Binding[]; statements: Statement[] } {
  const set = Object.entries(options.set ?? {}).map(([name, value]) => `${name} = ${value}`);
  checkTexts([...options.solutions, ...set, ...(options.where ?? [])]);
  const fields = readSolutions(options.solutions, problem, notes);
  const statements = [...set, ...(options.where ?? [])].flatMap((text) => readStatements(text, notes));
  const bindings = [...fields, ...statements.flatMap((statement) => bindingOf(statement) ?? [])];
  const values = new Map(bindings.map(({ name, value }) => [name, value]));
  // c_x is a name of its own, even if the constant c has a value.
  const moving = [...values.keys()].filter(
    (name) =>
      problem.functions.includes(name) ||
      name.includes("_") ||
      problem.variables.some((variable) => reachOf([symbol(name)], values).has(variable)),
  );
  const read = (expr: Expr) => withDerivatives(expr, moving, problem.variables);
  return {
    fields: fields.map((field) => ({ ...field, value: read(field.value) })),
    statements: statements.map((one) => ({ ...one, left: read(one.left), right: read(one.right) })),
  };
}

function bindingOf({ sign, left, right, place }: Statement): Binding | undefined {
  if (sign !== "=" || left.kind !== "symbol" || symbolsIn([right]).includes(left.name)) return undefined;
  return { name: left.name, value: right, place };
}

function checkBindings(fields: readonly Binding[], helpers: readonly Binding[], problem: Problem): void {
  const all = [...fields, ...helpers];
  const values = new Map(all.map(({ name, value }) => [name, value]));
  for (const [index, { name, value, place }] of all.entries()) {
    const refusal = (why: string, hint?: string) => new InputError("bad-option", why, { place, hint });
    if (problem.variables.includes(name)) throw refusal(`${name} is an independent variable, and cannot have a value`);
    if (all.findIndex((other) => other.name === name) < index) throw refusal(`${name} is given a second value`);
    if (reachOf([value], values).has(name)) throw refusal(`${name} is defined in terms of itself`);
    const by = nodesOf(value).flatMap((node) => (node.kind === "derivative" ? node.variables : []));
    const stranger = by.find((variable) => !problem.variables.includes(variable));
    if (stranger) {
      const hint = `Differentiate by ${problem.variables.join(" or ")}.`;
      throw refusal(`${stranger} is not an independent variable`, hint);
    }
  }
}

/** Derivatives and fractions stay as they are written: the verifier has cheaper ways with those of a long formula. */
function checkSizes(problem: Problem, fields: readonly Binding[], statements: readonly Statement[]): void {
  const helpers = statements.flatMap((statement) => bindingOf(statement) ?? []);
  const values = new Map(helpers.map(({ name, value }) => [name, value]));
  const places = new Map([
    ...fields.map(({ value, place }) => [value, placeIn(place.text)] as const),
    ...statements.flatMap(({ left, right, place }) => [left, right].map((side) => [side, place] as const)),
  ]);
  checkExpansion([...places.keys()], { values, locate: (formula) => places.get(formula) });
  if (problem.parameters.some((name) => values.has(name)))
    checkEquations(problem.equations, problem.functions, { values });
}

/** A statement that has nothing to do with the question is a slip of the pen. */
function checkUse(statements: readonly Statement[], fields: readonly Binding[], problem: Problem): void {
  const used = new Set([...problem.parameters, ...problem.variables, ...symbolsIn(fields.map(({ value }) => value))]);
  for (const name of problem.functions) used.add(name);
  const isUsed = (statement: Statement) => {
    const binding = bindingOf(statement);
    return (binding ? [binding.name] : symbolsIn(sidesOf([statement]))).some((name) => used.has(name));
  };
  for (let size = 0; size < used.size;) {
    size = used.size;
    for (const name of symbolsIn(sidesOf(statements.filter(isUsed)))) used.add(name);
  }
  const idle = statements.find((statement) => !isUsed(statement));
  if (!idle) return;
  const subject = symbolsIn(sidesOf([idle])).at(0);
  const message = subject ? `${subject} occurs neither in the equation nor in the solution` : "this names no symbol";
  throw new InputError("bad-option", message, { place: idle.place });
}

/** Readings that may surprise. */
function remarks(constants: readonly string[], varies: boolean, variables: readonly string[]): string[] {
  return [
    ...(varies ? [] : [`The formula is constant: it holds no independent variable (${variables.join(", ")}).`]),
    ...(constants.includes("e") ? ["e is read as an arbitrary constant; the exponential is exp(...)."] : []),
    ...(constants.includes("i") ? ["i is read as a real constant; the imaginary unit is I."] : []),
    ...gluedRemarks(constants, "constant"),
  ];
}
