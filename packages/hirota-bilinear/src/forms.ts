import {
  call,
  Coefficients,
  derivative,
  type Expr,
  fromPoly,
  printFormula,
  type Problem,
  product,
  type Step,
  symbol,
} from "@exactwave/expr-core";
import { keyOf, Names } from "@exactwave/expr-core/internal";
import { type Budget, factor, Poly } from "@exactwave/polynomial";
import { exactQuotient } from "@exactwave/polynomial/internal";
import { type Candidate, formsFrom, isUnconditional, writeOperator } from "./coefficients.ts";
import { leftMinusRight, termsOf, toJets } from "./equation.ts";
import { type Grading, gradingFor, transformations } from "./grading.ts";
import { below, marksOf, monomial, type Orders, plus, termsIn, total } from "./jets.ts";
import type { BilinearForm, FormOptions, Setting } from "./setting.ts";

export interface FormSearch {
  /** One form, if one holds for all values of the parameters; else those that hold under conditions. */
  readonly forms: readonly BilinearForm[];
  /** A sentence for each attempt that gave nothing. */
  readonly tried: readonly string[];
  /** The weights and the ansatz of those attempts. */
  readonly steps: readonly Step[];
}

/** The unknown in terms of f. */
export const transformationOf = ({
  scale,
  tau,
  derivatives,
}: Pick<BilinearForm, "scale" | "tau" | "derivatives">): Expr =>
  product(scale, derivative(call("log", symbol(tau)), derivatives));

function settingOf(problem: Problem, options: FormOptions, budget: Budget): Setting | string {
  const { equations, functions, variables, parameters } = problem;
  if (equations.length !== 1 || functions.length !== 1)
    return "A form in one function needs one equation for one unknown.";
  const coefficients = new Coefficients();
  const read = toJets(leftMinusRight(problem), functions[0], variables, coefficients, budget);
  if (!read)
    return `A form in one function needs a polynomial in ${functions[0]} and its derivatives, with constant coefficients.`;
  const terms = termsOf(read.numerator, variables.length);
  if (!terms.some(({ degree }) => degree > 1)) return "The equation is linear.";
  if (!terms.some(({ degree }) => degree === 1))
    return "The equation has no linear part, which would give the form's dispersion relation.";
  const names = new Names([...functions, ...variables, ...parameters]);
  const operators = variables.map((name) => names.fresh(`D${name}`));
  const [tau, alpha] = [names.fresh("f", "F", "tau"), names.fresh("alpha", "a", "A")];
  return { problem, options, denominator: read.denominator, terms, coefficients, names, operators, tau, alpha, budget };
}

/** The symbol of the linear terms, acting on log f. A form that implies the equation divides it. */
const linearPart = ({ terms, operators }: Setting, transformation: Orders): Poly =>
  Poly.sum(
    terms
      .filter(({ degree }) => degree === 1)
      .map(({ coefficient, orders }) => coefficient.mul(monomial(operators, plus(orders, transformation)))),
  );

/** The divisors of the linear part, of lowest order first, so that the most general form is met first. */
function cofactorsOf(linear: Poly, { operators, budget }: Setting): Poly[] {
  const factors = factor(linear, budget).factors.filter((one) => operators.some((name) => one.factor.has(name)));
  const order = (poly: Poly) => total(termsIn(poly, operators)[0].orders);
  return below(factors.map(({ multiplicity }) => multiplicity))
    .map((powers) =>
      Poly.product(
        factors.map((one, i) => one.factor.pow(powers[i], budget)),
        budget,
      ),
    )
    .sort((a, b) => order(a) - order(b));
}

