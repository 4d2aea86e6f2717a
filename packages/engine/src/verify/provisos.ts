import { type Expr, InputError, type Problem, ZERO } from "@exactwave/expr-core";
import { keyOf } from "@exactwave/expr-core/internal";
import type { Proviso } from "@exactwave/output-formatters";
import { type Budget, LimitError } from "@exactwave/polynomial";
import { checkFamily, type Claim, isPositive } from "@exactwave/verifier";
import { signCandidates, valueCandidates, withModulus } from "./candidates.ts";
import { symbolsIn } from "./formulas.ts";
import { hasInstance, hasVaryingInstance } from "./probes.ts";
import type { Question } from "./question.ts";

/** Each a few seconds at most. The verdict is already known, and should not wait long for its explanation. */
const WORK_TO_SOLVE = 20_000_000;
const WORK_TO_PROVE = 40_000_000;

const NOTHING: Proviso = { conditions: {}, roots: [], nonzero: [], positive: [] };

/** Looks for conditions under which a formula holds. What was proved stays here if the budget runs out. */
export class ProvisoSearch {
  readonly found: Proviso[] = [];
  holdsWithModulus = false;
  /** False if some part of the search was given up as too long. */
  isComplete = true;
  readonly #question: Question;
  readonly #budget: Budget;
  readonly #forProofs: Budget;

  constructor(question: Question, budget: Budget) {
    this.#question = question;
    this.#budget = budget;
    this.#forProofs = budget.share(WORK_TO_PROVE);
  }

  /** @throws LimitError at the deadline, or on an interruption. */
  run(mustVanish: readonly Expr[]): void {
    const { claim } = this.#question;
    const squared = withModulus(claim);
    this.#part(() => (this.holdsWithModulus = squared !== undefined && this.#holds(squared)));
    this.#part(() => this.#trySigns(NOTHING, claim));
    if (mustVanish.length === 0) return;
    this.#part(() => this.#tryValues(mustVanish, false));
    if (this.found.length === 0) this.#part(() => this.#tryValues(mustVanish, true));
  }

  #part(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      if (error instanceof InputError && error.code === "division-by-zero") return;
      if (!(error instanceof LimitError)) throw error;
      this.isComplete = false;
    }
    this.#budget.check();
  }

  #tryValues(mustVanish: readonly Expr[], opensRadicals: boolean): void {
    const { problem, claim } = this.#question;
    const share = this.#budget.share(WORK_TO_SOLVE);
    const { provisos, isComplete } = valueCandidates(this.#question, mustVanish, opensRadicals, share);
    this.isComplete &&= isComplete;
    for (const proviso of provisos) {
      const { conditions, roots, nonzero } = proviso;
      // A root that the branch fixes anew must still meet the user's relation, so that is proved as well.
      const replaced = claim.roots.filter(
        ({ symbol }) => Object.hasOwn(conditions, symbol) || roots.some((root) => root.symbol === symbol),
      );
      const kept = claim.roots.filter((root) => !replaced.includes(root));
      const amended = { ...claim, conditions, roots: [...kept, ...roots], nonzero: [...claim.nonzero, ...nonzero] };
      const relations = replaced.map(({ polynomial }) => ({ left: polynomial, right: ZERO }));
      this.#part(() => {
        if (replaced.length > 0 && this.#tryBesideRelations(proviso)) return;
        if (replaced.length > 0 && !this.#proves({ ...problem, equations: relations }, amended)) return;
        if (!this.#hasInstance(amended)) return;
        if (this.#proves(problem, amended)) this.found.push(proviso);
        else this.#trySigns(proviso, amended);
      });
    }
  }

  /** Leaves out of a branch what only repeats the user's relations, if the rest is enough. */
  #tryBesideRelations({ conditions, roots, nonzero }: Proviso): boolean {
    const { claim } = this.#question;
    const related = [...claim.roots, ...roots].map((root) => root.symbol);
    const isApart = (expr: Expr) => !symbolsIn([expr]).some((name) => related.includes(name));
    const rest = Object.entries(conditions).filter(([name, value]) => !related.includes(name) && isApart(value));
    const proviso = { ...NOTHING, conditions: Object.fromEntries(rest), nonzero: nonzero.filter(isApart) };
    const amended = { ...claim, conditions: proviso.conditions, nonzero: [...claim.nonzero, ...proviso.nonzero] };
    if (rest.length === 0 || !this.#holds(amended)) return false;
    this.found.push(proviso);
    return true;
  }

  #trySigns(proviso: Proviso, claim: Claim): void {
    const enough: Expr[][] = [];
    for (const positive of signCandidates(this.#question, claim)) {
      const all = [...claim.positive, ...positive];
      const follows = (one: Expr) => positive.some((other) => keyOf(other) === keyOf(one)) || isPositive(one, all);
      if (enough.some((known) => known.every(follows)) || !this.#holds({ ...claim, positive: all })) continue;
      enough.push(positive);
      this.found.push({ ...proviso, positive });
    }
  }

  #holds(claim: Claim): boolean {
    return this.#hasInstance(claim) && this.#proves(this.#question.problem, claim);
  }

  #proves(problem: Problem, claim: Claim): boolean {
    return checkFamily(problem, claim, this.#forProofs).verdict === "solution";
  }

  /** Conditions that make a varying formula constant are of no interest. */
  #hasInstance(claim: Claim): boolean {
    const { problem, varies } = this.#question;
    return (varies ? hasVaryingInstance : hasInstance)(problem, claim, this.#forProofs);
  }
}
