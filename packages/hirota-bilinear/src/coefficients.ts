// From one candidate for the form to the values of alpha, and of the parameters, at which it implies the equation.
import { type Expr, fromPoly, power, product, type Step, sum, symbol, symbolsOf, ZERO } from "@exactwave/expr-core";
import { type Branch, solve } from "@exactwave/poly-solver";
import { Tower } from "@exactwave/poly-solver/internal";
import { LimitError, Poly, Ratio } from "@exactwave/polynomial";
import { exactQuotient, gcdOfAll } from "@exactwave/polynomial/internal";
import { factored, factorsOf } from "./equation.ts";
import {
  inLogarithm,
  jet,
  jetsIn,
  marksOf,
  type Orders,
  plus,
  reduceBy,
  termsIn,
  total,
  totalDerivative,
} from "./jets.ts";
import type { BilinearForm, Setting } from "./setting.ts";

/** The equation's linear part is `cofactor` times `form`, up to terms that no form can give. */
export interface Candidate {
  readonly transformation: Orders;
  readonly form: Poly;
  readonly cofactor: Poly;
}

/** The equation in log f, divided by alpha, less the cofactor's derivative of P(D) f.f / (2 f^2). */
function residualOf(setting: Setting, { transformation, cofactor }: Candidate, relation: Poly): Poly {
  const { terms, alpha, operators, budget } = setting;
  const substituted = terms.map(({ degree, coefficient, monomial }) => {
    const jets = monomial.map(([orders, count]) => jet(plus(orders, transformation)).pow(count));
    return Poly.product([coefficient, Poly.variable(alpha, degree), ...jets], budget);
  });
  const derived = termsIn(cofactor, operators).map(({ orders, coefficient }) =>
    totalDerivative(relation, orders, budget).mul(coefficient, budget),
  );
  const whole = Poly.sum(substituted).sub(Poly.sum(derived).mul(Poly.variable(alpha)));
  // A term with no unknown in it is not a multiple of alpha.
  return terms.some(({ degree }) => degree === 0) ? whole : exactQuotient(whole, Poly.variable(alpha), budget);
}

function formOn(
  setting: Setting,
  candidate: Candidate,
  system: readonly Poly[],
  branch: Branch,
): Omit<BilinearForm, "steps"> | undefined {
  const { problem, terms, coefficients, operators, alpha, tau, budget } = setting;
  const tower = new Tower([...coefficients.roots, ...branch.roots]);
  const at = (poly: Poly) => {
    const { numerator, denominator } = Ratio.of(poly).substitute(branch.values, budget);
    return tower.normalise(numerator, denominator, budget);
  };
  const order = Math.max(...terms.map(({ orders }) => total(orders)));
  const remaining = terms.filter(({ coefficient }) => !at(coefficient).isZero);
  const isCase = remaining.some(({ degree }) => degree > 1) && remaining.some(({ orders }) => total(orders) === order);
  const parts = termsIn(at(candidate.form).numerator, operators);
  // A form of second order is linear in log f, and one that leaves alpha free does not use the nonlinear terms.
  if (!isCase || !parts.some(({ orders }) => total(orders) > 2) || branch.free.includes(alpha)) return undefined;
  if (!system.every((poly) => at(poly).isZero)) throw new Error("a bilinear form failed its proof");

  const names = setting.names.copy();
  const isOwn = (name: string) => problem.parameters.includes(name) || name === alpha;
  const renamed = new Map(branch.roots.map(({ symbol }) => [symbol, isOwn(symbol) ? symbol : names.fresh("r")]));
  const valueOf = (name: string) => coefficients.valueOf(renamed.get(name) ?? name);
  const write = (poly: Poly) => fromPoly(poly, valueOf);
  const common = gcdOfAll(
    parts.map(({ coefficient }) => coefficient),
    budget,
  );
  const divisor = common.scale(parts[0].coefficient.leadingInteger < 0n ? -1n : 1n);
  const scale = at(Poly.variable(alpha));
  const fixed = problem.parameters
    .map((name) => [name, at(Poly.variable(name))] as const)
    .filter(([name, value]) => !value.equals(Ratio.variable(name)));
  const nonzero = [
    scale.numerator,
    scale.denominator,
    ...[setting.denominator, ...branch.nonzero].map((poly) => at(poly).numerator),
    ...fixed.map(([, value]) => value.denominator),
  ];
  return {
    operator: writeOperator(
      parts.map((part) => ({ ...part, coefficient: exactQuotient(part.coefficient, divisor, budget) })),
      operators,
      write,
    ),
    operators,
    tau,
    scale: factored(scale, valueOf, budget),
    derivatives: marksOf(candidate.transformation, problem.variables),
    conditions: Object.fromEntries(fixed.map(([name, value]) => [name, factored(value, valueOf, budget)])),
    roots: branch.roots.map(({ symbol, polynomial }) => ({
      symbol: renamed.get(symbol) ?? symbol,
      polynomial: write(polynomial),
    })),
    nonzero: factorsOf(nonzero, budget)
      .map(write)
      .filter((expr) => symbolsOf(expr).size > 0),
  };
}

