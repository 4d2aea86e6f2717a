import { fromPoly, printFormula } from "@exactwave/expr-core";
import { Poly } from "@exactwave/polynomial";
import { ratioOf, WaveAlgebra } from "./algebra.js";
import { FUNCTIONS } from "./shapes.js";
import { KINDS } from "./unknowns.js";

const VARIABLES = [["x"], ["x", "t"], ["x", "t"], ["x", "t"], ["x", "t"], ["x", "y", "t"]];
const [CANDIDATES, MOST_TERMS] = [12, 7];

export const replaceNames = (text, values) => text.replace(/[A-Za-z]\w*/g, (name) => values[name] ?? name);
const bracketed = (values) => Object.fromEntries(Object.entries(values).map(([name, text]) => [name, `(${text})`]));

/** A moving frame, in which profiles are drawn and differentiated. */
class Wave {
  shapes = [];

  constructor(draw) {
    this.draw = draw;
    this.variables = draw.pick(VARIABLES);
    const byVariable = (choose) => Object.fromEntries(this.variables.map((name) => [name, choose()]));
    this.algebra = new WaveAlgebra(
      byVariable(() => draw.nonzero()),
      byVariable(() => (draw.chance(0.3) ? "0" : draw.nonzero())),
    );
  }

  linearForm(coefficients) {
    return this.variables.map((name) => `(${coefficients[name]})*${name}`).join(" + ");
  }

  /** Draws one of the shapes, with numbers for its constants. All the profiles of a wave share their functions. */
  profile(shapes) {
    const { draw, algebra } = this;
    const shape = draw.pick(shapes);
    const maybe = () => (draw.chance(0.5) ? "0" : draw.nonzero());
    const [a, b, c, d, p] = [draw.nonzero(), draw.nonzero(), maybe(), maybe(), draw.positive()];
    const [g, m] = [draw.pick(["2", "3", "3/2"]), draw.pick(["1/2", "1/3", "3/4"])];
    const own = bracketed({ a, b, c, d, p, g, m, z: `${this.linearForm(algebra.rates)} + 7/10` });
    this.first ??= own;
    const { formulas, slopes, squares = {} } = FUNCTIONS[shape.functions];
    for (const [name, text] of Object.entries(slopes))
      algebra.slopes.set(name, ratioOf(replaceNames(text, this.first)));
    for (const [name, text] of Object.entries(squares))
      algebra.squares.set(name, ratioOf(replaceNames(text, this.first)));
    const written = (text) => replaceNames(replaceNames(replaceNames(text, own), { ...formulas, J: "I" }), this.first);
    const exact = (text) => ratioOf(replaceNames(text, own));
    const part = (given) => given && { formula: written(given.formula), slope: exact(given.slope) };
    this.shapes.push(shape);
    const parts = { extra: part(shape.extra), chirp: part(shape.chirp) };
    return { ...shape, ...parts, value: exact(shape.profile), formula: written(shape.profile) };
  }

  differentiated(quantity, order) {
    const variables = Array.from({ length: order }, () =>
      this.draw.chance(0.6) ? "x" : this.draw.pick(this.variables),
    );
    return this.algebra.partial(quantity, variables.sort().reverse());
  }
}

/** A few terms of low weight between which there is exactly one relation on the wave. */
function dependentTerms({ draw, algebra }, pool) {
  const kept = pool.filter(() => draw.chance(0.7));
  const first = draw.sorted(kept, ({ weight, degree, order }) => weight + (degree + order) / 2 + draw.between(0, 5));
  const terms = first.slice(0, CANDIDATES).map((term) => ({ ...term, ...term.make() }));
  const supports = algebra.relations(terms.map(({ value }) => value)).map((v) => terms.filter((_, i) => !v[i].isZero));
  const isFit = (list) =>
    list.length > 1 &&
    list.length <= MOST_TERMS &&
    list.some(({ degree }) => degree > 1) &&
    list.some(({ order }) => order);
  return supports.some(isFit) ? draw.pick(supports.filter(isFit).slice(0, 2)) : undefined;
}

