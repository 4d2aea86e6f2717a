import { gcd, Poly, Ratio } from "@exactwave/polynomial";
import { exactQuotient } from "@exactwave/polynomial/internal";
import { type KnownZeros, knownZeros } from "./induction.ts";
import { type Expansion, label, minus, opposite, plus, type Vector, type Wave, type Waves } from "./waves.ts";

/** One way to share the simple exponentials between the two sides of an operator, and the operator's value. */
interface Part {
  readonly left: readonly Wave[];
  readonly value: Poly;
}

/** Shorter identities are quicker to multiply out. */
const SHORTEST_INDUCTION = 5;

/**
 * Solitons of a form with no g . f in its second equation, where a product of distinct exponentials has the product of
 * their pair factors as its coefficient.
 *
 * If the field is an angle, f has the even products and g the odd. If it is g/f, each soliton has an exponential of
 * charge 1 and its conjugate of charge -1 (the same one again, for a real field); f has the products of charge 0, g
 * those of charge 1, and conj(g) those of charge -1.
 */
export class Pairwise {
  readonly #waves: Waves;
  readonly #isCharged: boolean;
  readonly #factors = new Map<string, Ratio | undefined>();
  readonly #proved = new Set<string>();
  readonly #zeros = new Map<number, KnownZeros | undefined>();

  constructor(waves: Waves) {
    this.#waves = waves;
    this.#isCharged = waves.pair.shape.kind === "ratio";
  }

