import { type Expr, I, product, type Root, squareRoot } from "@exactwave/expr-core";
import { Tower } from "@exactwave/poly-solver/internal";
import { Budget, LimitError, Poly, Ratio } from "@exactwave/polynomial";
import { exactRoot, sparseRemainder } from "@exactwave/polynomial/internal";
import { flipRatio, type Locus, valueOn } from "../waves/locus.ts";
import { isSignSymbol } from "../waves/signs.ts";
import type { Naming } from "./naming.ts";
import { factorsOf, powersOf, Writer } from "./tidy.ts";

const LARGEST_TRIAL_DIVISOR = 2000n;
const WORK_TO_INVERT = 50_000;

/** `n = outside^2 * inside`. A square of a large prime may stay inside. */
function splitSquare(n: bigint): { outside: bigint; inside: bigint } {
  let [outside, inside, rest] = [1n, n < 0n ? -1n : 1n, n < 0n ? -n : n];
  for (let trial = 2n; trial * trial <= rest && trial < LARGEST_TRIAL_DIVISOR; trial++) {
    for (; rest % (trial * trial) === 0n; rest /= trial * trial) outside *= trial;
    if (rest % trial === 0n) [inside, rest] = [inside * trial, rest / trial];
  }
  const root = exactRoot(rest, 2);
  return root === undefined ? { outside, inside: inside * rest } : { outside: outside * root, inside };
}

/** The constants of a locus as they are printed: a root of r^2 = c becomes a sign times a square root. */
export class Constants {
  readonly locus: Locus;
  readonly naming: Naming;
  readonly writer: Writer;
  /** Symbols for square roots, with their radicands. */
  readonly radicals = new Map<string, Ratio>();
  /** Symbols for expressions that are not constant, such as tanh(xi). */
  readonly functions = new Map<string, Expr>();
  signs: readonly string[] = [];
  /** Symbols that this family takes to be positive, and says so: those of an exponent. */
  positives: readonly string[] = [];
  readonly #kept: { symbol: string; polynomial: Poly }[] = [];
  #replacements = new Map<string, Ratio>();

  readonly #invertsRoots: boolean;

