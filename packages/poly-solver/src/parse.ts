import { type Budget, Poly, Ratio } from "@exactwave/polynomial";
import { exactRoot } from "@exactwave/polynomial/internal";
import { SolverError, type SolverErrorCode } from "./errors.ts";
import type { Root } from "./types.ts";

const TOKEN = /\d+\.?\d*|\.\d+|[\p{L}_][\p{L}\d_]*|\*\*|\S/gu;
const MAX_NESTING = 200;
const MAX_EXPONENT = 10_000;
const LARGEST_TRIAL_DIVISOR = 100_000n;

/** Reads polynomials from text, and collects the algebraic numbers and the denominators that they hold. */
export class Reader {
  readonly constants = new Map<string, Root>();
  readonly denominators: { poly: Poly; place: { text: string; offset: number } }[] = [];
  readonly #budget: Budget;
  #text = "";
  #tokens: RegExpExecArray[] = [];
  #at = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** The numerator of a formula, or of the difference of the two sides of an equation. */
  read(text: string): Poly {
    [this.#text, this.#tokens, this.#at] = [text, [...text.matchAll(TOKEN)], 0];
    const left = this.#sum(0);
    const value = this.#take("=") ? left.sub(this.#sum(0), this.#budget) : left;
    if (this.#at < this.#tokens.length) this.#fail("syntax", `expected an operator, not "${this.#next}"`);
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
    for (let total = this.#product(depth); ;) {
      if (this.#take("+")) total = total.add(this.#product(depth), this.#budget);
      else if (this.#take("-")) total = total.sub(this.#product(depth), this.#budget);
      else return total;
    }
  }

  #product(depth: number): Ratio {
    for (let total = this.#power(depth); ;) {
      const at = this.#at;
      if (this.#take("*")) total = total.mul(this.#power(depth), this.#budget);
      else if (this.#take("/")) total = total.mul(this.#invert(this.#power(depth), at), this.#budget);
      else return total;
    }
  }

  #invert(value: Ratio, at: number): Ratio {
    if (value.isZero) this.#fail("syntax", "division by zero", at);
    if (!value.numerator.isConstant) this.denominators.push({ poly: value.numerator, place: this.#place(at) });
    return value.pow(-1);
  }

  #power(depth: number): Ratio {
    if (depth > MAX_NESTING) this.#fail("syntax", `nesting is deeper than the limit of ${MAX_NESTING}`);
    if (this.#take("-")) return this.#power(depth + 1).neg();
    if (this.#take("+")) return this.#power(depth + 1);
    const base = this.#atom(depth);
    const at = this.#at;
    if (!this.#take("^") && !this.#take("**")) return base;
    const exponent = this.#power(depth + 1);
    if (!exponent.numerator.isConstant || !exponent.denominator.isOne) {
      this.#fail("not-polynomial", `the exponent ${exponent.toString()} is not an integer`, at);
    }
    const count = Number(exponent.numerator.leadingInteger);
    if (Math.abs(count) > MAX_EXPONENT) this.#fail("syntax", `an exponent is above the limit of ${MAX_EXPONENT}`, at);
    return (count < 0 ? this.#invert(base, at) : base).pow(Math.abs(count), this.#budget);
  }

  #atom(depth: number): Ratio {
    const [token, at] = [this.#next, this.#at++];
    if (token === "(") {
      const inside = this.#sum(depth + 1);
      return this.#take(")") ? inside : this.#fail("syntax", `expected an operator or ")"`);
    }
    if (/^\.?\d/.test(token)) {
      const [whole, decimals = ""] = token.split(".");
      return Ratio.constant(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
    }
    if (!/^[\p{L}_]/u.test(token)) this.#fail("syntax", "expected a number, a symbol or a bracket", at);
    if (this.#next !== "(") return token === "I" ? this.#primeRoot(-1n) : Ratio.variable(token);
    const argument = this.#atom(depth + 1);
    if (token !== "sqrt" || argument.variables.length > 0) {
      this.#fail("not-polynomial", `${token}(${argument.toString()}) is not a polynomial`, at);
    }
    return this.#squareRoot(argument.numerator.leadingInteger * argument.denominator.leadingInteger).div(
      Ratio.of(argument.denominator),
    );
  }

  /** In terms of the roots of primes, which are independent, so that sqrt(6) and sqrt(2) * sqrt(3) are one number. */
  #squareRoot(radicand: bigint): Ratio {
    if (radicand <= 0n) return radicand === 0n ? Ratio.zero : this.#primeRoot(-1n).mul(this.#squareRoot(-radicand));
    const whole = exactRoot(radicand, 2);
    if (whole !== undefined) return Ratio.constant(whole);
    for (let prime = 2n; prime * prime <= radicand; prime++) {
      if (prime > LARGEST_TRIAL_DIVISOR) this.#fail("syntax", "the number under the root is too large to factor");
      if (radicand % (prime * prime) === 0n)
        return Ratio.constant(prime).mul(this.#squareRoot(radicand / (prime * prime)));
      if (radicand % prime === 0n) return this.#primeRoot(prime).mul(this.#squareRoot(radicand / prime));
    }
    return this.#primeRoot(radicand);
  }

  #primeRoot(prime: bigint): Ratio {
    const symbol = prime < 0n ? "I" : `sqrt(${prime})`;
    this.constants.set(symbol, { symbol, polynomial: Poly.variable(symbol, 2).sub(Poly.constant(prime)) });
    return Ratio.variable(symbol);
  }
}
