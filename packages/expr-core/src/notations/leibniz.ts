// Derivatives written with ∂ or d: as a fraction, with a slash, or as an operator with a subscript.
import { InputError, type Place } from "../input-error.ts";
import { checkDepth, checkOrder } from "../limits.ts";
import { fractionalDerivative, integral } from "../parse/out-of-reach.ts";
import { ANY_VARIABLE, splitSubscript } from "../parse/subscripts.ts";
import { quote, span } from "../parse/tokens.ts";
import type { Context } from "./dialect.ts";
import {
  asGroup,
  atom,
  callOf,
  contentOf,
  group,
  is,
  isFunctionName,
  type Item,
  placeOf,
  unreadable,
  wholeOf,
} from "./items.ts";
import { applyTerms, termsAt } from "./operator-sums.ts";
import { isArgumentList } from "./scripts.ts";

/** A derivative that ends before `end`. With no `operand`, it acts on what follows. */
interface Operator {
  readonly apply: (operand: readonly Item[], place: Place) => Item;
  readonly operand: readonly Item[];
  readonly end: number;
}

const by =
  (variables: readonly (readonly Item[])[]): Operator["apply"] =>
  (operand, place) =>
    callOf("diff", [operand, ...variables], place);

const isD = (item: Item | undefined): boolean => is(item, "command", "partial") || is(item, "name", "d");
const HINT = "Write ∂u/∂x, \\frac{\\partial u}{\\partial x} or \\partial_x u.";

function orderAt(items: readonly Item[], at: number): { order: number; end: number } {
  if (!is(items.at(at), "sign", "^") || at + 1 >= items.length) return { order: 1, end: at };
  const [exponent, place] = [contentOf(items[at + 1]), placeOf(items.slice(at, at + 2))];
  const order = wholeOf(exponent);
  if (!order) throw is(exponent.at(0), "sign", "-") ? integral(place) : fractionalDerivative(place);
  checkOrder(order, place);
  return { order, end: at + 2 };
}

/** ∂x² ∂t, as far as it goes, or until it has `most` variables. */
function denominatorAt(items: readonly Item[], at: number, most = Infinity) {
  const variables: Item[][] = [];
  let end = at;
  while (variables.length < most && isD(items.at(end)) && is(items.at(end + 1), "name")) {
    const variable = items.slice(end + 1, end + (is(items.at(end + 2), "subscript") ? 3 : 2));
    const power = orderAt(items, end + 1 + variable.length);
    variables.push(...Array<Item[]>(power.order).fill(variable));
    end = power.end;
  }
  return { variables, end };
}

function checkOrders(above: number, below: number, place: Place): void {
  if (above === below) return;
  throw new InputError("bad-derivative", `this derivative has order ${above} above and ${below} below`, { place });
}

/** The two parts of \frac{a}{b} or {a \over b}, and its length. */
function fractionParts(items: readonly Item[], at: number): [readonly Item[], readonly Item[], number] | undefined {
  const [above, below] = [asGroup(items.at(at + 1))?.items, asGroup(items.at(at + 2))?.items];
  if (is(items[at], "command", "frac")) return above && below && [above, below, 3];
  const inner = asGroup(items[at], "{")?.items ?? [];
  const over = inner.findIndex((item) => is(item, "command", "over"));
  return over < 0 ? undefined : [inner.slice(0, over), inner.slice(over + 1), 1];
}

function fractionAt(items: readonly Item[], at: number): Operator | undefined {
  const parts = fractionParts(items, at);
  if (!parts || !isD(parts[0].at(0))) return undefined;
  const [above, below, length] = parts;
  const { variables, end } = denominatorAt(below, 0);
  if (end === 0 || end < below.length || above[0].text !== below[0].text) return undefined;
  const power = orderAt(above, 1);
  const [operand, place] = [above.slice(power.end), placeOf(items.slice(at, at + length))];
  if (operand.some((item) => is(item, "sign", "+", "-"))) throw unreadable(place, "Put the sum in brackets.");
  checkOrders(power.order, variables.length, place);
  return { apply: by(variables), operand, end: at + length };
}

function slashAt(items: readonly Item[], at: number): Operator | undefined {
  if (!isD(items[at]) || is(items.at(at + 1), "subscript")) return undefined;
  const start = is(items.at(at + 1), "sign", "^") ? at + 3 : at + 1;
  const slash = is(items.at(start), "sign", "/") ? start : factorEnd(items, start);
  if (slash === undefined || !is(items.at(slash), "sign", "/")) return undefined;
  const inner = asGroup(items.at(slash + 1))?.items;
  if ((inner ?? items).at(inner ? 0 : slash + 1)?.text !== items[at].text) return undefined;
  const { order } = orderAt(items, at + 1);
  const { variables, end } = inner ? denominatorAt(inner, 0) : denominatorAt(items, slash + 1, order);
  if (variables.length === 0 || (inner && end < inner.length)) return undefined;
  const last = inner ? slash + 2 : end;
  checkOrders(order, variables.length, placeOf(items.slice(at, last)));
  return { apply: by(variables), operand: items.slice(start, slash), end: last };
}

