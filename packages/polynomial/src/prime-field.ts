import type { Budget } from "./budget.ts";

/** A univariate polynomial over a prime field: lowest coefficient first, and no trailing zero. */
export type Dense = readonly number[];

/** The largest prime below 2^26, where a product of two residues is still exact in a double. */
export const LARGEST_PRIME = 67_108_859;

/** For n below 2^26. Above small n, by strong tests to the bases 2, 7 and 61, which no composite passes (Jaeschke). */
function isPrime(n: number): boolean {
  if (n % 2 === 0) return n === 2;
  for (let divisor = 3; divisor <= 61; divisor += 2) {
    if (divisor * divisor > n) return n > 1;
    if (n % divisor === 0) return false;
  }
  const field = new PrimeField(n);
  return isStrongPrime(field, 2) && isStrongPrime(field, 7) && isStrongPrime(field, 61);
}

function isStrongPrime(field: PrimeField, base: number): boolean {
  const last = field.prime - 1;
  let twos = last & -last;
  let power = field.power(base, (last / twos) | 0);
  if (power === 1) return true;
  for (; twos > 2 && power !== last; twos >>= 1) power = field.reduce(power * power);
  return power === last;
}

/** The nearest prime above an odd `n`, or below it for a step of -2. */
export function adjacentPrime(n: number, step: 2 | -2): number {
  let candidate = n + step;
  while (!isPrime(candidate)) candidate += step;
  return candidate;
}

export function trimmed(coefficients: number[]): number[] {
  while (coefficients.length > 0 && coefficients[coefficients.length - 1] === 0) coefficients.pop();
  return coefficients;
}

export function zeros(length: number): number[] {
  const list: number[] = [];
  while (list.length < length) list.push(0);
  return list;
}

/** The integers modulo a prime below 2^26, and univariate polynomials over them. */
export class PrimeField {
  readonly prime: number;
  readonly budget: Budget | undefined;

  constructor(prime: number, budget?: Budget) {
    this.prime = prime;
    this.budget = budget;
  }

  /** For |x| up to about 2^52. Flooring a quotient is several times faster than `%` on doubles. */
  reduce(x: number): number {
    return (x - Math.floor(x / this.prime) * this.prime) | 0;
  }

  residue(n: bigint): number {
    const approximate = Number(n);
    return this.reduce(Math.abs(approximate) < 2 ** 50 ? approximate : Number(n % BigInt(this.prime)));
  }

  power(base: number, exponent: number): number {
    let result = 1;
    for (let square = base, rest = exponent; rest > 0; rest >>= 1, square = this.reduce(square * square)) {
      if (rest & 1) result = this.reduce(result * square);
    }
    return result;
  }

  inverse(value: number): number {
    let high = this.prime;
    let low = value;
    let before = 0;
    let current = 1;
    while (low > 1) {
      const quotient = (high / low) | 0;
      const rest = high - quotient * low;
      const next = before - quotient * current;
      high = low;
      low = rest;
      before = current;
      current = next;
    }
    return this.reduce(current);
  }

  evaluate(a: Dense, x: number): number {
    let value = 0;
    for (let i = a.length - 1; i >= 0; i--) value = this.reduce(value * x + a[i]);
    return value;
  }

  scale(a: Dense, factor: number): number[] {
    const scaled: number[] = [];
    for (let i = 0; i < a.length; i++) scaled.push(this.reduce(a[i] * factor));
    return trimmed(scaled);
  }

  monic(a: Dense): Dense {
    return a.length === 0 ? a : this.scale(a, this.inverse(a[a.length - 1]));
  }

  /** a + factor * b. */
  addMultiple(a: Dense, b: Dense, factor: number): number[] {
    const total = a.slice();
    while (total.length < b.length) total.push(0);
    for (let i = 0; i < b.length; i++) total[i] = this.reduce(total[i] + factor * b[i]);
    return trimmed(total);
  }

