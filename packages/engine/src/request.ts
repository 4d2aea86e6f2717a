import { Coefficients, difference, type Expr, InputError, type Problem, symbolsOf } from "@exactwave/expr-core";
import type { Ratio } from "@exactwave/polynomial";
import type { Setting } from "@exactwave/wave-reduction";
import Fraction from "fraction.js";
import { budgetFor, checkNames, constantWith, deadlineFor, readFormulas, substituteIn } from "./common.ts";
import type { SolveOptions } from "./options.ts";
import { readRelation, withOptionNotes } from "./reading.ts";
import { readFormula, readProblem, wholeText } from "./sizes.ts";

/** A `solve` problem with its options read and checked. */
export interface Request extends Setting {
  /** When the time is up, as `Date.now()` counts. */
  readonly deadline: number;
  readonly options: SolveOptions;
  readonly wave: ReadonlyMap<string, Expr>;
  readonly phase: ReadonlyMap<string, Expr>;
  readonly constants: readonly Expr[];
  /** Formulas in the parameters that the user takes to be positive. */
  readonly assumed: readonly Ratio[];
  /** Those that the user takes not to vanish. */
  readonly assumedNonzero: readonly Ratio[];
  /** The degree of each function, where the user gave it. */
  readonly degrees: ReadonlyMap<string, Fraction> | undefined;
  /** All of the user's names, which generated ones must avoid. */
  readonly taken: readonly string[];
  readonly notes: readonly string[];
}

const MAX_DEGREE = 40;

export function readRequest(equations: readonly string[], options: SolveOptions): Request {
  const parsed = readProblem(equations, options);
  const problem = withValues(parsed.problem, readFormulas(options.set), "--set");
  if (problem.equations.length < problem.functions.length) {
    throw new InputError(
      "too-few-equations",
      `there are more unknown functions (${problem.functions.join(", ")}) than equations`,
      {
        hint: "Add an equation, or name the unknowns with --functions.",
      },
    );
  }
  checkNames(options.solveFor ?? [], problem.parameters, "--solve-for", "parameter");
  const wave = readCoefficients(options.wave, problem, "--wave");
  if (
    wave.size === problem.variables.length &&
    [...wave.values()].every((value) => value.kind === "number" && value.value.n === 0n)
  ) {
    throw new InputError("bad-option", "--wave makes the wave coordinate zero");
  }
  const phase = readCoefficients(options.phase, problem, "--phase");
  const constants = (options.constants ?? []).map(readFormula);
  const coefficients = new Coefficients();
  const taken = [...problem.functions, ...problem.variables, ...parsed.problem.parameters, ...problem.parameters];
  const notes = new Set(parsed.notes);
  const assumptions = (options.assume ?? []).flatMap((text) =>
    readInequality(text, parsed.problem, readFormulas(options.set), notes),
  );
  const formulasWith = (isSigned: boolean) =>
    assumptions.filter((one) => one.isSigned === isSigned).map(({ excess }) => coefficients.toRatio(excess));
  return {
    problem,
    locate: (node) => parsed.locate(node),
    coefficients,
    budget: budgetFor(options),
    deadline: deadlineFor(options),
    options,
    wave,
    phase,
    constants,
    assumed: formulasWith(true),
    assumedNonzero: formulasWith(false),
    degrees: readDegrees(options.degree, problem),
    taken: [
      ...taken,
      ...constantsIn(
        new Map(
          [...wave.values(), ...phase.values(), ...constants, ...(options.aux ?? []).map(readFormula)].map(
            (value, i) => [String(i), value],
          ),
        ),
        [...problem.functions, ...problem.variables],
        "--constants or --aux",
      ),
    ],
    notes: withOptionNotes(
      notes,
      parsed.problem.parameters,
      options.set,
      options.wave,
      options.phase,
      options.constants,
      options.aux,
    ),
  };
}

/** The problem with some of its parameters replaced by formulas in the others, or in new ones. */
export function withValues(problem: Problem, values: ReadonlyMap<string, Expr>, option: string): Problem {
  if (values.size === 0) return problem;
  checkNames(values.keys(), problem.parameters, option, "parameter");
  const added = constantsIn(values, [...problem.functions, ...problem.variables, ...values.keys()], option);
  return {
    ...problem,
    equations: substituteIn(problem.equations, problem.functions, values),
    parameters: [...new Set([...problem.parameters.filter((name) => !values.has(name)), ...added])],
  };
}

function constantsIn(values: ReadonlyMap<string, Expr>, forbidden: readonly string[], option: string): string[] {
  const symbols = [...values.values()].flatMap((value) => [...symbolsOf(value)]);
  const misused = symbols.find((name) => forbidden.includes(name));
  if (misused) throw new InputError("bad-option", `a value in ${option} holds ${misused}, which cannot stand there`);
  return symbols;
}

function readCoefficients(given: SolveOptions["wave"], problem: Problem, option: string): Map<string, Expr> {
  const values = readFormulas(given);
  checkNames(values.keys(), problem.variables, option, "variable");
  constantsIn(values, [...problem.functions, ...problem.variables], option);
  return values;
}

function readDegrees(given: SolveOptions["degree"], { functions }: Problem): Map<string, Fraction> | undefined {
  if (given === undefined) return undefined;
  const entries = typeof given === "string" ? functions.map((name) => [name, given]) : Object.entries(given);
  checkNames(
    entries.map(([name]) => name),
    functions,
    "--degree",
    "function",
  );
  const missing = functions.find((name) => !entries.some(([other]) => other === name));
  if (missing) throw new InputError("bad-option", `--degree gives no degree for ${missing}`);
  return new Map(
    entries.map(([name, text]) => {
      const degree = /^\d{1,100}(\.\d{1,3}|\/[1-9]\d{0,2})?$/.test(text.trim()) ? new Fraction(text.trim()) : undefined;
      if (!degree?.n)
        throw new InputError("bad-option", `the degree must be a positive number, such as 2 or 1/2, not "${text}"`);
      if (degree.n > MAX_DEGREE)
        throw new InputError("too-large", `the degree ${text} is above the limit of ${MAX_DEGREE}`);
      return [name, degree];
    }),
  );
}

/** The formulas that `a < b` or a chain such as `0 < a < 1` says are positive, or that `a != b` says is not zero. */
function readInequality(
  text: string,
  { parameters }: Problem,
  values: ReadonlyMap<string, Expr>,
  notes: Set<string>,
): { excess: Expr; isSigned: boolean }[] {
  const { signs, sides: written } = readRelation(text, notes);
  const isSigned = signs.length > 0 && signs.every((sign) => sign === "<" || sign === ">");
  if (!isSigned && signs.join() !== "!=") {
    throw new InputError("bad-option", `--assume takes an inequality, such as "beta < 0", not "${text}"`);
  }
  const sides = written.map((side) => side.read({ notes }));
  checkNames(
    sides.flatMap((side) => [...symbolsOf(side)]),
    parameters,
    "--assume",
    "parameter",
  );
  return signs.map((sign, i) => {
    const excess = sign === "<" ? difference(sides[i + 1], sides[i]) : difference(sides[i], sides[i + 1]);
    return { excess: constantWith(excess, values, wholeText(text)), isSigned };
  });
}

/** The parameters that may be fixed. Those inside a radical, an exponent or a function cannot be. */
export const solvableParameters = ({ options, problem, coefficients }: Request): string[] =>
  (options.solveFor ?? problem.parameters).filter((name) => !coefficients.frozen.has(name));
