import { Poly, resultant } from "@exactwave/polynomial";
import { derive, hasRealGenerators } from "./calculus.ts";
import { isApartFromZero } from "./enclosure.ts";
import { type Generator, ifSupported, type Quotient } from "./generator.ts";
import { ONE, polysOf, rational } from "./ring.ts";
import { commonSign } from "./sign-rules.ts";
import type { Tower } from "./tower.ts";

/** True only where `p` vanishes on no open set of values of the symbols, whichever roots and branches are taken. */
export function isNonzero(tower: Tower, p: Poly): boolean {
  if (p.isConstant) return !p.isZero;
  const known = tower.nonzero.get(p.key);
  if (known !== undefined) return known;
  tower.nonzero.set(p.key, false);
  const shown = byStructure(tower, p) || bySigns(tower, p) || byEnclosure(tower, p) || bySolving(tower, p);
  tower.nonzero.set(p.key, shown);
  return shown;
}

/** Whether `q` is shown to be constant on no open set. */
export const varies = (tower: Tower, q: Quotient): boolean =>
  variablesFirst(tower, tower.supportOf(q)).some((symbol) => variesWith(tower, q, symbol));

const variesWith = (tower: Tower, q: Quotient, symbol: string): boolean =>
  ifSupported(() => isNonzero(tower, derive(tower, q, symbol).top)) ?? false;

const variablesFirst = (tower: Tower, symbols: ReadonlySet<string>): string[] => [
  ...new Set([...tower.variables.filter((name) => symbols.has(name)), ...symbols]),
];

function byStructure(tower: Tower, p: Poly): boolean {
  const generators = tower.in(p);
  if (generators.every((generator) => generator.kind === "symbol")) return true;
  if (p.size === 1) return generators.every((generator) => isNonzeroGenerator(tower, generator));
  const { monomial, rest } = p.splitMonomial();
  if (!monomial.isConstant) return isNonzero(tower, monomial) && isNonzero(tower, rest);
  // Algebraic generators go last, when only one coefficient is left to take the norm of.
  const transcendental = generators.filter((generator) => !generator.isAlgebraic);
  const related = (transcendental.length > 0 ? transcendental : generators).findLast((g) => g.relation);
  if (related) return isNonzero(tower, norm(tower, p, related));
  const symbols = new Set(transcendental.flatMap((generator) => [...generator.support]));
  return variablesFirst(tower, symbols).some((symbol) => byTranscendence(tower, p, transcendental, symbol));
}

function isNonzeroGenerator(tower: Tower, { kind, relation, argument }: Generator): boolean {
  if (kind === "symbol" || kind === "exponential") return true;
  if (relation) return isNonzero(tower, relation[0]);
  if (!argument) return false;
  return kind === "logarithm" ? isNonzero(tower, tower.sub(argument, ONE).top) : varies(tower, argument);
}

/** The product of `p` over all the roots of a generator's relation, up to sign. */
function norm(tower: Tower, p: Poly, { name, relation = [] }: Generator): Poly {
  const { budget } = tower;
  if (relation.length === 2 && p.degree(name) === 1) {
    const [a, b] = p.coefficientsIn(name);
    return tower.reduce(
      a.mul(a.add(b.mul(relation[1], budget)), budget).sub(b.pow(2, budget).mul(relation[0], budget)),
    );
  }
  const minimal = Poly.variable(name, relation.length).sub(Poly.fromCoefficients(name, relation));
  return tower.reduce(resultant(minimal, p, name, budget));
}

/**
 * As a function of one symbol, tanh, sn, wp or log of a varying algebraic function is transcendental; and exponentials
 * of algebraic functions whose differences vary are linearly independent over the algebraic functions (Borel).
 */
function byTranscendence(tower: Tower, p: Poly, transcendental: readonly Generator[], symbol: string): boolean {
  const moving = transcendental.filter((generator) => generator.support.has(symbol));
  const args = moving.flatMap((generator) => generator.argument ?? []);
  if (!tower.in(...args.flatMap(polysOf)).every((g) => g.isAlgebraic || !g.support.has(symbol))) return false;
  if (moving.length === 1) {
    const differentiable = ifSupported(() => derive(tower, moving[0].value, symbol)) !== undefined;
    const coefficients = p.coefficientsIn(moving[0].name);
    return differentiable && variesWith(tower, args[0], symbol) && coefficients.some((c) => isNonzero(tower, c));
  }
  if (moving.some((generator) => generator.kind !== "exponential")) return false;
  let terms = [{ coefficient: p, exponent: rational(0) }];
  for (const [j, { name }] of moving.entries()) {
    terms = terms.flatMap(({ coefficient, exponent }) =>
      coefficient
        .coefficientsIn(name)
        .flatMap((c, power) =>
          c.isZero ? [] : { coefficient: c, exponent: tower.add(exponent, tower.mul(rational(power), args[j])) },
        ),
    );
  }
  const standsAlone = (term: (typeof terms)[number]) =>
    terms.every((other) => other === term || variesWith(tower, tower.sub(term.exponent, other.exponent), symbol));
  return terms.some((term) => isNonzero(tower, term.coefficient) && standsAlone(term));
}

/** Terms of one sign cannot cancel. */
function bySigns(tower: Tower, p: Poly): boolean {
  if (p.size === 1 || !hasRealGenerators(tower, p)) return false;
  const terms = p.terms().map((term) => Poly.fromTerms([term]));
  return commonSign(tower, terms) !== undefined && terms.some((term) => isNonzero(tower, term));
}

/** A polynomial in the symbols, whose coefficients are constants that can be bounded. */
function byEnclosure(tower: Tower, p: Poly): boolean {
  const free = tower.in(p).filter(({ kind, support }) => kind === "symbol" && support.size > 0);
  const coefficients = p.coefficientsOver(free.map(({ name }) => name));
  return ifSupported(() => coefficients.map((c) => isApartFromZero(tower.formulaOf(c))).some(Boolean)) ?? false;
}

/** A polynomial with constant coefficients in one function, such as exp(exp(a)) - 1, vanishes only where that is constant. */
function bySolving(tower: Tower, p: Poly): boolean {
  const [moving, ...others] = tower.in(p).filter(({ support }) => support.size > 0);
  if (!moving?.argument || others.length > 0 || !["exponential", "logarithm"].includes(moving.kind)) return false;
  return (
    moving.scale.isOne &&
    varies(tower, moving.argument) &&
    p.coefficientsIn(moving.name).some((c) => isNonzero(tower, c))
  );
}

/** Whether q > 0 is shown, apart from isolated zeros. */
export const isStrictlyPositive = (tower: Tower, q: Quotient): boolean =>
  tower.signs.isNonNegative(q) && isNonzero(tower, q.top);
