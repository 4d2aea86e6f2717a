import { type Auxiliary, F, OFFSET, SCALE, SHIFT, STRETCH, type Structure, structuresOf } from "@exactwave/fexpansion";
import { equationOfPower, gainOf } from "@exactwave/fexpansion/internal";
import { Ratio } from "@exactwave/polynomial";
import Fraction from "fraction.js";
import { uniqueBy } from "../common.ts";
import { polynomialTemplates, powersFrom, product, rateFor, withNegativePowers, withParts } from "../plan/ansatzes.ts";
import { degreeLabel, exponentialDegrees, poleOrders, withWholeDegrees } from "../plan/balance.ts";
import type { Reduction } from "../plan/reductions.ts";
import type { Request } from "../request.ts";
import type { SearchLog } from "../search.ts";
import { recordClosedForms } from "../steps/ansatz.ts";
import type { Attempt, Side } from "../waves/attempt.ts";
import { equationsOf, keyOfLocus, withoutSymbols } from "../waves/locus.ts";
import { liveTerms, MODULUS, SPARE_RATE, type Wave } from "../waves/wave.ts";
import { auxiliaryOf } from "./auxiliary.ts";
import { isLandenImage, isNewtonian } from "./landen.ts";
import { givenDegrees } from "./rows.ts";

/** Matching a quartic with awkward fixed coefficients can need a field of degree 24. The wave then stays in terms of F. */
const WORK_TO_MATCH = 3_000_000;

interface Expansion {
  readonly method: string;
  readonly auxiliary: Auxiliary;
  readonly reduction: Reduction;
  readonly request: Request;
}

/**
 * F-expansion (order 2) and modified F-expansion (order 1). The auxiliary equation is solved first, once for each root
 * structure that its coefficients allow, and the ansatz is made in that solution. This gives the waves that solving for
 * the coefficients would, without the constants that only rescale F. Negative powers alone are positive ones of 1/F.
 */
export function fExpansion(method: string, order: 1 | 2, reductions: readonly Reduction[], log: SearchLog): Wave[] {
  const { request, derivation } = log;
  const { parts = "both", fixAux } = request.options;
  const auxiliary = auxiliaryOf(order, request);
  const analyse = (equation: Auxiliary | undefined) =>
    equation
      ? structuresOf(equation, {
          isGeneric: fixAux,
          constants: request.coefficients.roots,
          budget: request.budget.share(WORK_TO_MATCH),
        })
      : undefined;
  const direct = analyse(auxiliary) ?? { structures: [], isComplete: false };
  const root = direct.structures.at(-1)?.root ?? 1;
  const inverse = parts === "positive" ? undefined : analyse(equationOfPower(auxiliary, -root));
  const reciprocals = inverse?.structures.map((structure) => ({ ...structure, root })) ?? [];
  recordClosedForms(derivation, auxiliary, direct.structures);

  return reductions.flatMap((reduction) => {
    const expansion = { method, auxiliary, reduction, request };
    const oneSided = distinct([...(parts === "negative" ? [] : direct.structures), ...reciprocals], expansion, false);
    const isExhausted =
      isNewtonian(reduction.ode) &&
      oneSided.some(({ structure, side }) => structure.row.name === "sn-quotient" && side.equations.length === 0);
    const attempts = [
      ...oneSided.flatMap(({ structure, side }) => positivePowers(structure, side, expansion)),
      ...(parts === "both"
        ? distinct(
            direct.structures.filter(({ row }) => !isExhausted || row.period !== "elliptic"),
            expansion,
            true,
          ).flatMap(({ structure, side }) => bothPowers(structure, side, expansion))
        : []),
    ];
    // Powers of F that are not one power of F^root apart are beyond the closed forms.
    const isBeyond = (wave: Wave<Auxiliary>) =>
      !direct.isComplete ||
      new Set(
        liveTerms(wave)
          .filter((t) => t.power !== 0)
          .map((t) => Math.abs(t.power % root)),
      ).size > 1;
    const implicit =
      direct.isComplete && root === 1
        ? []
        : inTermsOfF(expansion).filter(
            (attempt) =>
              !direct.isComplete ||
              attempt.template.ansatz.terms
                .values()
                .next()
                .value?.some((t) => t.power > 1),
          );
    log.addImplicit(implicit.flatMap((attempt) => log.run(attempt)).filter(isBeyond));
    if (attempts.length + implicit.length === 0) log.report(method, "", "at no degree can the highest powers cancel");
    return attempts.flatMap((attempt) =>
      log
        .run(attempt)
        .filter((wave) => attempt.side?.equations.some((poly) => poly.has(MODULUS)) === true || !isLandenImage(wave)),
    );
  });
}

