import type { Place } from "../input-error.ts";
import { checkLimit, checkParts, LIMITS, log10, refusal } from "../limits.ts";
import type { Expr } from "../tree.ts";
import { childrenOf } from "../walk.ts";

/** Euclid's algorithm is quadratic. This many pairs of digits in it take about as long as one step of an expansion. */
const DIGIT_PAIRS_PER_STEP = 200;
const DIGITS_PER_STEP = 10;

const partsOf = (expr: Expr, kind: "sum" | "product"): readonly Expr[] =>
  expr.kind === kind ? childrenOf(expr) : [expr];

/** Keeps what the constructors compute while one input is read within the limits. */
export class Arithmetic {
  #steps = 0;

  /** A sum or a product. Its numbers are joined one by one first, so that none grows far past the limit. */
  join(kind: "sum" | "product", build: (...parts: Expr[]) => Expr, written: readonly Expr[], place: Place): Expr {
    const parts = written.flatMap((part) => partsOf(part, kind));
    checkParts(parts.length, place);
    const numbers = parts.filter((part) => part.kind === "number");
    if (numbers.length > 2) numbers.reduce<Expr>((total, next) => this.checked(build(total, next), place), build());
    return this.checked(build(...parts), place);
  }

  /** Looks at a node that was just built, and at its terms or factors. */
  checked(expr: Expr, place: Place): Expr {
    for (const part of partsOf(expr, expr.kind === "sum" ? "sum" : "product")) {
      this.#checkNumber(part, place);
      if (part.kind !== "power" || part.exponent.kind !== "number") continue;
      const { n, d } = part.exponent.value;
      checkLimit("exponent", Math.max(Number(n / d), Number(d)), place);
    }
    return expr;
  }

  #checkNumber(expr: Expr, place: Place): void {
    if (expr.kind !== "number") return;
    const { n, d } = expr.value;
    const [above, below] = [log10(n), log10(d)];
    const { most } = LIMITS.digits;
    if (Math.max(above, below) > most - 1 && (n > d ? n : d) >= 10n ** BigInt(most)) throw refusal("digits", place);
    this.#steps += (above * below) / DIGIT_PAIRS_PER_STEP + (above + below) / DIGITS_PER_STEP;
    checkLimit("steps", this.#steps, place);
  }
}
