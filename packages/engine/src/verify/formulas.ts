import { derivative, type Expr, mapChildren, type Place, symbol, symbolsOf } from "@exactwave/expr-core";

/** A stretch of an option's value, less the spaces around it. */
export function placeIn(text: string, start = 0, end = text.length): Place {
  const piece = text.slice(start, end);
  return { text, start: end - piece.trimStart().length, end: start + piece.trimEnd().length };
}

export const symbolsIn = (exprs: readonly Expr[]): string[] => [
  ...new Set(exprs.flatMap((expr) => [...symbolsOf(expr)])),
];

/** With every name replaced by its value, to any depth. The values must not be circular. */
export function inline(expr: Expr, values: ReadonlyMap<string, Expr>): Expr {
  const value = expr.kind === "symbol" ? values.get(expr.name) : undefined;
  return value ? inline(value, values) : mapChildren(expr, (child) => inline(child, values));
}

/** The symbols of a formula, and those of their meanings in turn. */
export function reachOf(exprs: readonly Expr[], meanings: ReadonlyMap<string, Expr>): Set<string> {
  const names = new Set(symbolsIn(exprs));
  for (const name of names) {
    const meaning = meanings.get(name);
    if (meaning) for (const inner of symbolsOf(meaning)) names.add(inner);
  }
  return names;
}

/** Reads `f_xx` as a derivative where f has a formula and f_xx has none. A formula by itself has it as a plain name. */
export function withDerivatives(expr: Expr, defined: readonly string[], variables: readonly string[]): Expr {
  if (expr.kind !== "symbol") return mapChildren(expr, (child) => withDerivatives(child, defined, variables));
  const base = defined.findLast((name) => expr.name.startsWith(`${name}_`));
  if (base === undefined || defined.includes(expr.name)) return expr;
  const subscript = expr.name.slice(base.length + 1).replaceAll("_", "");
  const longestFirst = variables.toSorted((a, b) => b.length - a.length);
  const marks = subscript.match(new RegExp(longestFirst.join("|"), "g"));
  return marks?.join("") === subscript ? derivative(symbol(base), marks) : expr;
}
