// Steps (H) to (L): from a sequence of finite rank to a formula in the user's variable.
import { call, type Expr, ONE, power, product, symbol } from "@exactwave/expr-core";
import { type CharacteristicRoot, characteristicRoots, generatingFunction } from "@exactwave/hankel-rank";
import type { Root } from "@exactwave/poly-solver";
import { Tower } from "@exactwave/poly-solver/internal";
import { type Budget, Ratio } from "@exactwave/polynomial";
import { primitiveIn } from "@exactwave/polynomial/internal";
import { powersOf } from "../present/tidy.ts";
import { looksNegative, type Scribe } from "./scribe.ts";
import type { Fit } from "./search.ts";
import { standardDerivatives } from "./sequence.ts";

export const ROOT = "#rho";
const TANGENT = "#v";
const HALF = Ratio.constant(1, 2);
const TWO = Ratio.constant(2);

interface Term {
  readonly coefficient: Ratio;
  readonly basis: Expr;
}

/** Writes one function. */
export class Formula {
  readonly #fit: Fit;
  readonly #scribe: Scribe;
  readonly #budget: Budget;
  readonly #x: Ratio;
  readonly #point: Ratio;

  constructor(fit: Fit, variable: string, point: Ratio, scribe: Scribe, budget: Budget) {
    this.#fit = fit;
    this.#scribe = scribe;
    this.#budget = budget;
    this.#x = scribe.moving(symbol(variable));
    this.#point = point;
  }

  /** @param rateSquared Given where the rate is either square root of it. */
  write(rateSquared?: Ratio): Expr {
    const { sequence, found, constants, trial } = this.#fit;
    const options = { constants, budget: this.#budget };
    if (trial.a.equals(trial.b)) return this.#quotient(rateSquared);
    const roots = characteristicRoots(sequence, found, ROOT, options);
    return this.#scribe.combination(roots.flatMap((root) => this.#termsOf(root)));
  }

  get #offset(): Ratio {
    return this.#x.sub(this.#point);
  }

