import {
  call,
  type Definition,
  difference,
  type Expr,
  type Family,
  fromPoly,
  I,
  number,
  power,
  type Problem,
  product,
  quotient,
  type Root,
  squareRoot,
  sum,
  symbol,
} from "@exactwave/expr-core";
import { Names, someNode } from "@exactwave/expr-core/internal";
import { factor, LimitError, Poly, Ratio } from "@exactwave/polynomial";
import { expanded, factored } from "./constants.ts";
import { mayBeComplex } from "./residual.ts";
import type { TwoFunctionForm } from "./types.ts";
import { componentName, type Expansion, type Series, type Wave, type Waves } from "./waves.ts";

const STEMS = ["k", "l", "m", "n"];

/** The names and definitions of the exponentials of a solution. */
class Exponentials {
  readonly definitions: Definition[] = [];
  readonly roots: Root[] = [];
  readonly divisors: Poly[] = [];
  readonly names: Names;
  readonly #waves: Waves;
  readonly #variables: readonly string[];
  readonly #values = new Map<string, Expr>();
  readonly #parts = new Map<string, { amplitude: Expr[]; exponent: Expr }>();

  constructor(form: TwoFunctionForm, { functions, variables, parameters }: Problem, waves: Waves) {
    this.names = new Names([...functions, ...variables, ...parameters, form.names.f, form.names.g]);
    this.#waves = waves;
    this.#variables = variables;
  }

  readonly valueOf = (name: string): Expr => this.#values.get(name) ?? this.#waves.pair.constants.valueOf(name);

  define(name: string, value: Expr): Expr {
    const fresh = this.names.fresh(name, `${name}_0`);
    this.definitions.push({ symbol: fresh, value });
    return symbol(fresh);
  }

