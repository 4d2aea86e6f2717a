// Step (M): the family as it will be printed, and its proof.
import {
  call,
  differentiate,
  type Expr,
  type Family,
  InputError,
  mapChildren,
  negate,
  product,
  substitute,
  symbolsOf,
} from "@exactwave/expr-core";
import { keyOf } from "@exactwave/expr-core/internal";
import type { Root } from "@exactwave/poly-solver";
import { type Budget, Ratio } from "@exactwave/polynomial";
import type { InitialValueProblem } from "@exactwave/series";
import { checkFamily } from "@exactwave/verifier";
import { uniqueBy } from "../common.ts";
import { Naming } from "../present/naming.ts";
import { Formula } from "./formula.ts";
import { Scribe } from "./scribe.ts";
import type { Fit } from "./search.ts";
import { type Derivatives, RATE } from "./sequence.ts";

export function namingFor({ ivp, coefficients }: Derivatives): Naming {
  const { functions, variables, parameters } = ivp.problem;
  const data = [ivp.point, ...[...ivp.values.values()].flat()].flatMap((expr) => [...symbolsOf(expr)]);
  return new Naming([...functions, ...variables, ...parameters, ...data], coefficients);
}

/** Functions that were fitted one by one each have a rate of their own. */
function withOwnRate(fit: Fit, index: number): Fit {
  const nameOf = (name: string) => (name === RATE ? `${RATE}${index}` : name);
  const rename = ({ numerator, denominator }: Ratio) => Ratio.of(numerator.rename(nameOf), denominator.rename(nameOf));
  return {
    name: fit.name,
    trial: { ...fit.trial, rate: rename(fit.trial.rate) },
    sequence: fit.sequence.map(rename),
    found: { ...fit.found, characteristic: fit.found.characteristic.map(rename) },
    constants: fit.constants.map((root) => ({
      symbol: nameOf(root.symbol),
      polynomial: root.polynomial.rename(nameOf),
    })),
  };
}

/** The square of a rate whose sign is open, and on which nothing else depends. */
function squareOfRate(fit: Fit, conditions: readonly Ratio[]): { root: Root; square: Ratio } | undefined {
  const root = fit.constants.at(-1);
  if (!root?.symbol.startsWith(RATE) || conditions.some((value) => value.has(root.symbol))) return undefined;
  const [constant, linear, lead, ...higher] = root.polynomial.coefficientsIn(root.symbol);
  const isPure = linear.isZero && higher.length === 0 && fit.trial.a.equals(fit.trial.b);
  return isPure ? { root, square: Ratio.of(constant.neg(), lead) } : undefined;
}

/** The family of these fits, if it can be proved. */
export function provedFamily(
  source: Derivatives,
  given: readonly Fit[],
  values: ReadonlyMap<string, Ratio>,
  budget: Budget,
): Family | undefined {
  const fixed = [...values].filter(([name]) => name !== RATE);
  const fits = fixed.length === 0 ? given.map(withOwnRate) : given;
  const squares = fits.map((fit) =>
    squareOfRate(
      fit,
      fixed.map(([, value]) => value),
    ),
  );
  const roots = uniqueBy(
    fits.flatMap((fit) => fit.constants),
    (root) => root.symbol,
  );
  const scribe = new Scribe(
    roots.filter((root) => !squares.some((one) => one?.root.symbol === root.symbol)),
    namingFor(source),
  );
  const [variable] = source.ivp.problem.variables;
  const fields = fits.map(
    (fit, i) =>
      [
        fit.name,
        joinExponents(new Formula(fit, variable, source.point, scribe, budget).write(squares[i]?.square)),
      ] as const,
  );
  const conditions = fixed.map(([name, value]) => [name, scribe.write(value)] as const);
  for (const { name, trial } of fits) {
    for (const term of source.of(name, 4, budget))
      scribe.assumeNonzero(Ratio.of(term.denominator).substitute(values).numerator);
    if (trial.change === "log" || trial.change === "inverse") scribe.assumeNonzero(source.point.numerator);
  }
  const family: Family = {
    fields: Object.fromEntries(fields),
    definitions: [],
    conditions: Object.fromEntries(conditions),
    roots: scribe.roots,
    nonzero: scribe.nonzero,
    positive: [],
    realIf: null,
    method: "closed-form",
  };
  // A power of a power may be a solution only while its base keeps the sign that it has at the initial point.
  const bases = [...scribe.bases, ...fields.flatMap(([, field]) => signedBases(field, variable, source.ivp.point))];
  const restricted = bases.length > 0 ? [{ ...family, positive: uniqueBy(bases, keyOf) }] : [];
  return [family, ...restricted].find((one) => solves(one, source.ivp, budget));
}

/** Writes exp(x)^2 as exp(2 x). */
function joinExponents(expr: Expr): Expr {
  if (expr.kind !== "power" || expr.base.kind !== "call" || expr.base.name !== "exp")
    return mapChildren(expr, joinExponents);
  return call("exp", product(expr.exponent, expr.base.args[0]));
}

/** The bases of a product's powers, each with the sign that makes it positive at the point, where that is known. */
function signedBases(field: Expr, variable: string, point: Expr): Expr[] {
  return (field.kind === "product" ? field.factors : [field]).flatMap((factor) => {
    if (factor.kind !== "power" || !symbolsOf(factor.base).has(variable)) return [];
    const start = substitute(factor.base, new Map([[variable, point]]));
    return start.kind !== "number" || start.value.n === 0n
      ? []
      : [start.value.s < 0n ? negate(factor.base) : factor.base];
  });
}

function solves(family: Family, { problem, point, values }: InitialValueProblem, budget: Budget): boolean {
  const [variable] = problem.variables;
  const atPoint = (expr: Expr) => substitute(expr, new Map([[variable, point]]));
  try {
    if (checkFamily(problem, family, budget).verdict !== "solution") return false;
    const equations = Object.entries(family.fields).flatMap(([name, field]) => {
      let derivative = field;
      return (values.get(name) ?? []).map((right, order) => {
        if (order > 0) derivative = differentiate(derivative, variable, [], budget);
        return { left: atPoint(derivative), right };
      });
    });
    const start = { ...problem, equations, functions: [], variables: [] };
    return checkFamily(start, { ...family, fields: {}, positive: [] }, budget).verdict === "solution";
  } catch (error) {
    // The formula divides by zero at the initial point.
    if (error instanceof InputError) return false;
    throw error;
  }
}
