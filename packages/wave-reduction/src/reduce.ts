import { call, difference, type Expr, InputError, mapChildren, power, product } from "@exactwave/expr-core";
import { nullSpace, Poly, Ratio } from "@exactwave/polynomial";
import { sparseRemainder } from "@exactwave/polynomial/internal";
import { collect, withoutProfileFactors } from "./calculus.ts";
import { makeFrame, timeOf } from "./frame.ts";
import { type Field, type Frame, jetsIn, type Ode, type Phase } from "./ode.ts";
import { complexFunctions, refuseExplicitVariables } from "./survey.ts";
import { transcendentalChanges } from "./transcendental.ts";
import { angleOf, carrierOf, IMAGINARY, type Setting, Translator } from "./translate.ts";

export interface ReduceOptions {
  /** Coefficients of the wave coordinate and of the phase, by variable. The others are unknown constants. */
  readonly wave?: ReadonlyMap<string, Expr> | undefined;
  readonly phase?: ReadonlyMap<string, Expr> | undefined;
  /** For complex unknowns: let the phase depend on the wave coordinate, or the amplitude have an imaginary constant. */
  readonly chirp?: boolean | undefined;
  readonly imaginary?: boolean | undefined;
  /** For an unknown in a sine: of u = 2 atan(v) and u = 4 atan(v), take the one that would not be chosen. */
  readonly otherAngle?: boolean | undefined;
}

/**
 * The ODEs of the travelling waves of a problem. A complex unknown is a real amplitude times exp(I phase), and each
 * equation then gives its real and its imaginary part.
 */
export function reduce(setting: Setting, options: ReduceOptions = {}): Ode {
  const { problem, coefficients, locate } = setting;
  refuseExplicitVariables(problem, locate);
  const asRatios = (given?: ReadonlyMap<string, Expr>) =>
    new Map([...(given ?? [])].map(([v, expr]) => [v, coefficients.toRatio(expr)]));
  const isNew = (name: string) => !problem.parameters.includes(name) && !coefficients.has(name);
  const moving = makeFrame(problem, asRatios(options.wave), isNew);
  const changes = transcendentalChanges(problem, coefficients, locate, options.otherAngle);
  const complex = complexFunctions(problem);
  const residuals = problem.equations.map(({ left, right }) => withConjugates(difference(left, right)));
  const real = problem.functions.map((name): Field => ({ name, profile: `#${name}:`, change: changes.get(name) }));
  const charges = complex.length > 0 ? freePhases(setting, moving, real, complex, residuals) : [];
  const { frame, phases } = makePhases(moving, problem.variables, charges, asRatios(options.phase), isNew);
  const fields = real.map((field) => {
    if (!complex.includes(field.name)) return field;
    const extras = {
      chirp: options.chirp ? `#psi_${field.name}:` : undefined,
      imaginary: options.imaginary ? `#im_${field.name}` : undefined,
    };
    return {
      ...field,
      phase: { ...phaseOf(complex.indexOf(field.name), charges, phases, problem.variables), ...extras },
    };
  });

  const translator = new Translator(setting, frame, fields, complex.length > 0);
  const values = residuals.map((residual) => translator.translate(residual));
  const stray = fields.find((field) => values.some((value) => value.has(angleOf(field))));
  if (stray) {
    throw new InputError(
      "out-of-reach",
      `${stray.name} occurs both inside and outside a sine or an exponential, so no change of variable makes the equation polynomial`,
    );
  }
  const imaginary = fields.flatMap((field) => field.phase?.imaginary ?? []);
  const along = [...frame.form.values()].map((value) => value.numerator).filter((value) => !value.isZero);
  return {
    frame,
    fields,
    profiles: fields.flatMap((field) => [field.profile, ...(field.phase?.chirp ? [field.phase.chirp] : [])]),
    equations: values.flatMap((value) => realAndImaginaryParts(value.numerator, fields)),
    powers: translator.powers,
    constants: imaginary,
    nonzero: [
      ...values.map(({ denominator }) => denominator).filter((poly) => isConstant(poly)),
      ...imaginary.map((name) => Poly.variable(name)),
      // One coefficient must not vanish, or nothing would vary.
      ...(along.some((value) => value.isConstant) ? [] : along.slice(0, 1)),
    ],
  };
}

