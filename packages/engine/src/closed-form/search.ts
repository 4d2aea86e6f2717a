// Steps (E) to (G): the rates, and the conditions on the constants, that make the rank finite.
import { type HankelRank, hankelRank, rankConditions } from "@exactwave/hankel-rank";
import { mayHaveRank } from "@exactwave/hankel-rank/internal";
import { type Branch, type Root, solve } from "@exactwave/poly-solver";
import { Tower } from "@exactwave/poly-solver/internal";
import { type Budget, LimitError, Poly, Ratio } from "@exactwave/polynomial";
import { type Derivatives, RATE, terminates, type Trial } from "./sequence.ts";

/** Terms beyond the 2m that determine a recurrence of order m. One fixes the rate, and the others test it. */
const SPARE_TERMS = 4;
const WORK_TO_SOLVE = 2_000_000;
const NO_BRANCH: Branch = { free: [], roots: [], values: new Map(), nonzero: [] };

/** One function's sequence, of finite rank. */
export interface Fit {
  readonly name: string;
  readonly trial: Trial;
  readonly sequence: readonly Ratio[];
  readonly found: HankelRank;
  /** The whole tower that the sequence lies in. */
  readonly constants: readonly Root[];
}

/** Series are computed afresh for each length, so several ranks share one. */
const lengthFor = (rank: number) => 2 * (rank <= 2 ? 2 : 3 * Math.ceil((rank - 2) / 3) + 2) + SPARE_TERMS;

function fitOn(
  branch: Branch,
  name: string,
  trial: Trial,
  terms: readonly Ratio[],
  source: Derivatives,
  budget: Budget,
): Fit[] {
  const constants = [
    ...source.coefficients.roots,
    ...branch.roots.filter((root) => !source.coefficients.has(root.symbol)),
  ];
  const tower = new Tower(constants);
  const on = (value: Ratio) => {
    const { numerator, denominator } = value.substitute(branch.values, budget);
    return tower.normalise(numerator, denominator, budget);
  };
  const sequence = terms.map(on);
  const found = hankelRank(sequence, { constants, budget });
  return found ? [{ name, trial: { ...trial, rate: on(trial.rate) }, sequence, found, constants }] : [];
}

/** Rates that need no root come first, and of these the positive ones. */
function solveRate(equations: readonly Poly[], source: Derivatives, budget: Budget): Branch[] {
  const options = { unknowns: [RATE], nonzero: [Poly.variable(RATE)], constants: source.coefficients.roots, budget };
  const { branches, unsolved } = solve(equations, options);
  if (unsolved.length > 0) throw new LimitError(unsolved[0].limit);
  const cost = ({ values }: Branch) =>
    Number((values.get(RATE)?.numerator.leadingInteger ?? 0n) <= 0n) + Number(!values.has(RATE));
  return branches
    .map((branch) => (branch.free.includes(RATE) ? { ...NO_BRANCH, values: new Map([[RATE, Ratio.one]]) } : branch))
    .sort((p, q) => cost(p) - cost(q));
}

/**
 * The fits of at most this rank that hold for general values of all the user's symbols.
 * They are screened on as many terms as the rank `reach` needs.
 */
export function* generalFits(
  source: Derivatives,
  name: string,
  trial: Trial,
  rank: number,
  budget: Budget,
  reach = rank,
): Generator<Fit> {
  const all = source.sequence(name, trial, lengthFor(reach), budget);
  if (!mayHaveRank(all, rank, RATE, { constants: source.coefficients.roots, budget })) return;
  const terms = all.slice(0, 2 * rank + SPARE_TERMS);
  const branches = trial.rate.has(RATE)
    ? solveRate(rankConditions(terms.slice(0, -1), rank, { budget }), source, budget)
    : [NO_BRANCH];
  for (const branch of branches)
    yield* fitOn(branch, name, trial, terms, source, budget).filter(({ found }) => found.rank <= rank);
}

