import {
  Coefficients,
  difference,
  type Equation,
  type Expr,
  type Family,
  fromPoly,
  InputError,
  mapChildren,
  parseEquation,
  parseFormula,
  power,
  printFormula,
  product,
  ZERO,
  symbol,
  symbolsOf,
} from "@exactwave/expr-core";
import { checkTexts, sidesOf } from "@exactwave/expr-core/internal";
import type { AlgebraicReport } from "@exactwave/output-formatters";
import { type Branch, solve } from "@exactwave/poly-solver";
import { Budget, type Poly, Ratio } from "@exactwave/polynomial";
import { holdsAny } from "@exactwave/wave-reduction/internal";
import { budgetFor, checkNames, constantWith, LIMIT_NAMES, readFormulas, substituteIn, uniqueBy } from "./common.ts";
import type { AlgebraicOptions } from "./options.ts";
import { Constants } from "./present/constants.ts";
import { Naming } from "./present/naming.ts";
import { isProved, undecidedCandidate } from "./present/prove.ts";
import { factorsOf } from "./present/tidy.ts";
import { remarksOn, withOptionNotes } from "./reading.ts";
import { checkEquations, wholeText } from "./sizes.ts";
import { mergeLoci, mergePairs } from "./waves/signs.ts";

const WORK_TO_PROVE = 200_000_000;

/**
 * All complex solutions of a polynomial system with parameters.
 *
 * @throws {InputError} for bad input, or a system that is not polynomial in its unknowns.
 */
export function algebraic(texts: readonly string[], options: AlgebraicOptions = {}): AlgebraicReport {
  const { solveFor = [] } = options;
  checkTexts(texts);
  const notes = new Set<string>();
  const [given, values] = [texts.map((text) => parseEquation(text, { notes })), readFormulas(options.set)];
  const symbolsIn = (list: readonly Equation[]) => [
    ...new Set(list.flatMap(({ left, right }) => [...symbolsOf(left), ...symbolsOf(right)])),
  ];
  checkNames(values.keys(), symbolsIn(given), "--set", "symbol");
  checkEquations(given, [], { locate: (_, index) => wholeText(texts[index]) });
  const equations = substituteIn(given, [], values);
  const symbols = symbolsIn(equations);
  checkNames(solveFor, symbols, "--solve-for", "symbol");
  const unknowns = options.unknowns ?? symbols.filter((name) => !solveFor.includes(name)).sort();
  const twice = [...unknowns, ...solveFor].find((name, i, all) => all.indexOf(name) < i);
  if (twice) throw new InputError("bad-option", `${twice} is named twice among --unknowns and --solve-for`);
  if (!unknowns.some((name) => symbols.includes(name))) {
    throw new InputError(
      "bad-option",
      unknowns.length > 0 ? `the unknown ${unknowns[0]} occurs in no equation` : "the equations have no unknown",
    );
  }

  const coefficients = new Coefficients();
  const read = (expr: Expr, text: string) => {
    refuseNonPolynomial(expr, [...unknowns, ...solveFor], unknowns, text);
    return coefficients.toRatio(expr);
  };
  const residuals = equations.map(({ left, right }, i) => read(difference(left, right), texts[i]));
  const conditions = (options.nonzero ?? []).map((text) =>
    read(constantWith(parseFormula(text), values, wholeText(text)), text),
  );
  checkNames(
    conditions.flatMap((value) => value.variables).filter((name) => !coefficients.has(name)),
    [...symbols, ...unknowns],
    "--nonzero",
    "symbol",
  );
  const nonzero = [...conditions.map((value) => value.numerator), ...residuals.map((value) => value.denominator)];
  const solution = solve(
    residuals.map((value) => value.numerator),
    { unknowns, solveFor, nonzero, constants: coefficients.roots, budget: budgetFor(options) },
  );

  const parameters = symbols.filter((name) => !unknowns.includes(name));

  const families = mergePairs(solution.branches, mergeLoci).map((branch) =>
    familyOf(branch, unknowns, solveFor, new Naming([...symbols, ...unknowns], coefficients)),
  );
  const proved = families.filter((family) => isBranchProved(family, equations, parameters));
  const undecided = families.filter((family) => !proved.includes(family)).map(undecidedCandidate);
  const write = (poly: Poly) => fromPoly(poly, (name) => coefficients.valueOf(name));
  const named = [...(options.unknowns ?? []), ...solveFor, ...values.keys()];
  const guesses = [...notes, ...remarksOn(sidesOf(given), named)];
  return {
    command: "algebraic",
    status: undecided.length > 0 ? "partial" : solution.status,
    equations,
    unknowns,
    parameters,
    solutions: proved,
    unsolved: [
      ...solution.unsolved.map((part) => ({
        reason: `Stopped by ${LIMIT_NAMES[part.limit]}`,
        equations: part.equations.map(write),
        nonzero: part.nonzero.map(write),
      })),
      ...undecided,
    ],
    nonzero: solution.assumed.map(write),
    notes: [
      ...withOptionNotes(guesses, [...symbolsIn(given), ...named], options.set, options.nonzero),
      ...unknowns
        .filter((name) => !symbols.includes(name))
        .map((name) => `The unknown ${name} occurs in no equation, so it is free.`),
    ],
    steps: options.steps
      ? [
          stepsOf(
            residuals.map((value) => value.numerator),
            write,
          ),
        ]
      : [],
  };
}

