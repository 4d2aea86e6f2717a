import { Coefficients, evaluate, fromPoly, parseFormula, symbolsOf } from "@exactwave/expr-core";
import { Random } from "@exactwave/polynomial/internal";
import { abs, findZero, rootsOf, scale, sub, ZERO } from "./least-squares.js";

const real = (re) => ({ re, im: 0 });
const between = (random, low, high) => low + ((high - low) * random.integer(0, 1e6)) / 1e6;
const pick = (random, list) => list[random.integer(0, list.length - 1)];

function readRoot({ symbol, polynomial }) {
  const [expr, numbers] = [parseFormula(polynomial), new Coefficients()];
  const coefficients = numbers.toRatio(expr).numerator.coefficientsIn(symbol);
  return { symbol, expr, coefficients: coefficients.map((c) => fromPoly(c, (name) => numbers.valueOf(name))) };
}

/** A family in JSON form, parsed. Its `symbols` are all but the variables. */
export function readFamily(family, variables) {
  const parse = (record = {}) => new Map(Object.entries(record).map(([name, text]) => [name, parseFormula(text)]));
  const [fields, conditions] = [parse(family.fields), parse(family.conditions)];
  const roots = (family.roots ?? []).map(readRoot);
  const nonzero = (family.nonzero ?? []).map((text) => parseFormula(text));
  const formulas = [...fields.values(), ...conditions.values(), ...roots.map((root) => root.expr), ...nonzero];
  const symbols = [...new Set(formulas.flatMap((expr) => [...symbolsOf(expr)]))];
  return { fields, conditions, roots, nonzero, symbols: symbols.filter((name) => !variables.includes(name)) };
}

export const valuesOfRoot = (root, values, rounded = (z) => z) =>
  rootsOf(root.coefficients.map((c) => rounded(evaluate(c, values))));

/** One random member for each choice of the roots. */
function membersOf(family, parameters, random) {
  const drawn = new Map([...family.symbols, ...parameters].map((name) => [name, real(between(random, 0.55, 0.95))]));
  const extend = (members, root) =>
    members.flatMap((values) => valuesOfRoot(root, values).map((z) => new Map(values).set(root.symbol, z)));
  return family.roots
    .reduce(extend, [drawn])
    .map((values) => new Map([...values, ...[...family.conditions].map(([name, e]) => [name, evaluate(e, values)])]));
}

function sample(expr, constants, points) {
  const values = new Map(constants);
  return points.map((point) => {
    for (const [name, value] of point) values.set(name, value);
    return evaluate(expr, values);
  });
}

/**
 * A centre, and points near enough to it that the fit has few false minima, however steep the wave. A `window` may move
 * the centre and widen the reach, since over a nearly flat stretch the fit is ill-conditioned.
 */
function pointsFor(family, member, variables, random, { centre = 0, width = 1 } = {}) {
  if (variables.length === 0) return [[]];
  const reachAlong = (variable, reach = 0.8) => {
    const line = [-reach, 0, reach].map((at) => variables.map((name) => [name, centre + (name === variable ? at : 0)]));
    const isGentle = [...family.fields.values()].every((field) => {
      const [left, middle, right] = sample(field, member, line);
      return abs(sub(sub(right, middle), sub(middle, left))) <= 0.3 * abs(sub(right, left));
    });
    return isGentle || reach < 1e-3 ? reach : reachAlong(variable, reach / 2);
  };
  const reaches = variables.map((name) => width * reachAlong(name));
  return Array.from({ length: 6 + 2 * variables.length }, (_, i) =>
    variables.map((name, j) => [name, centre + (i === 0 ? 0 : reaches[j] * between(random, -1, 1))]),
  );
}

/** Each field's values, with the spread by which a misfit is measured. */
function targetsOf(family, member, points) {
  return [...family.fields].map(([name, field]) => {
    const values = sample(field, member, points);
    return { name, values, spread: Math.max(...values.map((value) => abs(sub(value, values[0])))) || 1 };
  });
}

/** One attempt, from a random start, to find constants with which the listed family is the member. */
function fits(listed, { given, targets, points, hints }, random, likely) {
  const start = new Map(given);
  const names = listed.symbols.filter((name) => !given.has(name));
  const turn = pick(random, [0, 0, 0.3, 2]);
  for (const name of names) {
    const guess = { re: between(random, -1.2, 1.2), im: turn * between(random, -1, 1) };
    start.set(name, likely[name] ?? pick(random, [guess, guess, pick(random, hints) ?? guess]));
  }
  const roots = listed.roots.filter((root) => !given.has(root.symbol));
  for (const root of roots) start.set(root.symbol, pick(random, valuesOfRoot(root, start)));
  const sizes = listed.roots.map((root) => Math.max(...root.coefficients.map((c) => abs(evaluate(c, start)))));
  const constantsAt = (point) => new Map([...given, ...names.map((name, i) => [name, point[i]])]);
  const residuals = (point) => {
    const constants = constantsAt(point);
    return [
      ...listed.roots.map((root, i) => scale(evaluate(root.expr, constants), 10 / sizes[i])),
      ...[...listed.conditions].map(([name, expr]) => sub(evaluate(expr, constants), given.get(name) ?? ZERO)),
      ...targets.flatMap(({ name, values, spread }) =>
        sample(listed.fields.get(name), constants, points).map((value, i) => scale(sub(value, values[i]), 1 / spread)),
      ),
    ];
  };
  const zero = findZero(
    residuals,
    names.map((name) => start.get(name)),
  );
  return zero !== undefined && listed.nonzero.every((expr) => abs(evaluate(expr, constantsAt(zero))) > 1e-9);
}

/**
 * Whether a JSON report lists the expected family, in any spelling: for each choice of its roots, a random member must
 * be a member of a listed family or of one of its other forms. The fitted constants are complex, so tanh and coth are
 * one function here. "No" means that no fit was found from `starts` seeded starts for each form.
 *
 * @param guess Gives start values for some constants, by name, from those of the member. Two starts in three use it.
 */
export function lists({ solutions, parameters, variables = [] }, expected, starts = 400, guess = () => ({})) {
  const random = new Random();
  const family = readFamily(expected, variables);
  const forms = solutions.flatMap((one) => [one, ...(one.otherForms ?? [])]).map((one) => readFamily(one, variables));
  return membersOf(family, parameters, random).every((member) => {
    const given = new Map(parameters.map((name) => [name, member.get(name)]));
    const goalIn = (window) => {
      const points = pointsFor(family, member, variables, random, window);
      return { given, points, targets: targetsOf(family, member, points), hints: [...member.values()] };
    };
    const usual = goalIn();
    for (let start = 0; start < starts; start++) {
      const goal =
        start % 2 === 0 ? usual : goalIn({ centre: between(random, -0.3, 0.3), width: pick(random, [1, 4, 16]) });
      if (forms.some((form) => fits(form, goal, random, start % 3 < 2 ? guess(member) : {}))) return true;
    }
    return false;
  });
}