  /**
   * The solution, if both equations hold. In the coefficient of one product of exponentials, those that are squared
   * only give a common factor and their charge. So there is one identity for each number of simple exponentials of
   * either charge, and each charge of the squared ones.
   */
  expand(count: number): Expansion | undefined {
    const conjugates = this.#isCharged ? count : 0;
    const all = wavesOf(count, conjugates);
    if (pairsOf(all).some(([a, b]) => !this.#factor(a, b))) return undefined;
    if (this.#isCharged && !this.#waves.pair.isComplex && this.#isResonant(all[0])) return undefined;
    for (let up = 0; up <= count; up++) {
      for (let down = 0; down <= conjugates; down++) {
        for (let shared = down - conjugates; shared <= count - up; shared++) {
          const key = `${up},${down},${this.#class(shared)}`;
          if (!this.#proved.has(key) && !this.#holds(wavesOf(up, down), shared)) return undefined;
          this.#proved.add(key);
        }
      }
    }
    return this.#write(all, count);
  }

  /** Whether the pair factor of a real wave with itself would divide by zero. */
  #isResonant(wave: Wave): boolean {
    const waves = this.#waves;
    return !waves.divide(Ratio.one, waves.at(waves.pair.ff, waves.vector(wave)));
  }

  #class(charge: number): number {
    return this.#isCharged ? charge : Math.abs(charge) % 2;
  }

  /** From the lowest terms of the second equation in which the pair meets. */
  #factor(a: Wave, b: Wave): Ratio | undefined {
    if (a.charge < b.charge) return this.#factor(b, a);
    const key = [a.index, a.charge, b.index, b.charge].join();
    if (this.#factors.has(key)) return this.#factors.get(key);
    const waves = this.#waves;
    const { ff, gg } = waves.pair;
    const [p, q] = [waves.vector(a), waves.vector(b)];
    const twice = Ratio.constant(this.#isCharged ? 2 : 1);
    const total = a.charge > 0 ? plus(p, q) : opposite(plus(p, q));
    const value =
      this.#isCharged && a.charge === b.charge
        ? waves.divide(waves.at(ff, minus(p, q)).mul(twice).neg(), waves.at(gg, total))
        : waves.divide(waves.at(gg, minus(p, q)).neg(), waves.at(ff, total).mul(twice));
    this.#factors.set(key, value);
    return value;
  }

  #holds(simple: readonly Wave[], shared: number): boolean {
    const waves = this.#waves;
    const { budget } = waves;
    const { linear, ff, gg } = waves.pair;
    const vectors = simple.map((wave) => waves.vector(wave));
    const equations: (readonly [Ratio, number, number])[][] = [
      [[linear, 1, 0]],
      [
        [ff, 0, 0],
        [gg, 1, -1],
      ],
    ];
    const isIn = (part: readonly Wave[], charge: number) =>
      this.#class(chargeOf(part) + shared) === this.#class(charge);
    return equations.every((terms) => {
      const parts: { left: readonly Wave[]; value: Ratio }[] = [];
      for (const left of subsets(simple)) {
        budget.spend(simple.length + 1);
        const right = simple.filter((wave) => !left.includes(wave));
        for (const [operator, onLeft, onRight] of terms) {
          if (!isIn(left, onLeft) || !isIn(right, onRight)) continue;
          const at = vectors.reduce<Vector>(
            (sum, v, i) => (left.includes(simple[i]) ? plus : minus)(sum, v),
            waves.zero,
          );
          parts.push({ left, value: waves.at(operator, at) });
        }
      }
      const common = parts.reduce(
        (lcm, { value }) => lcm.mul(exactQuotient(value.denominator, gcd(lcm, value.denominator, budget))),
        Poly.one,
      );
      const cleared = parts.map(({ left, value }) => ({
        left,
        value: value.numerator.mul(exactQuotient(common, value.denominator), budget),
      }));
      return (
        this.#followsByInduction(cleared, simple) || waves.isZero(this.#weightedSum(cleared, simple, simple.length))
      );
    });
  }

  /** Whether the sum has more zeros in one wave number than its degree allows. `expand` proves shorter sums first. */
  #followsByInduction(parts: readonly Part[], simple: readonly Wave[]): boolean {
    if (simple.length < SHORTEST_INDUCTION) return false;
    return simple.some((wave) => {
      if (wave.index !== 1) return false;
      if (!this.#zeros.has(wave.charge))
        this.#zeros.set(
          wave.charge,
          knownZeros(this.#waves, wave.charge, this.#isCharged, (a, b) => this.#factor(a, b)),
        );
      const zeros = this.#zeros.get(wave.charge);
      if (!zeros) return false;
      const others = simple.filter((other) => other !== wave);
      const having = (charge: number) => others.filter((other) => other.charge === charge).length;
      const degreeOf = ({ left, value }: Part) =>
        others.reduce((total, other) => {
          const { numerator, denominator } = this.#factor(wave, other) ?? Ratio.zero;
          return (
            total + (left.includes(other) === left.includes(wave) ? numerator : denominator).degree(zeros.variable)
          );
        }, value.degree(zeros.variable));
      const count = zeros.equal * having(wave.charge) + zeros.opposite * having(zeros.mirror);
      return parts.every((part) => degreeOf(part) < count);
    });
  }

  /**
   * The sum of the values times their pair factors, over the denominator of all the factors. The parts are grouped by
   * the side of each of the last `open` waves in turn, so that a shared factor is multiplied in once.
   */
  #weightedSum(parts: readonly Part[], simple: readonly Wave[], open: number): Poly {
    if (open === 0 || parts.length === 0) return Poly.sum(parts.map(({ value }) => value));
    const at = simple.length - open;
    const sides = [true, false].map((side) => {
      const group = parts.filter(({ left }) => left.includes(simple[at]) === side);
      if (group.length === 0) return Poly.zero;
      return simple.slice(0, at).reduce(
        (total, earlier) => {
          const { numerator, denominator } = this.#factor(earlier, simple[at]) ?? Ratio.zero;
          return total.mul(group[0].left.includes(earlier) === side ? numerator : denominator, this.#waves.budget);
        },
        this.#weightedSum(group, simple, open - 1),
      );
    });
    return Poly.sum(sides);
  }

  #write(all: readonly Wave[], count: number): Expansion {
    const position = ({ index, charge }: Wave) => (charge > 0 ? index : count + index);
    const nameOf = ([a, b]: readonly Wave[]) => label("A", [position(a), position(b)]);
    const products = [...subsets(all)].sort((a, b) => a.length - b.length);
    const series = (charge: number) =>
      products
        .filter((waves) => this.#class(chargeOf(waves)) === charge)
        .map((waves) => ({ waves, coefficients: pairsOf(waves).map(nameOf) }));
    const coefficients = new Map(pairsOf(all).map(([a, b]) => [nameOf([a, b]), this.#factor(a, b) ?? Ratio.zero]));
    return { f: series(0), g: series(1), coefficients };
  }
}

const chargeOf = (waves: readonly Wave[]) => waves.reduce((total, { charge }) => total + charge, 0);
const pairsOf = (waves: readonly Wave[]) => waves.flatMap((a, i) => waves.slice(i + 1).map((b) => [a, b] as const));

function wavesOf(up: number, down: number): Wave[] {
  const run = (length: number, charge: 1 | -1) => Array.from({ length }, (_, i) => ({ index: i + 1, charge }));
  return [...run(up, 1), ...run(down, -1)];
}

function* subsets(waves: readonly Wave[]): Generator<Wave[]> {
  for (let mask = 0; mask < 2 ** waves.length; mask++) yield waves.filter((_, i) => (mask >> i) & 1);
}
