// The residual of an equation in floating point. It shares only the parser and the values of functions with the product.
import { call, childrenOf, evaluate, parseFormula, power, symbol } from "@exactwave/expr-core";
import { abs, add, div, mul, scale, sub, ZERO } from "../../packages/engine/test/least-squares.js";
import { solveByPicard, TaylorRing } from "./taylor.js";

const ONE = { re: 1, im: 0 };
const scaled = (series, by) => series.map((c) => mul(c, typeof by === "number" ? { re: by, im: 0 } : by));

/** Functions that solve a closed system of ODEs together. */
const SYSTEMS = [
  { names: ["exp"], slopes: ([e]) => [e] },
  { names: ["sin", "cos"], slopes: ([s, c]) => [c, scaled(s, -1)] },
  { names: ["sinh", "cosh"], slopes: ([s, c]) => [c, s] },
  { names: ["tanh", "sech"], slopes: ([t, s], times) => [times(s, s), scaled(times(s, t), -1)] },
  {
    names: ["sn", "cn", "dn"],
    slopes: ([s, c, d], times, [m]) => [times(c, d), scaled(times(s, d), -1), scaled(times(s, c), scale(m, -1))],
  },
  {
    names: ["wp", "wpd"],
    slopes: ([p, q], times, [g2]) => [q, scaled(times(p, p), 6).map((c, n) => (n ? c : sub(c, scale(g2, 1 / 2))))],
  },
];

/** The other functions, in terms of those, of log and of powers. */
// prettier-ignore
const DEFINITIONS = {
  tan: "sin(z)/cos(z)", cot: "cos(z)/sin(z)", sec: "1/cos(z)", csc: "1/sin(z)", coth: "1/tanh(z)", csch: "1/sinh(z)",
  atan: "I*(log(1 - I*z) - log(1 + I*z))/2", atanh: "(log(1 + z) - log(1 - z))/2", asinh: "log(z + sqrt(z^2 + 1))",
  asin: "-I*asinh(I*z)", acos: "pi/2 - asin(z)", acosh: "log(z + sqrt(z + 1)*sqrt(z - 1))", abs: "sqrt(z*conj(z))",
};
const glaisher = (letter) => (letter === "n" ? "1" : `${letter}n(z, m)`);
const definitionOf = (name) => parseFormula(DEFINITIONS[name] ?? `${glaisher(name[0])}/${glaisher(name[1])}`);

function valueAt(build, args) {
  const names = args.map((_, i) => `z${i}`);
  return evaluate(build(...names.map(symbol)), new Map(names.map((name, i) => [name, args[i]])));
}
const functionAt = (name, args) => valueAt((...symbols) => call(name, ...symbols), args);

function callSeries(ring, name, args) {
  const [z, ...rest] = args.map((series) => series[0]);
  if (name === "conj") return args[0].map(({ re, im }) => ({ re, im: 0 - im }));
  if (name === "log") {
    const slope = powerCoefficients(z, scale(ONE, -1), ring.order - 1);
    return ring.compose([functionAt(name, [z]), ...slope.map((c, n) => scale(c, 1 / (n + 1)))], args[0]);
  }
  const system = SYSTEMS.find(({ names }) => names.includes(name));
  if (!system) return seriesOf(ring, definitionOf(name), new Map(args.map((series, i) => ["zm"[i], series])));
  const start = system.names.map((one) => functionAt(one, [z, ...rest]));
  const solved = solveByPicard(start, (ys, times) => system.slopes(ys, times, rest), ring.order);
  return ring.compose(solved[system.names.indexOf(name)], args[0]);
}

function powerCoefficients(base, exponent, order) {
  const list = [valueAt(power, [base, exponent])];
  for (let n = 0; n < order; n++) list.push(div(mul(list[n], sub(exponent, scale(ONE, n))), scale(base, n + 1)));
  return list;
}

const isConstant = (series) => series.every((c, i) => i === 0 || abs(c) === 0);

/** Past this, the powers in a series overflow or underflow. */
const LARGEST_VALUE = 1e30;

function seriesOf(ring, expr, values) {
  const series = exactSeriesOf(ring, expr, values);
  if (abs(series[0]) > LARGEST_VALUE) return scaled(series, NaN);
  return ring.rounded ? series.map(ring.rounded) : series;
}

function exactSeriesOf(ring, expr, values) {
  if (expr.kind === "symbol") return values.get(expr.name);
  const parts = childrenOf(expr).map((child) => seriesOf(ring, child, values));
  if (expr.kind === "sum") return parts.reduce((a, b) => ring.add(a, b));
  if (expr.kind === "product") return parts.reduce((a, b) => ring.mul(a, b));
  if (expr.kind === "call") return callSeries(ring, expr.name, parts);
  if (expr.kind === "derivative") return expr.variables.reduce((all, name) => ring.derivative(all, name), parts[0]);
  if (expr.kind !== "power") return ring.constant(evaluate(expr, new Map()));
  const [base, exponent] = parts;
  if (!isConstant(exponent)) return callSeries(ring, "exp", [ring.mul(exponent, callSeries(ring, "log", [base]))]);
  if (isConstant(base)) return ring.constant(valueAt(power, [base[0], exponent[0]]));
  return ring.compose(powerCoefficients(base[0], exponent[0], ring.order), base);
}

/** Where every term is zero, what is left of them is rounding. */
const LEAST_SIZE = 1e-5;

const orderOf = (expr) => (expr.variables?.length ?? 0) + Math.max(0, ...childrenOf(expr).map(orderOf));
const termsOf = (expr) => (expr.kind === "sum" ? expr.terms : [expr]);

/**
 * For a parsed problem, the function from the fields' formulas and the values of all symbols to the largest residual: its
 * `amount`, and its `share` of the size of its equation's terms. These are NaN at a pole. `rounded` may disturb every intermediate value.
 */
export function residualOf({ equations, variables }) {
  const order = Math.max(1, ...equations.flatMap(({ left, right }) => [left, right].map(orderOf)));
  const ring = new TaylorRing(variables, order);
  return (fields, point, rounded) => {
    ring.rounded = rounded;
    const lift = (name, value) => (variables.includes(name) ? ring.variable(name, value) : ring.constant(value));
    const values = new Map([...point].map(([name, value]) => [name, lift(name, value)]));
    for (const [name, expr] of fields) values.set(name, seriesOf(ring, expr, values));
    const each = equations.map(({ left, right }) => {
      const [plus, minus] = [left, right].map((side) => termsOf(side).map((term) => seriesOf(ring, term, values)[0]));
      const size = [...plus, ...minus].reduce((total, term) => total + abs(term), 0);
      const amount = abs(sub(plus.reduce(add, ZERO), minus.reduce(add, ZERO)));
      return { amount, share: amount / (size + LEAST_SIZE) };
    });
    return each.reduce((worst, one) => (one.share > worst.share || Number.isNaN(one.share) ? one : worst));
  };
}
