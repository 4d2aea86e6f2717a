import {
  difference,
  substitute,
  symbolsOf,
  type Equation,
  type Expr,
  power,
  product,
  type Step,
  sum,
  symbol,
  ZERO,
} from "@exactwave/expr-core";
import {
  type Auxiliary,
  DF,
  F,
  G,
  OFFSET,
  profileOf,
  SCALE,
  SHIFT,
  STRETCH,
  type Structure,
  Z,
} from "@exactwave/fexpansion";
import { gainOf } from "@exactwave/fexpansion/internal";
import type { DerivedSystem } from "@exactwave/output-formatters";
import { type Branch } from "@exactwave/poly-solver";
import { Poly, Ratio } from "@exactwave/polynomial";
import { jet } from "@exactwave/wave-reduction";
import { uniqueBy } from "../common.ts";
import { highestTerms } from "../plan/terms.ts";
import { Writer } from "../present/tidy.ts";
import { type Attempt, nonzeroOf, unknownsOf } from "../waves/attempt.ts";
import { valueOn } from "../waves/locus.ts";
import { ownSymbols, type Template, type Wave } from "../waves/wave.ts";
import type { Derivation } from "./derivation.ts";

function auxiliaryEquation(derivation: Derivation, { order, polynomial }: Auxiliary): Equation {
  const right =
    polynomial.denominator.isOne && polynomial.numerator.coefficientsIn(F).every((c) => c.size <= 1)
      ? ascending(derivation, polynomial.numerator)
      : derivation.write(polynomial);
  return { left: power(derivation.exprOf(DF), order), right };
}

function ascending(derivation: Derivation, poly: Poly): Expr {
  return sum(...poly.coefficientsIn(F).map((c, n) => product(derivation.write(c), power(derivation.exprOf(F), n))));
}

function ansatzLines(derivation: Derivation, { ansatz, ode }: Template<Auxiliary>): Equation[] {
  derivation.use(ode);
  const base = sum(ansatz.shift ? derivation.exprOf(ansatz.shift) : ZERO, power(derivation.exprOf(F), ansatz.step));
  const profiles = [...ansatz.terms].map(([profile, terms]) => ({
    left: derivation.exprOf(jet(profile, 0)),
    right: sum(
      ...terms.map((term) =>
        product(
          derivation.exprOf(term.symbol),
          power(base, term.power),
          power(derivation.exprOf(DF), Number(term.hasSlope)),
        ),
      ),
    ),
  }));
  const argument = {
    left: derivation.argument,
    right: product(derivation.write(ansatz.rate), symbol(derivation.nameOf("#xi"))),
  };
  return [...profiles, auxiliaryEquation(derivation, ansatz.auxiliary), argument];
}

export function ansatzSystem(
  derivation: Derivation,
  attempt: Attempt<Auxiliary>,
  system: readonly Poly[],
): DerivedSystem {
  const nonzero = uniqueBy(
    nonzeroOf(attempt).filter((poly) => !poly.isConstant),
    (poly) => poly.key,
  );
  return {
    title: `${attempt.template.method}, ${attempt.label}`,
    substitution: [...derivation.substitution(attempt.template.ode), ...ansatzLines(derivation, attempt.template)],
    equations: system.map((poly) => derivation.write(poly)),
    unknowns: unknownsOf(attempt)
      .flat()
      .map((name) => derivation.nameOf(name)),
    nonzero: nonzero.map((poly) => derivation.write(poly)),
  };
}

/** The terms that the degree was chosen to balance. */
function balanceLines(derivation: Derivation, { ode, ansatz }: Template<Auxiliary>): Step["lines"] {
  const gain = gainOf(ansatz.auxiliary);
  const degrees = ode.profiles.map((profile) =>
    Math.max(
      0,
      ...(ansatz.terms.get(profile) ?? []).map((term) => term.power * ansatz.step + (term.hasSlope ? gain + 1 : 0)),
    ),
  );
  const sums = highestTerms(ode, degrees, gain).map((terms) =>
    Poly.sum(terms.map(({ powers, coefficient }) => coefficient.mul(Poly.fromTerms([{ coefficient: 1n, powers }])))),
  );
  return [
    `Each derivative changes the degree in ${derivation.nameOf(F)} by ${gain}, so the highest powers come from these terms, and must cancel:`,
    ...derivation.odeLines(ode, sums),
    "The ansatz is",
  ];
}