  /** The new variable. */
  get #z(): Ratio {
    const { change, rate } = this.#fit.trial;
    const scribe = this.#scribe;
    if (change === "exp")
      return scribe
        .moving(call("exp", scribe.write(rate.mul(this.#offset))))
        .sub(Ratio.one)
        .div(rate);
    if (change === "log") return scribe.moving(call("log", scribe.write(this.#x.div(this.#point))));
    return change === "inverse" ? this.#offset.div(this.#x) : this.#offset;
  }

  /**
   * With f = 1/(1 - a z) the sum is the generating function, which needs no roots. Where the rate may have either
   * sign, it is written in v = tanh(k t)/k with k = rate/2: z = v/(1 - k v), and only k^2 remains.
   */
  #quotient(rateSquared?: Ratio): Expr {
    const { sequence, found, constants, trial } = this.#fit;
    const budget = this.#budget;
    const { numerator, denominator } = generatingFunction(sequence, found, { constants, budget });
    const v = rateSquared ? Ratio.variable(TANGENT) : this.#z;
    const below = rateSquared ? Ratio.one.sub(trial.rate.mul(HALF).mul(v)) : Ratio.one;
    const degree = Math.max(...[numerator, denominator].map((part) => part.findLastIndex((c) => !c.isZero)));
    const [top, bottom] = [numerator, denominator].map((part) => {
      const total = part
        .slice(0, degree + 1)
        .reduce(
          (all, c, j) => all.add(c.mul(v.mul(trial.a).pow(j), budget).mul(below.pow(degree - j), budget), budget),
          Ratio.zero,
        );
      return new Tower(constants).normalise(total.numerator, total.denominator, budget);
    });
    // The quotient is 0/0 at the initial point where a cleared denominator vanishes.
    for (const part of [top, bottom]) this.#scribe.assumeNonzero(part.denominator);
    const quotient = top.div(bottom, budget);
    if (rateSquared) return this.#byFactors(quotient, this.#tangent(rateSquared));
    this.#scribe.assumeNonzero(trial.rate.numerator);
    return this.#scribe.write(quotient);
  }

  /** Factors before the radical enters, after which a square would no longer show as one. */
  #byFactors(quotient: Ratio, tangent: Ratio): Expr {
    const { constant, powers } = powersOf(quotient);
    let scale = constant;
    const factors = powers.map(({ base, exponent }) => {
      const value = this.#scribe.value(Ratio.of(base).substitute(new Map([[TANGENT, tangent]])));
      const moving = tangent.variables.find((name) => this.#scribe.constants.functions.has(name));
      const core = moving && value.has(moving) ? Ratio.of(primitiveIn(value.numerator, moving)) : Ratio.one;
      scale = scale.mul(value.div(core).pow(exponent));
      return { base: core.numerator, exponent };
    });
    const outside = powersOf(this.#scribe.value(scale));
    return this.#scribe.constants.writer.product(outside.constant, [
      ...outside.powers,
      ...factors.filter(({ base }) => !base.isOne),
    ]);
  }

  #tangent(rateSquared: Ratio): Ratio {
    const isCircular = looksNegative(rateSquared);
    const k = this.#scribe.squareRoot(isCircular ? rateSquared.neg() : rateSquared).mul(HALF);
    this.#scribe.assumeNonzero(rateSquared.numerator);
    return this.#scribe.moving(call(isCircular ? "tan" : "tanh", this.#scribe.write(k.mul(this.#offset)))).div(k);
  }

  #termsOf({ value, conjugates, weights }: CharacteristicRoot): Term[] {
    if (!conjugates) return this.#terms(value, weights);
    const at = (root: Ratio) => weights.map((weight) => weight.substitute(new Map([[ROOT, root]]), this.#budget));
    if (conjugates.polynomial.degree(ROOT) > 2)
      return this.#split(conjugates).flatMap((root) => this.#terms(root, at(root)));
    const [c, b, a] = conjugates.polynomial.coefficientsIn(ROOT).map((part) => Ratio.of(part));
    const centre = b.div(a).mul(HALF).neg();
    const square = centre.pow(2).sub(c.div(a));
    const isExponential = this.#fit.trial.b.isZero;
    const isCircular = isExponential && looksNegative(square);
    const radius = this.#scribe.squareRoot(isCircular ? square.neg() : square);
    if (!isExponential) return [centre.add(radius), centre.sub(radius)].flatMap((root) => this.#terms(root, at(root)));
    const angle = this.#scribe.write(radius.mul(this.#fit.trial.a).mul(this.#z));
    const even = at(centre).map((weight) => weight.mul(TWO));
    const odd = weights.map((weight) =>
      weight
        .derivative(ROOT)
        .mul(radius)
        .mul(isCircular ? TWO.neg() : TWO),
    );
    return [
      ...this.#terms(centre, even, call(isCircular ? "cos" : "cosh", angle)),
      ...this.#terms(centre, odd, call(isCircular ? "sin" : "sinh", angle)),
    ];
  }

  /** All roots of a polynomial: each is a root of what is left when the earlier ones are divided out. */
  #split({ polynomial }: Root): Ratio[] {
    const roots: Ratio[] = [];
    let rest = Ratio.of(polynomial);
    while (rest.numerator.degree(ROOT) > 1) {
      const root = this.#scribe.adjoin(rest.numerator, ROOT);
      rest = rest.sub(rest.substitute(new Map([[ROOT, root]]))).div(Ratio.variable(ROOT).sub(root), this.#budget);
      roots.push(root);
    }
    const [constant, lead] = rest.numerator.coefficientsIn(ROOT);
    return [...roots, Ratio.of(constant.neg(), lead)];
  }

  /** Equation (51): the weight of index k multiplies z^k/k! times the k-th derivative of f at root * z. */
  #terms(root: Ratio, weights: readonly Ratio[], factor: Expr = ONE): Term[] {
    const { trial } = this.#fit;
    const q = standardDerivatives(trial, weights.length);
    let monomial = Ratio.one;
    const parts = weights.map((weight, k) => {
      if (k > 0) monomial = monomial.mul(this.#z).div(Ratio.constant(k));
      return weight.mul(q[k]).mul(monomial, this.#budget);
    });
    const total = () => parts.reduce((all, part) => all.add(part, this.#budget));
    if (root.isZero) return [{ coefficient: total(), basis: factor }];
    if (trial.b.isZero) return [{ coefficient: total(), basis: product(this.#exponential(root.mul(trial.a)), factor) }];
    const base = this.#scribe.write(Ratio.one.sub(trial.b.mul(root).mul(this.#z)));
    this.#scribe.bases.push(base);
    const exponent = (k: number) => this.#scribe.write(trial.a.div(trial.b).add(Ratio.constant(k)).neg());
    return parts.map((coefficient, k) => ({ coefficient, basis: power(base, exponent(k)) }));
  }

  #exponential(rate: Ratio): Expr {
    const scribe = this.#scribe;
    if (this.#fit.trial.change !== "log") return call("exp", scribe.write(rate.mul(this.#z)));
    return power(scribe.write(this.#x.div(this.#point)), scribe.write(rate));
  }
}
