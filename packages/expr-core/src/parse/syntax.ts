import type { Place } from "../input-error.ts";
import type { Callee } from "../vocabulary.ts";

/** What was written, before it is known which names are functions, variables and parameters. */
export type Syntax = { readonly place: Place } & (
  | { readonly kind: "number"; readonly digits: string }
  /** `beforeBracket`: a bracket follows, so this may have been meant as a call. */
  | { readonly kind: "name"; readonly name: string; readonly beforeBracket: boolean }
  | { readonly kind: "sum" | "product"; readonly parts: readonly Syntax[] }
  | { readonly kind: "group" | "negation" | "reciprocal"; readonly operand: Syntax }
  | { readonly kind: "power"; readonly base: Syntax; readonly exponent: Syntax }
  | { readonly kind: "call"; readonly name: Exclude<Callee, "diff" | "int">; readonly args: readonly Syntax[] }
  | { readonly kind: "diff"; readonly operand: Syntax; readonly variables: readonly string[] }
  /** An antiderivative, as in int(u_t, x). */
  | { readonly kind: "integral"; readonly operand: Syntax; readonly variable: string }
  | { readonly kind: "primes"; readonly operand: Syntax; readonly order: number }
  /** A derivative as in u_xx, or part of a name as in omega_p. */
  | { readonly kind: "subscript"; readonly operand: Syntax; readonly text: string }
  /** A function with its arguments, as in u(x, t). */
  | { readonly kind: "application"; readonly operand: Syntax; readonly args: readonly string[] }
);

export type SyntaxOf<Kind extends Syntax["kind"]> = Syntax & { readonly kind: Kind };

export function partsOf(node: Syntax): readonly Syntax[] {
  if ("parts" in node) return node.parts;
  if ("operand" in node) return [node.operand];
  if (node.kind === "power") return [node.base, node.exponent];
  return node.kind === "call" ? node.args : [];
}

/** Every node, each before its parts. */
export function nodesOf(roots: readonly Syntax[]): Syntax[] {
  const nodes: Syntax[] = [];
  const visit = (node: Syntax): void => {
    nodes.push(node);
    partsOf(node).forEach(visit);
  };
  roots.forEach(visit);
  return nodes;
}

export const indexedName = (name: string, subscript: string): string =>
  [name, ...(subscript.match(/[^\s,_]+/g) ?? [])].join("_");

/** The name that a node spells if its subscripts are all indices. */
export function spelledName(node: Syntax): string | undefined {
  if (node.kind === "name") return node.name;
  if (node.kind !== "subscript") return undefined;
  const name = spelledName(node.operand);
  return name === undefined ? undefined : indexedName(name, node.text);
}

/** The name at the head of u, u_x, y'' or u(x, t). */
export function headOf(node: Syntax): string | undefined {
  if (node.kind === "name") return node.name;
  const isMark = node.kind === "subscript" || node.kind === "primes" || node.kind === "application";
  return isMark ? headOf(node.operand) : undefined;
}