function branchLines(derivation: Derivation, branches: readonly Branch[]): Step["lines"] {
  return branches.flatMap((branch, index) => [`Branch ${index + 1}:`, ...derivation.valueLines(branch)]);
}

export function recordAttempt(
  derivation: Derivation,
  attempt: Attempt<Auxiliary>,
  system: readonly Poly[],
  branches: readonly Branch[],
): void {
  const { template, label } = attempt;
  derivation.record(
    `Ansatz: ${[...new Set([template.method, template.ansatz.auxiliary.name])].join(" in ")}, ${label}`,
    () => {
      const { equations, nonzero } = ansatzSystem(derivation, attempt, system);
      return [
        ...balanceLines(derivation, template),
        ...(template.ode.fields.some(({ change }) => change?.kind === "power")
          ? derivation.substitution(template.ode).slice(0, -1)
          : []),
        ...ansatzLines(derivation, template),
        `Each power of ${derivation.nameOf(F)} must vanish on its own:`,
        ...equations.map((left) => ({ left, right: ZERO })),
        `${nonzero.length > 0 ? "With the highest coefficients nonzero, this" : "This"} system has ${branches.length === 1 ? "1 branch" : `${branches.length || "no"} branches`}.`,
        ...branchLines(derivation, branches),
      ];
    },
  );
}

export function recordClosedForms(
  derivation: Derivation,
  auxiliary: Auxiliary,
  structures: readonly Structure[],
): void {
  derivation.record("Solve the auxiliary equation", () => [
    auxiliaryEquation(derivation, auxiliary),
    ...structures.flatMap(({ row, step, root, branch }) => {
      const [form] = row.forms;
      const argument = product(derivation.exprOf(STRETCH), derivation.argument);
      const inner = substitute(
        form.inner,
        new Map([...symbolsOf(form.inner)].map((name) => [name, name === Z ? argument : derivation.exprOf(name)])),
      );
      const outer = new Writer(
        (name) => (name === G ? inner : derivation.exprOf(name)),
        (name) => (name === G ? 7 : 3),
      ).ratio(form.outer);
      const right = sum(derivation.exprOf(OFFSET), product(derivation.exprOf(SCALE), power(outer, step)));
      const values = new Map([...branch.values].filter(([name]) => name !== SHIFT));
      return [
        "It has the solution",
        { left: power(derivation.exprOf(F), root), right },
        "where",
        ...derivation.valueLines({ ...branch, values }),
      ];
    }),
    structures.length > 0
      ? "The ansatz is made in each of these, with the scale of F taken into its coefficients."
      : "No closed form of it is known.",
  ]);
}

export function implicitWave(derivation: Derivation, { template, locus }: Wave<Auxiliary>): DerivedSystem {
  const { ansatz, ode, method } = template;
  const substitution = derivation.substitution(ode);
  const on = (value: Ratio) => derivation.write(valueOn(locus, value));
  const profiles = ode.profiles.map((profile) => ({
    left: derivation.exprOf(jet(profile, 0)),
    right: on(profileOf(ansatz, profile)),
  }));
  const own = ownSymbols(template);
  const rest = { ...locus, values: new Map([...locus.values].filter(([name]) => !own.includes(name))) };
  const { order, polynomial } = ansatz.auxiliary;
  return {
    title: `In terms of ${derivation.nameOf(F)}, with no closed form (${method})`,
    substitution: [
      ...substitution,
      ...profiles,
      { left: derivation.argument, right: product(on(ansatz.rate), symbol(derivation.nameOf("#xi"))) },
      ...derivation.valueLines(rest),
    ],
    equations: [difference(power(derivation.exprOf(DF), order), on(polynomial))],
    unknowns: [derivation.nameOf(F)],
    nonzero: locus.nonzero.map((poly) => derivation.write(poly)),
  };
}
