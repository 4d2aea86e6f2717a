import { childrenOf, type Expr, type Problem } from "@exactwave/expr-core";
import { sidesOf } from "@exactwave/expr-core/internal";
import { Ratio } from "@exactwave/polynomial";
import type { Frame } from "./ode.ts";

const DIRECTION_NAMES = ["l", "n", "j"];

/** The variable that the speed refers to. With none called t, the last of several plays its part only if it is tau. */
export const timeOf = (variables: readonly string[]): string | undefined =>
  variables.length > 1 ? variables.find((name) => ["t", "tau", "T"].includes(name)) : undefined;

/** The order that is left where nothing varies with `name`. */
function orderWithout(expr: Expr, name: string): number {
  const own = expr.kind === "derivative" ? expr.variables : [];
  if (own.includes(name)) return -Infinity;
  const parts = childrenOf(expr).map((child) => orderWithout(child, name));
  const vanishes = expr.kind === "sum" ? false : parts.includes(-Infinity);
  return vanishes ? -Infinity : own.length + parts.reduce((a, b) => Math.max(a, b), 0);
}

/** The space variable that every wave depends on: the one that the highest derivatives need most, whatever its name. */
export function leadOf({ variables, equations }: Problem, excluded: readonly string[] = []): string | undefined {
  const left = (name: string) => Math.max(0, ...sidesOf(equations).map((side) => orderWithout(side, name)));
  return variables
    .filter((name) => name !== timeOf(variables) && !excluded.includes(name))
    .toSorted((a, b) => left(a) - left(b))[0];
}

/**
 * The frame x + l y + ... - c t, or the user's own coefficients in it.
 *
 * @param isNew Whether a symbol in the given coefficients is a constant of the wave, and not a parameter.
 */
export function makeFrame(
  problem: Problem,
  given: ReadonlyMap<string, Ratio>,
  isNew: (symbol: string) => boolean,
): Frame {
  const { variables } = problem;
  const time = timeOf(variables);
  const first = leadOf(
    problem,
    [...given.keys()].filter((name) => given.get(name)?.isZero),
  );
  const own = [...new Set([...given.values()].flatMap((value) => value.variables.filter(isNew)))];
  // A symbol of the user's that scales all the given coefficients is the rate, and the form is what remains.
  const scales = (name: string) => [...given.values()].every((value) => !value.div(Ratio.variable(name)).has(name));
  const isScaleFree = [...given.values()].every((value) => value.isZero) && first !== undefined && !given.has(first);
  const rate = isScaleFree ? "#k" : own.find(scales);
  const frequencies: string[] = [];
  const directions = own.filter((name) => name !== rate);
  const form = new Map<string, Ratio>();
  for (const variable of variables) {
    const value = given.get(variable);
    if (value) form.set(variable, rate ? value.div(Ratio.variable(rate)) : value);
    else if (variable === first && isScaleFree) form.set(variable, Ratio.one);
    else if (variable === time) {
      frequencies.push("#c");
      form.set(variable, Ratio.variable("#c").neg());
    } else {
      const name =
        variable === first
          ? "#k"
          : `#${DIRECTION_NAMES.find((n) => !directions.includes(`#${n}`)) ?? `l${directions.length}`}`;
      directions.push(name);
      form.set(variable, Ratio.variable(name));
    }
  }
  // A symbol that only the coefficient of time has is a speed, which is better solved for than a wave number.
  const isSpeed = (name: string) => own.includes(name) && variables.every((v) => v === time || !form.get(v)?.has(name));
  return {
    form,
    rate,
    frequencies: [...frequencies, ...directions.filter(isSpeed)],
    directions: directions.filter((d) => !isSpeed(d)),
  };
}
