import { difference, expandDerivatives, type Expr, toRatio } from "@exactwave/expr-core";
import { keyOf } from "@exactwave/expr-core/internal";
import { Poly, Ratio } from "@exactwave/polynomial";
import { gcdOfAll } from "@exactwave/polynomial/internal";
import { collect, holdsAny } from "@exactwave/wave-reduction/internal";
import type { Request } from "../request.ts";
import { type Locus, valueOn } from "./locus.ts";

/**
 * What makes the equation the one that was asked about. A parameter value at which all of one list vanish makes it
 * linear, or removes the highest derivative of one of its equations, and is no case of it.
 */
export interface Essentials {
  readonly groups: readonly (readonly Poly[])[];
  readonly isLinear: boolean;
}

export function essentialsOf({ problem, coefficients, budget }: Request): Essentials {
  const atoms = new Map<string, Expr>(problem.functions.map((name) => [name, { kind: "symbol", name }]));
  const atom = (node: Expr) => {
    if (!holdsAny(node, problem.functions)) return coefficients.toRatio(node);
    atoms.set(`#${keyOf(node)}`, node);
    return Ratio.variable(`#${keyOf(node)}`);
  };
  const orderOf = (name: string) => {
    const node = atoms.get(name);
    return node?.kind === "derivative" ? node.variables.length : 0;
  };
  const isPlain = (name: string) => ["symbol", "derivative"].includes(atoms.get(name)?.kind ?? "");
  const isLinear = ({ numerator, denominator }: Ratio) =>
    !denominator.variables.some((name) => atoms.has(name)) &&
    numerator.variables.length <= 1 &&
    numerator.variables.every((name) => isPlain(name) && numerator.degree(name) === 1);
  const equations = problem.equations.map(({ left, right }) => {
    const { numerator, denominator } = toRatio(
      expandDerivatives(difference(left, right), problem.functions, budget),
      atom,
      budget,
    );
    return collect(numerator, [...atoms.keys()]).map(({ powers, coefficient }) => ({
      coefficient,
      order: Math.max(0, ...[...powers.keys()].map(orderOf)),
      isLinear: isLinear(Ratio.of(Poly.product([...powers].map(([name, e]) => Poly.variable(name, e))), denominator)),
    }));
  });
  const highest = equations.map((terms) => terms.filter((term) => terms.every((other) => other.order <= term.order)));
  const nonlinear = equations.flat().filter((term) => !term.isLinear);
  const groups = [...highest, nonlinear].filter((terms) => terms.length > 0);
  return { groups: groups.map((terms) => terms.map((term) => term.coefficient)), isLinear: nonlinear.length === 0 };
}

/** The part of the essentials that can be assumed nonzero from the start. */
export const essentialFactors = ({ groups }: Essentials): Poly[] =>
  groups
    .map((group) => gcdOfAll(group))
    .filter((poly) => !poly.isConstant && (poly.size === 1 || !poly.variables.some((name) => name.startsWith("#"))));

export const losesEssentials = (locus: Locus, { groups }: Essentials): boolean =>
  groups.some((group) => group.every((coefficient) => valueOn(locus, coefficient).isZero));
