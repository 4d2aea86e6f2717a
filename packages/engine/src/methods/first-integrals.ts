import { InputError } from "@exactwave/expr-core";
import { type FirstIntegral, firstIntegrals, type Plane, planeOf } from "@exactwave/fim";
import { LimitError, type Poly } from "@exactwave/polynomial";
import { jet, type Ode } from "@exactwave/wave-reduction";
import { collect, jetsIn, orderOf } from "@exactwave/wave-reduction/internal";
import { powersFrom } from "../plan/ansatzes.ts";
import { catalogue } from "../plan/catalogue.ts";
import type { Reduction } from "../plan/reductions.ts";
import { solvableParameters } from "../request.ts";
import type { SearchLog } from "../search.ts";
import { darbouxSystem, recordFirstIntegrals } from "../steps/first-integrals.ts";
import { dimensionOf } from "../waves/distinct.ts";
import { losesEssentials } from "../waves/essential.ts";
import { equationsOf, withoutSymbols } from "../waves/locus.ts";
import type { Wave } from "../waves/wave.ts";

const DEFAULT_DEGREE = 2;
/** Past this, the roots of a general quartic make a formula that says less than the first integral, which is then listed. */
const WORK_FOR_GENERAL_QUARTIC = 30_000;

/** The first integral method: curves Q(U, U') = 0 that are made of solutions, each then solved in closed form. */
export function firstIntegralMethod(reductions: readonly Reduction[], log: SearchLog): Wave[] {
  const degree = [...(log.request.degrees?.values() ?? [])].at(0);
  if (degree && degree.d > 1n)
    throw new InputError("bad-option", "for fim, --degree is the degree of the first integral in U', a whole number");
  const usable = reductions
    .map(({ ode }) => ode)
    .filter((ode) => ode.profiles.length === 1 && (planesOf(ode).length > 0 || isFirstOrder(ode)));
  if (usable.length === 0)
    throw new InputError("out-of-reach", whyNot(reductions[reductions.length - 1].ode), {
      hint: "Try f-expansion, or leave out --method.",
    });
  const ode = usable[usable.length - 1];
  if (isFirstOrder(ode)) {
    // Integration has already given the first integral.
    const waves = catalogue(ode, ode, log.request.budget).flatMap((attempt) =>
      log.run({ ...attempt, template: { ...attempt.template, method: "fim" }, label: "the integrated equation" }),
    );
    if (waves.length === 0)
      log.addFirstIntegral(ode, ode.equations, { free: [], roots: [], values: new Map(), nonzero: [] }, []);
    return waves;
  }
  const [plane] = planesOf(ode);
  return powersFrom(1, degree?.valueOf() ?? DEFAULT_DEGREE).flatMap((n) => searchDegree(ode, plane, n, log));
}

const isFirstOrder = (ode: Ode): boolean => ode.equations.every((equation) => orderOf(equation) <= 1);

function whyNot({ profiles, equations }: Ode): string {
  if (profiles.length > 1) return "fim needs one ODE for one unknown, and this is a system";
  const order = Math.max(...equations.map(orderOf));
  return order > 2
    ? `fim needs an ODE of second order, and this one integrates no further than order ${order}`
    : "fim needs an ODE that is linear in its second derivative";
}

/** The equations that can serve as the vector field, longest first. */
function planesOf({ profiles, equations }: Ode): (Plane & { others: Poly[] })[] {
  const jets = powersFrom(0, Math.max(2, ...equations.map(orderOf))).map((order) => jet(profiles[0], order));
  const lengthOf = (equation: Poly) => collect(equation, jetsIn(equation)).length;
  return equations
    .toSorted((a, b) => lengthOf(b) - lengthOf(a))
    .flatMap((equation) => {
      const plane = planeOf(equation, jets);
      return plane ? [{ ...plane, others: equations.filter((other) => other !== equation) }] : [];
    });
}

function searchDegree(ode: Ode, plane: Plane & { others: Poly[] }, degree: number, log: SearchLog): Wave[] {
  const { request, derivation } = log;
  const label = `degree ${degree}`;
  const unknowns = [ode.constants, ode.frame.frequencies, ode.frame.directions];
  try {
    const options = {
      others: plane.others,
      unknowns,
      solveFor: solvableParameters(request),
      nonzero: ode.nonzero,
      constants: request.coefficients.roots,
      budget: request.budget,
    };
    return firstIntegrals(plane, degree, options).flatMap(({ ansatz, integrals, unsolved }) => {
      log.unsolved.push(...unsolved.map((part) => derivation.unsolved(`fim, ${label}`, part)));
      if (request.options.stopAt === "system") {
        log.systems.push(darbouxSystem(derivation, ode, ansatz, label, unknowns.flat()));
        return [];
      }
      const kept = integrals.filter(({ branch }) => !losesEssentials(branch, log.essentials));
      recordFirstIntegrals(derivation, ode, ansatz, kept, label);
      log.report("fim", label, kept.length > 0 ? undefined : "there is no irreducible first integral of this degree");
      return kept.flatMap((integral) => solveIntegral(ode, plane, integral, label, log));
    });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    log.unsolved.push(derivation.unsolved(`fim, ${label}`, { equations: [], nonzero: [], limit: error.limit }));
    return [];
  }
}

/** The closed forms of Q = 0, for each root structure that its constants allow. */
function solveIntegral(
  ode: Ode,
  plane: Plane,
  { polynomial, branch, symbols }: FirstIntegral,
  label: string,
  log: SearchLog,
): Wave[] {
  const own = symbols.filter((name) => polynomial.has(name));
  const locus = withoutSymbols(
    branch,
    symbols.filter((name) => !own.includes(name)),
  );
  const curve = { ...ode, equations: [polynomial] };
  const side = {
    equations: equationsOf(locus),
    nonzero: locus.nonzero,
    hidden: symbols.filter((name) => equationsOf(locus).some((e) => e.has(name)) || own.includes(name)),
  };
  const waves = catalogue(curve, curve, log.request.budget)
    .filter(({ template }) => template.ansatz.auxiliary.order <= polynomial.degree(plane.jets[1]))
    .flatMap((attempt) =>
      log.run({
        ...attempt,
        template: { ...attempt.template, method: "fim" },
        label,
        side,
        isQuiet: true,
        ...(attempt.template.ansatz.auxiliary.name === "sn-quotient" && {
          work: WORK_FOR_GENERAL_QUARTIC,
          isOptional: true,
        }),
      }),
    );
  if (!waves.some((wave) => dimensionOf(wave) >= branch.free.length))
    log.addFirstIntegral(ode, [polynomial], locus, own);
  return waves;
}
