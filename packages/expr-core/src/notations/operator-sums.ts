// A bracket of operators, such as (1 - ∂x²), acts term by term on what follows it.
import type { Place } from "../input-error.ts";
import { checkParts } from "../limits.ts";
import { asGroup, atom, group, is, isFunctionName, type Item, placeOf, unreadable } from "./items.ts";

/** A term with its sign. Unless it ends in a derivative, it multiplies. */
export interface Term {
  readonly items: readonly Item[];
  readonly differentiates: boolean;
}

/** Where the derivative at a position ends, and whether it still needs something to act on. */
export type FindDerivative = (items: readonly Item[], at: number) => { end: number; isOpen: boolean } | undefined;

function splitTerms(items: readonly Item[]): Item[][] {
  const terms: Item[][] = [[]];
  let [bars, isAfterOperand] = [0, false];
  for (const item of items) {
    if (is(item, "sign", "+", "-") && isAfterOperand && bars === 0) terms.push([]);
    terms[terms.length - 1].push(item);
    const closes: boolean = is(item, "sign", "|") && isAfterOperand && bars > 0;
    if (is(item, "sign", "|")) bars += closes ? -1 : 1;
    isAfterOperand = closes || item.kind !== "sign" || item.text === "'";
  }
  return terms;
}

/** Under a root, in a fraction, in an exponent or in a function, an operator is not a differential one. */
function isArgument(items: readonly Item[], at: number): boolean {
  const [last, second, third] = [1, 2, 3].map((back) => (at < back ? undefined : items[at - back]));
  return (
    is(last, "sign", "^", "/") ||
    is(last, "command", "frac", "sqrt", "surd", "abs") ||
    is(second, "command", "frac") ||
    (is(second, "command", "sqrt") && is(last, "group", "[")) ||
    (is(last, "sign", "+", "-") && is(second, "sign", "^", "/")) ||
    isFunctionName(last) ||
    (isFunctionName(third) && is(second, "sign", "^"))
  );
}

function scan(items: readonly Item[], find: FindDerivative): Term & { actsInside: boolean } {
  let [differentiates, actsInside] = [false, false];
  for (let at = 0; at < items.length;) {
    const { end, isOpen } = find(items, at) ?? { end: at + 1, isOpen: false };
    actsInside ||= differentiates && !isOpen;
    [differentiates, at] = [isOpen, end];
  }
  return { items, differentiates, actsInside };
}

/** The terms of the bracket at a position, if it is a sum of operators. */
export function termsAt(items: readonly Item[], at: number, find: FindDerivative): Term[] | undefined {
  const inner = asGroup(items[at], "", "(", "[", "{")?.items;
  if (!inner || isArgument(items, at)) return undefined;
  if (inner.some((item) => is(item, "sign", ",") || is(item, "command", "over"))) return undefined;
  const terms = splitTerms(inner).map((term) => scan(term, find));
  if (!terms.some((term) => term.differentiates)) return undefined;
  const unclear = terms.find((term) => term.actsInside);
  if (!unclear) return terms;
  const hint = "In a sum of operators, a derivative must end its term. Write a coefficient as u_x, or expand the sum.";
  throw unreadable(placeOf(unclear.items), hint);
}

const sizeOf = (items: readonly Item[]): number =>
  items.reduce((size, item) => size + (item.kind === "group" ? sizeOf(item.items) : 1), 0);

export function applyTerms(terms: readonly Term[], operand: readonly Item[], place: Place): Item[] {
  // Each term has its own copy of the operand, so a product of sums grows exponentially.
  checkParts((terms.length * sizeOf(operand)) / 4, place);
  return terms.flatMap(({ items, differentiates }) => [
    ...items,
    ...(differentiates ? [] : [atom("sign", "*", place)]),
    group(operand, place),
  ]);
}
