import { InputError } from "../input-error.ts";
import { type Callee, calleeOf, isConstantName, isLetter } from "../vocabulary.ts";
import { arityOf, callSyntax, unknownFunction } from "./calls.ts";
import { Cursor, OPENING } from "./cursor.ts";
import { checkDepth, checkParts } from "../limits.ts";
import { headOf, indexedName, type Syntax } from "./syntax.ts";
import { quote, type Token } from "./tokens.ts";

/** The one or two sides of an equation. What it had to interpret is added to `notes`. */
export function parseSides(tokens: readonly Token[], notes: Set<string>): Syntax[] {
  if (tokens[0].kind === "end") throw new InputError("empty-input", "the formula is empty");
  const cursor = new Cursor(tokens);
  const [, second] = tokens.filter((token) => token.kind === "sign" && token.text === "=") as (Token | undefined)[];
  if (second) throw new InputError("two-equals", 'an equation has only one "="', { place: second.place });
  const parser = new Parser(cursor, notes);
  const sides = [parser.sum()];
  if (cursor.accept("=")) sides.push(parser.sum());
  if (cursor.peek().kind !== "end") throw cursor.unexpected();
  return sides;
}

/** Recursive descent. From loosest to tightest: sums, products (with or without a sign), minus, powers, marks. */
class Parser {
  readonly #cursor: Cursor;
  readonly #notes: Set<string>;
  #depth = 0;
  /** Directly between bars, a bar after an operand closes; elsewhere it opens another factor. */
  #inBars = false;

  constructor(cursor: Cursor, notes: Set<string>) {
    this.#cursor = cursor;
    this.#notes = notes;
  }

  sum(): Syntax {
    const parts = [this.#product()];
    for (let sign; (sign = this.#cursor.accept("+-"));) {
      const operand = this.#product();
      parts.push(sign.text === "+" ? operand : { kind: "negation", operand, place: operand.place });
    }
    return this.#joined("sum", parts);
  }

  #product(): Syntax {
    const parts = [this.#factor()];
    for (let sign; (sign = this.#cursor.accept("*/")) || this.#startsFactor();) {
      if (!sign) this.#checkJuxtaposition(parts);
      const operand = this.#factor();
      parts.push(sign?.text === "/" ? { kind: "reciprocal", operand, place: operand.place } : operand);
    }
    return this.#joined("product", parts);
  }

  #joined(kind: "sum" | "product", parts: Syntax[]): Syntax {
    const place = this.#cursor.since(parts[0].place);
    checkParts(parts.length, place);
    return parts.length === 1 ? parts[0] : { kind, parts, place };
  }

  #startsFactor(): boolean {
    const { kind } = this.#cursor.peek();
    return kind === "name" || kind === "number" || this.#cursor.sees(this.#inBars ? OPENING : `${OPENING}|`);
  }

  #checkJuxtaposition(before: readonly Syntax[]): void {
    const { kind, text, place } = this.#cursor.peek();
    const last = before[before.length - 1];
    if (kind === "number" && (text.startsWith(".") || this.#cursor.peek(-1).kind === "number")) {
      throw new InputError("missing-operator", "an operator is missing before this number", { place });
    }
    if (last.kind === "reciprocal" && (last.operand.kind !== "number" || before.at(-2)?.kind !== "number")) {
      const divisor = quote(last.place);
      this.#notes.add(`After "/${divisor}", the next factor multiplies; write /(${divisor} ...) to divide by it too.`);
    }
  }

  #factor(): Syntax {
    checkDepth(this.#depth++, this.#cursor.peek().place);
    const sign = this.#cursor.accept("+-");
    let node = sign ? this.#factor() : this.#marked();
    if (sign?.text === "-") node = { kind: "negation", operand: node, place: this.#cursor.since(sign.place) };
    if (!sign && this.#cursor.accept("^")) {
      node = { kind: "power", base: node, exponent: this.#factor(), place: this.#cursor.since(node.place) };
    }
    this.#depth--;
    return node;
  }

  /** An operand with its subscripts, primes and arguments. */
  #marked(): Syntax {
    let node = this.#primary();
    for (let marks = 0; ; marks++) {
      checkDepth(this.#depth + marks - 1, node.place);
      const marked = this.#subscript(node) ?? this.#primes(node) ?? this.#application(node);
      if (!marked) return node;
      if (node.kind === "number") {
        const hint = "Write u_x^2 for the square of a derivative, and (u^2)_x for the derivative of a square.";
        throw new InputError("bad-derivative", "a number cannot have a subscript or a prime", {
          place: marked.place,
          hint,
        });
      }
      node = marked;
    }
  }

  #subscript(operand: Syntax): Syntax | undefined {
    if (this.#cursor.peek().kind !== "subscript") return undefined;
    const { text } = this.#cursor.take();
    const place = this.#cursor.since(operand.place);
    // A number by itself is an index: a_1, and u_{1,x} for a derivative of u_1.
    const index = /^\d+(?:\s*,\s*\d+)*(?:$|\s*,\s*)/.exec(text)?.[0];
    if (operand.kind !== "name" || index === undefined) return { kind: "subscript", operand, text, place };
    const name = this.#name(indexedName(operand.name, index.replace(/[\s,]+$/, "")), operand);
    return index === text ? name : { kind: "subscript", operand: name, text: text.slice(index.length), place };
  }

  #primes(operand: Syntax): Syntax | undefined {
    let order = 0;
    while (this.#cursor.accept("'")) order++;
    return order === 0 ? undefined : { kind: "primes", operand, order, place: this.#cursor.since(operand.place) };
  }

  /** A bracket after a name holds arguments if it has commas, or touches the name and has just one word. */
  #application(operand: Syntax): Syntax | undefined {
    const cursor = this.#cursor;
    const head = headOf(operand);
    if (head === undefined || isConstantName(head) || operand.kind === "application" || !cursor.sees(OPENING))
      return undefined;
    const isOneWord =
      cursor.closesAt(2) ||
      (cursor.peek(2).kind === "subscript" && /^\d+$/.test(cursor.peek(2).text) && cursor.closesAt(3));
    if (!(cursor.touches && isOneWord) && !cursor.seesList()) return undefined;
    const args = this.#arguments();
    const place = cursor.since(operand.place);
    const names = args.flatMap((arg) => (arg.kind === "name" ? [arg.name] : []));
    if (names.length === args.length) return { kind: "application", operand, args: names, place };
    if (!isLetter(head)) throw unknownFunction(head, operand.place);
    const hint =
      args.length === 1 ? `For a product, write ${quote(operand.place)}*${quote(args[0].place)}.` : undefined;
    throw new InputError("bad-arguments", `the arguments of ${head} must be the independent variables`, {
      place,
      hint,
    });
  }

  #primary(): Syntax {
    const cursor = this.#cursor;
    const token = cursor.peek();
    if (token.kind === "number") return { kind: "number", digits: cursor.take().text, place: token.place };
    if (token.kind === "name") {
      const callee = calleeOf(cursor.take().text);
      return callee && this.#isCall(callee) ? this.#call(callee, token) : this.#name(token.text, token);
    }
    if (!cursor.accept(`${OPENING}|`)) throw cursor.unexpected();
    const operand = this.#inside(token.text === "|");
    if (token.text !== "|") cursor.close();
    else if (!cursor.accept("|")) throw cursor.unexpected();
    const place = cursor.since(token.place);
    return token.text === "|" ? callSyntax("abs", [operand], place) : { kind: "group", operand, place };
  }

  #name(name: string, first: Token | Syntax): Syntax {
    return { kind: "name", name, beforeBracket: this.#cursor.sees(OPENING), place: this.#cursor.since(first.place) };
  }

  #inside(inBars: boolean): Syntax {
    const outer = this.#inBars;
    this.#inBars = inBars;
    const node = this.sum();
    this.#inBars = outer;
    return node;
  }

  #arguments(): Syntax[] {
    this.#cursor.take();
    const args = this.#cursor.closesAt(0) ? [] : [this.#inside(false)];
    while (this.#cursor.accept(",")) args.push(this.#inside(false));
    this.#cursor.close();
    return args;
  }

  /** Names such as cs and wp are also common for parameters, so they are functions only before a bracket. */
  #isCall(callee: Callee): boolean {
    const cursor = this.#cursor;
    const isRaised = cursor.sees("^") && cursor.peek(1).kind === "number";
    return arityOf(callee) === 1 || cursor.sees(OPENING, isRaised ? 2 : 0);
  }

