// The calls and constants of Maple, Mathematica, SymPy and GiNaCDE.
import type { Place } from "../input-error.ts";
import { unknownFunction } from "../parse/calls.ts";
import { isFunctionLike } from "../parse/evidence.ts";
import { checkOrder } from "../limits.ts";
import { span } from "../parse/tokens.ts";
import { calleeOf } from "../vocabulary.ts";
import { capitalised, type Context } from "./dialect.ts";
import { asGroup, atom, callOf, group, type Group, is, type Item, operation, placeOf, primes } from "./items.ts";
import { splitAt, unreadable, wholeOf } from "./items.ts";

/** What stands in place of the first `length` items. */
type Rewrite = { readonly items: readonly Item[]; readonly length: number } | undefined;

const OPERATIONS = new Map(Object.entries({ pow: "^", Pow: "^", Power: "^", Rational: "/" }));
const WEIERSTRASS = new Map(Object.entries({ WeierstrassP: "wp", WeierstrassPPrime: "wpd" }));

export function rewriteSystems(written: readonly Item[], context: Context): Item[] {
  const items = written.map((item) =>
    item.kind === "group" ? { ...item, items: rewriteSystems(item.items, context) } : item,
  );
  const out: Item[] = [];
  for (let at = 0; at < items.length;) {
    const next = items.slice(at, at + 4);
    const rewrite = method(next, out) ?? operator(next) ?? call(next, context) ?? symbol(next, context);
    out.push(...(rewrite?.items ?? [items[at]]));
    at += rewrite?.length ?? 1;
  }
  return out;
}

/** `x$3`, `{x, 3}`, `(x, 3)` and `[x, t]` are all lists of variables and orders. */
function diffOf(operand: readonly Item[], variables: readonly Item[][], place: Place): Group {
  const lists = variables.flatMap((items) => {
    const list = asGroup(items.length === 1 ? items[0] : undefined);
    const runs = list && list.text !== "[" ? [list.items] : splitAt(list?.items ?? items, ",");
    return runs.flatMap((run) => {
      const parts = splitAt(run, ",", "$");
      if (parts.length === 1 || (parts.length === 2 && wholeOf(parts[1]) !== undefined)) return parts;
      throw unreadable(placeOf(run), "The order of a derivative must be a whole number.");
    });
  });
  return callOf("diff", [operand, ...lists], place);
}

/** SymPy's `u(x, t).diff(x, 2)`. Its operand is taken back from `out`. */
function method(next: readonly Item[], out: Item[]): Rewrite {
  const args = asGroup(next.at(2), "(");
  if (!is(next[0], "sign", ".") || !args) return undefined;
  if (is(next[1], "name", "doit") && args.items.length === 0) return { items: [], length: 3 };
  const isCall = is(out.at(-1), "subscript") || (is(out.at(-1), "group", "(") && is(out.at(-2), "name"));
  const operand = out.splice(isCall ? -2 : -1);
  if (operand.length > 0) {
    const place = span(operand[0].place, args.place);
    if (is(next[1], "name", "diff")) return { items: [diffOf(operand, splitAt(args.items, ","), place)], length: 3 };
    if (is(next[1], "name", "conjugate") && args.items.length === 0)
      return { items: [callOf("conj", [operand], place)], length: 3 };
  }
  throw unreadable(placeOf(next.slice(0, 2)));
}

/** Derivatives by position: Derivative[2, 0][u][x, t], D[1, 1](u)(x, t), D(y)(0) and (D@@2)(y)(0). */
function operator(next: readonly Item[]): Rewrite {
  const [head] = next;
  const repeated = asGroup(head, "(")?.items ?? [];
  const isRepeated = is(repeated.at(0), "name", "D") && is(repeated.at(1), "sign", "@@");
  if (!isRepeated && !is(head, "name", "D", "Derivative")) return undefined;
  const index = asGroup(next.at(1), "[");
  const length = index ? 4 : 3;
  const [subject, args] = [asGroup(next.at(length - 2)), asGroup(next.at(length - 1))];
  if (!subject || !args || !is(subject.items.at(0), "name")) return undefined;
  if (!subject.items.slice(1).every((item) => is(item, "subscript"))) return undefined;
  const numbers = index ? splitAt(index.items, ",").map(wholeOf) : [isRepeated ? wholeOf(repeated.slice(2)) : 1];
  const [variables, place] = [splitAt(args.items, ","), span(head.place, args.place)];
  const isByPosition = index && head.text === "D";
  const orders = isByPosition ? variables.map((_, at) => numbers.filter((n) => n === at + 1).length) : numbers;
  const fits = numbers.every((n) => n !== undefined && (!isByPosition || (n > 0 && n <= variables.length)));
  if (!fits || orders.length !== variables.length)
    throw unreadable(place, "The orders must be whole numbers, and must fit the function's arguments.");
  const applied = group(args.items, { ...args.place, start: subject.place.end }, "(");
  const name = subject.items.map((item) => ({ ...item, place: span(head.place, subject.place) }));
  checkOrder(orders[0] ?? 0, place);
  if (variables.length === 1) return { items: [...name, ...primes(orders[0] ?? 0, name[0].place), applied], length };
  const by = variables.flatMap((variable, at) =>
    orders[at] ? [variable, [atom("number", `${orders[at]}`, place)]] : [],
  );
  return { items: by.length > 0 ? [diffOf([...name, applied], by, place)] : [...name, applied], length };
}

