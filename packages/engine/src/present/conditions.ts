import { evaluate, type Expr, symbolsOf } from "@exactwave/expr-core";
import { someNode } from "@exactwave/expr-core/internal";
import { Poly, Ratio } from "@exactwave/polynomial";
import { uniqueBy } from "../common.ts";
import type { Request } from "../request.ts";
import { allTerms, MODULUS, type Wave } from "../waves/wave.ts";
import type { Constants } from "./constants.ts";
import type { WrittenField } from "./written.ts";
import { canHold, isNeverZero, simplifyPositive } from "./inequalities.ts";

const MODULUS_RANGE = [Ratio.variable(MODULUS), Ratio.one.sub(Ratio.variable(MODULUS))];

interface Conditions {
  readonly validIf: readonly Ratio[];
  readonly realIf: readonly Ratio[] | null;
  readonly boundedIf: readonly Ratio[] | null;
}

/** When the wave is a solution, is real and is bounded; undefined if it is none, or not one that the user asked for. */
export function workOutConditions(
  wave: Wave,
  written: readonly WrittenField[],
  constants: Constants,
  request: Request,
): Conditions | undefined {
  const { ode, ansatz } = wave.template;
  const all = (lists: readonly (readonly Ratio[] | null)[]) =>
    lists.every((list) => list !== null) ? lists.flat() : null;
  const hasModulus = ansatz.auxiliary.constants.includes(MODULUS);
  // cn and sn are real and bounded at every real m. The range only keeps the real forms of a family apart.
  const isModulusFixed =
    constants.value(MODULUS).variables.length === 0 && ["cn", "sn"].includes(ansatz.auxiliary.name);
  const range = hasModulus && !isModulusFixed ? MODULUS_RANGE.map((formula) => constants.value(formula)) : [];
  const isModulusFree = hasModulus && wave.locus.free.includes(MODULUS);
  const simplified = (list: readonly Ratio[] | null) => list && simplifyPositive(list, constants, isModulusFree);
  const shown = [
    ...ode.frame.form.values(),
    ...allTerms(wave.template).map((term) => term.symbol),
    ...wave.locus.values.keys(),
  ].map((name) => constants.value(name));
  const numbers = knownNumbers(
    [...shown, ...constants.radicals.values(), ...constants.keptRoots.map((root) => root.polynomial)],
    request,
  );
  if (request.assumedNonzero.some((formula) => constants.value(formula).isZero)) return undefined;
  const assumed = request.assumed.map((formula) => constants.value(formula));
  const radicands = request.coefficients.roots.flatMap(({ symbol: name, polynomial }) => {
    const isUsed = shown.some((value) => value.has(name)) && !constants.naming.isNumber(name);
    return isUsed ? [Ratio.of(polynomial.coefficientsIn(name)[0].neg(), polynomial.leadingIn(name))] : [];
  });
  const needs = all([
    [...constants.radicals.values(), ...radicands],
    ...written.map((one) => one.realIf),
    ...written.map((one) => one.validIf),
  ]);
  const quadratics = constants.keptRoots
    .filter(({ symbol: name, polynomial }) => polynomial.degree(name) === 2)
    .map(({ symbol: name, polynomial }) => {
      const [c, b, a] = polynomial.coefficientsIn(name);
      return Ratio.of(b.mul(b).sub(a.mul(c).scale(4n)));
    });
  const exponents = constants.positives.map((name) => Ratio.variable(name));
  const modulusRange = simplifyPositive(range, constants, false);
  const inRange = modulusRange && [...exponents, ...modulusRange];
  const real = all([inRange, simplified(all([needs, quadratics]))]);
  const isReal = real !== null && numbers !== undefined && canHold([...real, ...assumed], constants, numbers);
  const hasPhase = ode.fields.some((field) => field.phase);
  const mustBeReal = hasPhase || written.some((one) => one.mustBeReal);
  if (!isReal && (mustBeReal || request.options.real)) return undefined;
  if (!isReal && assumed.some((formula) => simplifyPositive([formula], constants, false) === null)) return undefined;

  const own = mustBeReal ? needs : written.flatMap((one) => one.validIf);
  const validIf = all([mustBeReal ? inRange : [], own && simplifyPositive(own, constants, false)]);
  if (!validIf || (!isReal && validIf.length > 0 && !canHold(validIf, constants, numbers ?? new Map())))
    return undefined;
  const given = isReal ? real : [];
  const both = simplified(all([given, ...written.map((one) => one.boundedIf)]));
  const bounds = both?.filter((formula) => !given.some((other) => other.equals(formula))) ?? null;
  const isBounded =
    isReal &&
    bounds !== null &&
    (bounds.length === 0 || canHold([...given, ...bounds, ...assumed], constants, numbers));
  return {
    validIf: mustBeReal && !hasPhase ? [...validIf, ...realRootConditions(constants, validIf)] : validIf,
    realIf: isReal ? real : null,
    boundedIf: isBounded ? bounds : null,
  };
}

