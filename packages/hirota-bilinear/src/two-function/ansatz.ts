import type { Root } from "@exactwave/poly-solver";
import { Poly, Ratio } from "@exactwave/polynomial";
import { exactQuotient, gcdOfAll } from "@exactwave/polynomial/internal";
import { remainder } from "./constants.ts";
import {
  byRank,
  isMoving,
  jetName,
  jetOf,
  type Jets,
  monomial,
  operatorName,
  type Orders,
  reciprocal,
  shifted,
  splits,
  totalOrder,
} from "./jets.ts";
import type { Operators } from "./types.ts";

/** A pair of bilinear equations with undetermined coefficients, and what makes it imply the equation. */
export interface Ansatz extends Operators {
  readonly unknowns: readonly string[];
  readonly system: readonly Poly[];
  /** The leading coefficients that the reduction divides by. */
  readonly nonzero: readonly Poly[];
}

/**
 * The operators that can stand on g . f. The terms of first degree in g fix it as the linear part of the residual,
 * less the x derivatives that are taken of the whole equation.
 */
export function linearOperators(residual: Poly, jets: Jets): Poly[] {
  const linear = residual.variables.flatMap((name) => {
    const jet = jetOf(name);
    return jet?.field === "w" ? [jets.atVacuum(residual.derivative(name)).mul(monomial(jet.orders))] : [];
  });
  const found: Poly[] = [];
  const x = Poly.variable(operatorName(0));
  for (let operator = Poly.sum(linear); jets.termsOf(operator).length > 1; operator = exactQuotient(operator, x)) {
    found.unshift(normalised(operator, jets));
    if (!operator.coefficientsIn(operatorName(0))[0].isZero) break;
  }
  return found;
}

function normalised(operator: Poly, jets: Jets): Poly {
  const coefficients = jets.termsOf(operator).map(({ coefficient }) => coefficient);
  const common = gcdOfAll(coefficients, jets.budget);
  const isNegative = coefficients[0].leadingInteger < 0n !== common.leadingInteger < 0n;
  return exactQuotient(operator, isNegative ? common.neg() : common, jets.budget);
}

/** The second derivatives of q that the first equation holds, which the second must remove. */
function quadraticOperator(linear: Poly, jets: Jets): Poly | undefined {
  const terms = jets.termsOf(linear).flatMap(({ orders, coefficient }) =>
    splits(orders)
      .filter(({ part }) => totalOrder(part) === 2)
      .map(({ part, rest, count }) => ({ rest, term: coefficient.mul(monomial(part)).scale(count) })),
  );
  const alike = terms.filter(({ rest }) => byRank(rest, terms[0].rest) === 0);
  return alike.length > 0 ? normalised(Poly.sum(alike.map(({ term }) => term)), jets) : undefined;
}

/**
 * The pair `linear(g . f) = 0`, `Q(f . f + sign g . g) + (c0 + c1 Dx + ...)(g . f) + c g . g = 0`; for a complex
 * field the undetermined operator is on g . conj(g). The residual is reduced by both, and what is left must vanish.
 */
export function ansatzFor(
  residual: Poly,
  { linear, sign, isComplex }: { linear: Poly; sign: number; isComplex: boolean },
  roots: readonly Root[],
  jets: Jets,
): Ansatz | undefined {
  const ff = quadraticOperator(linear, jets);
  if (!ff) return undefined;
  const basis = [Poly.one, ...jets.origin.map((_, axis) => Poly.variable(operatorName(axis)))];
  const unknowns = Array.from({ length: basis.length + (isComplex ? 0 : 1) }, (_, i) => `#c${i}`);
  const firstOrder = Poly.sum(basis.map((term, i) => term.mul(Poly.variable(unknowns[i]))));
  const gf = isComplex ? Poly.zero : firstOrder;
  const gg = isComplex ? firstOrder : ff.scale(BigInt(sign)).add(Poly.variable(unknowns[basis.length]));

  const [w, one] = [jets.of("w"), Poly.one];
  const onG = jets.bilinear(gf, w, one).add(jets.bilinear(gg, w, isComplex ? jets.of("v") : w));
  // The second equation, over f^2, is (1 + sign w^2) Q q + (terms in w alone).
  const onF = jets.bilinear(ff, one, one);
  const second = onF.add(onG.sub(onF.mul(w.pow(2)).scale(BigInt(sign))).mul(reciprocal(sign)));
  const [leadOfSecond, leadOfFirst] = [jets.termsOf(ff)[0], jets.termsOf(linear)[0]];
  const withoutQ = eliminate(jets.bilinear(linear, w, one), second, "q", leadOfSecond.orders, jets);
  if (!withoutQ || withoutQ.variables.some((name) => jetOf(name)?.field === "q")) return undefined;
  const rest = eliminate(residual, jets.cleared(withoutQ), "w", leadOfFirst.orders, jets);
  if (!rest) return undefined;
  const system = remainder(rest, roots, jets.budget).coefficientsOver(rest.variables.filter(isMoving));
  return {
    linear: Ratio.of(linear),
    ff: Ratio.of(ff),
    gf: Ratio.of(gf),
    gg: Ratio.of(gg),
    unknowns,
    system: [...new Map(system.map((poly) => [poly.primitive().key, poly.primitive()])).values()],
    nonzero: [leadOfFirst.coefficient, leadOfSecond.coefficient],
  };
}

/** Ritt's reduction: removes the derivative `leader` of a field, and all derivatives of that, by `equation` = 0. */
function eliminate(poly: Poly, equation: Poly, field: "w" | "q", leader: Orders, jets: Jets): Poly | undefined {
  const highestIn = (p: Poly) =>
    p.variables
      .flatMap((name) => jetOf(name) ?? [])
      .filter((jet) => jet.field === field)
      .map(({ orders }) => orders)
      .sort(byRank);
  const top = highestIn(equation).at(0);
  if (!top || byRank(top, leader) !== 0 || equation.degree(jetName(field, leader)) !== 1) return undefined;
  for (let rest = poly; ;) {
    const next = highestIn(rest).find((orders) => orders.every((order, axis) => order >= leader[axis]));
    if (!next) return rest;
    const extra = leader.reduce<Orders>((orders, order, axis) => shifted(orders, axis, -order), next);
    const [tail, initial] = jets.deriveBy(equation, extra).coefficientsIn(jetName(field, next));
    rest = rest.substitute(jetName(field, next), tail.neg(), initial, jets.budget);
  }
}
