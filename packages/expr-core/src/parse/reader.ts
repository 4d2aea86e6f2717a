import { call, derivative, I, negate, number, PI, power, product, squareRoot, sum, symbol } from "../build.ts";
import { divisionByZero, InputError, type Place } from "../input-error.ts";
import type { Expr } from "../tree.ts";
import { isConstantName, isLetter } from "../vocabulary.ts";
import { childrenOf } from "../walk.ts";
import { ZeroTest } from "../zero-test.ts";
import { Arithmetic } from "./arithmetic.ts";
import { arbitraryFunction, unknownFunction } from "./calls.ts";
import { checkLimit, checkOrder } from "../limits.ts";
import { integral } from "./out-of-reach.ts";
import { ANY_VARIABLE, splitSubscript } from "./subscripts.ts";
import { headOf, indexedName, nodesOf, spelledName, type Syntax, type SyntaxOf } from "./syntax.ts";

/** Turns syntax into expressions, for a formula by itself: a name with a subscript is a plain symbol. */
export class Reader {
  /** Where each node that was read came from. */
  readonly places = new Map<Expr, Place>();
  protected readonly notes: Set<string>;
  /** The names that are certainly not functions, as they stand somewhere with no bracket after them. */
  protected readonly symbols: ReadonlySet<string>;
  readonly #arithmetic = new Arithmetic();
  readonly #zeroTest = new ZeroTest();

  constructor(sides: readonly Syntax[], notes: Set<string>) {
    this.notes = notes;
    this.symbols = new Set(
      nodesOf(sides).flatMap((node) => (node.kind === "name" && !node.beforeBracket ? [node.name] : [])),
    );
  }

  read(node: Syntax): Expr {
    const expr = this.#convert(node);
    if (!this.places.has(expr)) this.places.set(expr, node.place);
    return expr;
  }

  #convert(node: Syntax): Expr {
    const readAll = (parts: readonly Syntax[]) => parts.map((part) => this.read(part));
    switch (node.kind) {
      case "number":
        return this.#arithmetic.checked(exactDecimal(node.digits, node.place), node.place);
      case "name":
        if (isConstantName(node.name)) return node.name === "I" ? I : PI;
        if (node.beforeBracket) this.beforeBracket(node);
        return symbol(node.name);
      case "sum":
        return this.#arithmetic.join("sum", sum, readAll(node.parts), node.place);
      case "product":
        return this.#arithmetic.join("product", product, readAll(node.parts), node.place);
      case "group":
        return this.read(node.operand);
      case "negation":
        return this.#arithmetic.checked(negate(this.read(node.operand)), node.place);
      case "reciprocal":
        return this.#power(this.read(node.operand), number(-1), node.place);
      case "power":
        return this.#power(this.read(node.base), this.#exponent(node.exponent), node.place);
      case "call":
        return node.name === "sqrt" ? squareRoot(this.read(node.args[0])) : call(node.name, ...readAll(node.args));
      case "diff":
        return this.derivative(this.read(node.operand), node.variables, node.place);
      case "integral":
        return this.integral(node);
      case "subscript":
        return this.subscript(node);
      case "primes":
        return this.primes(node);
      case "application":
        return this.application(node);
    }
  }

  #exponent(node: Syntax): Expr {
    const exponent = this.read(node);
    if (exponent.kind !== "derivative" || headOf(node) === undefined) return exponent;
    throw new InputError("ambiguous", "this could be a derivative of the exponent or of the power", {
      place: node.place,
      hint: "Add brackets: (u^n)_x, (u_x)^n or u^(n_x).",
    });
  }

  #power(base: Expr, exponent: Expr, place: Place): Expr {
    if (this.#zeroTest.isPole(base, exponent)) throw divisionByZero(place);
    try {
      return this.#arithmetic.checked(power(base, exponent), place);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.code, error.message, { place }) : error;
    }
  }

  /** Checks that a name before a bracket is a factor. */
  protected beforeBracket({ name, place }: SyntaxOf<"name">): void {
    if (!this.symbols.has(name)) {
      if (!isLetter(name)) throw unknownFunction(name, place);
      if (name === "f" || name === "F") throw arbitraryFunction(name, place);
    }
    this.notes.add(`${name}(...) is read as the product ${name}*(...).`);
  }

  protected derivative(operand: Expr, variables: readonly string[], place: Place): Expr {
    checkOrder(orderOf(operand) + variables.length, place);
    return derivative(operand, variables);
  }

  protected subscript(node: SyntaxOf<"subscript">): Expr {
    const name = spelledName(node.operand);
    if (name !== undefined) return symbol(indexedName(name, node.text));
    const variables = splitSubscript(node, ANY_VARIABLE);
    if (variables) return this.derivative(this.read(node.operand), variables, node.place);
    throw new InputError("bad-subscript", `the subscript ${node.text} is not a list of variables`, {
      place: node.place,
    });
  }

  protected integral({ place }: SyntaxOf<"integral">): Expr {
    throw integral(place);
  }

  protected primes({ place }: SyntaxOf<"primes">): Expr {
    throw new InputError("bad-derivative", "a prime has no variable here", { place, hint: "Write diff(y, x)." });
  }

  protected application({ operand, place }: SyntaxOf<"application">): Expr {
    const name = headOf(operand) ?? "";
    throw isLetter(name) ? arbitraryFunction(name, place) : unknownFunction(name, operand.place);
  }
}

function orderOf(expr: Expr): number {
  const inner = childrenOf(expr).reduce((highest, child) => Math.max(highest, orderOf(child)), 0);
  return expr.kind === "derivative" ? inner + expr.variables.length : inner;
}

function exactDecimal(digits: string, place: Place): Expr {
  const [mantissa, exponent = "0"] = digits.split(/e/i);
  const [whole, decimals = ""] = mantissa.split(".");
  checkLimit("digits", whole.length + decimals.length + Math.abs(Number(exponent)), place);
  const shift = BigInt(Number(exponent) - decimals.length);
  const integer = BigInt(whole + decimals);
  return shift < 0n ? number(integer, 10n ** -shift) : number(integer * 10n ** shift);
}