  multiply(a: Dense, b: Dense): number[] {
    const product = zeros(a.length + b.length - 1);
    this.accumulate(product, a, b, 1);
    return trimmed(product);
  }

  /** @internal Adds `sign * a * b` to `total`, which must be long enough. */
  accumulate(total: number[], a: Dense, b: Dense, sign: 1 | -1): void {
    this.budget?.spend((a.length * b.length) / 16);
    for (let i = 0; i < a.length; i++) {
      for (let j = 0; j < b.length; j++) total[i + j] = this.reduce(total[i + j] + sign * a[i] * b[j]);
    }
  }

  /** @internal */
  derivative(a: Dense): Dense {
    const slope: number[] = [];
    for (let i = 1; i < a.length; i++) slope.push(this.reduce(a[i] * i));
    return trimmed(slope);
  }

  divide(a: Dense, b: Dense): { quotient: number[]; remainder: number[] } {
    const rest = a.slice();
    const top = b.length - 1;
    const quotient = zeros(a.length - top);
    const inverse = this.inverse(b[top]);
    this.budget?.spend((quotient.length * b.length) / 16);
    for (let i = quotient.length - 1; i >= 0; i--) {
      const factor = (quotient[i] = this.reduce((rest.pop() ?? 0) * inverse));
      if (factor !== 0) for (let j = 0; j < top; j++) rest[i + j] = this.reduce(rest[i + j] - factor * b[j]);
    }
    return { quotient, remainder: trimmed(rest) };
  }

  multiplyModulo(a: Dense, b: Dense, modulus: Dense): number[] {
    return this.divide(this.multiply(a, b), modulus).remainder;
  }

  powerModulo(base: Dense, exponent: bigint, modulus: Dense): Dense {
    let result: Dense = [1];
    for (const bit of exponent.toString(2)) {
      result = this.multiplyModulo(result, result, modulus);
      if (bit === "1") result = this.multiplyModulo(result, base, modulus);
    }
    return result;
  }

  /** The monic gcd. */
  gcd(a: Dense, b: Dense): Dense {
    let high = a;
    let low = b;
    while (low.length > 1) {
      const { remainder } = this.divide(high, low);
      high = low;
      low = remainder;
    }
    return low.length === 1 ? [1] : this.monic(high);
  }

  /** The s with s a = 1 modulo `modulus`, or undefined if they share a factor. */
  inverseModulo(a: Dense, modulus: Dense): Dense | undefined {
    let [high, low]: Dense[] = [modulus, this.divide(a, modulus).remainder];
    let [before, current]: Dense[] = [[], [1]];
    while (low.length > 1) {
      const { quotient, remainder } = this.divide(high, low);
      [high, low, before, current] = [
        low,
        remainder,
        current,
        this.addMultiple(before, this.multiply(quotient, current), -1),
      ];
    }
    return low.length === 0 ? undefined : this.scale(current, this.inverse(low[0]));
  }

  /** @internal A square root, if there is one (Tonelli and Shanks). */
  squareRoot(value: number): number | undefined {
    const last = this.prime - 1;
    if (this.power(value, last >> 1) === last) return undefined;
    let order = last & -last;
    const odd = (last / order) | 0;
    let root = this.power(value, (odd + 1) >> 1);
    let error = this.power(value, odd);
    if (error <= 1) return root;
    let other = 2;
    while (this.power(other, last >> 1) !== last) other++;
    // root^2 = value * error, where `unit` has exactly this order, and that of `error` divides half of it.
    for (let unit = this.power(other, odd); error !== 1; order >>= 1) {
      const square = this.reduce(unit * unit);
      if (this.power(error, order >> 2) !== 1) {
        root = this.reduce(root * unit);
        error = this.reduce(error * square);
      }
      unit = square;
    }
    return root;
  }

  isSquareFree(a: Dense): boolean {
    return this.gcd(a, this.derivative(a)).length === 1;
  }
}
