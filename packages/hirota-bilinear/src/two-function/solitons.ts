import type { Problem } from "@exactwave/expr-core";
import type { Budget } from "@exactwave/polynomial";
import { checkSolitonCount } from "../solitons.ts";
import { familyOf } from "./family.ts";
import { Pairwise } from "./pairwise.ts";
import { perturb } from "./perturbation.ts";
import type { TwoFunctionForm, TwoFunctionSolitons } from "./types.ts";
import { type Expansion, Waves } from "./waves.ts";

/**
 * The solution with `count` solitons, proved on the form. Where there is none, those with fewer solitons that exist.
 *
 * @throws LimitError where `budget` runs out.
 */
export function twoFunctionSolitons(
  form: TwoFunctionForm,
  problem: Problem,
  count: number,
  budget: Budget,
): TwoFunctionSolitons {
  checkSolitonCount(count);
  const waves = new Waves(form.pair, problem.variables.length, budget);
  const sample = new Waves(form.pair, problem.variables.length, budget, true);
  const pairwise = form.pair.gf.isZero ? new Pairwise(waves) : undefined;
  const series = (n: number, degree: number) => perturb(sample, n, degree) && perturb(waves, n, degree);
  // Where pair factors suit one soliton of an angle, their failure for more is that of the series.
  const isFinal = form.pair.isComplex || (form.pair.shape.kind !== "ratio" && pairwise?.expand(1) !== undefined);
  const expand = (n: number) => pairwise?.expand(n) ?? (isFinal ? undefined : (series(n, 1) ?? series(n, 2)));
  const found: Expansion[] = [];
  while (found.length < count) {
    const next = expand(found.length + 1);
    if (!next) break;
    found.push(next);
  }
  const write = (n: number) => familyOf(form, problem, waves, found[n - 1], n);
  if (found.length === count) return { families: [write(count)], condition: "holds" };
  return { families: found.map((_, i) => write(i + 1)), condition: "fails" };
}