/** What each structure demands of the constants that the ansatz keeps. Structures that demand the same are one. */
function distinct(
  structures: readonly Structure[],
  { auxiliary, reduction, request }: Expansion,
  keepsShift: boolean,
): { structure: Structure; side: Side }[] {
  const hidden = [
    ...auxiliary.constants,
    OFFSET,
    SCALE,
    ...(reduction.ode.frame.rate ? [STRETCH] : []),
    ...(keepsShift ? [] : [SHIFT]),
  ];
  const projected = structures.map((structure) => ({ structure, locus: withoutSymbols(structure.branch, hidden) }));
  const keyOf = ({ structure: { row, step, root }, locus }: (typeof projected)[number]) =>
    `${row.name} ${step} ${root} ${keyOfLocus(locus)}`;
  const unconstrained = projected.filter(({ locus }) => equationsOf(locus).length === 0);
  const isRedundant = (one: (typeof projected)[number]) =>
    !unconstrained.includes(one) &&
    unconstrained.some(
      ({ structure }) =>
        structure.row.name === one.structure.row.name &&
        structure.step === one.structure.step &&
        structure.root === one.structure.root,
    );
  return uniqueBy(
    projected.filter((one) => !isRedundant(one)),
    keyOf,
  ).map(({ structure, locus }) => ({
    structure,
    side: {
      equations: equationsOf(locus).map((poly) => poly.rename((name) => (name === STRETCH ? SPARE_RATE : name))),
      nonzero: [],
      hidden: [...hidden, SPARE_RATE],
      generic: request.options.fixAux ? locus.free.filter((name) => name !== STRETCH && !hidden.includes(name)) : [],
    },
  }));
}

/** The degrees in the row's function to try: those up to the user's, or else those that balance. */
function degreesFor({ row, step, root }: Structure, { reduction, request }: Expansion): Fraction[][] {
  const gain = gainOf(row);
  const given = givenDegrees(reduction, request, (Math.max(0, gain) * root) / step);
  if (given) {
    const upTo = (degree: Fraction) =>
      degree.d === 1n ? powersFrom(1, degree.valueOf()).map((n) => new Fraction(n)) : [degree];
    return product(given.map(upTo)).map((degrees) => degrees.map((degree) => degree.mul(step).div(root)));
  }
  if (gain === 0)
    return exponentialDegrees(reduction.differentiated).map((degrees) => degrees.map((degree) => new Fraction(degree)));
  return poleOrders(reduction.differentiated)
    .map((orders) => orders.map((order) => order.mul(gain)))
    .filter((degrees) => degrees[0].s > 0n);
}

function positivePowers(structure: Structure, side: Side, expansion: Expansion): Attempt[] {
  const { row, step, root } = structure;
  const { method, reduction, request } = expansion;
  return degreesFor(structure, expansion).flatMap((degrees) => {
    const whole = withWholeDegrees(
      reduction.ode,
      degrees.map((degree) => degree.div(step)),
      request.budget,
      root > 1,
    );
    if (!whole) return [];
    const label = degreeLabel(
      reduction.ode,
      degrees.map((degree) => degree.mul(root).div(step)),
    );
    const rate = rateFor(row, whole.ode, Ratio.variable(SPARE_RATE));
    return polynomialTemplates(
      method,
      whole.ode,
      row,
      whole.degrees.map((degree) => degree * step),
      { step, rate },
    ).map((template) => ({ template, label, side }));
  });
}

/** With positive and negative powers both present. At a zero of F the wave has a pole, or it grows exponentially. */
function bothPowers(structure: Structure, side: Side, expansion: Expansion): Attempt[] {
  const { differentiated } = expansion.reduction;
  const orders = poleOrders(differentiated)
    .filter((list) => list.every((order) => order.d === 1n && order.s > 0n))
    .map((list) => list.map(Number));
  const halves = orders
    .filter((list) => list.every((order) => order % 2 === 0))
    .map((list) => list.map((order) => order / 2));
  const depths = uniqueBy([...orders, ...halves, ...exponentialDegrees(differentiated)], (list) => list.join());
  const isShifted = !structure.branch.values.get(SHIFT)?.isZero;
  return positivePowers(structure, side, expansion)
    .filter(({ template }) => template.ode === expansion.reduction.ode)
    .flatMap((attempt) =>
      depths.map((depth) => ({
        ...attempt,
        side: { ...side, hidden: [...side.hidden, SHIFT] },
        template: withNegativePowers(attempt.template, depth, isShifted ? SHIFT : undefined),
      })),
    );
}

/** The ansatz in F itself, for an auxiliary equation that is not solved in closed form. */
function inTermsOfF({ method, auxiliary, reduction, request }: Expansion): Attempt<Auxiliary>[] {
  const gain = gainOf(auxiliary);
  const { parts = "both", fixAux } = request.options;
  const given = givenDegrees(reduction, request, gain);
  const balanced = poleOrders(reduction.differentiated)
    .map((orders) => orders.map((order) => order.mul(gain)))
    .filter((degrees) => degrees[0].s > 0n);
  const equation = { ...auxiliary, nonzero: [...auxiliary.nonzero, auxiliary.polynomial.numerator.leadingIn(F)] };
  const side = { equations: [], nonzero: [], hidden: [], generic: fixAux ? auxiliary.constants : [] };
  return (given ? [given] : balanced).flatMap((degrees) => {
    const whole = withWholeDegrees(reduction.ode, degrees, request.budget);
    if (!whole) return [];
    const rate = whole.ode.frame.rate ? Ratio.variable(whole.ode.frame.rate) : Ratio.one;
    const templates = polynomialTemplates(method, whole.ode, equation, whole.degrees, { rate }).flatMap((template) =>
      withParts(template, parts),
    );
    return templates.map((template) => ({ template, label: degreeLabel(reduction.ode, degrees), side }));
  });
}
