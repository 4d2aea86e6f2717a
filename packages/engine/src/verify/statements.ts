// The syntax of --solution and --where.
import { difference, type Expr, InputError, type Place, type Problem } from "@exactwave/expr-core";
import { readRelation } from "../reading.ts";
import { placeIn } from "./formulas.ts";

/** `left = right`, `left > right` or `left != right`. */
export interface Statement {
  readonly sign: "=" | ">" | "!=";
  readonly left: Expr;
  readonly right: Expr;
  readonly place: Place;
}

/** `name = value` */
export interface Binding {
  readonly name: string;
  readonly value: Expr;
  readonly place: Place;
}

export const excessOf = ({ left, right }: Pick<Statement, "left" | "right">): Expr => difference(left, right);

/** One formula for each function, in the order of the functions. */
export function readSolutions(texts: readonly string[], problem: Problem, notes: Set<string>): Binding[] {
  const given = texts.map((text) => readSolution(text, problem, notes));
  const again = given.find(({ name }, i) => given.findIndex((other) => other.name === name) < i);
  if (again) throw new InputError("bad-option", `--solution gives ${again.name} twice`, { place: again.place });
  return problem.functions.map((name) => {
    const binding = given.find((one) => one.name === name);
    if (binding) return binding;
    throw new InputError("bad-option", `there is no formula for ${name}`, { hint: `Add --solution "${name} = ...".` });
  });
}

function readSolution(text: string, { functions, variables, parameters }: Problem, notes: Set<string>): Binding {
  const { signs, sides } = readRelation(text, notes);
  const { place } = sides[0];
  const head = signs.join() === "=" && /^([A-Za-z_]\w*)(?:\(([\w,]*)\))?$/.exec(sides[0].spell());
  if (!head) {
    throw new InputError("bad-option", "--solution takes a function's name, = and a formula", {
      place: signs.length === 1 && place.end > place.start ? place : placeIn(text),
      hint: `Write --solution "${functions[0]} = ...".`,
    });
  }
  const name = head[1];
  if (!functions.includes(name)) {
    const advice = parameters.includes(name) ? " Give a parameter's value with --where, or use --functions." : "";
    throw new InputError("bad-option", `${name} is not an unknown function of the equation`, {
      place,
      hint: `The functions are: ${functions.join(", ")}.${advice}`,
    });
  }
  const args = head.at(2)?.split(",") ?? variables;
  if (
    args
      .map((arg) => arg.trim())
      .sort()
      .join() !== variables.toSorted().join()
  ) {
    const message = `the arguments of ${name} must be the independent variables (${variables.join(", ")})`;
    throw new InputError("bad-arguments", message, { place });
  }
  return { name, value: sides[1].read({ notes }), place };
}

/** A chain such as `0 < m < 1` is several statements. */
export function readStatements(text: string, notes: Set<string>): Statement[] {
  const place = placeIn(text);
  const { signs, sides: written } = readRelation(text, notes);
  const isChain = signs.every((sign) => sign === "<" || sign === ">");
  const isSingle = signs.length === 1 && ["=", "!="].includes(signs[0]);
  if (signs.length === 0 || !(isChain || isSingle)) {
    throw new InputError("bad-option", "--where takes one equation, or an inequality", {
      place,
      hint: 'Write "alpha = 4", "w^2 = k^2 + 1", "0 < m < 1" or "k != 0", each with a --where of its own.',
    });
  }
  const sides = written.map((side) => side.read({ notes }));
  return signs.map((sign, i) =>
    sign === "<"
      ? { sign: ">", left: sides[i + 1], right: sides[i], place }
      : { sign: sign === ">" || sign === "=" ? sign : "!=", left: sides[i], right: sides[i + 1], place },
  );
}
