// Each kind of planted wave gives its `fields` as formulas, and the `pool` of terms that its equation may have.
// A term has a `weight`, about the order of its pole; a `degree` and an `order`; and `make`, which chooses the
// variables of its derivatives anew at each call.
import { printFormula, fromPoly, quotient } from "@exactwave/expr-core";
import { Ratio } from "@exactwave/polynomial";
import { ratioOf, times } from "./algebra.js";
import { ANGLES, ENVELOPES, PLAIN, POSITIVE, POTENTIALS } from "./shapes.js";

const range = (low, high) => Array.from({ length: high - low + 1 }, (_, i) => low + i);
const textOf = ({ numerator, denominator }) => printFormula(quotient(fromPoly(numerator), fromPoly(denominator)));
const raised = (name, exponent) => ({ 0: "1", 1: name })[exponent] ?? `${name}^(${exponent})`;

/** The orders of the differentiated factors of a term. */
const ORDERS = [[], [1], [2], [3], [4], [5], [1, 1], [1, 2], [2, 2], [1, 3], [1, 1, 1], [1, 1, 2]];

/** Products of derivatives of the unknowns, each times one of `factorsFor(number of derivatives)`. */
function products(wave, unknowns, factorsFor) {
  return ORDERS.flatMap((orders) =>
    factorsFor(orders.length).map((factor) => {
      const chosen = orders.map(() => wave.draw.pick(unknowns));
      const order = orders.reduce((a, b) => a + b, 0);
      return {
        order,
        degree: factor.degree + orders.length,
        weight: chosen.reduce((total, { pole }) => total + pole, factor.weight + order),
        make: () => times(factor, ...chosen.map((unknown, i) => wave.differentiated(unknown, orders[i]))),
      };
    }),
  );
}

function powersOf({ text, value, pole }, exponents) {
  return exponents.map((j) => ({ text: raised(text, j), value: value.pow(j), degree: j, weight: j * pole }));
}

function plain(wave) {
  const { value, formula, pole } = wave.profile(PLAIN);
  const u = { text: "u", value, pole };
  return { fields: { u: formula }, pool: products(wave, [u], (count) => powersOf(u, range(0, [5, 2, 1, 0][count]))) };
}

function system(wave) {
  const low = PLAIN.filter(({ pole, profile }) => pole > 0 && pole < 3 && !profile.includes("/"));
  const first = wave.profile(low);
  const second = wave.profile(low.filter(({ functions }) => functions === first.functions));
  const [u, v] = [first, second].map(({ value, pole }, i) => ({ text: "uv"[i], value, pole }));
  const factors = powersOf(u, range(0, 3)).flatMap((a) =>
    powersOf(v, range(0, 3)).map((b) => ({ ...times(a, b), degree: a.degree + b.degree, weight: a.weight + b.weight })),
  );
  const factorsFor = (count) => factors.filter(({ degree }) => degree <= [3, 1, 0, -1][count]);
  const pool = [u, v].flatMap((unknown) => products(wave, [unknown], factorsFor));
  return { fields: { u: first.formula, v: second.formula }, pool };
}

/** u = v^p, in terms whose degrees differ by multiples of 1/p. */
function power(wave) {
  const { value, formula, pole } = wave.profile(POSITIVE);
  const exponent = ratioOf(wave.draw.pick(["1/2", "1/2", "1/3", "2/3", "2", "3/2", "-1", "1/n", "1/n"]));
  const u = { text: "u", value: Ratio.variable("U"), pole: 0 };
  wave.algebra.slopes.set("U", exponent.mul(u.value).mul(wave.algebra.slopeOf(value)).div(value));
  const factorsFor = (count) =>
    range(0, [4, 2, 1, -1][count]).map((j) => {
      const degree = Ratio.constant(j)
        .div(exponent)
        .add(Ratio.constant(1 - count));
      const factor = { text: raised("u", textOf(degree)), value: value.pow(j).mul(u.value.pow(1 - count)) };
      return { ...factor, degree: j + 1 - count, weight: j * pole + (count > 1 ? 1 : 0) };
    });
  return { fields: { u: `(${formula})^(${textOf(exponent)})` }, pool: products(wave, [u], factorsFor) };
}

