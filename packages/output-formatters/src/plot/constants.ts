// Values for a family's constants that satisfy its conditions.
import { evaluate, type Expr, type Root, symbolsOf } from "@exactwave/expr-core";
import { someNode } from "@exactwave/expr-core/internal";
import { inequalities } from "../text/inequalities.ts";
import type { Printer } from "../text/notation.ts";
import { isPositive, modulus, realRoots, ROUNDING, type Values, vanishes, withDefinitions } from "./numbers.ts";
import type { Subject } from "./subjects.ts";

const TRIALS = 1500;
const MOST_BRANCHES = 64;
const SIMPLE = [1, -1, 2, -2, 0.5, -0.5, 0, 3, -3, 0.25, -0.25, 1.5, -1.5, 0.75, 5, -5, 0.1, -0.1, 10, -10];

function formulasOf({ family, point }: Subject): Expr[] {
  const { fields, definitions, conditions, roots, nonzero, positive, realIf, description } = family;
  return [
    ...[fields, conditions].flatMap((record) => Object.values(record)),
    ...definitions.map(({ value }) => value),
    ...roots.map(({ polynomial }) => polynomial),
    ...[nonzero, positive, realIf ?? [], description?.boundedIf ?? [], point ? [point] : []].flat(),
  ];
}

/** Every constant that has a value on the plot: the free ones, the roots, and the parameters that are fixed. */
export function constantsOf(subject: Subject): string[] {
  const { definitions, conditions } = subject.family;
  const others = new Set([...subject.problem.variables, ...definitions.map(({ symbol }) => symbol)]);
  const names = new Set([...formulasOf(subject).flatMap((expr) => [...symbolsOf(expr)]), ...Object.keys(conditions)]);
  return [...names].filter((name) => !others.has(name)).sort();
}

/** The constants that neither a condition nor a relation determines. */
export function freeConstantsOf(subject: Subject): string[] {
  const { roots, conditions } = subject.family;
  const isBound = (name: string) => Object.hasOwn(conditions, name) || roots.some(({ symbol }) => symbol === name);
  return constantsOf(subject).filter((name) => !isBound(name));
}

/** Whether it occurs in the parameter of a Jacobi function. */
export function isElliptic(name: string, { family }: Subject): boolean {
  const hasIt = (node: Expr) => node.kind === "call" && node.args.length === 2 && symbolsOf(node.args[1]).has(name);
  return Object.values(family.fields).some((field) => someNode(field, hasIt));
}

/** The first value to try. It only makes for a good picture; the conditions are checked afterwards. */
function favourite(name: string, subject: Subject): number {
  if (isElliptic(name, subject)) return 0.9;
  if (subject.problem.parameters.includes(name)) return 1;
  if (subject.point) return symbolsOf(subject.point).has(name) ? 0 : 0.5;
  if (/^(a|(delta|phi)\d*)$/.test(name)) return 0;
  // Solitons need different wave numbers, and different speeds in order to meet.
  const [, stem, index] = /^(\D+)([1-9]\d?)$/.exec(name) ?? [];
  if (!index || subject.family.description) return 1;
  if (stem === "k") return (1 + Number(index)) / 2;
  return ((-1) ** (Number(index) + 1) * Math.ceil(Number(index) / 2)) / (stem === "a" ? 1 : 2);
}

/** The favourites, then each with one value changed, then seeded random changes of ever more values. */
function* trials(favourites: readonly number[], given: readonly number[]): Generator<readonly number[]> {
  yield favourites;
  if (favourites.length === 0) return;
  // A value that the user gave may call for others of its own size.
  const pool = [...SIMPLE, ...given.flatMap((one) => [2 * one, -2 * one, one / 2, one * one, -one * one])];
  for (const value of pool) {
    for (const [index, old] of favourites.entries()) {
      if (value !== old) yield favourites.map((one, at) => (at === index ? value : one));
    }
  }
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let trial = 0; trial < TRIALS; trial++) {
    const share = Math.min(1, 0.3 + trial / 400);
    yield favourites.map((one) => (random() < share ? pool[Math.floor(random() ** (2 - share) * pool.length)] : one));
  }
}

const agree = (a: number, b: number): boolean => Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b), 1e-3);

/** Values that satisfy the conditions, or the first condition that they break. */
export type Choice =
  | { readonly values: Values; readonly isBounded: boolean }
  | {
      readonly broken: () => string;
      /** Present where they still give a solution, which may not be real. */
      readonly unreal?: Values;
    };

export const realRootOf = ({ symbol, polynomial }: Root, { name, formula }: Printer): string =>
  `a real ${name(symbol)} with ${formula(polynomial)} = 0`;

function branches(roots: readonly Root[], free: Values, given: ReadonlyMap<string, number>): Values[] | Root {
  let found = [free];
  for (const root of roots) {
    const wanted = given.get(root.symbol);
    found = found.slice(0, MOST_BRANCHES).flatMap((values) =>
      realRoots(root.symbol, root.polynomial, values)
        .filter((value) => wanted === undefined || agree(value, wanted))
        .map((value) => new Map(values).set(root.symbol, value)),
    );
    if (found.length === 0) return root;
  }
  return found;
}

/** @param branch Has the free constants and the roots. */
export function check(
  { family }: Subject,
  branch: Values,
  given: ReadonlyMap<string, number>,
  printer: Printer,
): Choice {
  const { formula, name: spell } = printer;
  const fixed = new Map(branch);
  for (const [name, expr] of Object.entries(family.conditions)) {
    const [value, wanted] = [evaluate(expr, branch), given.get(name)];
    const holds = wanted === undefined ? Number.isFinite(modulus(value)) : agree(value.re, wanted);
    const isAllowed = Math.abs(value.im) <= ROUNDING * modulus(value);
    if (!holds || !isAllowed) return { broken: () => `${spell(name)} = ${formula(expr)}${isAllowed ? "" : ", real"}` };
    fixed.set(name, value);
  }
  const values = withDefinitions(family, fixed);
  const zero = family.nonzero.find((expr) => vanishes(expr, values));
  if (zero) return { broken: () => `${formula(zero)} ≠ 0` };
  const fails = (expr: Expr) => !isPositive(expr, values);
  const need = (expr: Expr) => () => inequalities([expr], formula).join(" and ") || `${formula(expr)} > 0`;
  const negative = family.positive.find(fails);
  if (negative) return { broken: need(negative) };
  const imaginary = family.realIf?.find(fails);
  if (imaginary) return { broken: need(imaginary), unreal: fixed };
  return { values: fixed, isBounded: (family.description?.boundedIf ?? []).every((expr) => isPositive(expr, values)) };
}

/** Choices of the constants, the simplest first. Those in `given` keep their values. */
export function* choices(subject: Subject, given: ReadonlyMap<string, number>, printer: Printer): Generator<Choice> {
  const { roots } = subject.family;
  const open = freeConstantsOf(subject).filter((name) => !given.has(name));
  const { variables } = subject.problem;
  const start = new Map([...variables.map((name) => [name, 0] as const), ...given]);
  const favourites = open.map((name) => favourite(name, subject));
  for (const trial of trials(favourites, [...given.values()])) {
    const found = branches(roots, new Map([...start, ...open.map((name, at) => [name, trial[at]] as const)]), given);
    if (Array.isArray(found)) for (const branch of found) yield check(subject, branch, given, printer);
    else yield { broken: () => realRootOf(found, printer) };
  }
}
