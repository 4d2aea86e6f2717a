import type { SolveReport, Unsolved } from "@exactwave/output-formatters";
import { Budget } from "@exactwave/polynomial";
import { uniqueBy } from "./common.ts";
import { hasFixedBranch } from "./plan/terms.ts";
import { listWaves } from "./present/listing.ts";
import { type Request, solvableParameters } from "./request.ts";
import type { SearchLog } from "./search.ts";
import type { Wave } from "./waves/wave.ts";

/** For comparing all the waves with each other. It is apart from the search's, so a time limit leaves no duplicates. */
const WORK_TO_LIST = 20_000_000;

export const emptyReport = ({ problem, notes }: Request): SolveReport => ({
  command: "solve",
  status: "complete",
  problem,
  solutions: [],
  searched: [],
  unsolved: [],
  nonzero: [],
  steps: [],
  notes,
});

/** Lists and proves the waves, and adds the record of the search. */
export function reportOf(waves: readonly Wave[], log: SearchLog, interrupted: readonly Unsolved[]): SolveReport {
  const { request, derivation } = log;
  const { parameters } = request.problem;
  const { stopAt } = request.options;
  const { families, unproved, unintegrated } = listWaves(waves, {
    ...request,
    budget: new Budget({ work: WORK_TO_LIST }),
  });
  log.addImplicit(unintegrated);
  if (families.length > 0) {
    derivation.record("Write out and prove", () => [
      "Each branch is written in the real solutions of its auxiliary equation. Waves that differ by a shift or a sign are listed once.",
      "Each formula below was put in the equation as given, and what remained reduced to exactly zero.",
    ]);
  }
  if (families.length === 0 && waves.some(({ template }) => hasFixedBranch(template.ode)))
    log.notes.add(
      "Waves that hold only on part of the line, where a fractional power has the right sign, are not listed.",
    );
  const frozen = parameters.filter((name) => request.coefficients.frozen.has(name));
  if (frozen.length > 0)
    log.notes.add(
      `The value of ${frozen.join(" and ")} is taken as general. A special one, given with --set, may have further waves.`,
    );
  if (request.problem.functions.length > 1 && !log.essentials.isLinear)
    log.notes.add("Waves in which one of the unknowns is constant were not sought.");
  const generic = parameters.filter((name) => !frozen.includes(name) && !solvableParameters(request).includes(name));
  const assumed = uniqueBy(log.assumed, (poly) => poly.key).filter((poly) =>
    poly.variables.every((name) => generic.includes(name)),
  );
  const unsolved = [...log.unsolved, ...unproved, ...interrupted];
  return {
    ...emptyReport(request),
    status: unsolved.length > 0 ? "partial" : "complete",
    solutions: families,
    implicit: log.implicit,
    firstIntegrals: log.firstIntegrals,
    searched: log.searched,
    unsolved,
    nonzero: assumed.map((poly) => derivation.write(poly)),
    notes: [...request.notes, ...log.notes],
    steps: derivation.writeSteps(),
    ...(stopAt && { stoppedAt: { stage: stopAt, systems: log.systems } }),
  };
}
