// What the other notations are rewritten on: tokens, nested by their brackets, each with its place in the user's text.
import { InputError, type Place } from "../input-error.ts";
import { checkDepth, checkParts } from "../limits.ts";
import { quote, span, type Token } from "../parse/tokens.ts";
import { calleeOf } from "../vocabulary.ts";

export interface Atom {
  readonly kind: "number" | "name" | "subscript" | "sign" | "command";
  readonly text: string;
  readonly place: Place;
}

/** `text` is the opening bracket, or empty for a bracket that a rewriting made. */
export interface Group {
  readonly kind: "group";
  readonly text: string;
  readonly items: readonly Item[];
  readonly place: Place;
}

export type Item = Atom | Group;
type Maybe = Item | undefined;

export const atom = (kind: Atom["kind"], text: string, place: Place): Atom => ({ kind, text, place });
export const group = (items: readonly Item[], place: Place, text = ""): Group => ({
  kind: "group",
  text,
  items,
  place,
});

export const is = (item: Maybe, kind: Item["kind"], ...texts: string[]): boolean =>
  item?.kind === kind && (texts.length === 0 || texts.includes(item.text));
export const asGroup = (item: Maybe, ...brackets: string[]): Group | undefined =>
  item?.kind === "group" && is(item, "group", ...brackets) ? item : undefined;
export const isFunctionName = (item: Maybe): boolean => item?.kind === "name" && calleeOf(item.text) !== undefined;
export const contentOf = (item: Item): readonly Item[] => (item.kind === "group" ? item.items : [item]);
export const placeOf = (items: readonly Item[]): Place => span(items[0].place, items[items.length - 1].place);

/** The value of a list that is one whole number. */
export const wholeOf = (items: readonly Item[]): number | undefined =>
  items.length === 1 && items[0].kind === "number" && /^\d+$/.test(items[0].text) ? Number(items[0].text) : undefined;

export function splitAt(items: readonly Item[], ...signs: string[]): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (is(item, "sign", ...signs)) parts.push([]);
    else parts[parts.length - 1].push(item);
  }
  return parts;
}

const listOf = (parts: readonly (readonly Item[])[], place: Place): Item[] =>
  parts.flatMap((part, index) => (index > 0 ? [atom("sign", ",", place), ...part] : part));

export const callOf = (name: string, args: readonly (readonly Item[])[], place: Place): Group =>
  group([atom("name", name, place), group(listOf(args, place), place, "(")], place);

export const operation = (left: readonly Item[], sign: string, right: readonly Item[], place: Place): Group =>
  group([group(left, place), atom("sign", sign, place), group(right, place)], place);

export const primes = (order: number, place: Place): Atom[] => Array<Atom>(order).fill(atom("sign", "'", place));

export const unreadable = (place: Place, hint?: string): InputError =>
  new InputError("unknown-notation", `"${quote(place)}" cannot be read here`, { place, hint });

const PARTNERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", "|(": ")|" }));

export function nest(atoms: readonly Atom[]): Item[] {
  const unbalanced = ({ place }: Atom, fault: string) =>
    new InputError("unbalanced-bracket", `this "${quote(place)}" ${fault}`, { place });
  const open: { opening: Atom; outer: Item[] }[] = [];
  let items: Item[] = [];
  for (const next of atoms) {
    if (next.kind === "sign" && PARTNERS.has(next.text)) {
      checkDepth(open.push({ opening: next, outer: items }), next.place);
      items = [];
    } else if (is(next, "sign", ...PARTNERS.values())) {
      const last = open.pop();
      if (!last) throw unbalanced(next, "closes no bracket");
      const { opening, outer } = last;
      if (PARTNERS.get(opening.text) !== next.text) throw unbalanced(next, `does not match "${quote(opening.place)}"`);
      outer.push(group(items, span(opening.place, next.place), opening.text));
      items = outer;
    } else checkParts(items.push(next) / 4, next.place);
  }
  const unclosed = open.at(-1);
  if (unclosed) throw unbalanced(unclosed.opening, "is never closed");
  return items;
}

/** The tokens of the plain grammar. A bracket that a rewriting made is a factor, never the arguments of a name. */
export function flatten(items: readonly Item[], tokens: Token[] = []): Token[] {
  items.forEach((item, at) => {
    const { text, place } = item;
    if (item.kind === "command") throw unreadable(place);
    if (item.kind !== "group") {
      if (item.kind === "sign" && !/^[-+*/^=,'|]$/.test(text)) throw unreadable(place);
      tokens.push({ kind: item.kind, text, place });
      return;
    }
    const before = at > 0 ? items[at - 1] : undefined;
    const endsName = is(before, "subscript") || is(before, "sign", "'") || is(before, "name");
    if (text === "" && endsName && !isFunctionName(before)) tokens.push({ kind: "sign", text: "*", place });
    tokens.push({ kind: "sign", text: "(", place: { ...place, end: place.start + 1 } });
    flatten(item.items, tokens);
    tokens.push({ kind: "sign", text: ")", place: { ...place, start: place.end - 1 } });
  });
  return tokens;
}
