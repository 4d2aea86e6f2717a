import { fromPoly, printFormula, product, sum, symbol } from "@exactwave/expr-core";
import { solve } from "@exactwave/poly-solver";
import type { Poly, Ratio } from "@exactwave/polynomial";
import type { Ode } from "@exactwave/wave-reduction";
import { collect, jetsIn } from "@exactwave/wave-reduction/internal";
import { solvableParameters } from "../request.ts";
import type { SearchLog } from "../search.ts";
import { losesEssentials } from "../waves/essential.ts";
import { type Locus, valueOn } from "../waves/locus.ts";

const WORK = 100_000;

function sentenceFor(locus: Locus, { frame, fields }: Ode, { derivation, request }: SearchLog): string {
  const linear = (form: ReadonlyMap<string, Ratio>) =>
    printFormula(
      sum(...[...form].map(([name, value]) => product(derivation.write(valueOn(locus, value)), symbol(name)))),
    );
  const phase = fields.find((field) => field.phase)?.phase;
  const subject = fields.length > 1 ? "functions" : phase ? "real function" : "function";
  const carrier = phase
    ? fields.length > 1
      ? ", with their phases,"
      : `, times exp(I*(${linear(phase.linear)})),`
    : "";
  const equationOf = (poly: Poly) => `${printFormula(fromPoly(poly, (name) => derivation.exprOf(name)))} = 0`;
  const conditions = [
    ...[...locus.values]
      .filter(([name]) => request.problem.parameters.includes(name))
      .map(([name, value]) => `${name} = ${printFormula(derivation.write(value))}`),
    ...locus.roots.map((root) => equationOf(root.polynomial)),
  ];
  const proviso = conditions.length > 0 ? ` if ${conditions.join(" and ")}` : "";
  const verb = fields.length > 1 ? "are" : "is";
  return `Any ${subject} of ${linear(frame.form)}${carrier} ${verb} a solution${proviso}. These are not listed.`;
}

/** Notes the frames in which every term vanishes, so that a wave of any profile at all is a solution. */
export function noteAnyProfile(raw: Ode, log: SearchLog): void {
  const { request, essentials } = log;
  const coefficients = raw.equations.flatMap((equation) =>
    collect(equation, [...jetsIn(equation), ...raw.powers.keys()]).map((term) => term.coefficient),
  );
  if (coefficients.some((coefficient) => coefficient.isConstant)) return;
  const { branches } = solve(coefficients, {
    unknowns: [raw.frame.frequencies, raw.frame.directions],
    solveFor: solvableParameters(request),
    nonzero: raw.nonzero,
    constants: request.coefficients.roots,
    budget: request.budget.share(WORK),
  });
  for (const locus of branches) if (!losesEssentials(locus, essentials)) log.notes.add(sentenceFor(locus, raw, log));
}
