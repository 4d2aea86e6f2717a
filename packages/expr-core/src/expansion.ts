// How large a formula is when it is multiplied out. The terms are counted without their coefficients: each atom is a
// pseudo-random number and each monomial the sum of its atoms, so that a product is a set of sums.
import { Budget, LimitError } from "@exactwave/polynomial";
import { Random } from "@exactwave/polynomial/internal";
import { number } from "./build.ts";
import { expandDerivatives } from "./differentiate.ts";
import { InputError, type Place } from "./input-error.ts";
import { checkLimit, LIMITS, log10, refusal } from "./limits.ts";
import { substitute } from "./substitute.ts";
import type { Expr } from "./tree.ts";
import { childrenOf, keyOf } from "./walk.ts";

export interface ExpansionOptions {
  /** The symbols that depend on every variable. Without them, derivatives are not carried out, nor fractions joined. */
  readonly functions?: readonly string[] | undefined;
  /** What will be put in the place of some symbols, also inside these values. */
  readonly values?: ReadonlyMap<string, Expr> | undefined;
  /** Where one of the formulas was written. */
  readonly locate?: ((formula: Expr) => Place | undefined) | undefined;
}

/** Throws an `InputError` if the formulas, multiplied out, pass a limit on terms, degree, digits or steps. */
export function checkExpansion(formulas: readonly Expr[], options: ExpansionOptions = {}): void {
  const expansion = new Expansion(options);
  for (const formula of formulas) {
    try {
      expansion.of(formula);
    } catch (error) {
      if (error instanceof LimitError) throw refusal("steps", options.locate?.(formula));
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.code, error.message, { place: options.locate?.(formula), hint: error.hint });
    }
  }
}

interface Shape {
  readonly monomials: ReadonlySet<number>;
  readonly degree: number;
  /** Bounds the logarithm of the sum of the coefficients. */
  readonly digits: number;
}

/** The factors of a denominator are kept apart, by their ids, so that a sum takes each only once. */
interface Quotient {
  readonly above: Shape;
  readonly below: ReadonlyMap<number, { readonly shape: Shape; readonly times: number }>;
}

/** Sums of two monomials are exact in a double. */
const MODULUS = 2 ** 52;
const HALF = Math.sqrt(MODULUS);
/** One level of brackets can hold a sum, a product, a power, a derivative and a call. */
const NODES_PER_LEVEL = 5;
/** A step on coefficients of this many digits counts twice. */
const DIGITS_PER_STEP = 300;
/** A polynomial stores an exponent of every atom in each term. A step among this many atoms counts twice. */
const ATOMS_PER_STEP = 20;
const UNIT: Shape = { monomials: new Set([0]), degree: 0, digits: 0 };
const whole = (above: Shape): Quotient => ({ above, below: new Map() });

class Expansion {
  readonly #options: ExpansionOptions;
  readonly #budget = new Budget({ work: LIMITS.steps.most });
  readonly #random = new Random();
  readonly #ids = new Map<Expr | string, number>();
  readonly #done = new Map<Expr, Quotient>();
  readonly #atoms = new Set<number>();
  readonly #names = new Set<string>();
  /** The symbols whose values are being expanded. Inside its own value, a symbol stands for itself. */
  readonly #open = new Set<string>();
  #depth = 0;

  constructor(options: ExpansionOptions) {
    this.#options = options;
  }

