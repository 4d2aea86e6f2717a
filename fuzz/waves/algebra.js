import { parseFormula, toRatio } from "@exactwave/expr-core";
import { gcd, nullSpace, Poly, Ratio } from "@exactwave/polynomial";
import { exactQuotient, sparseRemainder } from "@exactwave/polynomial/internal";

export const ratioOf = (text) => toRatio(parseFormula(text));

/** Exact calculus on one wave. A quantity is its `text` in the equation, with its `value` on the wave. */
export class WaveAlgebra {
  /** The derivative of each generator along the wave. */
  slopes = new Map();
  /** Generators whose squares are polynomials in the others. */
  squares = new Map([["J", ratioOf("-1")]]);

  /** `rates` are the coefficients of the wave coordinate, by variable, and `turns` those of the phase of the carrier E. */
  constructor(rates, turns) {
    Object.assign(this, { rates, turns });
  }

  slopeOf(value) {
    const parts = value.variables.filter((name) => this.slopes.has(name));
    return parts.reduce((total, name) => total.add(value.derivative(name).mul(this.slopes.get(name))), Ratio.zero);
  }

  partial({ text, value }, variables) {
    const step = (current, variable) => {
      const turn = current.derivative("E").mul(ratioOf(`J*E*(${this.turns[variable]})`));
      return this.slopeOf(current).mul(ratioOf(this.rates[variable])).add(turn);
    };
    if (variables.length === 0) return { text, value };
    const written = /^\w$/.test(text) ? `${text}_${variables.join("")}` : `diff(${text}, ${variables.join(", ")})`;
    return { text: written, value: variables.reduce(step, value) };
  }

  /** A basis of the real linear relations between the values, with coefficients that may hold the exponent n. */
  relations(values) {
    const lcm = (all, { denominator }) => all.mul(exactQuotient(denominator, gcd(all, denominator)));
    const below = values.reduce(lcm, Poly.one);
    const markers = values.map((_, i) => `#${i}`);
    const terms = values.map(({ numerator, denominator }, i) =>
      numerator.mul(exactQuotient(below, denominator)).mul(Poly.variable(markers[i])),
    );
    let total = Poly.sum(terms);
    for (const [name, square] of this.squares)
      total = sparseRemainder(total, Ratio.variable(name).pow(2).sub(square).numerator, name).remainder;
    const rows = total.coefficientsOver(total.variables.filter((name) => name !== "n" && !markers.includes(name)));
    return nullSpace(
      rows.map((row) => markers.map((marker) => row.derivative(marker))),
      values.length,
    );
  }
}

export const times = (...factors) => ({
  text: factors.flatMap(({ text }) => (text === "1" ? [] : [text])).join("*") || "1",
  value: factors.reduce((all, { value }) => all.mul(value), Ratio.one),
});
