// Conditions under which a formula that fails might hold. Nothing here is trusted: each is proved before it is stated.
import { call, Coefficients, type Expr, mapChildren, negate, nodesOf, power, symbol } from "@exactwave/expr-core";
import { keyOf, sidesOf } from "@exactwave/expr-core/internal";
import type { Proviso } from "@exactwave/output-formatters";
import { type Branch, solve } from "@exactwave/poly-solver";
import { type Budget, type Poly, Ratio } from "@exactwave/polynomial";
import type { Claim } from "@exactwave/verifier";
import { uniqueBy } from "../common.ts";
import { Constants } from "../present/constants.ts";
import { Naming } from "../present/naming.ts";
import { mergeLoci, mergePairs } from "../waves/signs.ts";
import { inline, reachOf, symbolsIn } from "./formulas.ts";
import { conjugates } from "./probes.ts";
import { type Question } from "./question.ts";

const valuesOf = ({ fields, definitions, conditions }: Claim): Map<string, Expr> =>
  new Map([
    ...Object.entries(fields),
    ...Object.entries(conditions),
    ...definitions.map(({ symbol: name, value }) => [name, value] as const),
  ]);

/**
 * The branches on which all of `mustVanish` does, together with the user's relations.
 *
 * @param opensRadicals Whether to solve also for the constants inside radicals, by taking each radical as an unknown.
 */
export function valueCandidates(
  { problem, claim, constants, taken }: Question,
  mustVanish: readonly Expr[],
  opensRadicals: boolean,
  budget: Budget,
): { provisos: Proviso[]; isComplete: boolean } {
  const coefficients = new Coefficients();
  const read = (expr: Expr) => coefficients.toRatio(expr).numerator;
  const residual = mustVanish.map(read);
  const relations = claim.roots.map(({ polynomial }) => read(inline(polynomial, valuesOf(claim))));
  // Under conj or abs the constants are real, so real and imaginary parts vanish separately.
  const unit = coefficients.roots.filter((root) => keyOf(coefficients.valueOf(root.symbol)) === "I");
  const parts = (poly: Poly) => (conjugates(problem) ? poly.coefficientsOver(unit.map((root) => root.symbol)) : [poly]);
  const opened = coefficients.roots.filter(
    (root) => opensRadicals && symbolsIn([coefficients.valueOf(root.symbol)]).length > 0,
  );
  const equations = [...residual.flatMap(parts), ...relations, ...opened.map((root) => root.polynomial)];
  const solvable = constants.filter(
    (name) => (opensRadicals || !coefficients.frozen.has(name)) && equations.some((poly) => poly.has(name)),
  );
  if (solvable.length === 0 || (opensRadicals && opened.length === 0)) return { provisos: [], isComplete: true };

  const { branches, status } = solve(equations, {
    unknowns: [opened.map((root) => root.symbol), solvable.filter((name) => !problem.parameters.includes(name))],
    solveFor: solvable.filter((name) => problem.parameters.includes(name)),
    constants: coefficients.roots.filter((root) => !opened.includes(root)),
    budget,
  });
  const provisos = mergePairs<Branch>(branches, mergeLoci).map((branch) =>
    provisoOf(branch, solvable, new Naming(taken, coefficients)),
  );
  return { provisos, isComplete: status === "complete" };
}

function provisoOf(branch: Branch, solvable: readonly string[], naming: Naming): Proviso {
  const constants = new Constants(branch, naming, { invertsRoots: false });
  const fixed = solvable.filter((name) => !constants.value(name).equals(Ratio.variable(name)));
  const nonzero = branch.nonzero.flatMap((poly) => constants.mayVanish(constants.value(poly).numerator));
  const conditions = Object.fromEntries(fixed.map((name) => [name, constants.write(name)]));
  const { roots } = constants;
  const used = reachOf(
    [...Object.values(conditions), ...solvable.map(symbol)],
    new Map(roots.map((root) => [root.symbol, root.polynomial])),
  );
  return {
    conditions,
    roots: roots.filter((root) => used.has(root.symbol)),
    nonzero: uniqueBy(nonzero, (poly) => poly.key).map((poly) => constants.writer.ratio(Ratio.of(poly))),
    positive: [],
  };
}

const MAX_SIGNED = 6;

/** What stands under a radical, a logarithm or a modulus. */
function branchingPart(node: Expr): Expr[] {
  if (node.kind === "call") return node.name === "abs" || node.name === "log" ? [node.args[0]] : [];
  const isRadical = node.kind === "power" && !(node.exponent.kind === "number" && node.exponent.value.d === 1n);
  return isRadical ? [node.base] : [];
}

/** Lists of formulas to take as positive, shortest first: one or two signs of either kind, and at last all positive. */
export function signCandidates({ problem: { equations, variables } }: Question, claim: Claim): Expr[][] {
  const values = valuesOf(claim);
  const bases = sidesOf(equations).flatMap((side) => nodesOf(inline(side, values)).flatMap(branchingPart));
  const isConstant = (expr: Expr) => symbolsIn([expr]).every((name) => !variables.includes(name));
  const symbols = symbolsIn(bases).map(symbol).filter(isConstant);
  const compound = bases
    .map((base) => (base.kind === "power" && base.exponent.kind === "number" ? base.base : base))
    .filter((base) => symbolsIn([base]).length > 0 && isConstant(base));
  const subjects = uniqueBy([...symbols, ...compound], keyOf).slice(0, MAX_SIGNED);
  const signed = subjects.map((subject) => [subject, negate(subject)]);
  const pairs = signed.flatMap((first, i) =>
    signed.slice(i + 1).flatMap((second) => first.flatMap((a) => second.map((b) => [a, b]))),
  );
  return [...signed.flat().map((one) => [one]), ...pairs, ...(symbols.length > 2 ? [symbols] : [])];
}

/** The claim with the second argument of each Jacobi function squared; undefined if it has none. */
export function withModulus(claim: Claim): Claim | undefined {
  const square = (expr: Expr): Expr => {
    const node = mapChildren(expr, square);
    const isJacobi = node.kind === "call" && node.args.length === 2;
    return isJacobi ? call(node.name, node.args[0], power(node.args[1], 2)) : node;
  };
  if ([...valuesOf(claim).values()].every((value) => square(value) === value)) return undefined;
  return {
    ...claim,
    fields: Object.fromEntries(Object.entries(claim.fields).map(([name, value]) => [name, square(value)])),
    definitions: claim.definitions.map((definition) => ({ ...definition, value: square(definition.value) })),
  };
}