export function writeOperator(
  parts: readonly { orders: Orders; coefficient: Poly }[],
  operators: readonly string[],
  write: (poly: Poly) => Expr,
): Expr {
  const powers = (orders: Orders) => operators.map((name, axis) => power(symbol(name), orders[axis]));
  return sum(...parts.map(({ orders, coefficient }) => product(write(coefficient), ...powers(orders))));
}

/** The forms on the branches where `residual` vanishes for every f. */
function formsWhereZero(
  setting: Setting,
  candidate: Candidate,
  residual: Poly,
  divisors: readonly Poly[],
): BilinearForm[] {
  const { problem, coefficients, alpha, denominator, budget } = setting;
  const system = [
    ...new Map(
      residual.coefficientsOver(jetsIn(residual)).map((poly) => [poly.primitive().key, poly.primitive()]),
    ).values(),
  ];
  if (system.length === 0 || system.some((poly) => poly.isConstant)) return [];
  const { branches, unsolved } = solve(system, {
    unknowns: [alpha],
    solveFor: problem.parameters.filter(
      (name) => !coefficients.frozen.has(name) && system.some((poly) => poly.has(name)),
    ),
    nonzero: [Poly.variable(alpha), denominator, ...divisors].filter((poly) => !poly.isConstant),
    constants: coefficients.roots,
    budget,
  });
  if (unsolved.length > 0) throw new LimitError(unsolved[0].limit);
  const step: Step = {
    title: "Match the nonlinear terms",
    lines: [
      divisors.length === 0
        ? "The equation is that derivative of the form, identically in f, exactly if"
        : "With the form's highest derivative eliminated, the equation vanishes identically in f exactly if",
      ...system.map((poly) => ({ left: fromPoly(poly, (name) => coefficients.valueOf(name)), right: ZERO })),
    ],
  };
  return branches.flatMap((branch) => {
    const form = formOn(setting, candidate, system, branch);
    return form ? [{ ...form, steps: [step] }] : [];
  });
}

export const isUnconditional = ({ conditions, roots }: BilinearForm): boolean =>
  Object.keys(conditions).length + roots.length === 0;

/** Each result is proved: the equation lies in the differential ideal that its form generates. */
export function formsFrom(setting: Setting, candidate: Candidate): BilinearForm[] {
  const { operators, budget } = setting;
  const relation = inLogarithm(candidate.form, operators, budget);
  const residual = residualOf(setting, candidate, relation);
  const direct = formsWhereZero(setting, candidate, residual, []);
  if (direct.some(isUnconditional)) return direct;
  const [leader] = termsIn(candidate.form, operators);
  const reduced = reduceBy(residual, relation, leader.orders, budget);
  if (reduced === residual) return direct;
  return [...direct, ...formsWhereZero(setting, candidate, reduced, [leader.coefficient])];
}