/** A free unknown maps to itself, which the verifier must see as a parameter. */
function isBranchProved(family: Family, equations: readonly Equation[], parameters: readonly string[]): boolean {
  const solved = Object.entries(family.fields).filter(
    ([name, value]) => value.kind !== "symbol" || value.name !== name,
  );
  const problem = { equations, functions: solved.map(([name]) => name), variables: [], parameters };
  return isProved({ ...family, fields: Object.fromEntries(solved) }, problem, new Budget({ work: WORK_TO_PROVE }));
}

function refuseNonPolynomial(expr: Expr, solved: readonly string[], unknowns: readonly string[], text: string): void {
  const isWholePower = expr.kind === "power" && expr.exponent.kind === "number" && expr.exponent.value.d === 1n;
  const isInverse = expr.kind === "power" && expr.exponent.kind === "number" && expr.exponent.value.s < 0n;
  const suspects = ["power", "call", "derivative"].includes(expr.kind)
    ? !isWholePower
      ? solved
      : isInverse
        ? unknowns
        : []
    : [];
  const culprit = suspects.find((name) => holdsAny(expr, [name]));
  if (culprit)
    throw new InputError("not-polynomial", `${printFormula(expr)} in "${text}" is not polynomial in ${culprit}`);
  mapChildren(expr, (child) => (refuseNonPolynomial(child, solved, unknowns, text), child));
}

function familyOf(branch: Branch, unknowns: readonly string[], solveFor: readonly string[], naming: Naming): Family {
  // An unknown that is a root gets a name of its own, so that a formula never defines a symbol by itself.
  const renamed = new Map(
    branch.roots.filter((root) => unknowns.includes(root.symbol)).map((root) => [root.symbol, `#root:${root.symbol}`]),
  );
  const rename = (poly: Poly) => poly.rename((name) => renamed.get(name) ?? name);
  const locus = {
    free: branch.free,
    roots: branch.roots.map((root) => ({
      symbol: renamed.get(root.symbol) ?? root.symbol,
      polynomial: rename(root.polynomial),
    })),
    values: new Map(
      [...branch.values].map(([name, value]) => [name, Ratio.of(rename(value.numerator), rename(value.denominator))]),
    ),
    nonzero: branch.nonzero.map(rename),
  };
  const constants = new Constants(locus, naming, { invertsRoots: false });
  for (const root of constants.keptRoots) naming.nameOf(root.symbol, "r", "q", "rho");
  const fixed = solveFor.filter((name) => !constants.value(name).equals(Ratio.variable(name)));
  const nonzero = locus.nonzero.flatMap((poly) => constants.mayVanish(constants.value(poly).numerator));
  return {
    fields: Object.fromEntries(
      unknowns.map((name) => [
        name,
        branch.free.includes(name) ? symbol(name) : constants.write(renamed.get(name) ?? name),
      ]),
    ),
    definitions: [],
    conditions: Object.fromEntries(fixed.map((name) => [name, constants.write(name)])),
    roots: constants.roots,
    nonzero: uniqueBy(nonzero, (poly) => poly.key).map((poly) => constants.writer.ratio(Ratio.of(poly))),
    positive: [],
    realIf: null,
    method: "algebraic",
  };
}

function stepsOf(polys: readonly Poly[], write: (poly: Poly) => Expr): AlgebraicReport["steps"][number] {
  const factored = (poly: Poly) =>
    product(...factorsOf(poly).factors.map(({ factor, multiplicity }) => power(write(factor), multiplicity)));
  return {
    title: "Factor, split and eliminate",
    lines: [
      ...polys.filter((poly) => !poly.isZero).map((poly) => ({ left: factored(poly), right: ZERO })),
      "Each factor is a case, and so is each leading coefficient that may vanish. The cases end in the branches below, each checked by substitution.",
    ],
  };
}
