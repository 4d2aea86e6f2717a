import { I, negate, printFormula, product, symbol } from "@exactwave/expr-core";
import { rowNamed } from "@exactwave/fexpansion";
import { determinant, Poly, Ratio } from "@exactwave/polynomial";
import { reduce } from "@exactwave/wave-reduction";
import { jetsIn, timeOf } from "@exactwave/wave-reduction/internal";
import { coefficientName } from "../plan/ansatzes.ts";
import type { SearchLog } from "../search.ts";
import { systemOf } from "../waves/attempt.ts";
import type { Template, Wave } from "../waves/wave.ts";

const WAVE_NUMBERS = ["#k", "#ky", "#kz"];

/** The plane waves exp(I (k x - omega t)) of a linear PDE, and its dispersion relation. */
export function planeWaves(log: SearchLog): Wave[] {
  const { request, derivation } = log;
  const { variables, parameters } = request.problem;
  const time = timeOf(variables);
  const turned = variables.map(
    (name, i) =>
      [
        name,
        product(I, name === time ? negate(symbol("#omega")) : symbol(WAVE_NUMBERS.at(i) ?? `#k${i + 1}`)),
      ] as const,
  );
  const ode = reduce(request, { wave: new Map([...turned, ...request.wave]) });
  const { rate } = ode.frame;
  const hasSource = ode.equations.some((equation) =>
    equation.terms().some(({ powers }) => !jetsIn(equation).some((name) => powers.has(name))),
  );
  const terms = new Map(
    ode.profiles.map((profile) => [
      profile,
      (hasSource ? [0, 1] : [1]).map((power) => ({
        symbol: coefficientName(ode, profile, power),
        power,
        hasSlope: false,
      })),
    ]),
  );
  const amplitudes = ode.profiles.map((profile) => coefficientName(ode, profile, 1));
  const ansatz = { auxiliary: rowNamed("exp"), rate: rate ? Ratio.variable(rate) : Ratio.one, step: 1, terms } as const;
  const template: Template = { method: "plane-wave", ode, ansatz, nonzero: [] };

  const rows = systemOf({ template, label: "" }, request.budget).filter((poly) =>
    amplitudes.some((name) => poly.has(name)),
  );
  if (rows.length === amplitudes.length) {
    const relation = determinant(
      rows.map((row) => amplitudes.map((name) => row.derivative(name))),
      request.budget,
    );
    log.notes.add(
      `The equation is linear, so any sum of its plane waves is a solution. Its dispersion relation is ${printFormula(derivation.writeReduced(relation))} = 0.`,
    );
  }
  // One case for each unknown that can be the first with a nonzero amplitude.
  return amplitudes.flatMap((name, i) => {
    const side = {
      equations: amplitudes.slice(0, i).map((earlier) => Poly.variable(earlier)),
      nonzero: [],
      hidden: [],
      generic: parameters,
    };
    return log.run({ template: { ...template, nonzero: [Poly.variable(name)] }, label: "any wave number", side });
  });
}