/**
 * The standard functions f for which the solution may be a constant plus a multiple of f. The quotient of consecutive
 * derivatives is then proportional to a + j b.
 */
export function fittedStandards(source: Derivatives, name: string, trial: Trial, budget: Budget): Trial[] {
  const terms = source.changed(name, trial, lengthFor(1), budget).slice(1, 6);
  if (terms.some((term) => term.isZero)) return [];
  const steps = (list: Ratio[]) => list.slice(1).map((value, j) => value.sub(list[j], budget));
  const quotients = terms.slice(1).map((term, j) => term.div(terms[j], budget));
  const bends = steps(steps(quotients)).map((value) => value.numerator);
  const rates = trial.rate.has(RATE)
    ? solveRate(bends, source, budget).flatMap(({ values }) => values.get(RATE) ?? [])
    : bends.every((bend) => new Tower(source.coefficients.roots).remainder(bend, budget).isZero)
      ? [trial.rate]
      : [];
  return rates.flatMap((rate) => {
    const [first, second, third] = terms.map((term) => term.substitute(new Map([[RATE, rate]]), budget));
    if (first.isZero || second.isZero) return [];
    const b = third.div(second, budget).sub(second.div(first, budget), budget);
    const a = second.div(first, budget).sub(b, budget);
    return terminates({ a, b }) ? [] : [{ ...trial, rate, a: Ratio.one, b: b.div(a, budget) }];
  });
}

/** The fits of all functions at once that hold only where some of `symbols` are fixed, as in section 5.3. */
export function conditionalFits(
  source: Derivatives,
  trial: Trial,
  rank: number,
  symbols: readonly string[],
  budget: Budget,
): { cases: { branch: Branch; fits: Fit[] }[]; isComplete: boolean } {
  const { functions } = source.ivp.problem;
  const count = 2 * rank + Math.max(SPARE_TERMS, Math.min(symbols.length, 3) + 2);
  const sequences = functions.map((name) => source.sequence(name, trial, count, budget));
  const unknowns = trial.rate.has(RATE) ? [RATE] : [];
  const { branches, unsolved } = solve(
    sequences.flatMap((terms) => rankConditions(terms, rank, { budget })),
    {
      unknowns: [unknowns, symbols].filter((names) => names.length > 0),
      nonzero: [...unknowns.map((name) => Poly.variable(name)), ...sequences.flat().map((term) => term.denominator)],
      constants: source.coefficients.roots,
      budget: budget.share(WORK_TO_SOLVE),
    },
  );
  const cases = branches
    .filter((branch) => !branch.free.includes(RATE))
    .map(renameRoots)
    .map((branch) => ({
      branch,
      fits: functions.flatMap((name, i) => fitOn(branch, name, trial, sequences[i], source, budget)),
    }))
    .filter(
      ({ fits }) =>
        fits.length === functions.length && fits.some((fit) => fit.sequence.slice(1).some((term) => !term.isZero)),
    );
  return { cases, isComplete: unsolved.length === 0 };
}

/** A user's symbol that is a root gets a name of its own, so that no condition defines a symbol by itself. */
function renameRoots(branch: Branch): Branch {
  const own = branch.roots.map((root) => root.symbol).filter((name) => !name.startsWith("#"));
  const nameOf = (name: string) => (own.includes(name) ? `#root:${name}` : name);
  const renamed = new Map(own.map((name) => [name, Ratio.variable(nameOf(name))]));
  return {
    free: branch.free,
    roots: branch.roots.map((root) => ({ symbol: nameOf(root.symbol), polynomial: root.polynomial.rename(nameOf) })),
    values: new Map([
      ...[...branch.values].map(([name, value]) => [name, value.substitute(renamed)] as const),
      ...renamed,
    ]),
    nonzero: branch.nonzero.map((poly) => poly.rename(nameOf)),
  };
}