/** Solves the linear system for the ansatz's coefficients. Terms outside the ansatz are left for the residual. */
function fitAnsatz(setting: Setting, grading: Grading, transformation: Orders, linear: Poly, cofactor: Poly) {
  const { operators, coefficients, options, problem, alpha, tau, budget } = setting;
  const join = (parts: ReturnType<typeof termsIn>) =>
    Poly.sum(parts.map(({ orders, coefficient }) => coefficient.mul(monomial(operators, orders))));
  const even = termsIn(exactQuotient(linear, cofactor, budget), operators).filter(
    ({ orders }) => total(orders) > 0 && total(orders) % 2 === 0,
  );
  if (!even.some(({ orders }) => total(orders) > 2)) return undefined;
  const rank = grading.rankOf(join(even));
  if (options.rank && !options.rank.equals(rank)) return undefined;
  const ansatz = grading.ansatz(
    rank,
    operators.map((name) => linear.degree(name)),
  );
  const form = join(even.filter(({ orders }) => ansatz.some((other) => other.join() === orders.join())));
  if (form.isZero) return undefined;

  const names = setting.names.copy();
  const general = ansatz.map((orders, i) => ({ orders, coefficient: Poly.variable(names.fresh(`c${i + 1}`)) }));
  const write = (poly: Poly) => fromPoly(poly, (name) => coefficients.valueOf(name));
  const derivatives = marksOf(transformation, problem.variables);
  const step: Step = {
    title: `Make the ansatz of rank ${rank.toFraction()}, and match the linear terms`,
    lines: [
      { left: symbol(problem.functions[0]), right: transformationOf({ scale: symbol(alpha), tau, derivatives }) },
      { left: symbol(names.fresh("P")), right: writeOperator(general, operators, write) },
      `The linear terms are P times ${printFormula(write(cofactor))}, if the coefficients solve the linear system`,
      ...termsIn(join(general).mul(cofactor, budget).sub(linear), operators).map(({ coefficient }) => ({
        left: write(coefficient),
        right: write(Poly.zero),
      })),
    ],
  };
  return { candidate: { transformation, form, cofactor } satisfies Candidate, rank, step };
}

const identityOf = ({ operator, scale, derivatives, conditions, roots }: BilinearForm): string =>
  [operator, scale, ...Object.values(conditions), ...roots.map((root) => root.polynomial)]
    .map(keyOf)
    .concat(derivatives, Object.keys(conditions))
    .join();

/**
 * Seeks P(D) f.f = 0 with u = alpha times a derivative of log f, after Yang and Ruan (2009). Each form is proved to
 * imply the equation.
 *
 * @throws LimitError where `budget` runs out.
 */
export function bilinearForms(problem: Problem, budget: Budget, options: FormOptions = {}): FormSearch {
  const setting = settingOf(problem, options, budget);
  if (typeof setting === "string") return { forms: [], tried: [setting], steps: [] };
  const forms = new Map<string, BilinearForm>();
  const tried: string[] = [];
  const steps: Step[] = [];
  const choices = transformations(setting);
  if (choices.length === 0) tried.push("No derivative of log f gives a nonlinear term the weight of a linear one.");
  for (const transformation of choices) {
    const guess = transformationOf({
      scale: symbol(setting.alpha),
      tau: setting.tau,
      derivatives: marksOf(transformation, problem.variables),
    });
    const record = (outcome: string) => tried.push(`${problem.functions[0]} = ${printFormula(guess)}: ${outcome}.`);
    const grading = gradingFor(setting, transformation);
    if (typeof grading === "string") {
      record(grading);
      continue;
    }
    steps.push(grading.step);
    const linear = linearPart(setting, transformation);
    const ranks = new Set<string>();
    for (const cofactor of cofactorsOf(linear, setting)) {
      const fit = fitAnsatz(setting, grading, transformation, linear, cofactor);
      if (!fit) continue;
      ranks.add(fit.rank.toFraction());
      steps.push(fit.step);
      for (const found of formsFrom(setting, fit.candidate)) {
        const form = { ...found, steps: [grading.step, fit.step, ...found.steps] };
        if (isUnconditional(form)) return { forms: [form], tried, steps: [] };
        if (!forms.has(identityOf(form))) forms.set(identityOf(form), form);
      }
    }
    const ofRank = options.rank ? ` of rank ${options.rank.toFraction()}` : "";
    record(
      ranks.size > 0
        ? `no coefficients fit at rank ${[...ranks].join(" or ")}`
        : `no even form${ofRank} divides the linear terms`,
    );
  }
  const count = ({ conditions, roots }: BilinearForm) => Object.keys(conditions).length + roots.length;
  return { forms: [...forms.values()].sort((a, b) => count(a) - count(b)), tried, steps };
}
