import { calleeOf } from "../vocabulary.ts";

/** `typeset` is Unicode as it is printed; `code` is plain text, Maple or GiNaCDE, which agree on every name. */
export type Dialect = "latex" | "typeset" | "mathematica" | "sympy" | "code";

export interface Context {
  readonly dialect: Dialect;
  /** The names that the user listed as functions or variables, which are never split or taken for constants. */
  readonly declared: readonly string[];
  /** The variables among them. */
  readonly variables: readonly string[];
  readonly notes: Set<string>;
}

export const isPrinted = ({ dialect }: Context): boolean => dialect === "latex" || dialect === "typeset";

const NOT_PLAIN =
  /[^\w \t\n+\-*/^=,'|(){}.]|==|\^\s*\{?\s*\*|[.,]\s*$|\.[A-Za-z]|(?<![A-Za-z_])(?:(?:[A-Z][A-Za-z]+|pow|[DS])\s*\(|Pi\b)|e\^\{|^\s*\{|,\s*\(/;

/** Whether the plain grammar may need help. */
export const needsTranslation = (text: string): boolean => NOT_PLAIN.test(text);

/** The function that Mathematica writes with capitals, as in ArcTanh. */
export const capitalised = (name: string): string | undefined =>
  /^[A-Z][A-Za-z]{2,}$/.test(name) ? calleeOf(name.toLowerCase()) : undefined;

const MATHEMATICA =
  /\\\[[A-Z][A-Za-z]+\]|\b(?:Derivative|Jacobi\w\w|Weierstrass\w+|Subscript|Power|Rational)\[|\bD\[\s*[A-Za-z(].*,|[\w']\[\s*[a-z]_?\s*(?:,\s*[a-z]_?\s*)*\]|->/s;

export function dialectOf(text: string): Dialect {
  if (/\\(?!\[[A-Z][A-Za-z]+\])|^\s*\$|(?<![A-Z_])e\^\{/.test(text)) return "latex";
  if (MATHEMATICA.test(text) || text.match(/[A-Za-z]+(?=\[)/g)?.some(capitalised)) return "mathematica";
  if (/\b(?:Eq|Derivative|Rational)\(|\.diff\(/.test(text)) return "sympy";
  const hasStar = /(?<!\^\{?)\*/.test(text);
  const isTypeset = /[∂²³¹′″\u2070-\u209c\u1d62-\u1d6a]|\ud835|\u0307|\u0308|\^\{?\*/.test(text.normalize("NFD"));
  return isTypeset && !hasStar ? "typeset" : "code";
}