/** One equation, as coefficients and terms. It may be a conservation law, and have terms that agree on the wave. */
function equationFor(wave, pool, isComplex) {
  const { draw, algebra } = wave;
  const dependent = dependentTerms(wave, pool);
  if (!dependent) return undefined;
  const twins = draw.sorted([...dependent, ...pool.filter(({ degree, order }) => degree === 1 && order === 1)]);
  const extra = twins.slice(0, draw.pick([0, 1, 1, 2])).flatMap((term) => [term.make(), term.make()]);
  const outer = isComplex ? 0 : draw.pick([0, 0, 0, 0, 1, 1, 2]);
  const terms = [...dependent, ...extra]
    .filter(({ text }, i, all) => all.findIndex((other) => other.text === text) === i && (text !== "1" || !outer))
    .map((term) => wave.differentiated(term, outer));
  const scaled = algebra.relations(terms.map(({ value }) => value)).map((vector) => {
    const by = BigInt(draw.pick([1, -1, 2]));
    return vector.map((entry) => entry.scale(by));
  });
  return terms
    .map(({ text }, i) => ({ text, coefficient: Poly.sum(scaled.map((vector) => vector[i])) }))
    .filter(({ coefficient }) => !coefficient.isZero);
}

function isWellPosed(equations, wave, functions) {
  const texts = equations.map((terms) =>
    terms
      ?.map(({ text }) => text)
      .sort()
      .join(" "),
  );
  if (texts.some((text) => !text || !/_|diff/.test(text)) || new Set(texts).size < texts.length) return false;
  const isCoupled = functions.every((name) => texts.every((text) => text.includes(name)));
  return isCoupled && wave.variables.every((name) => new RegExp(`(_[xyt]*|, )${name}`).test(texts.join()));
}

/**
 * A wave, and an equation built around it by linear algebra. Some coefficients may be parameters, whose `conditions` are
 * the values at which the wave is a solution. Each equation is a list of terms.
 */
export function plant(draw) {
  const kind = draw.pick(KINDS);
  for (;;) {
    const wave = new Wave(draw);
    const { fields, pool } = kind.build(wave);
    const functions = Object.keys(fields);
    const found = functions.map(() => equationFor(wave, pool, kind.name === "envelope"));
    if (!isWellPosed(found, wave, functions)) continue;
    // A linear equation gets its plane waves, and no others.
    if (
      !/u.*\*.*u|u\^|(exp|sin|cos)\(|v/.test(
        found
          .flat()
          .map(({ text }) => text)
          .join("\n"),
      )
    )
      continue;
    // Without a derivative of u itself, any phase at all would do.
    if (kind.name === "envelope" && ![/abs/, /u_/].every((sign) => found[0].some(({ text }) => sign.test(text))))
      continue;
    const conditions = {};
    const named = draw.sorted(found.flat()).filter(({ coefficient }) => coefficient.isConstant);
    const names = new Map(named.slice(0, draw.pick([0, 0, 0, 1, 1, 2])).map((term, i) => [term, ["alpha", "beta"][i]]));
    const write = (term) => {
      const coefficient = printFormula(fromPoly(term.coefficient));
      if (names.has(term)) conditions[names.get(term)] = coefficient;
      return `${names.get(term) ?? `(${coefficient})`}*${term.text}`;
    };
    const terms = found.map((equation) => equation.map(write));
    const equations = terms.map((list) => list.join(" + "));
    const { shapes, variables, algebra, first } = wave;
    const frame = { rates: algebra.rates, turns: algebra.turns, m: first.m, a: first.a };
    return { kind: kind.name, shapes, terms, equations, fields, conditions, variables, frame };
  }
}

export const rolesOf = ({ fields, variables }) => ({ functions: Object.keys(fields), variables });
