import { algebraicSystem, type Auxiliary, type Row } from "@exactwave/fexpansion";
import { solve, type Solution } from "@exactwave/poly-solver";
import type { Budget, Poly } from "@exactwave/polynomial";
import { type Ode, parseJet } from "@exactwave/wave-reduction";
import { collect, jetsIn } from "@exactwave/wave-reduction/internal";
import { withoutIntegrationConstants } from "../plan/terms.ts";
import { type Request, solvableParameters } from "../request.ts";
import { type Locus, valueOn, withoutSymbols } from "./locus.ts";
import { ranksOf, type Template, type Wave } from "./wave.ts";

/** Further conditions on a template's constants, in symbols of their own that are eliminated. */
export interface Side {
  readonly equations: readonly Poly[];
  readonly nonzero: readonly Poly[];
  readonly hidden: readonly string[];
  /** Constants of the template, or parameters, that stay arbitrary. */
  readonly generic?: readonly string[];
}

export const NO_SIDE: Side = { equations: [], nonzero: [], hidden: [] };

/** One ansatz to try. */
export interface Attempt<A extends Auxiliary = Row> {
  readonly template: Template<A>;
  /** For the reader, such as `degree 2`. */
  readonly label: string;
  readonly side?: Side;
  /** The most work that it may take. */
  readonly work?: number;
  /** Whether to leave it out of the steps if nothing comes of it. */
  readonly isQuiet?: boolean;
  /** Whether it gives nothing at all, and leaves nothing open, if it runs out of its own work. */
  readonly isOptional?: boolean;
}

export function systemOf({ template, side }: Attempt<Auxiliary>, budget: Budget): Poly[] {
  return [...algebraicSystem(template.ode.equations, parseJet, template.ansatz, budget), ...(side?.equations ?? [])];
}

/** The unknowns of an attempt by rank. Constants of integration go first, since the wave determines them. */
export function unknownsOf({ template, side }: Pick<Attempt<Auxiliary>, "template" | "side">): string[][] {
  const ranks = ranksOf(template).map((rank) => rank.filter((name) => !side?.generic?.includes(name)));
  const own = new Set(ranksOf(template).flat());
  return [
    [...new Set([...(side?.hidden ?? []), ...template.ode.constants])].filter((name) => !own.has(name)),
    ...ranks,
    [...(template.pure ?? [])],
  ];
}

export function nonzeroOf({ template, side }: Pick<Attempt<Auxiliary>, "template" | "side">): Poly[] {
  const { ansatz, ode } = template;
  return [
    ...template.nonzero,
    ansatz.rate.numerator,
    ...ansatz.auxiliary.nonzero,
    ...ode.nonzero,
    ...(side?.nonzero ?? []),
  ];
}

/** Solves an algebraic system in a template's constants. */
export function solveFor<A extends Auxiliary>(
  attempt: Pick<Attempt<A>, "template" | "side">,
  system: readonly Poly[],
  request: Request,
  budget: Budget,
): { solution: Solution; waves: Wave<A>[] } {
  const unknowns = unknownsOf(attempt);
  const generic = ranksOf(attempt.template)
    .flat()
    .filter((name) => attempt.side?.generic?.includes(name));
  const solution = solve(system, {
    unknowns,
    solveFor: solvableParameters(request).filter((name) => !attempt.side?.generic?.includes(name)),
    nonzero: nonzeroOf(attempt),
    constants: request.coefficients.roots,
    budget,
  });
  const waves = solution.branches.map((branch) => ({
    template: attempt.template,
    locus: withoutSymbols(
      { ...branch, free: [...branch.free, ...generic], roots: [...request.coefficients.roots, ...branch.roots] },
      unknowns[0],
    ),
  }));
  return { solution, waves };
}

/** Whether the wave numbers make every term of the ODE vanish, so that any function at all would do. */
export function isVacuous(locus: Locus, ode: Ode): boolean {
  const terms = withoutIntegrationConstants(ode).equations.flatMap((equation) =>
    collect(equation, jetsIn(equation)).filter(({ powers }) => powers.size > 0),
  );
  return (
    terms.every(({ coefficient }) => !coefficient.isConstant) &&
    terms.every(({ coefficient }) => valueOn(locus, coefficient).isZero)
  );
}