const isConstant = (poly: Poly): boolean =>
  jetsIn(poly).length === 0 && !poly.variables.some((name) => /^#(exp:|power:|i$)/.test(name));

/** |z|^(2n) as (z conj(z))^n, which is polynomial for any z. */
function withConjugates(expr: Expr): Expr {
  if (
    expr.kind === "power" &&
    expr.base.kind === "call" &&
    expr.base.name === "abs" &&
    expr.exponent.kind === "number"
  ) {
    const half = expr.exponent.value.div(2);
    const operand = withConjugates(expr.base.args[0]);
    if (half.d === 1n) return power(product(operand, call("conj", operand)), half.valueOf());
  }
  return mapChildren(expr, withConjugates);
}

function realAndImaginaryParts(poly: Poly, fields: readonly Field[]): Poly[] {
  const bare = fields.reduce((result, field) => result.substitute(carrierOf(field), Poly.one), poly);
  const { remainder } = sparseRemainder(bare, Poly.variable(IMAGINARY, 2).add(Poly.one), IMAGINARY);
  return remainder.coefficientsOver([IMAGINARY]).map(withoutProfileFactors);
}

/** A basis of the ways to turn the complex unknowns' phases that multiply each equation by one common factor. */
function freePhases(
  setting: Setting,
  frame: Frame,
  real: readonly Field[],
  complex: readonly string[],
  residuals: readonly Expr[],
): Poly[][] {
  const unturned: Phase = { linear: new Map(), offset: Ratio.zero };
  const fields = real.map((field) => (complex.includes(field.name) ? { ...field, phase: unturned } : field));
  const carriers = fields.filter((field) => field.phase).map(carrierOf);
  const translator = new Translator(setting, frame, fields, true);
  const constraints = residuals.flatMap((residual) => {
    const charges = collect(translator.translate(residual).numerator, carriers).map(({ powers }) =>
      carriers.map((c) => powers.get(c) ?? 0),
    );
    return charges.slice(1).map((charge) => charge.map((count, i) => Poly.constant(count - charges[0][i])));
  });
  return nullSpace(constraints, carriers.length);
}

const WAVE_NUMBERS = ["p", "r", "h"];

/** One linear phase for each free turn. The user's coefficients are those of the first. */
function makePhases(
  frame: Frame,
  variables: readonly string[],
  charges: readonly unknown[],
  given: ReadonlyMap<string, Ratio>,
  isNew: (symbol: string) => boolean,
): { frame: Frame; phases: Phase[] } {
  const time = timeOf(variables);
  const [frequencies, directions] = [[...frame.frequencies], [...frame.directions]];
  const phases = charges.map((_, index) => {
    const suffix = charges.length > 1 ? String(index + 1) : "";
    const linear = new Map<string, Ratio>();
    variables.forEach((variable, at) => {
      const name = variable === time ? `#omega${suffix}` : `#${WAVE_NUMBERS.at(at) ?? `p${at}_`}${suffix}`;
      const value = (index === 0 ? given.get(variable) : undefined) ?? Ratio.variable(name);
      const known = [...frequencies, ...directions, frame.rate];
      (variable === time ? frequencies : directions).push(
        ...value.variables.filter((one) => isNew(one) && !known.includes(one)),
      );
      linear.set(variable, value);
    });
    return { linear, offset: Ratio.variable(`#phi${suffix}`) };
  });
  return { frame: { ...frame, frequencies, directions }, phases };
}

function phaseOf(
  index: number,
  charges: readonly Poly[][],
  phases: readonly Phase[],
  variables: readonly string[],
): Phase {
  const combine = (part: (phase: Phase) => Ratio | undefined) =>
    phases.reduce(
      (total, phase, turn) => total.add(Ratio.of(charges[turn][index]).mul(part(phase) ?? Ratio.zero)),
      Ratio.zero,
    );
  return {
    linear: new Map(variables.map((v) => [v, combine((phase) => phase.linear.get(v))])),
    offset: combine((phase) => phase.offset),
  };
}
