import { Budget, LimitError, type Poly } from "@exactwave/polynomial";
import { Context, union } from "./context.ts";
import { cover } from "./cover.ts";
import { SolverError } from "./errors.ts";
import { Reader } from "./parse.ts";
import { findScalings } from "./scaling.ts";
import { Tower } from "./tower.ts";
import type { Root, Solution, SolveOptions } from "./types.ts";

/**
 * All complex solutions of a polynomial system, as irreducible branches of which none lies in another.
 *
 * @param equations Polynomials that must vanish, or text such as `"x^2 + y^2 = 1"`.
 * @throws {SolverError} for bad input.
 */
export function solve(equations: readonly (string | Poly)[], options: SolveOptions = {}): Solution {
  const { timeout = Infinity, maxTerms, signal } = options;
  if (!(timeout >= 0)) throw new SolverError("bad-option", `timeout must be a number of milliseconds, not ${timeout}`);
  const reader = new Reader(maxTerms);
  const read = (given: string | Poly) => (typeof given === "string" ? reader.read(given) : given);
  const polys = equations.map(read);
  const denominators = [...reader.denominators];
  const nonzero = [...(options.nonzero ?? []).map(read), ...reader.denominators.map(({ poly }) => poly)];
  const constants = [...(options.constants ?? []), ...reader.constants.values()];
  const ranks = rankSymbols([...polys, ...nonzero], constants, options);
  for (const { poly, place } of denominators) {
    const unknown = poly.variables.find((name) => ranks.slice(0, -1).flat().includes(name));
    if (unknown) throw new SolverError("not-polynomial", `the unknown ${unknown} is in a denominator`, place);
  }
  const budget = options.budget ?? new Budget({ deadline: Date.now() + timeout, maxTerms, signal });
  const absent = ranks.flat().filter((name) => !polys.some((poly) => poly.has(name)));
  const context = new Context(
    ranks,
    constants.map((root) => root.symbol),
    budget,
  );
  return { ...decompose(polys, nonzero, constants, context), constants, absent };
}

/** The unknowns by rank, then the parameters to solve for. */
function rankSymbols(
  polys: readonly Poly[],
  constants: readonly Root[],
  { unknowns, solveFor = [] }: SolveOptions,
): (readonly string[])[] {
  const numbers = constants.map((root) => root.symbol);
  const others = [...new Set(polys.flatMap((poly) => poly.variables))].filter(
    (name) => ![...solveFor, ...numbers].includes(name),
  );
  const given: readonly (string | readonly string[])[] = unknowns ?? others.sort();
  const ranks = [
    given.filter((entry) => typeof entry === "string"),
    ...given.filter((entry) => typeof entry !== "string"),
  ];
  const all = [...ranks.filter((rank) => rank.length > 0), solveFor];
  const repeated = [...all.flat(), ...numbers].find((name, i, names) => names.indexOf(name) < i);
  if (repeated)
    throw new SolverError("bad-option", `${repeated} is named twice among the unknowns, parameters and constants`);
  return all;
}

function decompose(
  polys: readonly Poly[],
  given: readonly Poly[],
  constants: readonly Root[],
  context: Context,
): Omit<Solution, "constants" | "absent"> {
  const numbers = new Tower(constants);
  const equations = [...polys.map((poly) => numbers.remainder(poly)), ...constants.map((root) => root.polynomial)];
  if (given.some((poly) => poly.isZero)) return { status: "complete", branches: [], unsolved: [], assumed: [] };
  let nonzero: readonly Poly[];
  try {
    nonzero = union(
      [],
      given.flatMap((poly) => context.factorsOf(poly)),
    );
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return {
      status: "partial",
      branches: [],
      unsolved: [{ equations, nonzero: given, limit: error.limit }],
      assumed: [],
    };
  }
  const units = nonzero.filter((poly) => poly.size === 1).map((poly) => poly.variables[0]);
  units.sort((a, b) => context.symbols.indexOf(a) - context.symbols.indexOf(b));
  context.scalings = findScalings([...equations, ...nonzero], units, (name) => !context.symbols.includes(name));
  const { branches, unsolved } = cover(equations, nonzero, context);
  return {
    status: unsolved.length > 0 ? "partial" : "complete",
    branches,
    unsolved,
    assumed: [...context.assumed.values()],
  };
}
