import type { Auxiliary } from "@exactwave/fexpansion";
import type { DerivedSystem, Search, Unsolved } from "@exactwave/output-formatters";
import { Budget, LimitError, type Poly } from "@exactwave/polynomial";
import type { Ode } from "@exactwave/wave-reduction";
import { Derivation } from "./steps/derivation.ts";
import type { Request } from "./request.ts";
import { ansatzSystem, implicitWave, recordAttempt } from "./steps/ansatz.ts";
import { openIntegral } from "./steps/first-integrals.ts";
import { type Attempt, isVacuous, solveFor, systemOf } from "./waves/attempt.ts";
import { type Essentials, losesEssentials } from "./waves/essential.ts";
import { type Locus, valueOn } from "./waves/locus.ts";
import type { Wave } from "./waves/wave.ts";

/** Runs attempts, and keeps the record of what was searched and what was left open. */
export class SearchLog {
  readonly request: Request;
  readonly essentials: Essentials;
  readonly derivation: Derivation;
  readonly searched: Search[] = [];
  readonly unsolved: Unsolved[] = [];
  readonly systems: DerivedSystem[] = [];
  readonly implicit: DerivedSystem[] = [];
  readonly firstIntegrals: DerivedSystem[] = [];
  readonly assumed: Poly[] = [];
  readonly notes = new Set<string>();
  /** The methods of the optional attempts that ran out of work. */
  readonly abandoned = new Set<string>();

  /** Told of each attempt as it begins. */
  onAttempt: ((what: string) => void) | undefined;
  /** Every wave in closed form so far. */
  readonly waves: Wave[] = [];

  constructor(request: Request, essentials: Essentials) {
    this.request = request;
    this.essentials = essentials;
    this.derivation = new Derivation(request);
  }

  /** Records a search. Several attempts with one label are one search, which failed only if they all did. */
  report(method: string, ansatz: string, outcome?: string): void {
    const at = this.searched.findIndex((search) => search.method === method && search.ansatz === ansatz);
    if (at < 0) this.searched.push({ method, ansatz, ...(outcome && { outcome }) });
    else if (!outcome) this.searched[at] = { method, ansatz };
  }

  /** Waves that are known only in terms of an auxiliary function. Each is checked against its algebraic system. */
  addImplicit(waves: readonly Wave<Auxiliary>[]): void {
    for (const wave of waves) {
      const system = systemOf({ template: wave.template, label: "" }, new Budget());
      const integrated = wave.template.ode.constants;
      if (
        !system.every(
          (poly) => poly.variables.some((name) => integrated.includes(name)) || valueOn(wave.locus, poly).isZero,
        )
      ) {
        throw new Error(`a ${wave.template.method} branch does not satisfy its algebraic system`);
      }
      this.implicit.push(implicitWave(this.derivation, wave));
    }
  }

  addFirstIntegral(ode: Ode, equations: readonly Poly[], locus: Locus, constants: readonly string[]): void {
    this.firstIntegrals.push(openIntegral(this.derivation, ode, equations, locus, constants));
  }

  #abandon(method: string): never[] {
    this.abandoned.add(method);
    return [];
  }

  run<A extends Auxiliary>(attempt: Attempt<A>): Wave<A>[] {
    const { request, derivation } = this;
    const { method, ode } = attempt.template;
    const what = `${method}, ${attempt.label}`;
    this.onAttempt?.(what);
    const budget = request.budget.share(attempt.work ?? Infinity);
    let system: Poly[];
    try {
      budget.check();
      system = systemOf(attempt, budget);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      if (attempt.isOptional && error.limit === "work") return this.#abandon(method);
      this.unsolved.push(derivation.unsolved(what, { equations: [], nonzero: [], limit: error.limit }));
      this.report(method, attempt.label, "it was stopped at a limit");
      return [];
    }
    if (request.options.stopAt === "system") {
      this.systems.push(ansatzSystem(derivation, attempt, system));
      return [];
    }
    const { solution, waves } = solveFor(attempt, system, request, budget);
    if (attempt.isOptional && solution.unsolved.some(({ limit }) => limit === "work")) return this.#abandon(method);
    if (!attempt.isQuiet || waves.length > 0) recordAttempt(derivation, attempt, system, solution.branches);
    // Many small leftovers are no use to anyone; the system that they came from can be handed to another solver.
    const left =
      solution.unsolved.length > 3
        ? [{ ...solution.unsolved[0], equations: system, nonzero: attempt.template.nonzero }]
        : solution.unsolved;
    this.unsolved.push(...left.map((part) => derivation.unsolved(what, part)));
    this.assumed.push(...solution.assumed);
    const cases = waves.filter(({ locus }) => !losesEssentials(locus, this.essentials));
    const kept = cases.filter(({ locus }) => this.essentials.isLinear || !isVacuous(locus, ode));
    const why =
      waves.length > 0
        ? "its solutions make the equation linear, or remove its highest derivative"
        : "the algebraic system has no solution with a nonzero highest coefficient";
    this.report(
      method,
      attempt.label,
      kept.length > 0 ? undefined : left.length > 0 ? "it was stopped at a limit" : why,
    );
    this.waves.push(...kept.filter((wave): wave is Wave<A> & Wave => "forms" in wave.template.ansatz.auxiliary));
    return kept;
  }
}