/** An unknown that occurs only in derivatives and in `factors`. */
function throughSlope(wave, formula, slope, factors, pole = 0) {
  const u = { text: "u", value: Ratio.variable("U"), pole };
  wave.algebra.slopes.set("U", slope);
  const one = { text: "1", value: Ratio.one, degree: 0, weight: 0 };
  return { fields: { u: formula }, pool: products(wave, [u], (count) => [one, ...(count < 2 ? factors : [])]) };
}

function logarithm(wave) {
  const { value, formula, pole } = wave.profile(POSITIVE);
  const factors = [-2, -1, 1, 2].map((j) => ({
    text: `exp(${j}*u)`,
    value: value.pow(j),
    degree: 2,
    weight: Math.abs(j) * pole,
  }));
  return throughSlope(wave, `log(${formula})`, wave.algebra.slopeOf(value).div(value), factors);
}

function angle(wave) {
  const { value, formula } = wave.profile(ANGLES);
  const at = (text) => ratioOf(text).substitute(new Map([["V", value]]));
  const [cos, sin] = ["1 - V^2", "2*V"].map((text) => at(`(${text})/(1 + V^2)`));
  const double = ([c, s]) => [c.pow(2).sub(s.pow(2)), c.mul(s).mul(Ratio.constant(2))];
  const scale = wave.draw.pick([2, 4]);
  const first = scale === 2 ? [cos, sin] : double([cos, sin]);
  const factors = [first, double(first)].flatMap((values, i) =>
    ["cos", "sin"].map((name, j) => ({ text: `${name}(${i + 1}*u)`, value: values[j], degree: 2, weight: 1 + i })),
  );
  const slope = wave.algebra.slopeOf(value).mul(at(`${scale}/(1 + V^2)`));
  return throughSlope(wave, `${scale}*atan(${formula})`, slope, factors);
}

function potential(wave) {
  const { value, formula, pole, extra } = wave.profile(POTENTIALS);
  return throughSlope(wave, `${formula} + ${extra.formula}`, wave.algebra.slopeOf(value).add(extra.slope), [], pole);
}

function envelope(wave) {
  const { value, formula, pole, chirp } = wave.profile(ENVELOPES);
  const { algebra } = wave;
  if (chirp) algebra.slopes.set("E", ratioOf("J*E").mul(chirp.slope));
  const u = { text: "u", value: value.mul(ratioOf("E")) };
  const conjugate = value.substitute(new Map([["J", ratioOf("-J")]]));
  const intensity = { text: "abs(u)^2", value: value.mul(conjugate) };
  const along = (quantity, order) => algebra.partial(quantity, Array(order).fill("x"));
  const terms = [
    ...range(0, 4).map((order) => [1, order, () => along(u, order)]),
    ...Object.keys(algebra.rates).flatMap((name) =>
      name === "x" ? [] : [[1, 0, () => algebra.partial(u, name === "t" ? [name] : [name, name])]],
    ),
    [3, 0, () => times(intensity, u)],
    [5, 0, () => times(intensity, intensity, u)],
    [3, 1, () => times(intensity, along(u, 1))],
    [3, 1, () => times(u, along(intensity, 1))],
    [3, 2, () => times(u, along(intensity, 2))],
  ];
  const pool = terms.flatMap(([degree, order, make]) =>
    [[], [{ text: "I", value: ratioOf("J") }]].map((unit) => ({
      degree,
      order,
      weight: degree * pole + order,
      make: () => times(...unit, make()),
    })),
  );
  const phase = `${wave.linearForm(algebra.turns)} + ${chirp?.formula ?? 0}`;
  return { fields: { u: `(${formula})*exp(I*(${phase}))` }, pool };
}

/** Each kind as often as it is to be drawn. */
export const KINDS = Object.entries({
  plain: 10,
  system: 2,
  power: 3,
  logarithm: 1,
  angle: 1,
  potential: 1,
  envelope: 2,
})
  .flatMap(([name, count]) => Array(count).fill(name))
  .map((name) => ({ name, build: { plain, system, power, logarithm, angle, potential, envelope }[name] }));
