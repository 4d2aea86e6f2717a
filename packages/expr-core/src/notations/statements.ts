// What surrounds an equation: a name that it is assigned to, a list or rows of several, a number, final punctuation.
import { InputError } from "../input-error.ts";
import { quote } from "../parse/tokens.ts";
import { type Context, isPrinted } from "./dialect.ts";
import { asGroup, atom, is, isFunctionName, type Item, placeOf, splitAt } from "./items.ts";

export const RELATIONS = ["=", "==", ":=", "->", "!=", "<", ">", "<=", ">="];
const isEquals = (item: Item): boolean => is(item, "sign", "=", "==", "->");
const hasEquals = (items: readonly Item[]): boolean =>
  items.some((item) => isEquals(item) || is(item, "name", "Eq") || (item.kind === "group" && hasEquals(item.items)));

function withoutPunctuation(items: readonly Item[]): Item[] {
  return items.slice(0, items.findLastIndex((item) => !is(item, "sign", ",", ".", ";", ":")) + 1);
}

/** A number in brackets that is set apart at the end of a printed equation is the equation's. */
function withoutNumber(items: readonly Item[], context: Context): readonly Item[] {
  const [before, last] = [items.at(-2), asGroup(items.at(-1), "(")];
  if (!isPrinted(context) || !before || !last || !items.some(isEquals)) return items;
  const isNumber = /^\(\d+(?:\.\d+)*[a-z]?\)$/.test(quote(last.place)) && before.place.end < last.place.start;
  const endsEquation = is(before, "sign")
    ? is(before, "sign", ",", ".", "|")
    : !isFunctionName(before) && !is(before, "command");
  if (!isNumber || !endsEquation) return items;
  context.notes.add(`${quote(last.place)} is taken to be the equation's number.`);
  return items.slice(0, -1);
}

const withoutBreaks = (items: readonly Item[]): Item[] =>
  items.flatMap((item): Item[] =>
    item.kind === "group" ? [{ ...item, items: withoutBreaks(item.items) }] : is(item, "sign", "\\\\") ? [] : [item],
  );

/** A row goes on with the one above if an operator joins them and they are not both whole equations. */
function rowsOf(items: readonly Item[], context: Context): Item[][] {
  const rows: Item[][] = [];
  for (const written of splitAt(items, "\\\\")) {
    const [row, last] = [withoutBreaks(withoutNumber(written, context)), rows.at(-1)];
    if (row.length === 0) continue;
    const isJoined = [row[0], last?.at(-1)].some((item) => is(item, "sign", "+", "-", "*", "="));
    if (is(row[0], "sign") && is(last?.at(-1), "sign", "+", "-", "*") && last?.at(-1)?.text === row[0].text)
      throw new InputError("ambiguous", "this sign stands on both sides of the line break", { place: row[0].place });
    if (last && isJoined && !(hasEquals(last) && hasEquals(row))) last.push(...row);
    else rows.push(row);
  }
  const loose = rows.length > 1 ? rows.find((row) => !hasEquals(row)) : undefined;
  if (!loose) return rows;
  throw new InputError("ambiguous", "this row could be an equation or a part of one", {
    place: placeOf(loose),
    hint: 'Give it an "=", or join it to its neighbour with an operator.',
  });
}

/** `pde := ...`, `eq = a == b` and `eq = Eq(a, b)`. Unless `keepsTarget`, `name := formula` loses its name too. */
function withoutLabel(items: Item[], keepsTarget: boolean): Item[] {
  const at = items.findIndex((item) => is(item, "sign", ":=", "="));
  const isName =
    is(items.at(0), "name") && (at === 1 || (at === 2 && (is(items[1], "subscript") || is(items[1], "group", "["))));
  if (!isName) return items;
  const rest = items.slice(at + 1);
  const isLabel =
    items[at].text === ":="
      ? !keepsTarget || hasEquals(rest)
      : hasEquals(rest.filter((item) => !is(item, "sign", "=")));
  return isLabel ? rest : items;
}

function listed(written: readonly Item[], keepsTarget: boolean): Item[][] {
  const items = withoutPunctuation(written);
  const statements = splitAt(items, ";");
  const isWhole = (part: readonly Item[]) => hasEquals(part) || is(part.at(1), "sign", ":=");
  const parts = statements.length > 1 ? statements : splitAt(items, ",");
  if (parts.length > 1 && parts.every(isWhole)) return parts.flatMap((part) => listed(part, keepsTarget));
  const body = withoutLabel(items, keepsTarget);
  const list = body.length === 1 ? asGroup(body[0], "{", "[") : undefined;
  return list && hasEquals(list.items)
    ? splitAt(withoutPunctuation(list.items), ",").flatMap((part) => listed(part, keepsTarget))
    : [body];
}

export function statementsOf(items: readonly Item[], context: Context, keepsTarget: boolean): Item[][] {
  return rowsOf(items, context).flatMap((row) => listed(row, keepsTarget));
}

/** In an initial value, `y[0]` is a value of y, where elsewhere it is the name y_0. */
export function withPoint(items: readonly Item[]): Item[] {
  const point = asGroup(items.at(items.findIndex(isEquals) - 1), "[");
  return items.map((item) => (item === point ? { ...point, text: "(" } : item));
}

export const withPlainEquals = (items: readonly Item[], ...signs: string[]): Item[] =>
  items.map((item) => (is(item, "sign", ...signs) ? atom("sign", "=", item.place) : item));
