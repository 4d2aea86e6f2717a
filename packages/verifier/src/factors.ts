import { divideExactly, factor, Poly } from "@exactwave/polynomial";
import { exactRoot } from "@exactwave/polynomial/internal";
import type { Quotient } from "./generator.ts";
import type { Ring } from "./ring.ts";

/** `content / divisor` times the product of `factor^power`. The factors are interned and the powers are not zero. */
export interface Factors {
  readonly content: bigint;
  readonly powers: ReadonlyMap<Poly, number>;
}

/** The irreducible factors of a nonzero quotient, where 1 - tanh^2 counts as sech^2, and so on. */
export function factorsOf(ring: Ring, q: Quotient): Factors {
  const powers = new Map<Poly, number>();
  const record = (p: Poly, power: number) => {
    const base = ring.intern(p);
    const total = (powers.get(base) ?? 0) + power;
    if (total === 0) powers.delete(base);
    else powers.set(base, total);
  };
  let content = split(ring, q.top, record);
  // A base is primitive, so its content is a sign.
  q.bottom.forEach(
    (below, base) => (content *= split(ring, base, (p, power) => record(p, -below * power)) ** BigInt(below)),
  );
  return { content, powers };
}

/** Reports each factor of `p`, and returns the integer that is left. */
function split(ring: Ring, p: Poly, record: (factor: Poly, power: number) => void): bigint {
  const { monomial, rest: core } = p.splitMonomial();
  for (const name of monomial.variables) record(Poly.variable(name), monomial.degree(name));
  let rest = core;
  for (const { kind, relation, variable } of ring.generators.values()) {
    const square = kind === "companion" ? relation?.[0] : undefined;
    while (square && !square.isConstant && square.variables.every((name) => rest.has(name))) {
      const cofactor = divideExactly(rest, square, ring.budget);
      if (!cofactor) break;
      record(variable, 2);
      rest = cofactor;
    }
  }
  if (rest.isConstant) return rest.leadingInteger;
  const { content, factors } = factor(rest, ring.budget);
  for (const { factor: irreducible, multiplicity } of factors) record(irreducible, multiplicity);
  return content;
}

const TRIAL_DIVISION_LIMIT = 20_000n;

/** A positive integer as a product of powers. The bases are prime, except perhaps for a very large last one. */
export function integerFactors(n: bigint): Map<bigint, number> {
  const powers = new Map<bigint, number>();
  let rest = n;
  for (let p = 2n; p * p <= rest && p < TRIAL_DIVISION_LIMIT; p += p === 2n ? 1n : 2n) {
    for (; rest % p === 0n; rest /= p) powers.set(p, (powers.get(p) ?? 0) + 1);
  }
  if (rest === 1n) return powers;
  const root = exactRoot(rest, 2);
  const [base, power] = root ? [root, 2] : [rest, 1];
  return powers.set(base, (powers.get(base) ?? 0) + power);
}
