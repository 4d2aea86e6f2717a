import {
  call,
  derivative,
  type Equation,
  type Expr,
  power,
  product,
  type Step,
  sum,
  symbol,
  ZERO,
} from "@exactwave/expr-core";
import { characteristicRoots, hankelDeterminants } from "@exactwave/hankel-rank";
import { type Budget, Ratio } from "@exactwave/polynomial";
import { explicitForm } from "@exactwave/series/internal";
import { Writer } from "../present/tidy.ts";
import { namingFor } from "./family.ts";
import { ROOT } from "./formula.ts";
import type { Fit } from "./search.ts";
import { type Derivatives, RATE } from "./sequence.ts";

/** The generalised differential operator, by what it does to each function's highest initial value. */
export function operatorStep({ ivp }: Derivatives): Step {
  const [variable] = ivp.problem.variables;
  const rules = [...explicitForm(ivp.problem)].map(([name, { order, right }]) => ({
    left: derivative(symbol(name), Array<string>(order).fill(variable)),
    right,
  }));
  return {
    title: "The generalised differential operator",
    lines: [
      `D differentiates in ${variable}, and then replaces the highest derivatives by`,
      ...rules,
      "Its powers, at the initial point, are the derivatives of the solution there.",
    ],
  };
}

export function fitSteps(
  source: Derivatives,
  { name, trial, sequence, found, constants }: Fit,
  budget: Budget,
): Step[] {
  const naming = namingFor(source);
  const writer = new Writer(
    (one) => naming.exprOf(one),
    () => 1,
  );
  const write = (value: Ratio) => writer.ratio(value);
  const named = (stem: string, value: Ratio): Equation => ({ left: naming.exprOf(`#${stem}`), right: write(value) });
  const [x, z] = [Ratio.variable(source.ivp.problem.variables[0]), Ratio.variable("#z")];
  const offset = x.sub(source.point);
  const variables: Record<typeof trial.change, () => Expr> = {
    none: () => write(offset),
    exp: () =>
      product(sum(call("exp", write(trial.rate.mul(offset))), write(Ratio.one.neg())), write(trial.rate.pow(-1))),
    log: () => call("log", write(x.div(source.point))),
    inverse: () => write(offset.div(x)),
  };
  const standard = trial.b.isZero
    ? call("exp", write(trial.a.mul(z)))
    : power(write(Ratio.one.sub(trial.b.mul(z))), write(trial.a.div(trial.b).neg()));
  const rate = constants
    .filter((root) => root.symbol === RATE)
    .map((root) => ({ left: writer.inPowersOf(root.polynomial, RATE), right: ZERO }));
  const shown = sequence.slice(0, 2 * found.rank + 1);
  const options = { constants, budget };
  const characteristic = found.characteristic.reduceRight((all, c) => all.mul(Ratio.variable(ROOT)).add(c));
  return [
    {
      title: `Change of variable and standard function for ${name}`,
      lines: [
        { left: write(z), right: variables[trial.change]() },
        ...(rate.length > 0 ? ["The rank is finite for the rates with", ...rate] : []),
        "The standard function is",
        { left: naming.exprOf("#f"), right: standard },
      ],
    },
    {
      title: "Hankel determinants",
      lines: [
        `Divide each derivative of ${name} in the new variable by that of the standard function, both at zero:`,
        ...shown.map((term, j) => named(`p${j}`, term)),
        ...hankelDeterminants(shown, options).map((value, j) => named(`d${j + 1}`, value)),
        `The rank is ${found.rank}, and ${found.support} further terms confirm it.`,
      ],
    },
    {
      title: "Characteristic roots and their weights",
      lines: [
        { left: writer.inPowersOf(characteristic.numerator, ROOT), right: ZERO },
        ...characteristicRoots(sequence, found, ROOT, options).flatMap(
          ({ value, conjugates, multiplicity, weights }, r) => [
            `${conjugates ? "Each root of this factor" : "This root"} has multiplicity ${multiplicity}:`,
            conjugates ? { left: writer.inPowersOf(conjugates.polynomial, ROOT), right: ZERO } : named("rho", value),
            ...weights.map((weight, k) => named(`mu${r + 1}${multiplicity > 1 ? k : ""}`, weight)),
          ],
        ),
        "Each root adds its weight times the standard function at the root times the new variable; a repeated root adds derivatives too. The sum is proved against the equation and the initial values.",
      ],
    },
  ];
}
