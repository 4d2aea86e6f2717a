import {
  Coefficients,
  type Definition,
  type Expr,
  type Family,
  fromPoly,
  InputError,
  type Problem,
  product,
  sum,
  symbol,
} from "@exactwave/expr-core";
import { keyOf, Names } from "@exactwave/expr-core/internal";
import { Budget, type Limit, LimitError, type Poly, Ratio } from "@exactwave/polynomial";
import { factored, factorsOf } from "./equation.ts";
import type { BilinearForm } from "./setting.ts";
import { logDerivative, tauDerivative } from "./tau.ts";
import { Waves } from "./waves.ts";

/** f has 2^N terms. */
const MAX_SOLITONS = 10;

export function checkSolitonCount(count: number): void {
  if (!Number.isInteger(count) || count < 1)
    throw new InputError("bad-option", `the number of solitons must be a positive whole number, not ${count}`);
  if (count <= MAX_SOLITONS) return;
  throw new InputError("too-large", `${count} solitons are above the limit of ${MAX_SOLITONS}`, {
    hint: "For N solitons, f has 2^N terms.",
  });
}

/** For the identities of one family. */
const WORK_TO_PROVE = 150_000_000;

export interface Solitons {
  /** Its definitions are the frequencies, the phases, the A_ij, f, and last the derivatives of f. */
  readonly family: Family;
  readonly count: number;
}

export interface SolitonSearch {
  readonly solitons: readonly Solitons[];
  /** Whether the three-soliton condition holds, and every further one that was needed. Undefined if a limit came first. */
  readonly condition: "holds" | "fails" | undefined;
  /** The least number of solitons that do not combine. */
  readonly failsAt?: number;
  /** What stopped the proof short of the number asked for. */
  readonly limit?: Limit;
}

interface Writing {
  readonly form: BilinearForm;
  readonly variables: readonly string[];
  /** Each field, as the variables in which log f is differentiated. */
  readonly fields: ReadonlyMap<string, readonly string[]>;
  readonly symbols: readonly (readonly string[])[];
  readonly names: Names;
  readonly coefficients: Coefficients;
}

function familyOf(waves: Waves, count: number, writing: Writing): Family {
  const { form, variables, coefficients } = writing;
  // Writing down what is proved is bounded work, and is done even when the caller's budget has run out.
  const budget = new Budget();
  const names = writing.names.copy();
  const symbols = writing.symbols.slice(0, count);
  const valueOf = (name: string) => coefficients.valueOf(name);
  const definitions: Definition[] = [];
  const define = (name: string, value: Expr) => {
    if (!definitions.some((known) => known.symbol === name)) definitions.push({ symbol: name, value });
    return symbol(name);
  };
  const divisors: Poly[] = [];
  const written = (ratio: Ratio, rename: (poly: Poly) => Poly) => {
    divisors.push(rename(ratio.denominator));
    return factored(Ratio.of(rename(ratio.numerator), rename(ratio.denominator)), valueOf, budget);
  };
  const { frequency, interaction = Ratio.one } = waves;
  if (frequency)
    symbols.forEach((vector, i) =>
      define(
        vector[waves.axis],
        written(frequency, (poly) => waves.at(poly, i)),
      ),
    );
  const vectors = symbols.map((vector) => vector.map(symbol));
  const phases = vectors.map((vector, i) => {
    const terms = vector.map((component, axis) => product(component, symbol(variables[axis])));
    return define(names.fresh(`eta${i + 1}`), sum(...terms, symbol(names.fresh(`delta${i + 1}`))));
  });
  const interactions = symbols.map((_, j) =>
    symbols.slice(0, j).map((_, i) =>
      define(
        names.fresh(`A${i + 1}${j + 1}`),
        written(interaction, (poly) => waves.between(poly, i, j)),
      ),
    ),
  );
  const exponentials = { phases, vectors, interactions };
  define(
    form.tau,
    tauDerivative(
      exponentials,
      variables.map(() => 0),
      budget,
    ),
  );
  const fields = Array.from(writing.fields, ([name, marks]) => {
    const orders = variables.map((variable) => marks.filter((mark) => mark === variable).length);
    const found = logDerivative(exponentials, orders, { tau: form.tau, variables, names: names.copy() }, budget);
    for (const definition of found.definitions) define(definition.symbol, definition.value);
    return [name, product(form.scale, found.value)] as const;
  });
  const isRational = coefficients.roots.length + coefficients.frozen.size === 0;
  const nonzero = [...form.nonzero, ...factorsOf(divisors, budget).map((poly) => fromPoly(poly, valueOf))];
  return {
    fields: Object.fromEntries(fields),
    definitions,
    conditions: form.conditions,
    roots: [
      ...form.roots,
      ...waves.roots(count).map((root) => ({ ...root, polynomial: fromPoly(root.polynomial, valueOf) })),
    ],
    nonzero: [...new Map(nonzero.map((expr) => [keyOf(expr), expr])).values()],
    positive: [],
    realIf: isRational && form.derivatives.length > 0 ? [] : null,
    method: "hirota",
  };
}