  /** @param invertsRoots Whether a root may move to a denominator, where that is shorter but may add a singularity. */
  constructor(locus: Locus, naming: Naming, { invertsRoots = true } = {}) {
    this.#invertsRoots = invertsRoots;
    this.locus = locus;
    this.naming = naming;
    this.writer = new Writer(
      (name) => this.#exprOf(name),
      (name) => this.#placeOf(name),
    );
    locus.roots.forEach(({ symbol, polynomial }, level) => {
      const [constant, linear, lead] = polynomial.coefficientsIn(symbol);
      const isUsedLater = locus.roots.slice(level + 1).some((root) => root.polynomial.has(symbol));
      if (naming.isCoefficient(symbol)) return;
      if (isSignSymbol(symbol)) this.signs = [...this.signs, symbol];
      else if (polynomial.degree(symbol) > 2 || !linear.isZero || isUsedLater) this.#kept.push({ symbol, polynomial });
      else {
        const sign = `#sign:${symbol}`;
        this.signs = [...this.signs, sign];
        this.#replacements.set(
          symbol,
          Ratio.variable(sign).mul(this.squareRoot(this.#shorter(Ratio.of(constant.neg(), lead)))),
        );
      }
    });
  }

  /** The roots that are not written as radicals. */
  get keptRoots(): readonly { symbol: string; polynomial: Poly }[] {
    return this.#kept;
  }

  /** A formula in the wave's constants, in terms of the free symbols, the signs, the radicals and the kept roots. */
  value(formula: Ratio | Poly | string): Ratio {
    const given = typeof formula === "string" ? Ratio.variable(formula) : formula;
    return this.reduce(this.#shorter(valueOn(this.locus, given)).substitute(this.#replacements));
  }

  write(formula: Ratio | Poly | string): Expr {
    return this.writer.ratio(this.value(formula));
  }

  /** Applies s^2 = 1 and sqrt(c)^2 = c, and moves a sign out of the denominator. */
  reduce(value: Ratio): Ratio {
    const given = this.locus.roots.flatMap(({ symbol, polynomial }) => {
      const [constant, , lead, ...higher] = polynomial.coefficientsIn(symbol);
      return this.naming.isCoefficient(symbol) && higher.length === 0
        ? [[symbol, Ratio.of(constant.neg(), lead)] as const]
        : [];
    });
    const squares = [...this.signs.map((name) => [name, Ratio.one] as const), ...this.radicals, ...given.reverse()];
    const lowered = (poly: Poly, name: string, square: Ratio) => {
      const relation = Ratio.variable(name).pow(2).sub(square).numerator;
      const { remainder, steps } = sparseRemainder(poly, relation, name);
      return Ratio.of(remainder, relation.leadingIn(name).pow(steps));
    };
    return squares.reduce((result, [name, square]) => {
      const isMovable = isSignSymbol(name) && result.denominator.splitMonomial().monomial.has(name);
      if (!isMovable && Math.max(result.numerator.degree(name), result.denominator.degree(name)) < 2) return result;
      const [above, below] = [result.numerator, result.denominator].map((poly) =>
        isMovable ? poly.mul(Poly.variable(name)) : poly,
      );
      return lowered(above, name, square).div(lowered(below, name, square));
    }, value);
  }

  /** Also reduces by the kept roots, so that zero is recognised, and a factor that holds none of them shows. */
  canonical(value: Ratio): Ratio {
    return this.reduce(valueOn({ ...this.locus, roots: this.#kept, values: new Map() }, value));
  }

  /** One of the two square roots, with all squares taken out of the radical. */
  squareRoot(square: Ratio): Ratio {
    const { constant, powers } = powersOf(square);
    const [top, bottom] = [constant.numerator, constant.denominator].map((part) => splitSquare(part.leadingInteger));
    const raised = (exponentOf: (exponent: number) => number) =>
      powers.reduce((all, { base, exponent }) => all.mul(Ratio.of(base).pow(exponentOf(exponent))), Ratio.one);
    const outside = raised((e) => Math.trunc(e / 2)).mul(Ratio.constant(top.outside, bottom.outside));
    const symbolic = raised((e) => e % 2);
    if (symbolic.equals(Ratio.one))
      return outside.mul(this.#radical(Ratio.constant(top.inside * bottom.inside))).div(Ratio.constant(bottom.inside));
    const inside = symbolic.mul(Ratio.constant(top.inside, bottom.inside));
    const isReciprocal =
      inside.numerator.isConstant && inside.numerator.primitive().scale(top.inside * top.inside).isOne;
    return isReciprocal ? outside.div(this.#radical(inside.pow(-1))) : outside.mul(this.#radical(inside));
  }

  /** Gives a free symbol, or a sign, another value from now on. */
  replace(name: string, value: Ratio): void {
    const change = new Map([[name, value]]);
    this.#replacements = new Map([
      ...[...this.#replacements].map(([key, old]) => [key, old.substitute(change)] as const),
      ...change,
    ]);
    for (const [key, radicand] of this.radicals) this.radicals.set(key, radicand.substitute(change));
    this.#kept.forEach((root) => (root.polynomial = Ratio.of(root.polynomial).substitute(change).numerator));
    this.signs = this.signs.filter((sign) => sign !== name);
  }

  /**
   * Fixes a sign that only spells the same solutions twice: changing the sign of the constants in `symmetry` leaves
   * every solution as it is, and changing some of the signs has just that effect.
   */
  dropSignFor(symmetry: readonly string[]): void {
    const solved = [
      ...this.locus.values.keys(),
      ...this.locus.roots
        .map((root) => root.symbol)
        .filter((name) => !isSignSymbol(name) && !this.naming.isCoefficient(name)),
    ];
    const others = symmetry.filter((name) => !solved.includes(name) || this.#kept.some((root) => root.symbol === name));
    const values = solved.map((name) => ({ value: this.value(name), isFlipped: symmetry.includes(name) }));
    for (let mask = 1; symmetry.length > 0 && mask < 2 ** this.signs.length; mask++) {
      const chosen = this.signs.filter((_, bit) => (mask >> bit) & 1);
      const flipped = [...chosen, ...others];
      const isInvariant = (value: Ratio) => flipRatio(value, flipped).equals(value);
      if (![...this.radicals.values(), ...this.#kept.map((root) => Ratio.of(root.polynomial))].every(isInvariant))
        continue;
      if (!values.every(({ value, isFlipped }) => flipRatio(value, flipped).equals(isFlipped ? value.neg() : value)))
        continue;
      const leading = symmetry.map((name) => this.value(name)).find((value) => chosen.some((sign) => value.has(sign)));
      const sign = chosen.find((name) => leading?.has(name)) ?? chosen[0];
      this.replace(sign, Ratio.constant(leading && leading.numerator.leadingInteger < 0n ? -1 : 1));
      return;
    }
  }

  /** The irreducible factors of a printed polynomial, less those that are numbers. A radical counts as its radicand. */
  mayVanish(poly: Poly): Poly[] {
    const isNumber = (name: string): boolean => {
      const definition = this.radicals.get(name) ?? this.#kept.find((root) => root.symbol === name)?.polynomial;
      return definition
        ? definition.variables.every((other) => other === name || isNumber(other))
        : isSignSymbol(name) || this.naming.isNumber(name);
    };
    return factorsOf(poly).factors.flatMap(({ factor }) => {
      const radicand = factor.size === 1 ? this.radicals.get(factor.variables[0]) : undefined;
      const given = this.locus.roots.find(
        ({ symbol }) => this.naming.isCoefficient(symbol) && factor.equals(Poly.variable(symbol)),
      );
      if (given) return this.mayVanish(given.polynomial.coefficientsIn(given.symbol)[0]);
      return radicand ? this.mayVanish(radicand.numerator) : factor.variables.every(isNumber) ? [] : [factor];
    });
  }

  get roots(): Root[] {
    const signs = this.signs.map((symbol) => ({ symbol, polynomial: Poly.variable(symbol, 2).sub(Poly.one) }));
    return [...signs, ...this.#kept].map(({ symbol, polynomial }) => ({
      symbol: this.#nameOf(symbol),
      polynomial: this.writer.inPowersOf(polynomial, symbol),
    }));
  }

  #radical(radicand: Ratio): Ratio {
    if (radicand.equals(Ratio.one)) return radicand;
    const name = [...this.radicals].find(([, other]) => other.equals(radicand))?.[0] ?? `#sqrt${this.radicals.size}`;
    this.radicals.set(name, radicand);
    return Ratio.variable(name);
  }

  /** A value in a kept root is often shorter with the root in its denominator. */
  #shorter(value: Ratio): Ratio {
    const tower = new Tower(this.#kept);
    const sizeOf = (ratio: Ratio) => ratio.numerator.size + ratio.denominator.size;
    const isOwn = (name: string) =>
      !this.locus.roots.some((root) => root.symbol === name) || this.#kept.some((root) => root.symbol === name);
    if (
      !this.#invertsRoots ||
      !tower.hasRootIn(value.numerator) ||
      value.denominator.size === 1 ||
      !value.variables.every(isOwn)
    )
      return value;
    try {
      const inverted = tower
        .normalise(value.denominator, value.numerator, new Budget({ work: WORK_TO_INVERT }))
        .pow(-1);
      return sizeOf(inverted) < sizeOf(value) ? inverted : value;
    } catch (error) {
      if (error instanceof LimitError) return value;
      throw error;
    }
  }

  #nameOf(name: string): string {
    return isSignSymbol(name)
      ? this.naming.nameOf(name, ...(this.signs.length > 1 ? [`s${this.signs.indexOf(name) + 1}`] : ["s"]))
      : this.naming.nameOf(name);
  }

  #exprOf(name: string): Expr {
    const radicand = this.radicals.get(name);
    if (isSignSymbol(name)) this.#nameOf(name);
    if (!radicand) return this.functions.get(name) ?? this.naming.exprOf(name);
    const isImaginary = radicand.variables.length === 0 && radicand.numerator.leadingInteger < 0n;
    return isImaginary
      ? product(I, squareRoot(this.writer.ratio(radicand.neg())))
      : squareRoot(this.writer.ratio(radicand));
  }

  #placeOf(name: string): number {
    if (isSignSymbol(name)) return 0;
    if (this.functions.has(name)) return 7 + [...this.functions.keys()].indexOf(name);
    if (this.radicals.has(name)) return this.radicals.get(name)?.variables.length ? 6 : 0.5;
    if (!name.startsWith("#")) return 1;
    return this.naming.isNumber(name) ? 0.5 : name === "#m" ? 2 : /^#[ab]/.test(name) ? 2.5 : name === "#k" ? 4 : 3;
  }
}