function subscriptAt(items: readonly Item[], at: number, { declared }: Context): Operator | undefined {
  const mark = items.at(at + 1);
  if (!is(items[at], "command", "partial")) return undefined;
  const names = mark?.kind === "subscript" ? splitSubscript(mark, [...declared, ...ANY_VARIABLE]) : undefined;
  if (!mark || !names) throw unreadable(items[at].place, HINT);
  const { order, end } = orderAt(items, at + 2);
  if (order > 1 && names.length > 1) throw unreadable(placeOf(items.slice(at, end)), "Give each variable its own ∂.");
  const variables = names.flatMap((name) => Array<Item[]>(order).fill([atom("name", name, mark.place)]));
  return { apply: by(variables), operand: [], end };
}

/** A bracket of operators, with its power. */
function sumAt(items: readonly Item[], at: number, context: Context): Operator | undefined {
  const terms = termsAt(items, at, (inner, start) => {
    const operator = operatorAt(inner, start, context);
    return operator && { end: operator.end, isOpen: operator.operand.length === 0 };
  });
  if (!terms) return undefined;
  const { order, end } = orderAt(items, at + 1);
  const apply: Operator["apply"] = (operand, place) => {
    let result = operand;
    for (let i = 0; i < order; i++) result = rewriteLeibniz(applyTerms(terms, result, place), context);
    return group(result, place);
  };
  return { apply, operand: [], end };
}

const operatorAt = (items: readonly Item[], at: number, context: Context): Operator | undefined =>
  fractionAt(items, at) ?? slashAt(items, at) ?? subscriptAt(items, at, context) ?? sumAt(items, at, context);

/** The end of what follows a function's name: perhaps a power, and then a bracket, a name, or a multiple as in sin 2u. */
function argumentEnd(items: readonly Item[], at: number): number {
  const start = is(items.at(at), "sign", "^") ? at + 2 : at;
  return start + (is(items.at(start), "number") && is(items.at(start + 1), "name") ? 2 : 1);
}

/** In ∂x f(u), the bracket must stay with f, or f would be taken for an unknown function that multiplies u. */
function isCallOf(name: Item, next: Item | undefined): boolean {
  const args = asGroup(next, "(")?.items;
  return args !== undefined && (is(name, "name", "f", "F") || (args.length === 1 && is(args[0], "name")));
}

/** The end of one factor: a name, a call, a bracket or a pair of bars, with its marks and its power. */
function factorEnd(items: readonly Item[], at: number): number | undefined {
  const first = items.at(at);
  let end = at + 1;
  if (is(first, "sign", "|")) end = items.findIndex((item, i) => i > at && is(item, "sign", "|")) + 1;
  else if (is(first, "command", "frac")) end += 2;
  else if (isFunctionName(first)) end = argumentEnd(items, end);
  else if (!is(first, "name") && !is(first, "group") && !is(first, "command", "e")) return undefined;
  if (end === 0 || end > items.length) return undefined;
  while (is(items.at(end), "subscript") || is(items.at(end), "sign", "'")) end++;
  if (is(first, "name") && (isArgumentList(items.at(end)) || isCallOf(items[at], items.at(end)))) end++;
  return is(items.at(end), "sign", "^") ? Math.min(end + 2, items.length) : end;
}

function derivativeAt(items: readonly Item[], at: number, context: Context, depth = 0): [Item, number] | undefined {
  const operator = operatorAt(items, at, context);
  if (!operator) return undefined;
  checkDepth(depth, items[at].place);
  let { operand, end } = operator;
  const isOpen = operand.length === 0;
  if (isOpen) {
    const inner = end < items.length ? derivativeAt(items, end, context, depth + 1) : undefined;
    const last = inner?.[1] ?? factorEnd(items, end);
    if (last === undefined)
      throw unreadable(placeOf(items.slice(at, end)), "A derivative must stand directly before what it acts on.");
    [operand, end] = [inner ? [inner[0]] : items.slice(end, last), last];
  }
  const place = span(items[at].place, items[end - 1].place);
  if (isOpen && operand.some((item) => is(item, "sign", "^")))
    context.notes.add(`${quote(place)} is read as the derivative of the power.`);
  if (isOpen && end < items.length && !is(items[end], "sign", "+", "-", "=", ",", "|"))
    context.notes.add(`In ${quote(span(place, items[end].place))}, the derivative acts on the next factor only.`);
  if (!isOpen && isArgumentList(items.at(end))) operand = [...operand, items[end++]];
  return [operator.apply(rewriteLeibniz(operand, context), place), end];
}

export function rewriteLeibniz(items: readonly Item[], context: Context): Item[] {
  const out: Item[] = [];
  for (let at = 0; at < items.length;) {
    const item = items[at];
    const [next, end] = derivativeAt(items, at, context) ?? [
      item.kind === "group" ? { ...item, items: rewriteLeibniz(item.items, context) } : item,
      at + 1,
    ];
    out.push(next);
    at = end;
  }
  return out;
}
