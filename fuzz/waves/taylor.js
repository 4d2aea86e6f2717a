// Truncated Taylor series in several variables, over complex doubles: derivatives with no symbolic work and no steps.
import { add, mul, scale, ZERO } from "../../packages/engine/test/least-squares.js";

export class TaylorRing {
  /** Series in `variables` up to the total degree `order`. A series is an array, with its constant first. */
  constructor(variables, order) {
    Object.assign(this, { variables, order });
    const extend = (lists) =>
      lists.flatMap((list) => {
        const room = order - list.reduce((a, b) => a + b, 0);
        return Array.from({ length: room + 1 }, (_, power) => [...list, power]);
      });
    this.monomials = variables.reduce(extend, [[]]);
    const places = new Map(this.monomials.map((powers, at) => [powers.join(), at]));
    this.placeOf = (powers) => places.get(powers.join());
    this.table = this.monomials.flatMap((a, i) =>
      this.monomials.flatMap((b, j) => {
        const at = this.placeOf(a.map((power, v) => power + b[v]));
        return at === undefined ? [] : [[i, j, at]];
      }),
    );
  }

  constant(value) {
    return this.monomials.map((_, at) => (at === 0 ? value : ZERO));
  }

  variable(name, value) {
    const at = this.placeOf(this.variables.map((other) => Number(other === name)));
    return this.constant(value).map((entry, i) => (i === at ? { re: 1, im: 0 } : entry));
  }

  add(a, b) {
    return a.map((entry, i) => add(entry, b[i]));
  }

  mul(a, b) {
    const result = this.constant(ZERO);
    for (const [i, j, at] of this.table)
      if (a[i] !== ZERO && b[j] !== ZERO) result[at] = add(result[at], mul(a[i], b[j]));
    return result;
  }

  /** Loses the terms of highest degree. */
  derivative(series, name) {
    const v = this.variables.indexOf(name);
    return this.monomials.map((powers) => {
      const at = this.placeOf(powers.with(v, powers[v] + 1));
      return at === undefined ? ZERO : scale(series[at], powers[v] + 1);
    });
  }

  /** f(series), from the Taylor coefficients of f at the constant term. */
  compose(coefficients, series) {
    const step = series.with(0, ZERO);
    return coefficients.reduceRight((total, c) => this.mul(total, step).with(0, c), this.constant(ZERO));
  }
}

/** The Taylor coefficients of the solution of y' = slopes(y, times) from y(0) = start, by Picard's iteration. */
export function solveByPicard(start, slopes, order) {
  const times = (a, b) => a.map((_, n) => a.slice(0, n + 1).reduce((sum, c, i) => add(sum, mul(c, b[n - i])), ZERO));
  let ys = start.map((value) => [value]);
  while (ys[0].length <= order)
    ys = slopes(ys, times).map((slope, i) => [start[i], ...slope.map((c, n) => scale(c, 1 / (n + 1)))]);
  return ys;
}
