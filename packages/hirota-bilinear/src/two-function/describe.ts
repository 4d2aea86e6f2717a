import {
  call,
  derivative,
  difference,
  type Expr,
  fromPoly,
  number,
  printFormula,
  type Problem,
  product,
  quotient,
  type Step,
  sum,
  symbol,
  ZERO,
} from "@exactwave/expr-core";
import { Names } from "@exactwave/expr-core/internal";
import { factor, type Poly, Ratio } from "@exactwave/polynomial";
import type { Ansatz } from "./ansatz.ts";
import { expanded } from "./constants.ts";
import { type Jets, monomial, operatorName } from "./jets.ts";
import { SCALE } from "./residual.ts";
import type { BilinearTerm, Operators, Pair, TwoFunctionForm } from "./types.ts";

export interface Found {
  readonly pair: Pair;
  readonly ansatz: Ansatz;
  readonly conditions: ReadonlyMap<string, Ratio>;
  readonly positive: readonly Expr[];
  readonly nonzero: readonly Poly[];
}

const namesFor = ({ functions, variables, parameters }: Problem): Names =>
  new Names([...functions, ...variables, ...parameters]);

const SHOWN_EQUATIONS = 12;

/** The form as formulas, in names that the problem does not use. */
export function describe(found: Found, problem: Problem, jets: Jets): TwoFunctionForm {
  const { pair, ansatz } = found;
  const fresh = namesFor(problem);
  const operators = problem.variables.map((variable) => fresh.fresh(`D${variable}`));
  const names = { f: fresh.fresh("f", "F"), g: fresh.fresh("g", "G"), operators };
  const [f, g] = [symbol(names.f), symbol(names.g)];
  const shown = new Map(operators.map((name, axis) => [operatorName(axis), symbol(name)]));
  const valueOf = (name: string) => shown.get(name) ?? pair.constants.valueOf(name);
  const unknowns = new Map(ansatz.unknowns.map((name, i) => [name, symbol(fresh.fresh(`c${i}`))]));
  unknowns.set(SCALE, symbol(fresh.fresh("alpha")));
  const undetermined = (name: string) => unknowns.get(name) ?? valueOf(name);

  const equationsOf = ({ linear, ff, gf, gg }: Operators, value: typeof valueOf): BilinearTerm[][] => {
    const term = ({ numerator, denominator }: Ratio, left: Expr, right: Expr) => {
      const parts = jets
        .termsOf(numerator)
        .map(({ orders, coefficient }) =>
          product(expanded(Ratio.of(coefficient, denominator), value), fromPoly(monomial(orders), value)),
        );
      return parts.length > 0 ? [{ operator: sum(...parts), left, right }] : [];
    };
    const partner = pair.isComplex ? call("conj", g) : g;
    return [term(linear, g, f), [...term(ff, f, f), ...term(gf, g, f), ...term(gg, g, partner)]];
  };
  const field = fieldOf(pair, f, g, problem.variables[0]);
  const equations = equationsOf(pair, valueOf);
  const system = ansatz.system.toSorted((a, b) => a.size - b.size).slice(0, SHOWN_EQUATIONS);
  const steps: Step[] = [
    {
      title: "Two-function ansatz",
      lines: [
        "The linear part of the equation gives the first operator. The second equation has undetermined coefficients:",
        ...equationsOf(ansatz, undetermined).map(inWords),
      ],
    },
    {
      title: "Coefficients",
      lines: [
        "Reduced by this pair and its derivatives, the equation leaves a remainder whose coefficients must vanish" +
          (system.length < ansatz.system.length ? `. The shortest of the ${ansatz.system.length}:` : ":"),
        ...system.map((poly) => ({ left: fromPoly(poly, undetermined), right: ZERO })),
      ],
    },
    {
      title: "Two-function form",
      lines: [{ left: symbol(problem.functions[0]), right: field }, ...equations.map(inWords)],
    },
  ];
  const factors = found.nonzero.flatMap((poly) => (poly.isConstant ? [] : factor(poly, jets.budget).factors));
  const nonzero = [...new Map(factors.map((part) => [part.factor.key, part.factor])).values()]
    .filter((poly) => poly.variables.some((name) => !pair.constants.roots.some((root) => root.symbol === name)))
    .map((poly) => fromPoly(poly, valueOf));
  return {
    transformation: Object.fromEntries([[problem.functions[0], field]]),
    equations,
    conditions: Object.fromEntries([...found.conditions].map(([name, value]) => [name, expanded(value, valueOf)])),
    positive: found.positive,
    nonzero,
    steps,
    names,
    pair,
  };
}

function fieldOf({ shape, scale, constants }: Pair, f: Expr, g: Expr, x: string): Expr {
  const inner = {
    ratio: quotient(g, f),
    atan: call("atan", quotient(g, f)),
    log: call("log", quotient(sum(f, g), difference(f, g))),
  }[shape.kind];
  const size = product(number(shape.kind === "atan" ? 2 : 1), expanded(scale, constants.valueOf));
  return product(size, derivative(inner, shape.order === 1 ? [x] : []));
}

function inWords(terms: readonly BilinearTerm[]): string {
  const parts = terms.map(
    ({ operator, left, right }) => `(${printFormula(operator)})(${printFormula(left)} . ${printFormula(right)})`,
  );
  return `${parts.join(" + ")} = 0`;
}
