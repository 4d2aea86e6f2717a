import { type Complex, evaluate } from "@exactwave/expr-core";
import { abs, add, complex, div, mul, wholePower } from "@exactwave/expr-core/internal";
import { Poly } from "@exactwave/polynomial";
import { Random } from "@exactwave/polynomial/internal";
import type { Attempt } from "./attempt.ts";
import { simpleRoots } from "./roots.ts";
import type { Generator, Quotient } from "./generator.ts";
import type { Scope } from "./scope.ts";
import type { Counterexample } from "./verdict.ts";

/** A sum is clearly not zero above this share of the sizes of its terms, and is rounding error below the next. */
const CLEAR = 1e-6;
const NOISE = 1e-13;
/** Small constants keep the arguments of functions moderate; large ones reach conditions such as n > 4. */
const SPREADS = [1, 0.5, 2, 1, 4, 0.25, 10, 100];

/**
 * Evaluates the reduced residuals at seeded points. They are equal to the true residuals, and what cancels exactly has
 * already gone, so even a tiny error in a coefficient stands clear of rounding.
 */
export function findCounterexample(failure: Attempt, points: number): Counterexample | undefined {
  const { scope, positive, nonzero, fixed, residuals, doubtful } = failure;
  if (failure.obstacle !== undefined) return undefined;
  const random = new Random(1);
  for (let count = 0; count < points; count++) {
    const at = new Point(scope, random, SPREADS[count % SPREADS.length]);
    if (!at.isReliable || !positive.every((q) => at.isPositive(q)) || !nonzero.every((q) => at.isClear(q.top)))
      continue;
    const point = () =>
      Object.fromEntries([...at.symbols, ...[...fixed].map(([name, q]) => [name, at.value(q)] as const)]);
    if (doubtful.includes(Poly.zero) || scope.divisors.some((p) => at.isZero(p)))
      return { equation: 0, point: point(), residual: null };
    if (![...scope.tower.denominators].every((base) => at.isClear(base))) continue;
    const equation = residuals.findIndex((q) => at.isClear(q.top) && isModerate(at.value(q)));
    if (equation >= 0) return { equation, point: point(), residual: at.value(residuals[equation]) };
  }
  return undefined;
}

const isModerate = (z: Complex): boolean => abs(z) > 1e-100 && abs(z) < 1e100;

/** Numerical values of a tower's generators. */
class Point {
  readonly symbols = new Map<string, Complex>();
  readonly isReliable: boolean;
  readonly #scope: Scope;
  readonly #values = new Map<string, Complex>();

  constructor(scope: Scope, random: Random, spread: number) {
    this.#scope = scope;
    this.isReliable = [...scope.tower.generators.values()].every((generator) => {
      const value = this.#choose(generator, random, spread);
      if (value) this.#values.set(generator.name, mul(value, this.#sum(generator.scale).total));
      return value !== undefined && this.#isAccurate(generator, value);
    });
  }

  value({ top, divisor, bottom }: Quotient): Complex {
    const below = [...bottom].map(([base, power]) => wholePower(this.#sum(base).total, power));
    return below.reduce(div, div(this.#sum(top).total, complex(Number(divisor))));
  }

  isClear(p: Poly): boolean {
    const { total, scale } = this.#sum(p);
    return abs(total) > CLEAR * scale;
  }

  /** Only for algebraic functions: 1 - tanh(x) rounds to zero without being so. */
  isZero(p: Poly): boolean {
    const { total, scale } = this.#sum(p);
    return abs(total) <= NOISE * scale && this.#scope.tower.in(p).every((generator) => generator.isAlgebraic);
  }

  isPositive(q: Quotient): boolean {
    const { re, im } = this.value(q);
    return this.isClear(q.top) && Math.abs(im) < NOISE * re;
  }

  #choose(generator: Generator, random: Random, spread: number): Complex | undefined {
    const { tower, roots } = this.#scope;
    const root = roots.get(generator);
    if (root) {
      const lower = (generator.relation ?? []).map((c) => (this.isZero(c) ? complex(0) : this.#sum(c).total));
      const choices = simpleRoots(lower).filter((z) => !root.isReal || z.im === 0);
      if (choices.length === 0) return undefined;
      this.symbols.set(
        root.name,
        div(choices[random.integer(0, choices.length - 1)], this.#sum(generator.scale).total),
      );
      return this.symbols.get(root.name);
    }
    const formula = generator.formula();
    if (generator.kind === "symbol" && formula.kind === "symbol") {
      const reach = tower.variables.includes(formula.name)
        ? Math.min(spread, 1 / spread) ** random.integer(0, 2)
        : spread ** random.integer(0, 1);
      const magnitude = Number(((random.integer(100, 1400) / 1000) * reach).toPrecision(3));
      this.symbols.set(formula.name, complex(random.integer(0, 1) === 0 ? magnitude : -magnitude));
    }
    return evaluate(formula, this.symbols);
  }

  /** False where a value may be nothing but rounding error, or rounding may have chosen its branch. */
  #isAccurate({ kind, argument }: Generator, value: Complex): boolean {
    if (kind === "exponential") return isModerate(value);
    if (!Number.isFinite(abs(value)) || (abs(value) !== 0 && abs(value) < CLEAR)) return false;
    if (!argument) return true;
    const z = this.value(argument);
    if (kind === "logarithm") return z.re > 0 || (z.im === 0 ? value.im > 3 : Math.abs(z.im) > CLEAR * abs(z));
    return kind === "sign" ? this.isClear(argument.top) : abs(z) < 50;
  }

  #sum(p: Poly): { total: Complex; scale: number } {
    this.#scope.tower.budget.spend(10 * p.size);
    let total = complex(0);
    let scale = 0;
    for (const { coefficient, powers } of p.terms()) {
      let term = complex(Number(coefficient));
      for (const [name, power] of powers) term = mul(term, wholePower(this.#values.get(name) ?? complex(NaN), power));
      total = add(total, term);
      scale += abs(term);
    }
    return { total, scale };
  }
}
