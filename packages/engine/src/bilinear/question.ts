import { type Expr, InputError, printFormula, type Problem, symbol, symbolsOf, ZERO } from "@exactwave/expr-core";
import type { FormOptions, Integral } from "@exactwave/hirota-bilinear";
import { checkSolitonCount } from "@exactwave/hirota-bilinear/internal";
import Fraction from "fraction.js";
import { checkNames, readFormulas, substituteIn } from "../common.ts";
import type { BilinearOptions } from "../options.ts";
import { withOptionNotes } from "../reading.ts";
import { withValues } from "../request.ts";
import { checkEquations, readProblem } from "../sizes.ts";

export interface Question {
  /** Each integral is a symbol in it, whose name is the integral as it is written. */
  readonly problem: Problem;
  readonly integrals: readonly Integral[];
  readonly notes: readonly string[];
}

export function readQuestion(equations: readonly string[], options: BilinearOptions): Question {
  checkSolitonCount(options.solitons ?? 1);
  const values = readFormulas(options.set);
  const integrals = new Map<string, Integral>();
  const inIntegrands: string[] = [];
  const readIntegral = (written: Expr, variable: string) => {
    // The functions are not yet known, so any symbol may be one.
    const [names, given] = [[...symbolsOf(written)], [{ left: written, right: ZERO }]];
    checkEquations(given, names);
    const [{ left: integrand }] = substituteIn(given, names, values);
    const name = `int(${printFormula(integrand)}, ${variable})`;
    inIntegrands.push(...symbolsOf(written));
    integrals.set(name, { symbol: name, integrand, variable });
    return symbol(name);
  };
  const { problem, notes } = readProblem(equations, { ...options, readIntegral });
  const others = [...integrals.keys(), ...problem.functions, ...problem.variables];
  const parameters = [...new Set([...problem.parameters, ...inIntegrands])].filter((name) => !others.includes(name));
  return {
    problem: withValues({ ...problem, parameters }, values, "--set"),
    integrals: [...integrals.values()],
    notes: withOptionNotes(notes, parameters, options.set),
  };
}

function readFraction(text: string, option: string): Fraction {
  if (/^-?\d{1,6}(\/[1-9]\d{0,2})?$/.test(text.trim())) return new Fraction(text.trim());
  throw new InputError("bad-option", `${option} takes numbers such as 4, -3 or 1/2, not "${text}"`);
}

export function readOverrides({ weighted, weights = {}, rank }: BilinearOptions, problem: Problem): FormOptions {
  checkNames(weighted ?? [], problem.parameters, "--weighted", "parameter");
  checkNames(
    Object.keys(weights),
    [...problem.variables, ...problem.functions, ...problem.parameters],
    "--weights",
    "symbol",
  );
  return {
    weighted,
    weights: new Map(Object.entries(weights).map(([name, text]) => [name, readFraction(text, "--weights")])),
    rank: rank === undefined ? undefined : readFraction(rank, "--rank"),
  };
}
