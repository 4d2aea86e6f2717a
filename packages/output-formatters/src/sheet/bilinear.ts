import { type Expr, InputError, parseFormula } from "@exactwave/expr-core";
import { isNumber } from "@exactwave/expr-core/internal";
import type { Bilinear } from "./model.ts";

/** A step of a two-function form spells its equations `(Dx^2)(f . f) + (-2)(g . g) = 0`. Any other text stays text. */
export function readPairs(line: string): Bilinear | string {
  const terms = [...line.matchAll(/\((.+?)\)\((\w+) \. (\w+|conj\(\w+\))\)(?: \+ | = 0$)/gy)];
  if (terms.length === 0 || terms.map(([text]) => text).join("") !== line) return line;
  try {
    const parts = terms.map((term) => term.slice(1).map((text) => parseFormula(text)));
    return { pairs: parts.map(([operator, left, right]) => ({ operator, left, right })) };
  } catch (error) {
    if (error instanceof InputError) return line;
    throw error;
  }
}

/** `(Dx^4 + Dx Dt) f . f = 0` */
export function writePairs({ pairs }: Bilinear, print: (expr: Expr) => string, dot: string): string {
  const grouped = (expr: Expr) => (expr.kind === "sum" ? `(${print(expr)})` : print(expr));
  const terms = pairs.map(({ operator, left, right }) => {
    const prefix = isNumber(operator, 1) ? "" : isNumber(operator, -1) ? "-" : `${grouped(operator)} `;
    return `${prefix}${grouped(left)} ${dot} ${grouped(right)}`;
  });
  return `${terms.map((term, at) => (at === 0 ? term : term.startsWith("-") ? `- ${term.slice(1)}` : `+ ${term}`)).join(" ")} = 0`;
}