  /** A real soliton has an amplitude of either sign, which tells a kink from an antikink. */
  addReal(index: number): void {
    const [wave, twin] = both(index);
    for (const axis of this.#freeAxes()) this.#values.set(componentName(wave, axis), this.#free(stemOf(axis), index));
    this.#fix(wave, `omega${index}`);
    for (const axis of this.#variables.keys()) this.#values.set(componentName(twin, axis), this.#component(wave, axis));
    const part = { amplitude: [this.#free("a", index)], exponent: this.define(`eta${index}`, this.#phase(wave)) };
    for (const each of [wave, twin]) this.#parts.set(componentName(each, 0), part);
  }

  /** As in Hirota's papers, the conjugate of wave j among `count` solitons has the number j + count. */
  addComplex(index: number, count: number): void {
    const complex = (re: Expr, im: Expr, { charge }: Wave) => sum(re, product(number(charge), I, im));
    const parts = this.#freeAxes().map((axis) => ({
      axis,
      re: this.#free(stemOf(axis), index),
      im: this.#free(`${stemOf(axis)}i`, index),
    }));
    const [shift, angle] = [this.#free("delta", index), this.#free("phi", index)];
    for (const wave of both(index)) {
      const suffix = `${wave.charge > 0 ? index : index + count}`;
      for (const { axis, re, im } of parts) {
        const stem = axis === 0 ? "p" : `p${stemOf(axis)}`;
        this.#values.set(componentName(wave, axis), this.define(stem + suffix, complex(re, im, wave)));
      }
      this.#fix(wave, `omega${suffix}`);
      const exponent = this.define(`eta${suffix}`, sum(this.#phase(wave), complex(shift, angle, wave)));
      this.#parts.set(componentName(wave, 0), { amplitude: [], exponent });
    }
  }

  /** The factors of a product of exponentials, or of its x derivative. */
  factors(waves: readonly Wave[], isDerived: boolean): Expr[] {
    const parts = waves.flatMap((wave) => this.#parts.get(componentName(wave, 0)) ?? []);
    const rate = isDerived
      ? [
          sum(
            ...counted(
              waves.map((wave) => this.#component(wave, 0)),
              times,
            ),
          ),
        ]
      : [];
    if (parts.length === 0) return rate;
    const exponent = sum(
      ...counted(
        parts.map((part) => part.exponent),
        times,
      ),
    );
    return [
      ...rate,
      ...counted(
        parts.flatMap((part) => part.amplitude),
        power,
      ),
      call("exp", exponent),
    ];
  }

  #free(stem: string, index: number): Expr {
    return symbol(this.names.fresh(`${stem}${index}`, `${stem}_${index}`));
  }

  #freeAxes(): number[] {
    return [...this.#variables.keys()].filter((axis) => axis !== this.#waves.axis);
  }

  #component(wave: Wave, axis: number): Expr {
    return this.valueOf(componentName(wave, axis));
  }

  #phase(wave: Wave): Expr {
    return sum(...this.#variables.map((name, axis) => product(this.#component(wave, axis), symbol(name))));
  }

  /** Names the component that the dispersion relation fixes. */
  #fix(wave: Wave, name: string): void {
    const waves = this.#waves;
    const [key, relation] = [componentName(wave, waves.axis), waves.dispersion(wave)];
    const parts = relation.coefficientsIn(key);
    this.divisors.push(relation.leadingIn(key));
    if (parts.length === 2) {
      this.#values.set(key, this.define(name, expanded(waves.vector(wave)[waves.axis], this.valueOf)));
      return;
    }
    const discriminant = parts.length === 3 ? parts[1].pow(2).sub(parts[0].mul(parts[2]).scale(4n)) : undefined;
    if (!waves.pair.isComplex) {
      const root = this.names.fresh(name);
      this.#values.set(key, symbol(root));
      this.roots.push({ symbol: root, polynomial: fromPoly(relation, this.valueOf) });
      return;
    }
    // The roots of a family with a complex field are real, so this one needs a formula.
    if (!discriminant) throw new LimitError("size", "the dispersion relation has degree 3 or more in every variable");
    const [b, twiceA, radicand] = [parts[1], parts[2].scale(2n), discriminant].map((p) => fromPoly(p, this.valueOf));
    const value =
      wave.charge > 0
        ? quotient(difference(squareRoot(radicand), b), twiceA)
        : call("conj", this.#component({ ...wave, charge: 1 }, waves.axis));
    this.#values.set(key, this.define(name, value));
  }
}

const both = (index: number): Wave[] => [
  { index, charge: 1 },
  { index, charge: -1 },
];
const stemOf = (axis: number) => STEMS.at(axis) ?? `k${axis}_`;
const times = (expr: Expr, count: number) => product(number(count), expr);

function counted(exprs: readonly Expr[], repeat: (expr: Expr, count: number) => Expr): Expr[] {
  return [...new Set(exprs)].map((expr) => repeat(expr, exprs.filter((other) => other === expr).length));
}

export function familyOf(
  form: TwoFunctionForm,
  problem: Problem,
  waves: Waves,
  expansion: Expansion,
  count: number,
): Family {
  const { shape, scale, isComplex, constants } = form.pair;
  const written = new Exponentials(form, problem, waves);
  for (let index = 1; index <= count; index++) {
    if (isComplex) written.addComplex(index, count);
    else written.addReal(index);
  }
  // The twin of a real wave is the wave itself.
  const merge = (poly: Poly) =>
    isComplex
      ? poly
      : poly.variables
          .filter((name) => name.endsWith(":-1"))
          .reduce((rest, name) => rest.substitute(name, Poly.variable(name.replace(/-1$/, "1"))), poly);
  const coefficients = new Map<string, Expr>();
  for (const [name, { numerator, denominator }] of expansion.coefficients) {
    const value = Ratio.of(merge(numerator), merge(denominator), waves.budget);
    written.divisors.push(value.denominator);
    coefficients.set(name, written.define(name, factored(value, written.valueOf, waves.budget)));
  }
  const total = (series: Series, isDerived: boolean) =>
    sum(
      ...series.map((term) =>
        product(
          ...term.coefficients.flatMap((name) => coefficients.get(name) ?? []),
          ...written.factors(term.waves, isDerived),
        ),
      ),
    );
  const { names } = form;
  written.definitions.push({ symbol: names.f, value: total(expansion.f, false) });
  written.definitions.push({ symbol: names.g, value: total(expansion.g, false) });
  const [f, g] = [symbol(names.f), symbol(names.g)];
  let field = form.transformation[problem.functions[0]];
  if (shape.order === 1) {
    const fx = written.define(`${names.f}${problem.variables[0]}`, total(expansion.f, true));
    const gx = written.define(`${names.g}${problem.variables[0]}`, total(expansion.g, true));
    const [ff, gg] = [power(f, 2), power(g, 2)];
    const below = { ratio: ff, atan: sum(ff, gg), log: difference(ff, gg) }[shape.kind];
    const size = product(number(shape.kind === "ratio" ? 1 : 2), expanded(scale, constants.valueOf));
    field = product(size, quotient(difference(product(f, gx), product(g, fx)), below));
  }
  const divisors = written.divisors.flatMap((poly) => (poly.isConstant ? [] : factor(poly, waves.budget).factors));
  const nonzero = [...new Map(divisors.map((part) => [part.factor.key, part.factor])).values()]
    .filter((poly) => poly.variables.some((name) => name.startsWith("#p")))
    .map((poly) => fromPoly(poly, written.valueOf));
  const hasRealCoefficients = !problem.equations.some(({ left, right }) => someNode(sum(left, right), mayBeComplex));
  const logarithm = shape.kind === "log" && shape.order === 0;
  return {
    fields: Object.fromEntries([[problem.functions[0], field]]),
    definitions: written.definitions,
    conditions: form.conditions,
    roots: written.roots,
    nonzero: [...form.nonzero, ...nonzero],
    positive: [],
    realIf: isComplex || logarithm || !hasRealCoefficients ? null : form.positive,
    method: "hirota",
  };
}