  /** sin(u), sin u, or either with a power as in sin^2(u). */
  #call(callee: Callee, name: Token): Syntax {
    const cursor = this.#cursor;
    const exponent = cursor.accept("^") ? this.#callExponent(name) : undefined;
    const args = cursor.sees(OPENING) ? this.#arguments() : [this.#bareArgument(name)];
    const base = callSyntax(callee, args, cursor.since(name.place));
    return exponent ? { kind: "power", base, exponent, place: base.place } : base;
  }

  #callExponent(name: Token): Syntax {
    const braced = this.#cursor.sees(OPENING) && this.#cursor.closesAt(2) && this.#cursor.take();
    const { kind, text, place } = this.#cursor.take();
    if (braced) this.#cursor.close();
    if (kind === "number") return { kind, digits: text, place };
    throw new InputError("ambiguous", `only a positive number can stand between ${name.text} and its argument`, {
      place,
      hint: `Write ${name.text}(u)^n for a power. An inverse has its own name, such as atan.`,
    });
  }

  /** Without brackets, the argument is one name, and nothing may follow that could belong to it. */
  #bareArgument(name: Token): Syntax {
    const cursor = this.#cursor;
    const seesFunction = () => cursor.peek().kind === "name" && calleeOf(cursor.peek().text) !== undefined;
    if (cursor.peek().kind === "name" && !seesFunction()) {
      const argument = this.#marked();
      if (!cursor.sees("^/") && (!this.#startsFactor() || seesFunction())) return argument;
    }
    throw new InputError("missing-brackets", `${name.text} is a function, and needs brackets around its argument`, {
      place: name.place,
      hint: `Write ${name.text}(...).`,
    });
  }
}
