import { LimitError, Poly, Ratio } from "@exactwave/polynomial";
import { exactRoot } from "@exactwave/polynomial/internal";
import { SolverError, type SolverErrorCode } from "./errors.ts";
import { Arithmetic, checkLimit } from "./parse-limits.ts";
import type { Root } from "./types.ts";

const TOKEN = /\d+\.?\d*|\.\d+|[\p{L}_][\p{L}\d_]*|\*\*|\S/gu;
const LARGEST_TRIAL_DIVISOR = 100_000n;
const HEX_DIGITS_PER_STEP = 1000;

const brief = (text: string): string => (text.length > 40 ? `${text.slice(0, 37)}...` : text);

/** Reads polynomials from text, and collects the algebraic numbers and the denominators that they hold. */
export class Reader {
  readonly constants = new Map<string, Root>();
  readonly denominators: { poly: Poly; place: { text: string; offset: number } }[] = [];
  readonly #arithmetic: Arithmetic;
  readonly #names = new Set<string>();
  #length = 0;
  #text = "";
  #tokens: RegExpExecArray[] = [];
  #at = 0;

  constructor(maxTerms?: number) {
    this.#arithmetic = new Arithmetic(maxTerms);
  }

  /** The numerator of a formula, or of the difference of the two sides of an equation. */
  read(text: string): Poly {
    [this.#text, this.#tokens, this.#at] = [text, [], 0];
    try {
      checkLimit("length", (this.#length += text.length));
      this.#tokens = [...text.matchAll(TOKEN)];
      return this.#equation();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return this.#fail("too-large", error.message, this.#at - 1);
    }
  }

  #equation(): Poly {
    const left = this.#sum(0);
    const value = this.#take("=") ? this.#arithmetic.sum([left, this.#sum(0).neg()]) : left;
    if (this.#at < this.#tokens.length) this.#fail("syntax", `expected an operator, not "${brief(this.#next)}"`);
    return value.numerator;
  }

  get #next(): string {
    return this.#tokens.at(this.#at)?.[0] ?? "";
  }

  #place(at = this.#at): { text: string; offset: number } {
    return { text: this.#text, offset: this.#tokens.at(at)?.index ?? this.#text.length };
  }

  #fail(code: SolverErrorCode, message: string, at = this.#at): never {
    throw new SolverError(code, message, this.#place(at));
  }

  #take(token: string): boolean {
    if (this.#next !== token) return false;
    this.#at++;
    return true;
  }

  #sum(depth: number): Ratio {
    for (const terms = [this.#product(depth)]; ;) {
      if (this.#take("+")) terms.push(this.#product(depth));
      else if (this.#take("-")) terms.push(this.#product(depth).neg());
      else return this.#arithmetic.sum(terms);
    }
  }

  #product(depth: number): Ratio {
    for (let total = this.#power(depth); ;) {
      const at = this.#at;
      if (this.#take("*")) total = this.#arithmetic.multiply(total, this.#power(depth));
      else if (this.#take("/")) total = this.#arithmetic.multiply(total, this.#invert(this.#power(depth), at));
      else return total;
    }
  }

  #invert(value: Ratio, at: number): Ratio {
    if (value.isZero) this.#fail("syntax", "division by zero", at);
    if (!value.numerator.isConstant) this.denominators.push({ poly: value.numerator, place: this.#place(at) });
    return value.pow(-1);
  }

  #power(depth: number): Ratio {
    checkLimit("depth", depth);
    if (this.#take("-")) return this.#power(depth + 1).neg();
    if (this.#take("+")) return this.#power(depth + 1);
    const base = this.#atom(depth);
    const at = this.#at;
    if (!this.#take("^") && !this.#take("**")) return base;
    const exponent = this.#power(depth + 1);
    if (!exponent.numerator.isConstant || !exponent.denominator.isOne) {
      this.#fail("not-polynomial", `the exponent ${brief(exponent.toString())} is not an integer`, at);
    }
    const count = Number(exponent.numerator.leadingInteger);
    checkLimit("exponent", Math.abs(count));
    return this.#arithmetic.power(count < 0 ? this.#invert(base, at) : base, Math.abs(count));
  }

  #atom(depth: number): Ratio {
    const [token, at] = [this.#next, this.#at++];
    if (token === "(") {
      const inside = this.#sum(depth + 1);
      return this.#take(")") ? inside : this.#fail("syntax", `expected an operator or ")"`);
    }
    if (/^\.?\d/.test(token)) {
      const [whole, decimals = ""] = token.split(".");
      checkLimit("digits", whole.length + decimals.length);
      return this.#arithmetic.multiply(
        Ratio.constant(BigInt(whole + decimals)),
        Ratio.constant(1, 10n ** BigInt(decimals.length)),
      );
    }
    if (!/^[\p{L}_]/u.test(token)) this.#fail("syntax", "expected a number, a symbol or a bracket", at);
    checkLimit("symbols", this.#names.add(token).size);
    if (this.#next !== "(") return token === "I" ? this.#primeRoot(-1n) : Ratio.variable(token);
    const argument = this.#atom(depth + 1);
    if (token !== "sqrt" || argument.variables.length > 0) {
      this.#fail("not-polynomial", `${brief(token)}(${brief(argument.toString())}) is not a polynomial`, at);
    }
    return this.#squareRoot(argument.numerator.leadingInteger * argument.denominator.leadingInteger).div(
      Ratio.of(argument.denominator),
    );
  }

  /** In terms of the roots of primes, which are independent, so that sqrt(6) and sqrt(2) * sqrt(3) are one number. */
  #squareRoot(radicand: bigint): Ratio {
    if (radicand <= 0n) return radicand === 0n ? Ratio.zero : this.#primeRoot(-1n).mul(this.#squareRoot(-radicand));
    const cost = 1 + radicand.toString(16).length / HEX_DIGITS_PER_STEP;
    let [root, rest, prime] = [Ratio.one, radicand, 2n];
    for (; prime * prime <= rest && prime <= LARGEST_TRIAL_DIVISOR; prime++) {
      let count = 0;
      for (; rest % prime === 0n; rest /= prime) count++;
      this.#arithmetic.spend((count + 1) * cost);
      if (count > 1) root = root.mul(Ratio.constant(prime ** BigInt(count >> 1)));
      if (count % 2 === 1) root = root.mul(this.#primeRoot(prime));
    }
    const whole = exactRoot(rest, 2);
    if (whole !== undefined) return root.mul(Ratio.constant(whole));
    if (prime * prime <= rest)
      this.#fail("too-large", "the number under the root is too large to factor", this.#at - 1);
    return root.mul(this.#primeRoot(rest));
  }

  #primeRoot(prime: bigint): Ratio {
    const symbol = prime < 0n ? "I" : `sqrt(${prime})`;
    checkLimit("symbols", this.#names.add(symbol).size);
    this.constants.set(symbol, { symbol, polynomial: Poly.variable(symbol, 2).sub(Poly.constant(prime)) });
    return Ratio.variable(symbol);
  }
}
