import { factor, Poly, Ratio } from "@exactwave/polynomial";
import { integerGcd } from "@exactwave/polynomial/internal";
import { I, number, power, symbol } from "./build.ts";
import { toRatio } from "./polynomials.ts";
import type { Expr } from "./tree.ts";
import { keyOf, symbolsOf } from "./walk.ts";

const IMAGINARY_UNIT = "#I";
const LARGEST_TRIAL_DIVISOR = 100_000n;

/**
 * Gives a symbol to each coefficient that is not rational, so that polynomial methods can work with it. I and radicals
 * become the roots of a tower of irreducible polynomials; anything else, such as pi or sin(theta), a generic parameter.
 */
export class Coefficients {
  readonly roots: { readonly symbol: string; readonly polynomial: Poly }[] = [];
  /** The user's symbols inside such coefficients. They cannot be solved for. */
  readonly frozen = new Set<string>();
  readonly #values = new Map<string, Expr>();
  readonly #opaque = new Map<string, Ratio>();
  readonly #radicals = new Map<string, { symbol: string; index: number }>();
  readonly #radicandFactors = new Set<string>();

  /** The expression for a polynomial's variable: the coefficient that it stands for, or else the symbol itself. */
  valueOf(name: string): Expr {
    return this.#values.get(name) ?? symbol(name);
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  /** For an expression that is constant. */
  toRatio(expr: Expr): Ratio {
    return toRatio(expr, (node) => this.#atom(node));
  }

  #atom(node: Expr): Ratio {
    if (node.kind === "constant" && node.name === "I") {
      if (!this.has(IMAGINARY_UNIT)) this.#adjoin(IMAGINARY_UNIT, I, Poly.variable(IMAGINARY_UNIT, 2).add(Poly.one));
      return Ratio.variable(IMAGINARY_UNIT);
    }
    for (const name of symbolsOf(node)) this.frozen.add(name);
    if (node.kind === "power" && node.exponent.kind === "number") {
      const { s, n, d } = node.exponent.value;
      const root = this.#root(node.base, Number(d));
      if (root) return root.pow(Number(s * n));
    }
    const known = this.#opaque.get(keyOf(node));
    if (known) return known;
    const name = `#q${this.#values.size}`;
    this.#values.set(name, node);
    this.#opaque.set(keyOf(node), Ratio.variable(name));
    return Ratio.variable(name);
  }

  /** The principal root, or undefined where its relation to the earlier ones cannot be stated. */
  #root(base: Expr, index: number): Ratio | undefined {
    const value = this.toRatio(base);
    if (value.variables.length === 0) {
      const [above, below] = [value.numerator.leadingInteger, value.denominator.leadingInteger];
      if (above === 0n) return Ratio.zero;
      if (above < 0n && index > 2) return undefined;
      const size = this.#integerRoot(above < 0n ? -above : above, index).div(this.#integerRoot(below, index));
      return above < 0n ? size.mul(this.#atom(I)) : size;
    }
    if (!this.#radicals.has(value.toString())) {
      // Eisenstein's criterion, at a simple factor that no earlier radicand has, makes the new polynomial irreducible.
      const { factors } = factor(value.numerator.mul(value.denominator));
      const isNew = factors.some((f) => f.multiplicity === 1 && !this.#radicandFactors.has(f.factor.key));
      if (!isNew || value.variables.some((name) => this.has(name))) return undefined;
      for (const f of factors) this.#radicandFactors.add(f.factor.key);
    }
    return this.#radical(base, value, index);
  }

  /** In roots of primes, which are independent: sqrt(6) and sqrt(2) sqrt(3) are then one number. */
  #integerRoot(radicand: bigint, index: number): Ratio {
    let [result, rest] = [Ratio.one, radicand];
    for (let trial = 2n; rest > 1n; trial++) {
      const prime = trial * trial > rest || trial > LARGEST_TRIAL_DIVISOR ? rest : trial;
      let count = 0;
      for (; rest % prime === 0n; rest /= prime) count++;
      result = result.mul(Ratio.constant(prime).pow(Math.floor(count / index)));
      if (count % index > 0)
        result = result.mul(this.#radical(number(prime), Ratio.constant(prime), index).pow(count % index));
    }
    return result;
  }

  /** A finer root of a base that already has one is a root of that one. */
  #radical(base: Expr, value: Ratio, index: number): Ratio {
    const earlier = this.#radicals.get(value.toString());
    const known = earlier?.index ?? 1;
    const finest = (known * index) / Number(integerGcd(BigInt(known), BigInt(index)));
    if (earlier && finest === known) return Ratio.variable(earlier.symbol).pow(known / index);
    const name = `#r${this.#values.size}`;
    const below = earlier ? Ratio.variable(earlier.symbol) : value;
    this.#adjoin(
      name,
      power(base, number(1, finest)),
      Ratio.variable(name)
        .pow(finest / known)
        .sub(below).numerator,
    );
    this.#radicals.set(value.toString(), { symbol: name, index: finest });
    return Ratio.variable(name).pow(finest / index);
  }

  #adjoin(name: string, value: Expr, polynomial: Poly): void {
    this.#values.set(name, value);
    this.roots.push({ symbol: name, polynomial });
  }
}
