import { type Coefficients, type Expr, InputError, type Problem, toRatio } from "@exactwave/expr-core";
import { type Budget, Ratio } from "@exactwave/polynomial";
import { derive, integerValue, slopeAlongWave } from "./calculus.ts";
import { type Field, type Frame, jet, type PowerSymbol } from "./ode.ts";
import { CIRCULAR, EXPONENTIAL, holdsAny, type Locate, outOfReach } from "./survey.ts";
import { multipleOfUnknown, rationalValue } from "./transcendental.ts";

/** I, in an equation that will be split into its real and imaginary parts. */
export const IMAGINARY = "#i";
/** The symbol for a field's exp(I phase). */
export const carrierOf = (field: Field): string => `#exp:${field.name}`;
/** The symbol for an unknown that is a logarithm or an arctangent of its profile. */
export const angleOf = (field: Field): string => `#angle:${field.name}`;

/** Everything that is fixed while the user's equations are put in a moving frame. */
export interface Setting {
  readonly problem: Problem;
  readonly coefficients: Coefficients;
  readonly locate: Locate;
  readonly budget: Budget;
}

/** Evaluates expressions on a travelling wave, as rational functions of jets, powers and carriers. */
export class Translator {
  readonly powers = new Map<string, PowerSymbol>();
  readonly #setting: Setting;
  readonly #frame: Frame;
  readonly #fields: readonly Field[];
  readonly #isComplex: boolean;

  constructor(setting: Setting, frame: Frame, fields: readonly Field[], isComplex: boolean) {
    this.#setting = setting;
    this.#frame = frame;
    this.#fields = fields;
    this.#isComplex = isComplex;
  }

  translate(expr: Expr): Ratio {
    const { budget } = this.#setting;
    const plain = toRatio(expr, (node) => this.#atom(node), budget);
    return plain.substitute(new Map(this.#fields.map((field) => [field.name, this.#valueOf(field)])), budget);
  }

  #valueOf(field: Field): Ratio {
    if (field.change) return Ratio.variable(angleOf(field));
    const amplitude = Ratio.variable(jet(field.profile, 0));
    if (!field.phase) return amplitude;
    const imaginary = field.phase.imaginary
      ? Ratio.variable(field.phase.imaginary).mul(Ratio.variable(IMAGINARY))
      : Ratio.zero;
    return amplitude.add(imaginary).mul(Ratio.variable(carrierOf(field)));
  }

  #atom(node: Expr): Ratio {
    const { problem, coefficients, locate } = this.#setting;
    if (this.#isComplex && node.kind === "constant" && node.name === "I") return Ratio.variable(IMAGINARY);
    if (node.kind === "derivative")
      return node.variables.reduce((value, v) => this.#partial(value, v), this.translate(node.operand));
    if (node.kind === "call" && node.name === "conj" && this.#isComplex)
      return this.#conjugate(this.translate(node.args[0]));
    if (!holdsAny(node, problem.functions)) return coefficients.toRatio(node);
    if (node.kind === "power" && !holdsAny(node.exponent, problem.functions))
      return this.#power(node, node.base, node.exponent);
    if (node.kind === "call" && node.name === "abs") return this.#modulus(node, node.args[0]);
    if (node.kind === "call" && [...CIRCULAR, ...EXPONENTIAL].includes(node.name)) {
      const { name, multiple } = multipleOfUnknown(node, problem, coefficients, locate);
      const field = this.#fields.find((one) => one.name === name);
      const change = field?.change;
      if (field && change && "scale" in change)
        return rationalValue(node.name, multiple, change, Ratio.variable(jet(field.profile, 0)));
    }
    const hint = "The unknowns may occur in powers, quotients, conj, abs, exp, and circular or hyperbolic functions.";
    throw outOfReach(node, "cannot be made polynomial in the unknowns", hint, locate);
  }

  #partial(value: Ratio, variable: string): Ratio {
    const along = this.#frame.form.get(variable) ?? Ratio.zero;
    const slopeOf = (symbol: string): Ratio | undefined => {
      const field = this.#fields.find((one) => carrierOf(one) === symbol || angleOf(one) === symbol);
      if (!field) return slopeAlongWave(symbol, this.powers)?.mul(along);
      if (field.change && "scale" in field.change) {
        const [v, slope] = [0, 1].map((order) => Ratio.variable(jet(field.profile, order)));
        return along
          .mul(field.change.scale)
          .mul(slope)
          .div(field.change.kind === "log" ? v : Ratio.one.add(v.pow(2)));
      }
      const chirp = field.phase?.chirp ? along.mul(Ratio.variable(jet(field.phase.chirp, 0))) : Ratio.zero;
      return chirp
        .add(field.phase?.linear.get(variable) ?? Ratio.zero)
        .mul(Ratio.variable(IMAGINARY))
        .mul(Ratio.variable(symbol));
    };
    return derive(value, slopeOf, this.#setting.budget);
  }

  #conjugate(value: Ratio): Ratio {
    const inverses = this.#fields.map((field) => [carrierOf(field), Ratio.variable(carrierOf(field)).pow(-1)] as const);
    return value.substitute(new Map([...inverses, [IMAGINARY, Ratio.variable(IMAGINARY).neg()]]), this.#setting.budget);
  }

  /** |u| is the first power of the amplitude, which must then be positive. Even powers of it have been rewritten with conj, and never come here. */
  #modulus(node: Expr, operand: Expr): Ratio {
    const field = this.#fields.find(({ name }) => operand.kind === "symbol" && operand.name === name);
    if (field?.phase?.imaginary)
      throw new InputError("out-of-reach", "the modulus of a complex amplitude is not rational");
    if (field && !field.change) return this.#powerSymbol(field.profile, Ratio.one);
    throw outOfReach(
      node,
      "is not the modulus of one unknown",
      "Only an even power of a longer formula's modulus is polynomial.",
      this.#setting.locate,
    );
  }

  /** A fractional or symbolic power of a product of profiles. */
  #power(node: Expr, base: Expr, exponentExpr: Expr): Ratio {
    const { coefficients, locate } = this.#setting;
    const exponent = coefficients.toRatio(exponentExpr);
    for (const name of exponent.variables) coefficients.frozen.add(name);
    const value = this.translate(base);
    const whole = integerValue(exponent);
    const inner = value.denominator.isOne && value.numerator.size === 1 ? this.powers.get(value.toString()) : undefined;
    if (inner?.exponent.equals(Ratio.one)) return this.#powerSymbol(inner.profile, exponent);
    if (whole !== undefined) return value.pow(whole);
    const field = this.#fields.find(({ profile }) =>
      value.equals(Ratio.variable(jet(profile, 0)).pow(value.numerator.degree(jet(profile, 0)))),
    );
    if (!field) {
      throw outOfReach(
        node,
        "is a power of more than one unknown alone",
        "Name the base as a new unknown, or set the exponent with --set.",
        locate,
      );
    }
    return this.#powerSymbol(
      field.profile,
      exponent.mul(Ratio.constant(value.numerator.degree(jet(field.profile, 0)))),
    );
  }

  #powerSymbol(profile: string, exponent: Ratio): Ratio {
    const known = [...this.powers].find(([, power]) => power.profile === profile && power.exponent.equals(exponent));
    const name = known?.[0] ?? `#power:${this.powers.size}`;
    this.powers.set(name, { profile, exponent });
    return Ratio.variable(name);
  }
}