function call(next: readonly Item[], context: Context): Rewrite {
  const list = asGroup(next.at(1), "(", "[");
  if (!list || next[0].kind !== "name" || context.declared.includes(next[0].text)) return undefined;
  const items = callItems(next[0], list);
  return items && { items, length: 2 };
}

function callItems(head: Item, list: Group): Item[] | undefined {
  const [name, args, place] = [head.text, splitAt(list.items, ","), span(head.place, list.place)];
  const isSquare = list.text === "[";
  if (["diff", "Diff", "Derivative"].includes(name) || (name === "D" && isSquare && args.length > 1))
    return [diffOf(args[0], args.slice(1), place)];
  const sign = OPERATIONS.get(name);
  if (sign && args.length === 2) return [operation(args[0], sign, args[1], place)];
  if (
    ["S", "Integer", "Rational"].includes(name) &&
    !isSquare &&
    list.items.length === 1 &&
    is(args[0].at(0), "number")
  )
    return [group(list.items, place)];
  if (name === "Eq" && args.length === 2) return [...args[0], atom("sign", "==", head.place), ...args[1]];
  if (name === "Subscript" && args.length === 2 && args.every((arg) => arg.length === 1 && arg[0].kind !== "group"))
    return [atom("name", args[0][0].text, place), atom("subscript", args[1][0].text, place)];
  const jacobi = /^Jacobi[SCDN]{2}$/.test(name) ? calleeOf(name.slice(6).toLowerCase()) : undefined;
  if (jacobi)
    return [callOf(jacobi, isSquare ? args : args.map((arg, at) => (at === 1 ? squared(arg, place) : arg)), place)];
  const weierstrass = WEIERSTRASS.get(name);
  if (weierstrass) {
    const invariants = args.length === 2 && args[1].length === 1 ? asGroup(args[1][0], "{") : undefined;
    return [callOf(weierstrass, invariants ? [args[0], invariants.items] : args, place)];
  }
  const known = capitalised(name);
  return known ? [callOf(known, args, place)] : undefined;
}

/** Maple and GiNaCDE write the modulus k, and the parameter is its square. */
function squared(modulus: readonly Item[], place: Place): readonly Item[] {
  const radicand = modulus.length === 2 && is(modulus[0], "name", "sqrt") ? asGroup(modulus[1]) : undefined;
  return radicand?.items ?? [operation(modulus, "^", [atom("number", "2", place)], place)];
}

/** A name that is not one of the systems' functions, and what follows it. */
function symbol(next: readonly Item[], { dialect, declared, notes }: Context): Rewrite {
  const [{ kind, text, place }] = next;
  if (kind !== "name" || calleeOf(text)) return undefined;
  const list = asGroup(next.at(1));
  const square = list?.text === "[" && list.place.start === place.end ? list : undefined;
  if (square && wholeOf(square.items) !== undefined) {
    const index = square.items[0].text;
    if (isFunctionLike(text))
      notes.add(`${text}[${index}] is read as the name ${text}_${index}, not as a value of ${text}.`);
    return { items: [next[0], atom("subscript", index, square.place)], length: 2 };
  }
  if (declared.includes(text)) return undefined;
  if (/^(?:[Ii]nfinity|ComplexInfinity|Indeterminate|Degree)$/.test(text)) throw unreadable(place);
  if (text === "Pi" && place.end - place.start === 2) return { items: [atom("name", "pi", place)], length: 1 };
  const isApplied = is(next.at(1), "subscript") || (dialect === "sympy" ? list : square) !== undefined;
  if (text === "E" && (dialect === "mathematica" || dialect === "sympy") && !isApplied) {
    notes.add("E is read as the base of the exponential; give a parameter another name.");
    return { items: [atom("command", "e", place)], length: 1 };
  }
  if (dialect !== "mathematica") return undefined;
  if (square?.items.some((item) => item.kind === "group" || (item.kind === "sign" && item.text !== ",")))
    throw unknownFunction(text, place);
  const isFactor = list?.text === "(" && splitAt(list.items, ",").length === 1 && !/^[A-Z][a-z]{2}/.test(text);
  return isFactor ? { items: [next[0], atom("sign", "*", list.place)], length: 1 } : undefined;
}