/** The most solitons, up to `count`, that are proved to combine. */
function mostCombining(waves: Waves, count: number): { proved: number; limit?: Limit } {
  let proved = 0;
  try {
    while (proved < count && waves.combine(proved + 1)) proved++;
    return { proved };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { proved, limit: error.limit };
  }
}

/**
 * The solutions with `count` solitons, one for each factor of the dispersion relation. They are proved on the form, and
 * u is never expanded. Where that many do not combine, the solutions with fewer are given.
 *
 * @param derived Further fields, each as the variables in which the unknown is differentiated to give it.
 */
export function solitonsOf(
  form: BilinearForm,
  problem: Problem,
  count: number,
  budget: Budget,
  derived: ReadonlyMap<string, readonly string[]> = new Map(),
): SolitonSearch {
  checkSolitonCount(count);
  const { functions, variables, parameters } = problem;
  const { operators, tau, derivatives } = form;
  const coefficients = new Coefficients();
  const operator = coefficients.toRatio(form.operator).numerator;
  coefficients.toRatio(form.scale);
  const roots = form.roots.map((root) => ({ ...root, polynomial: coefficients.toRatio(root.polynomial).numerator }));
  const names = new Names([
    ...functions,
    ...variables,
    ...parameters,
    ...operators,
    tau,
    ...derived.keys(),
    ...roots.map((root) => root.symbol),
  ]);
  const stems = variables.map((name, axis) => (name === "t" ? "omega" : (["k", "l", "m", "n"].at(axis) ?? `k${name}`)));
  const needed = Math.max(3, count);
  const symbols = Array.from({ length: needed }, (_, i) =>
    stems.map((stem) => names.fresh(`${stem}${i + 1}`, `${stem}_${i + 1}`)),
  );
  const fields = new Map([
    ...Array.from(derived, ([name, marks]) => [name, [...derivatives, ...marks]] as const),
    [functions[0], derivatives] as const,
  ]);

  const factors = factorsOf([operator], budget).filter((poly) => operators.some((name) => poly.has(name)));
  const dispersive = factors.filter((poly) => poly.size > 1);
  const visible = factors.filter((poly) => !derivatives.some((name) => poly.has(operators[variables.indexOf(name)])));
  const results = (dispersive.length > 0 ? dispersive : visible).map((factor) => {
    const waves = new Waves(
      operator,
      factor,
      operators,
      symbols,
      [...coefficients.roots, ...roots],
      budget.share(WORK_TO_PROVE),
    );
    const { proved, limit } = mostCombining(waves, needed);
    const counts = proved >= count ? [count] : Array.from({ length: proved }, (_, i) => i + 1).slice(limit ? -1 : 0);
    const writing = { form, variables, fields, symbols, names, coefficients };
    return { proved, limit, solitons: counts.map((n) => ({ family: familyOf(waves, n, writing), count: n })) };
  });
  const failsAt =
    results.length === 0
      ? 1
      : Math.min(...results.map(({ proved, limit }) => (limit || proved === needed ? Infinity : proved + 1)));
  const limit = results.find((result) => result.limit)?.limit;
  return {
    solitons: results.flatMap((result) => result.solitons),
    condition: failsAt <= needed ? "fails" : results.every(({ proved }) => proved >= 3) ? "holds" : undefined,
    ...(failsAt <= needed && { failsAt }),
    ...(limit && { limit }),
  };
}
