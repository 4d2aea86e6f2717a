// Fractions, roots, functions and constants as they are printed.
import { arityOf } from "../parse/calls.ts";
import { span } from "../parse/tokens.ts";
import { calleeOf } from "../vocabulary.ts";
import type { Context } from "./dialect.ts";
import {
  asGroup,
  type Atom,
  atom,
  callOf,
  contentOf,
  group,
  is,
  isFunctionName,
  type Item,
  operation,
} from "./items.ts";
import { placeOf, splitAt, unreadable, wholeOf } from "./items.ts";

type Rewrite = [items: Item[], length: number] | undefined;

/** In print, i is the imaginary unit, and e is Euler's number unless it also stands with no power. */
export function markConstants(atoms: readonly Atom[], { declared, notes }: Context): Atom[] {
  const isBare = (at: number, name: string) =>
    is(atoms[at], "name", name) && !is(atoms.at(at + 1), "subscript") && !declared.includes(name);
  const isEuler = atoms.every((_, at) => !isBare(at, "e") || is(atoms.at(at + 1), "sign", "^"));
  return atoms.map((one, at) => {
    if (isBare(at, "i")) {
      notes.add("i is read as the imaginary unit; give a parameter another name.");
      return atom("name", "I", one.place);
    }
    if (!isEuler || !isBare(at, "e")) return one;
    notes.add("A power of e is read as the exponential.");
    return atom("command", "e", one.place);
  });
}

function structure(next: readonly Item[]): Rewrite {
  const [head] = next;
  if (!is(head, "command", "frac", "sqrt", "surd", "abs")) return undefined;
  const index = head.text === "sqrt" ? asGroup(next.at(1), "[") : undefined;
  const length = head.text === "frac" || index ? 3 : 2;
  const args = next.slice(1, length);
  if (args.length < length - 1 || args.some((arg) => is(arg, "sign") || is(arg, "subscript")))
    throw unreadable(head.place, "An argument is missing.");
  const [place, first, last] = [placeOf(next.slice(0, length)), contentOf(args[0]), contentOf(args[length - 2])];
  if (head.text === "frac") return [[operation(first, "/", last, place)], length];
  if (index)
    return [[operation(last, "^", [operation([atom("number", "1", place)], "/", first, place)], place)], length];
  const after = next.at(2);
  if (head.text === "surd" && !is(args[0], "group") && after && !is(after, "sign", "+", "-", "=", "==", "/", "*"))
    throw unreadable(span(place, after.place), "Put what is under the root in brackets.");
  return [[callOf(head.text === "abs" ? "abs" : "sqrt", [last], place)], length];
}

/** sn(z | m) and wp(z; g2, g3) */
function ellipticArguments(name: string, items: readonly Item[], { notes }: Context): Item[][] {
  const hasOneBar = splitAt(items, "|").length === 2;
  if (!hasOneBar && !name.startsWith("wp"))
    notes.add(`The second argument of ${name} is read as the parameter m = k^2; for a modulus k, write k^2.`);
  if (hasOneBar && name.startsWith("wp")) throw unreadable(placeOf(items), "Give the invariants: wp(z; g2, g3).");
  return splitAt(items, ",", ";", hasOneBar ? "|" : ",");
}

/** A function with a power before its argument, or with no brackets as in sin 2u. */
function application(next: readonly Item[], context: Context): Rewrite {
  let name = next[0].kind === "name" ? calleeOf(next[0].text) : undefined;
  if (!name) return undefined;
  let at = 1;
  if (name === "wp" && is(next.at(at), "sign", "'")) [name, at] = ["wpd", 2];
  let power = is(next.at(at), "sign", "^") ? next.slice(at, (at += 2)) : [];
  const exponent = power.length === 2 ? contentOf(power[1]) : [];
  if (is(exponent.at(0), "sign", "-") && wholeOf(exponent.slice(1)) === 1) {
    const inverse = calleeOf(`a${name}`);
    if (!inverse) throw unreadable(placeOf(next.slice(0, at)), "This could be a reciprocal or an inverse function.");
    context.notes.add(`${name}^{-1} is read as the inverse function ${inverse}.`);
    [name, power] = [inverse, []];
  }
  const list = asGroup(next.at(at), "(", "[", "{", "|(");
  const isScaled = is(next.at(at), "number") && is(next.at(at + 1), "name");
  const isSimple = isScaled || is(next.at(at), "name") || is(next.at(at), "group") || is(next.at(at), "number");
  if (!list && (!isSimple || arityOf(name) > 1)) return undefined;
  let end = at + (isScaled ? 2 : 1);
  while (!list && is(next.at(end), "subscript")) end++;
  const [after, place] = [next.at(end), placeOf(next.slice(0, end))];
  const goesOn = after && (is(after, "sign", "^", "/", "'") || !(is(after, "sign") || isFunctionName(after)));
  if (!list && (goesOn || isFunctionName(next[at])))
    throw unreadable(span(place, (after ?? next[at]).place), `Put the argument in brackets: ${name}(...).`);
  const args = !list
    ? [next.slice(at, end)]
    : arityOf(name) > 1 && name !== "diff"
      ? ellipticArguments(name, list.items, context)
      : [list.items];
  return [[callOf(name, args, place), ...power], end];
}

function pass(items: readonly Item[], rule: (next: readonly Item[]) => Rewrite): Item[] {
  const out: Item[] = [];
  for (let at = 0; at < items.length;) {
    const [next, length] = rule(items.slice(at, at + 12)) ?? [[items[at]], 1];
    out.push(...next);
    at += length;
  }
  return out;
}

export function rewriteForms(written: readonly Item[], context: Context): Item[] {
  const items = written.map((item): Item => {
    if (item.kind !== "group") return item;
    const inner = rewriteForms(item.items, context);
    return item.text === "|(" ? callOf("abs", [inner], item.place) : group(inner, item.place, item.text);
  });
  const out = pass(pass(items, structure), (next) => application(next, context));
  const over = out.findIndex((item) => is(item, "command", "over"));
  return over < 0 ? out : [operation(out.slice(0, over), "/", out.slice(over + 1), placeOf(out))];
}
