import { Poly, Ratio } from "@exactwave/polynomial";
import { uniqueBy } from "../common.ts";
import { flipLocus, keyOfLocus, type Locus } from "./locus.ts";
import { halfTurnOf, reflectionOf, type Template, type Wave } from "./wave.ts";

export const isSignSymbol = (name: string): boolean => name.startsWith("#sign");

/** The polynomial that is `a` where the sign is 1 and `b` where it is -1, if they differ only in the signs of terms. */
function mergePolys(a: Poly, b: Poly, sign: string): Poly | undefined {
  const [same, opposite] = [a.add(b), a.sub(b)];
  if (a.size !== b.size || same.size + opposite.size !== a.size) return undefined;
  return same.add(opposite.mul(Poly.variable(sign))).unscale(2n);
}

/** One locus for two that differ only in signs, with a new root of s^2 - 1. */
export function mergeLoci(a: Locus, b: Locus): Locus | undefined {
  const rootKeys = ({ roots }: Locus) =>
    roots
      .map((root) => root.polynomial.key)
      .sort()
      .join();
  if (a.values.size !== b.values.size || rootKeys(a) !== rootKeys(b)) return undefined;
  const sign = `#sign${a.roots.length}`;
  const values = new Map<string, Ratio>();
  for (const [name, first] of a.values) {
    const second = b.values.get(name);
    const above = second && mergePolys(first.numerator, second.numerator, sign);
    const below = second && mergePolys(first.denominator, second.denominator, sign);
    if (!above || !below) return undefined;
    values.set(name, Ratio.of(above, below));
  }
  const partner = (poly: Poly) =>
    b.nonzero.flatMap((other) => mergePolys(poly, other, sign) ?? []).sort((x, y) => x.degree(sign) - y.degree(sign));
  const nonzero = a.nonzero.map((poly) => partner(poly).at(0));
  if (!nonzero.every((poly) => poly !== undefined)) return undefined;
  return {
    free: a.free,
    roots: [{ symbol: sign, polynomial: Poly.variable(sign, 2).sub(Poly.one) }, ...a.roots],
    values,
    nonzero,
  };
}

/** Merges pairs, and then pairs of pairs, for as long as `merge` finds any. */
export function mergePairs<T>(items: readonly T[], merge: (a: T, b: T) => T | undefined): T[] {
  for (const [i, a] of items.entries()) {
    for (const [j, b] of items.entries()) {
      const merged = j > i ? merge(a, b) : undefined;
      if (merged) return mergePairs(items.with(i, merged).toSpliced(j, 1), merge);
    }
  }
  return [...items];
}

const mirrorImages = (locus: Locus, template: Template): Locus[] => [locus, flipLocus(locus, reflectionOf(template))];

/** A sign in front of the whole profile reads better than one in the speed, and that better than one in the wave number. */
function awkwardness({ values }: Locus, { ode, ansatz }: Template): number {
  const isSigned = (name: string) => values.get(name)?.variables.some(isSignSymbol) ?? false;
  return ode.frame.frequencies.filter(isSigned).length + 2 * ansatz.rate.variables.filter(isSigned).length;
}

/** Drops mirror images, and joins waves that differ only in signs, with their twins. */
export function mergeSigns<W extends Wave & { readonly twins?: readonly Wave[] }>(waves: readonly W[]): W[] {
  const templates = waves.map((wave) => wave.template);
  const keyed = waves.map((wave) => ({
    wave,
    key: `${templates.indexOf(wave.template)}:${mirrorImages(wave.locus, wave.template).map(keyOfLocus).sort()[0]}`,
  }));
  return mergePairs(
    uniqueBy(keyed, ({ key }) => key).map(({ wave }) => wave),
    (a, b) => {
      if (a.template !== b.template) return undefined;
      // Under a root or a logarithm, the other sign is another kind of wave.
      const changed = a.template.ode.fields.filter(({ change }) => change?.kind === "power" || change?.kind === "log");
      const guarded = changed.flatMap(({ profile }) => a.template.ansatz.terms.get(profile) ?? []);
      const merged = mirrorImages(b.locus, b.template)
        .flatMap((image) => mergeLoci(a.locus, image) ?? [])
        .filter(({ values }) => !guarded.some(({ symbol }) => values.get(symbol)?.variables.some(isSignSymbol)));
      const locus = merged.sort((x, y) => awkwardness(x, a.template) - awkwardness(y, a.template)).at(0);
      return locus && { ...a, locus, ...(a.twins && { twins: [...a.twins, ...(b.twins ?? [])] }) };
    },
  );
}

/**
 * The wave after a shift by I pi, which changes the sign of cosh. That is another real wave, though it is the same
 * complex one. Where it is not in the family already, it joins with a sign if it can, and is else a wave of its own.
 */
export function withHalfTurn(wave: Wave): Wave[] {
  const { template, locus } = wave;
  const { auxiliary, step } = template.ansatz;
  if (!["sech", "cosh", "cosh-quotient"].includes(auxiliary.name) || step === 2) return [wave];
  const image = flipLocus(locus, halfTurnOf(template));
  const signs = locus.roots.map((root) => root.symbol).filter(isSignSymbol);
  const spellings = mirrorImages(locus, template).flatMap((one) => [
    one,
    ...signs.map((sign) => flipLocus(one, [sign])),
  ]);
  if (spellings.some((one) => keyOfLocus(one) === keyOfLocus(image))) return [wave];
  const merged = template.ode.fields.some(({ change }) => change) ? undefined : mergeLoci(locus, image);
  return merged ? [{ template, locus: merged }] : [wave, { template, locus: image }];
}
