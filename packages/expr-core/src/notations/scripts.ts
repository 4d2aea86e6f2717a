// What print puts above, below and beside a symbol: accents, stars, raised primes, and powers before arguments.
import { InputError } from "../input-error.ts";
import { isConstantLike } from "../parse/evidence.ts";
import { checkOrder } from "../limits.ts";
import { POSSIBLE_VARIABLES, USUAL_VARIABLES } from "../parse/subscripts.ts";
import { quote, span } from "../parse/tokens.ts";
import type { Context } from "./dialect.ts";
import { asGroup, atom, callOf, contentOf, is, isFunctionName, type Item, placeOf, primes, splitAt } from "./items.ts";
import { unreadable, wholeOf } from "./items.ts";

const DOTS = ["dot", "ddot", "dddot"];

/** (x, t), or (x) with a name that is usual for a variable. */
export function isArgumentList(item: Item | undefined): boolean {
  const args = splitAt(asGroup(item, "(")?.items ?? [], ",");
  if (!args.every((arg) => arg.length === 1 && is(arg[0], "name"))) return false;
  return args.length > 1 || [...USUAL_VARIABLES, ...POSSIBLE_VARIABLES].includes(args[0][0].text);
}

/** TeX's braces around one thing mean nothing, except where they delimit an argument. */
function unbraced(items: readonly Item[]): Item[] {
  return items.flatMap((item, at) => {
    const inner = asGroup(item, "{")?.items;
    const before = items.slice(Math.max(0, at - 2), at);
    const isArgument = is(before.at(-1), "sign", "^") || before.some((one) => is(one, "command", "frac"));
    if (!inner || isArgument || is(before.at(-1), "command", "sqrt", "bar", "abs", ...DOTS)) return [item];
    // Wikipedia puts braces around every fraction, which do not make u{\frac{a}{b}} look like a call.
    const followsSymbol = is(before.at(-1), "name") && !isFunctionName(before.at(-1)) && !is(before[0], "sign", "^");
    if (followsSymbol && inner.length === 3 && is(inner[0], "command", "frac")) return [{ ...item, text: "" }];
    if (inner.length > 1 || is(inner.at(0), "sign")) return [item];
    const isBracket = is(inner.at(0), "group");
    return isBracket ? unbraced(inner).map((one) => ({ ...one, place: item.place })) : inner;
  });
}

/** A symbol with all that is attached to it, put in the order of the plain grammar. */
function scripted(items: readonly Item[], start: number, context: Context): [Item[], number] {
  const accent = is(items[start], "command", "bar", ...DOTS) ? items[start] : undefined;
  let at = accent ? start + 1 : start;
  const written = items.at(at++);
  if (!written || (accent && !is(written, "name") && !is(written, "group"))) throw unreadable(items[start].place);
  const inner = accent ? contentOf(written) : [];
  const base = inner.length > 0 && inner.every((one, i) => is(one, i ? "subscript" : "name")) ? [...inner] : [written];
  const isSymbol = is(base[0], "name") && !isFunctionName(base[0]);
  let [power, isConjugate]: [Item[], boolean] = [[], accent?.text === "bar"];
  for (; at < items.length; at++) {
    const item = items[at];
    if (is(item, "subscript") || is(item, "sign", "'")) {
      if (power.length > 0 && base[0].kind === "group") {
        throw new InputError("ambiguous", "this could be a derivative of the power or a power of the derivative", {
          place: span(written.place, item.place),
          hint: "Add brackets: (u^2)_x or (u_x)^2.",
        });
      }
      base.push(item);
    } else if (is(item, "sign", "^") && at + 1 < items.length && power.length === 0) {
      const exponent = contentOf(items[at + 1]);
      const isStar = exponent.length === 1 && (is(exponent[0], "sign", "*") || is(exponent[0], "command", "ast"));
      const isBraced = isSymbol && is(items[at + 1], "group", "{") && exponent.length === 1;
      const order = isBraced ? wholeOf(asGroup(exponent[0], "(")?.items ?? []) : undefined;
      if (!isStar && is(items[at + 1], "sign", "+", "-")) break;
      const place = items[++at].place;
      if (isStar) isConjugate = !isConjugate;
      else if (exponent.length > 0 && exponent.every((one) => is(one, "sign", "'")))
        base.push(...primes(exponent.length, place));
      else if (order) {
        checkOrder(order, place);
        context.notes.add(`${quote(span(written.place, place))} is read as a derivative, not as a power.`);
        base.push(...primes(order, place));
      } else power = [item, items[at]];
    } else break;
  }
  if (accent && accent.text !== "bar")
    base.push(atom("subscript", "t".repeat(DOTS.indexOf(accent.text) + 1), items[at - 1].place));
  if (isSymbol && isArgumentList(items.at(at)) && !isConstantLike(base[0].text)) {
    const args = items[at++];
    base.push({ ...args, place: { ...args.place, start: base[base.length - 1].place.end } });
  }
  if (!isConjugate) return [[...base, ...power], at];
  context.notes.add("A bar or a star is read as the complex conjugate.");
  return [[callOf("conj", [base], placeOf(items.slice(start, at))), ...power], at];
}

export function rewriteScripts(written: readonly Item[], context: Context): Item[] {
  const items = unbraced(written).map((item) =>
    item.kind === "group" ? { ...item, items: rewriteScripts(item.items, context) } : item,
  );
  const out: Item[] = [];
  for (let at = 0; at < items.length;) {
    const item = items[at];
    const isBase = is(item, "name") || is(item, "group") || is(item, "command", "partial", "bar", ...DOTS);
    const isArgument = is(out.at(-2), "command", "frac") || is(out.at(-1), "command", "frac", "sqrt", "abs");
    const isCall = isFunctionName(out.at(-1)) && is(item, "group");
    if (is(item, "sign", "|") && is(items.at(at + 1), "sign", "^") && is(items.at(at + 3), "subscript"))
      throw unreadable(placeOf(items.slice(at, at + 4)), "Add brackets: (|u|^2)_x.");
    const [next, end] = isBase && !isArgument && !isCall ? scripted(items, at, context) : [[item], at + 1];
    out.push(...next);
    at = end;
  }
  return out;
}
