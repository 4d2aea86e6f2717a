import { evaluate, parseFormula, parseProblem } from "@exactwave/expr-core";
import { abs, scale, sub } from "../../packages/engine/test/least-squares.js";
import { readFamily, valuesOfRoot } from "../../packages/engine/test/membership.js";
import { residualOf } from "./residual.js";

const [TRIES, ROUNDING, DRIFT] = [300, 1e-12, 1e-9];
/** Residuals, as shares of the terms: below the first is rounding, and above the second may be more. */
const [SMALL, CLEAR] = [1e-8, 1e-6];

const isReal = (z) => Math.abs(z.im) <= 1e-12 * Math.abs(z.re);

/** All values at a point of a family, from those of its free symbols and a choice of each root. */
function completed(family, free, choices, rounded) {
  const values = new Map(free);
  family.roots.forEach((root, i) => {
    const all = valuesOfRoot(root, values, rounded);
    values.set(root.symbol, all[choices[i] % all.length]);
  });
  for (const [name, expr] of family.conditions) values.set(name, evaluate(expr, values));
  return values;
}

/**
 * For some equations, a judge of families in JSON form: "true" or "false" by the residual at random members, with
 * constants of either sign, or "unknown" where no member could be evaluated. `first` gives the values to try first.
 */
export function judgeOf(equations, options) {
  const { problem } = parseProblem(equations, options);
  const residual = residualOf(problem);
  const needsRealRoots = /abs|conj|\|/.test(equations.join());
  return (json, draw, wanted = 3, first = {}) => {
    const family = readFamily(json, problem.variables);
    const positive = (json.positive ?? []).map((text) => parseFormula(text));
    const isMember = (values) =>
      positive.map((expr) => evaluate(expr, values)).every((z) => isReal(z) && z.re > 1e-6) &&
      family.nonzero.every((expr) => abs(evaluate(expr, values)) > 1e-6) &&
      (!needsRealRoots || family.roots.every((root) => isReal(values.get(root.symbol))));
    let passed = 0;
    for (let tries = 0; tries < TRIES && passed < wanted; tries++) {
      const size = () => Math.exp(draw.between(-1, 1) * (0.7 + tries / 50));
      const free = [...family.symbols, ...problem.parameters].map((name) => [name, draw.pick([1, -1]) * size()]);
      const place = problem.variables.map((name) => [name, draw.between(-1, 1) / (1 + tries / 10)]);
      const drawn = [...free, ...place].map(([name, re]) => [name, (tries === 0 && first[name]) || { re, im: 0 }]);
      const choices = family.roots.map(() => draw.integer(0, 839));
      const values = completed(family, drawn, choices);
      if (!isMember(values)) continue;
      const { amount, share } = residual(family.fields, values);
      if (share < SMALL) passed++;
      if (!(share > CLEAR)) continue;
      // A true residual hardly changes under coarser rounding (Vignes's stochastic arithmetic).
      const rounded = (z) => scale(z, 1 + ROUNDING * draw.between(-1, 1));
      const coarse = [1, 2, 3].map(() => completed(family, drawn, choices, rounded));
      const hasMoved = (other) => [...values].some(([name, z]) => abs(sub(other.get(name), z)) > DRIFT * abs(z));
      const isSteady = (other) =>
        !hasMoved(other) && Math.abs(residual(family.fields, other, rounded).amount / amount - 1) < 1e-4;
      if (coarse.every(isSteady)) return "false";
    }
    return passed > 0 ? "true" : "unknown";
  };
}
