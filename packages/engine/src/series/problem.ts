import {
  type Expr,
  InputError,
  parseFormula,
  printFormula,
  symbolsOf,
  Coefficients,
  difference,
} from "@exactwave/expr-core";
import { parseRelation } from "@exactwave/expr-core/internal";
import type { InitialValueProblem } from "@exactwave/series";
import { explicitForm } from "@exactwave/series/internal";
import { constantWith, readFormulas } from "../common.ts";
import type { InitialValueOptions } from "../options.ts";
import { remarksOn, withOptionNotes } from "../reading.ts";
import { withValues } from "../request.ts";
import { readProblem, wholeText } from "../sizes.ts";

interface Condition {
  readonly text: string;
  readonly name: string;
  readonly order: number;
  readonly point: Expr;
  readonly value: Expr;
}

const refuse = (message: string, text: string, hint?: string): InputError =>
  new InputError("bad-initial-value", message, { place: wholeText(text), hint });

const labelOf = (name: string, order: number, point: Expr): string =>
  `${name}${"'".repeat(order)}(${printFormula(point)})`;

/** Reads `y(0)=1`, `y''(0)=s` or `y_xx(0)=s`. */
function readCondition(text: string, functions: readonly string[], variable: string, notes: Set<string>): Condition {
  const { signs, sides, notes: guesses } = parseRelation(text, { atPoint: true });
  for (const guess of guesses) notes.add(guess);
  const match = signs.join() === "=" && sides[1].spell() !== "" && /^(\w+)('*)\*?\((.+)\)$/.exec(sides[0].spell());
  if (!match) throw refuse(`cannot read the initial value "${text}"`, text, `Write it as y(0)=1 or y'(0)=s.`);
  const [, written, primes, point] = match;
  const cut = written.lastIndexOf("_");
  const marks = written.slice(cut + 1).split(variable);
  const isSubscript = !functions.includes(written) && cut > 0 && marks.length > 1 && marks.every((rest) => rest === "");
  const name = isSubscript ? written.slice(0, cut) : written;
  if (!functions.includes(name))
    throw refuse(
      `${name} has an initial value, but is not an unknown function`,
      text,
      `The functions are ${functions.join(", ")}.`,
    );
  const order = primes.length + (isSubscript ? marks.length - 1 : 0);
  return { text, name, order, point: parseFormula(point, { notes }), value: sides[1].read({ notes }) };
}

function checkConstant({ text, point, value }: Condition, varying: readonly string[]): void {
  const name = [...symbolsOf(point), ...symbolsOf(value)].find((one) => varying.includes(one));
  if (name !== undefined) throw refuse(`an initial value and its point must be constant, but this has ${name}`, text);
}

function arrange(conditions: readonly Condition[], orders: ReadonlyMap<string, { order: number }>, point: Expr) {
  conditions.forEach(({ text, name, order, point: own }, index) => {
    const label = labelOf(name, order, own);
    if (!new Coefficients().toRatio(difference(own, point)).isZero)
      throw refuse(
        `${label} is not at the point of the first initial value, ${printFormula(point)}`,
        text,
        "All initial values are at one point.",
      );
    if (conditions.slice(0, index).some((other) => other.name === name && other.order === order))
      throw refuse(`the initial value ${label} is given twice`, text);
    const highest = orders.get(name)?.order ?? 0;
    if (order >= highest)
      throw refuse(`the initial value ${label} is surplus: the order in ${name} is ${highest}`, text);
  });
  const valueOf = (name: string, order: number): Expr => {
    const given = conditions.find((one) => one.name === name && one.order === order);
    if (given) return given.value;
    const label = labelOf(name, order, point);
    throw new InputError("bad-initial-value", `the initial value ${label} is missing`, {
      hint: `Give a number or a symbol, as in --init "${label}=1".`,
    });
  };
  return new Map(
    Array.from(orders, ([name, { order }]) => [name, Array.from({ length: order }, (_, k) => valueOf(name, k))]),
  );
}

/**
 * The symbols of the initial values count among the problem's parameters.
 * A singular starting point is refused later, when the series is set up.
 */
export function readInitialValueProblem(
  equations: readonly string[],
  options: InitialValueOptions,
): { ivp: InitialValueProblem; notes: string[] } {
  const { problem: parsed, notes: guesses } = readProblem(equations, options);
  const notes = new Set(guesses);
  const { functions, variables } = parsed;
  const written = (options.init ?? []).map((text) => readCondition(text, functions, variables[0], notes));
  const symbolsIn = (list: readonly Condition[]) =>
    list.flatMap(({ point, value }) => [...symbolsOf(point), ...symbolsOf(value)]);
  for (const condition of written) checkConstant(condition, [...functions, ...variables]);

  const set = readFormulas(options.set);
  const problem = withValues(
    { ...parsed, parameters: [...new Set([...parsed.parameters, ...symbolsIn(written)])] },
    set,
    "--set",
  );
  const conditions = written.map((one) => ({
    ...one,
    point: constantWith(one.point, set, wholeText(one.text)),
    value: constantWith(one.value, set, wholeText(one.text)),
  }));
  for (const condition of conditions) checkConstant(condition, [...functions, ...variables]);
  const point = conditions.at(0)?.point ?? parseFormula("0");
  const values = arrange(conditions, explicitForm(problem), point);
  const parameters = [...new Set([...problem.parameters, ...symbolsIn(conditions)])];
  const remarks = remarksOn(
    written.flatMap((one) => [one.point, one.value]),
    parsed.parameters,
  );
  return {
    ivp: { problem: { ...problem, parameters }, point, values },
    notes: withOptionNotes([...notes, ...remarks], parsed.parameters, options.set),
  };
}
