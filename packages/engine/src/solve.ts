import { InputError } from "@exactwave/expr-core";
import { ROW_METHODS } from "@exactwave/fexpansion";
import type { SolveReport } from "@exactwave/output-formatters";
import { LimitError } from "@exactwave/polynomial";
import { LIMIT_NAMES } from "./common.ts";
import { noteAnyProfile } from "./gaps/any-profile.ts";
import { auto } from "./methods/auto.ts";
import { noteCrosswiseWaves } from "./gaps/crosswise.ts";
import { planeWaves } from "./methods/plane-waves.ts";
import { fExpansion } from "./methods/f-expansion.ts";
import { firstIntegralMethod } from "./methods/first-integrals.ts";
import { rowAttempts } from "./methods/rows.ts";
import type { SolveOptions } from "./options.ts";
import { type Reduction, reductionsOf } from "./plan/reductions.ts";
import { emptyReport, reportOf } from "./report.ts";
import { readRequest, type Request } from "./request.ts";
import { SearchLog } from "./search.ts";
import { recordReduction, reducedSystem } from "./steps/reduction.ts";
import { essentialFactors, essentialsOf } from "./waves/essential.ts";
import type { Wave } from "./waves/wave.ts";

export const METHODS: readonly string[] = [...ROW_METHODS.keys(), "f-expansion", "mf-expansion", "fim"];

/**
 * The travelling waves of a PDE, an ODE or a system, each proved by exact substitution.
 *
 * @throws {InputError} for bad input, or an equation that the methods do not cover.
 */
export function solve(equations: readonly string[], options: SolveOptions = {}): SolveReport {
  const unknown = options.methods?.find((name) => !METHODS.includes(name));
  if (unknown)
    throw new InputError("bad-option", `there is no method ${unknown}`, {
      hint: `The methods are ${METHODS.join(", ")}.`,
    });
  const stray = options.aux ? "--aux" : options.fixAux ? "--fix-aux" : undefined;
  if (stray && !options.methods?.some((name) => name.endsWith("f-expansion"))) {
    throw new InputError("bad-option", `${stray} needs --method f-expansion or --method mf-expansion`);
  }
  const request = readRequest(equations, options);
  try {
    return search(request);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const reason = `The reduction to ODEs: stopped by ${LIMIT_NAMES[error.limit]}`;
    return { ...emptyReport(request), status: "partial", unsolved: [{ reason, equations: [], nonzero: [] }] };
  }
}

function search(request: Request): SolveReport {
  const { methods = [], stopAt, onProgress, degree, parts } = request.options;
  const log = new SearchLog(request, essentialsOf(request));
  const { derivation } = log;
  const reductions = reductionsOf(request, essentialFactors(log.essentials));
  if (stopAt === "ode")
    return {
      ...emptyReport(request),
      stoppedAt: { stage: "ode", systems: reductions.map((one) => reducedSystem(derivation, one)) },
    };
  for (const reduction of reductions) recordReduction(derivation, reduction);
  log.onAttempt = (activity) => {
    const reason = `${activity}, and all that was to follow: stopped by ${LIMIT_NAMES.aborted}`;
    onProgress?.({ activity, soFar: () => reportOf(log.waves, log, [{ reason, equations: [], nonzero: [] }]) });
  };
  // A degree or a choice of powers is about one ansatz, so the planned search gives way to the classical three.
  const chosen = methods.length === 0 && (degree ?? parts) !== undefined ? ["tanh", "sech", "cn"] : methods;
  const [{ raw }] = reductions;
  const isPlane = log.essentials.isLinear && request.problem.variables.length > 1 && raw.equations.length > 0;
  if (!isPlane) {
    noteAnyProfile(raw, log);
    noteCrosswiseWaves(log);
  }
  if (raw.equations.length === 0) return reportOf([], log, []);
  const waves =
    chosen.length > 0
      ? chosen.flatMap((method) => runMethod(method, reductions, log))
      : isPlane
        ? planeWaves(log)
        : auto(reductions, log);
  log.onAttempt("listing and proving");
  return reportOf(waves, log, []);
}

function runMethod(method: string, reductions: readonly Reduction[], log: SearchLog): Wave[] {
  if (method === "fim") return firstIntegralMethod(reductions, log);
  if (method.endsWith("f-expansion")) return fExpansion(method, method === "f-expansion" ? 2 : 1, reductions, log);
  const choice = ROW_METHODS.get(method);
  const attempts = choice ? reductions.flatMap((reduction) => rowAttempts(method, choice, reduction, log.request)) : [];
  if (attempts.length === 0) log.report(method, "", "at no degree can the highest powers cancel");
  return attempts.flatMap((attempt) => log.run(attempt));
}
