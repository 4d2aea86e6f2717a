// The equations as they are read, with nothing solved.
import { type Expr, parseEquation, parseProblem, symbol, symbolsOf } from "@exactwave/expr-core";
import { type Block, problemBlocks } from "@exactwave/output-formatters/page";
import type { Fault, Problem } from "../problem.ts";
import { faultOf } from "./fault.ts";
import { listIn, requestOf } from "./request.ts";

export interface Reading {
  readonly blocks: readonly Block[];
  readonly notes: readonly string[];
  readonly commandLine?: string;
  readonly fault?: Fault;
}

type Request = ReturnType<typeof requestOf>;

function readAlgebraic({ equations: texts, flags }: Request): Reading {
  const notes = new Set<string>();
  const equations = texts.map((text) => parseEquation(text, { notes }));
  const names = [...new Set(equations.flatMap(({ left, right }) => [...symbolsOf(left), ...symbolsOf(right)]))];
  const others = [...(listIn(flags.solveFor) ?? []), ...Object.keys(flags.set ?? {})];
  const functions = listIn(flags.unknowns) ?? names.filter((name) => !others.includes(name));
  const parameters = names.filter((name) => !functions.includes(name));
  return { blocks: problemBlocks({ equations, functions, variables: [], parameters }), notes: [...notes] };
}

function readDifferential({ command, equations, flags }: Request): Reading {
  const integrals = new Map<string, { integrand: Expr; variable: string }>();
  const readIntegral = (integrand: Expr, variable: string) => {
    const name = `#${integrals.size}`;
    integrals.set(name, { integrand, variable });
    return symbol(name);
  };
  const roles = { functions: listIn(flags.functions), variables: listIn(flags.variables) };
  const { problem, notes } = parseProblem(equations, command.name === "bilinear" ? { ...roles, readIntegral } : roles);
  const parameters = problem.parameters.filter((name) => !integrals.has(name));
  return { blocks: problemBlocks({ ...problem, parameters }, integrals), notes };
}

export function read(problem: Problem): Reading {
  if (problem.text.trim() === "") return { blocks: [], notes: [] };
  try {
    const request = requestOf(problem);
    const { blocks, notes } = request.located(() =>
      problem.command === "algebraic" ? readAlgebraic(request) : readDifferential(request),
    );
    return { blocks, notes: [...request.notes, ...notes], commandLine: request.commandLine };
  } catch (error) {
    return { blocks: [], notes: [], fault: faultOf(error) };
  }
}