/** The signs under a fractional power were worked out for real roots. A root is real if its square is positive. */
function realRootConditions(constants: Constants, known: readonly Ratio[]): Ratio[] {
  return constants.keptRoots
    .map(({ symbol: name }) => Ratio.variable(name))
    .filter((root) => !known.some((formula) => formula.equals(root) || formula.equals(root.neg())))
    .map((root) => root.pow(2));
}

/** Logarithms, inverse functions and powers that are not whole can leave the real line. */
const mayBeComplex = (node: Expr): boolean =>
  node.kind === "call"
    ? /^(log|a)/.test(node.name)
    : node.kind === "power"
      ? !(node.exponent.kind === "number" && node.exponent.value.d === 1n)
      : node.kind === "constant" && node.name === "I";

/** The values of the equation's irrational coefficients among these formulas; undefined if one is not real. */
function knownNumbers(formulas: readonly (Ratio | Poly)[], { coefficients }: Request): Map<string, number> | undefined {
  const known = new Map<string, number>();
  for (const name of new Set(formulas.flatMap((formula) => formula.variables))) {
    const expr = coefficients.has(name) ? coefficients.valueOf(name) : undefined;
    if (!expr) continue;
    if (symbolsOf(expr).size > 0) {
      if (coefficients.roots.some((root) => root.symbol === name) || !someNode(expr, mayBeComplex)) continue;
      return undefined;
    }
    const { re, im } = evaluate(expr, new Map());
    if (Math.abs(im) > 1e-12) return undefined;
    known.set(name, re);
  }
  return known;
}

/** The factors of the denominators, and of the rate and the highest coefficients, less those that cannot vanish. */
export function nonzeroOf({ template, locus }: Wave, constants: Constants, positive: readonly Ratio[]): Ratio[] {
  const solved = [...locus.values.keys(), ...locus.roots.map((root) => root.symbol)].map((name) =>
    constants.value(name),
  );
  const needed = [template.ansatz.rate.numerator, ...template.ode.nonzero].map(
    (poly) => constants.value(poly).numerator,
  );
  const amplitudes = template.nonzero.flatMap(
    (poly) => constants.value(poly).numerator.splitMonomial().monomial.variables,
  );
  const polys = [
    ...[...solved, ...constants.radicals.values()].map((value) => value.denominator),
    ...constants.keptRoots.map(({ symbol: name, polynomial }) => polynomial.leadingIn(name)),
    ...needed,
    ...amplitudes.filter((name) => name !== MODULUS).map((name) => Poly.variable(name)),
  ];
  const irreducible = (poly: Poly) => constants.mayVanish(poly);
  const implied = positive
    .flatMap((formula) => [formula.numerator, formula.denominator].flatMap(irreducible))
    .map((poly) => poly.key);
  const factors = uniqueBy(polys, (poly) => poly.key).flatMap(irreducible);
  const symbols = factors.flatMap((poly) => (poly.size === 1 ? poly.variables : []));
  return uniqueBy(factors, (poly) => poly.key)
    .filter(
      (poly) =>
        !implied.includes(poly.key) &&
        !(isNeverZero(poly, constants.positives, symbols) && constants.keptRoots.length === 0),
    )
    .sort((a, b) => a.size - b.size)
    .map((poly) => Ratio.of(poly));
}
