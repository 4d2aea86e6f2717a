import type { Expr, Family, Root, WaveKind } from "@exactwave/expr-core";
import { isNumber, keyOf, someNode } from "@exactwave/expr-core/internal";
import { inequalities } from "./inequalities.ts";
import { enumerate } from "./layout.ts";
import type { Printer } from "./notation.ts";

const TITLES: Record<WaveKind, string> = {
  front: "Front",
  solitary: "Solitary wave",
  periodic: "Periodic wave",
  rational: "Rational wave",
  exponential: "Exponential wave",
  "compacton profile": "Compacton profile",
  plane: "Plane wave",
};

const isAboveQuadratic = ({ symbol, polynomial }: Root): boolean =>
  someNode(
    polynomial,
    (node) =>
      node.kind === "power" &&
      keyOf(node.base) === keyOf({ kind: "symbol", name: symbol }) &&
      !isNumber(node.exponent, 2),
  );

/** When a family is real and bounded, such as `real and bounded if 0 < m < 1`. */
export function character({ realIf, roots, description }: Family, printer: Printer): string {
  const conditions = (formulas: readonly Expr[]) => inequalities(formulas, printer.formula);
  if (realIf === null) {
    const bounds = description?.boundedIf;
    return !bounds
      ? "complex"
      : bounds.length === 0
        ? "complex, bounded"
        : `complex, bounded if ${enumerate(conditions(bounds))}`;
  }
  // A quadratic is covered by its discriminant, which is among the conditions unless it is always positive.
  const realRoots = roots.filter(isAboveQuadratic).map(({ symbol }) => `${printer.name(symbol)} is real`);
  const real = enumerate([...conditions(realIf), ...realRoots]);
  const whenReal = real ? `real if ${real}` : "real";
  if (!description) return whenReal;

  const { boundedIf, kind } = description;
  if (boundedIf === null) {
    const growth = (description.hasPoles ?? kind !== "exponential") ? "singular" : "unbounded";
    return real ? `${growth}, ${whenReal}` : `real, ${growth}`;
  }
  const both = enumerate([...conditions([...realIf, ...boundedIf]), ...realRoots]);
  if (!both) return "real, bounded";
  if (!real || real === both) return `real and bounded if ${both}`;
  return `${whenReal}, and bounded if also ${enumerate(conditions(boundedIf))}`;
}

export const heading = (family: Family, printer: Printer): string =>
  family.description
    ? `${TITLES[family.description.kind]}: ${character(family, printer)}`
    : `By the ${family.method} method`;