  of(expr: Expr): Quotient {
    checkLimit("depth", this.#depth++ / NODES_PER_LEVEL);
    const result = this.#done.get(expr) ?? this.#expand(expr);
    this.#depth--;
    this.#done.set(expr, result);
    return result;
  }

  #expand(expr: Expr): Quotient {
    const { functions } = this.#options;
    switch (expr.kind) {
      case "number":
        return whole({ ...UNIT, digits: Math.max(log10(expr.value.n), log10(expr.value.d)) });
      case "symbol":
        return this.#symbol(expr);
      case "sum":
        return this.#sum(expr.terms.map((term) => this.of(term)));
      case "product":
        return this.#product(expr.factors.map((factor) => this.of(factor)));
      case "power":
        return this.#power(expr);
      default:
        for (const child of childrenOf(expr)) this.of(child);
        if (expr.kind !== "derivative" || expr.operand.kind === "symbol" || !functions) return this.#atom(expr);
        return this.of(expandDerivatives(expr, functions, this.#budget));
    }
  }

  #symbol(expr: Expr & { kind: "symbol" }): Quotient {
    checkLimit("symbols", this.#names.add(expr.name).size);
    const value = this.#open.has(expr.name) ? undefined : this.#options.values?.get(expr.name);
    if (!value) return this.#atom(expr);
    checkLimit("depth", this.#open.add(expr.name).size);
    const result = this.of(value);
    this.#open.delete(expr.name);
    return result;
  }

  /** Equal for equal trees, and spread evenly below the modulus. */
  #id(expr: Expr): number {
    const known = this.#ids.get(expr);
    if (known !== undefined) return known;
    const children = childrenOf(expr).map((child) => this.#id(child));
    const marks = expr.kind === "call" ? expr.name : expr.kind === "derivative" ? expr.variables.join() : "";
    const key = children.length === 0 ? keyOf(expr) : `${expr.kind} ${marks}(${children.join()})`;
    const id = this.#ids.get(key) ?? this.#random.integer(0, HALF - 1) * HALF + this.#random.integer(0, HALF - 1);
    this.#ids.set(key, id).set(expr, id);
    return id;
  }

  get #stepCost(): number {
    return 1 + Math.floor(this.#atoms.size / ATOMS_PER_STEP);
  }

  #atom(expr: Expr): Quotient {
    this.#atoms.add(this.#id(expr));
    return whole({ monomials: new Set([this.#id(expr)]), degree: 1, digits: 0 });
  }

  /** The whole part of an exponent is multiplied out, also in z^(7/2) and z^(n + 3). */
  #power(expr: Expr & { kind: "power" }): Quotient {
    const base = this.of(expr.base);
    this.of(expr.exponent);
    const { values = new Map<string, Expr>() } = this.#options;
    const exponent = substitute(expr.exponent, values);
    const count = exponent.kind === "sum" ? exponent.terms.find((term) => term.kind === "number") : exponent;
    if (count?.kind !== "number") return this.#atom(expr);
    const { s, n, d } = count.value;
    const times = Number(n / d);
    checkLimit("exponent", Math.max(times, Number(d)));
    const raised = s < 0n ? this.#inverse(expr.base, times) : this.#raiseQuotient(base, times);
    return count === exponent && d === 1n ? raised : this.#product([raised, this.#atom(expr)]);
  }

  #raiseQuotient({ above, below }: Quotient, count: number): Quotient {
    const raised = new Map(Array.from(below, ([id, { shape, times }]) => [id, { shape, times: times * count }]));
    this.#denominator(raised);
    return { above: this.#raise(above, count), below: raised };
  }

  #inverse(base: Expr, times: number): Quotient {
    const { above: shape, below } = this.of(base);
    this.#raise(shape, times);
    if (!this.#options.functions) return this.#atom({ kind: "power", base, exponent: number(-times) });
    return {
      above: this.#raise(this.#denominator(below), times),
      below: new Map([[this.#id(base), { shape, times }]]),
    };
  }

  #denominator(below: Quotient["below"], without?: Quotient["below"]): Shape {
    let total = UNIT;
    this.#budget.spend(below.size);
    for (const [id, { shape, times }] of below)
      total = this.#multiply(total, this.#raise(shape, times - (without?.get(id)?.times ?? 0)));
    return total;
  }

  #joinBelow(parts: readonly Quotient[], join: (a: number, b: number) => number): Quotient["below"] {
    const below = new Map<number, { shape: Shape; times: number }>();
    for (const part of parts)
      for (const [id, { shape, times }] of part.below)
        below.set(id, { shape, times: join(times, below.get(id)?.times ?? 0) });
    this.#denominator(below);
    return below;
  }

  #product(factors: readonly Quotient[]): Quotient {
    const above = factors.reduce((total, factor) => this.#multiply(total, factor.above), UNIT);
    return { above, below: this.#joinBelow(factors, (a, b) => a + b) };
  }

  #sum(terms: readonly Quotient[]): Quotient {
    const below = this.#joinBelow(terms, Math.max);
    const monomials = new Set<number>();
    let [degree, digits] = [0, 0];
    for (const term of terms) {
      const shape = this.#multiply(term.above, this.#denominator(below, term.below));
      this.#budget.spend(shape.monomials.size * this.#stepCost);
      for (const monomial of shape.monomials) monomials.add(monomial);
      checkLimit("terms", monomials.size);
      [degree, digits] = [Math.max(degree, shape.degree), Math.max(digits, shape.digits)];
    }
    return { above: { monomials, degree, digits: digits + Math.log10(terms.length) }, below };
  }

  #raise(base: Shape, times: number): Shape {
    checkLimit("degree", base.degree * times);
    checkLimit("digits", base.digits * times);
    if (times <= 1) return times === 0 ? UNIT : base;
    const half = base.monomials.size === 1 ? times >> 1 : 0;
    if (half > 0) {
      const root = this.#raise(base, half);
      return this.#multiply(this.#multiply(root, root), times % 2 === 0 ? UNIT : base);
    }
    let total = base;
    for (let done = 1; done < times; done++) total = this.#multiply(total, base);
    return total;
  }

  #multiply(a: Shape, b: Shape): Shape {
    if (a === UNIT || b === UNIT) return a === UNIT ? b : a;
    const [degree, digits] = [a.degree + b.degree, a.digits + b.digits];
    checkLimit("degree", degree);
    checkLimit("digits", digits);
    const monomials = new Set<number>();
    const cost = (a.monomials.size * b.monomials.size > 1 ? this.#stepCost : 1) + digits / DIGITS_PER_STEP;
    for (const one of b.monomials) {
      this.#budget.spend(a.monomials.size * cost);
      for (const other of a.monomials) monomials.add(one + other - (one + other < MODULUS ? 0 : MODULUS));
      checkLimit("terms", monomials.size);
    }
    return { monomials, degree, digits };
  }
}
