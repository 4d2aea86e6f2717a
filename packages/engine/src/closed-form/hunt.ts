import { type Family, symbolsOf } from "@exactwave/expr-core";
import { keyOf } from "@exactwave/expr-core/internal";
import { type Budget, LimitError, type Ratio } from "@exactwave/polynomial";
import { provedFamily } from "./family.ts";
import { conditionalFits, type Fit, fittedStandards, generalFits } from "./search.ts";
import type { Derivatives, Trial } from "./sequence.ts";

const WORK_PER_TRIAL = 20_000_000;
const WORK_PER_GUESS = 1_000_000;
const WORK_PER_CONDITION = 4_000_000;
export const HIGHEST_CONDITIONAL_RANK = 3;

export interface Result {
  readonly family: Family;
  readonly fits: readonly Fit[];
}

/** The search through ranks and trials, lowest rank first. What it has found survives a limit. */
export class Hunt {
  readonly results: Result[] = [];
  /** The trials that ran out of work, each with the rank at which it did. */
  readonly abandoned = new Map<Trial, number>();
  hasUnprovedFit = false;
  hasOpenConditions = false;
  soughtConditions = false;
  readonly #source: Derivatives;
  readonly #budget: Budget;

  constructor(source: Derivatives, budget: Budget) {
    this.#source = source;
    this.#budget = budget;
  }

  /** Each function of a system may have its own change and standard function. */
  general(trials: readonly Trial[], maxRank: number, fitsStandard: boolean): void {
    const { functions } = this.#source.ivp.problem;
    const best = new Map<string, Fit>();
    const own = new Map<string, Trial[]>();
    for (let rank = 1; rank <= maxRank; rank++) {
      for (const name of functions) {
        if (!own.has(name)) own.set(name, [...trials, ...(fitsStandard ? this.#fitted(name, trials) : [])]);
        if (best.has(name) && !this.#stillFits(best.get(name), rank)) best.delete(name);
      }
      for (const name of functions) {
        if (best.has(name) && functions.length > 1) continue;
        for (const fit of this.#fits(name, own.get(name) ?? [], rank)) {
          best.set(name, fit);
          const fits = functions.flatMap((one) => best.get(one) ?? []);
          if (fits.length < functions.length) break;
          if (this.#accept(fits, new Map())) return;
        }
      }
    }
  }

  conditional(trials: readonly Trial[], maxRank: number): void {
    const { ivp, coefficients, point } = this.#source;
    const data = [...ivp.values.values()]
      .flat()
      .reverse()
      .flatMap((value) => [...symbolsOf(value)]);
    const symbols = [...new Set([...data, ...ivp.problem.parameters])].filter(
      (name) => !coefficients.frozen.has(name) && !point.has(name),
    );
    if (symbols.length === 0) return;
    this.soughtConditions = true;
    for (let rank = 1; rank <= Math.min(maxRank, HIGHEST_CONDITIONAL_RANK); rank++) {
      for (const trial of trials) {
        const found = this.#within(WORK_PER_CONDITION, (budget) =>
          conditionalFits(this.#source, trial, rank, symbols, budget),
        );
        if (!found?.isComplete) this.hasOpenConditions = true;
        for (const { branch, fits } of found?.cases ?? []) this.#accept(fits, branch.values);
      }
      if (this.hasOpenConditions && rank > 1) return;
    }
  }

  /** A fit to a few terms may be an accident, which later terms expose. */
  #stillFits(fit: Fit | undefined, rank: number): boolean {
    if (!fit) return false;
    const again = (budget: Budget) =>
      !generalFits(this.#source, fit.name, fit.trial, fit.found.rank, budget, rank).next().done;
    return this.#within(WORK_PER_TRIAL, again) ?? true;
  }

  #fitted(name: string, trials: readonly Trial[]): Trial[] {
    return trials
      .filter(({ b }) => b.isZero)
      .flatMap(
        (trial) => this.#within(WORK_PER_GUESS, (budget) => fittedStandards(this.#source, name, trial, budget)) ?? [],
      );
  }

  *#fits(name: string, trials: readonly Trial[], rank: number): Generator<Fit> {
    for (const trial of trials.filter((one) => !this.abandoned.has(one))) {
      const fits = this.#within(WORK_PER_TRIAL, (budget) => [...generalFits(this.#source, name, trial, rank, budget)]);
      if (!fits) this.abandoned.set(trial, rank);
      yield* fits ?? [];
    }
  }

  #accept(fits: readonly Fit[], values: ReadonlyMap<string, Ratio>): boolean {
    const family = this.#within(WORK_PER_TRIAL, (budget) => provedFamily(this.#source, fits, values, budget));
    // A general fit is tried again at each higher rank, so only the last verdict counts.
    if (values.size === 0) this.hasUnprovedFit = !family;
    if (!family) return false;
    // The same initial values and parameters have only one solution.
    const key = ({ conditions, roots }: Family) =>
      JSON.stringify([
        Object.entries(conditions)
          .map(([name, value]) => name + keyOf(value))
          .sort(),
        roots.map((root) => keyOf(root.polynomial)),
      ]);
    if (!this.results.some((result) => key(result.family) === key(family))) this.results.push({ family, fits });
    return true;
  }

  /** Undefined if the share of work runs out. The caller's own limits still throw. */
  #within<T>(work: number, task: (budget: Budget) => T): T | undefined {
    try {
      return task(this.#budget.share(work));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.#budget.check();
      return undefined;
    }
  }
}
