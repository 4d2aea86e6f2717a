import { call, type Expr, type Family, I, product, sum, symbol } from "@exactwave/expr-core";
import { type ClosedForm, G } from "@exactwave/fexpansion";
import { Ratio } from "@exactwave/polynomial";
import type { Field } from "@exactwave/wave-reduction";
import { leadOf, timeOf } from "@exactwave/wave-reduction/internal";
import type { Request } from "../request.ts";
import { liveTerms, MODULUS, type Wave } from "../waves/wave.ts";
import { nonzeroOf, workOutConditions } from "./conditions.ts";
import { Constants } from "./constants.ts";
import { formName, kindOf } from "./describe.ts";
import { writeField } from "./field.ts";
import { writeIntegral } from "./integral.ts";
import { chooseConstants, withPlainBackground, withPlainCoordinate } from "./free-constants.ts";
import { simplifyPositive } from "./inequalities.ts";
import { Naming } from "./naming.ts";
import type { Branch } from "./power.ts";
import { ProfileWriter } from "./profile.ts";
import { lengthOf } from "./tidy.ts";

/** A wave in one closed form. `isReal` says that its amplitudes can be real, though a phase may multiply them. */
export interface Presented {
  readonly family: Family;
  readonly isReal: boolean;
}

/**
 * Writes a wave in one closed form, and works out when it holds, is real and is bounded. There is nothing to write if
 * it is no solution in that form, as when the equation has conj and the amplitude is imaginary; there are two things
 * where an odd root is real for either sign of its radicand.
 */
export function present(wave: Wave, form: ClosedForm, request: Request): (Presented | "no closed form")[] {
  const powers = wave.template.ode.fields.flatMap(({ change }) => (change?.kind === "power" ? [change] : []));
  const isBranchFixed = powers.some((change) => change.isBranchFixed);
  const isOddRoot =
    !isBranchFixed &&
    powers.some(({ exponent }) => !exponent.denominator.isOne && exponent.denominator.leadingInteger % 2n === 1n);
  const principal = presentAs(wave, form, request, "principal");
  const other = isOddRoot
    ? presentAs(wave, form, request, "negated")
    : isBranchFixed && !principal
      ? presentAs(wave, form, request, "complex")
      : undefined;
  return [principal, other].filter((one) => one !== undefined);
}

/** A quick test that spares writing out a form that will not be listed. */
export function isPlainlyComplex({ locus }: Wave, request: Request): boolean {
  const constants = new Constants(locus, new Naming([], request.coefficients));
  return simplifyPositive([...constants.radicals.values()], constants, locus.free.includes(MODULUS)) === null;
}

function presentAs(
  given: Wave,
  form: ClosedForm,
  request: Request,
  branch: Branch,
  forced: ReadonlyMap<string, Ratio> = new Map(),
): Presented | "no closed form" | undefined {
  const wave = withPlainBackground(withPlainCoordinate(given));
  const { ode, ansatz, method } = wave.template;
  const naming = new Naming(request.taken, request.coefficients);
  const constants = new Constants(wave.locus, naming);
  const coordinate = naming.nameOf("#xi");
  const hasShift = chooseConstants(wave, constants);
  for (const [sign, value] of forced) constants.replace(sign, value);
  const writer = new ProfileWriter(form, ansatz, symbol(coordinate), constants);
  const written = ode.fields.map((field) => writeField(wave, field, writer, branch));
  const chirps = ode.fields.map(({ phase }) => (phase?.chirp ? writeIntegral(wave, phase.chirp, writer) : null));
  if (chirps.includes(undefined) || written.some((one, i) => !one && ode.fields[i].change?.kind === "integral"))
    return "no closed form";
  if (!written.every((one) => one !== undefined)) return undefined;

  const conditions = workOutConditions(wave, written, constants, request);
  if (!conditions) return undefined;
  // A sign that has to be positive is no choice.
  const settled = conditions.validIf.find(
    (formula) =>
      formula.variables.length === 1 && formula.numerator.size === 1 && constants.signs.includes(formula.variables[0]),
  );
  if (settled)
    return presentAs(
      given,
      form,
      request,
      branch,
      new Map(forced).set(settled.variables[0], Ratio.constant(settled.numerator.leadingInteger)),
    );
  const shift = hasShift ? [symbol(naming.nameOf("#delta"))] : [];
  const definitions = [{ symbol: coordinate, value: sum(writeCoordinate(wave, constants), ...shift) }];
  const fields = ode.fields.map((field, i): [string, Expr] => {
    if (!field.phase) return [field.name, written[i].expr];
    const phase = writePhase(field, chirps[i]?.expr, constants);
    const amplitude = field.phase.imaginary
      ? sum(written[i].expr, product(I, constants.write(field.phase.imaginary)))
      : written[i].expr;
    if (phase.kind === "number") return [field.name, amplitude];
    definitions.push({
      symbol: naming.nameOf(
        `#theta:${field.name}`,
        ode.fields.filter((one) => one.phase).length > 1 ? `theta${definitions.length}` : "theta",
      ),
      value: phase,
    });
    return [
      field.name,
      product(amplitude, call("exp", product(I, symbol(definitions[definitions.length - 1].symbol)))),
    ];
  });
  const write = (list: readonly Ratio[]) => list.map((formula) => constants.writer.ratio(formula));
  const fixed = request.problem.parameters.filter((name) => !constants.value(name).equals(Ratio.variable(name)));
  const speed = speedOf(wave, request);
  const family: Family = {
    fields: Object.fromEntries(fields),
    definitions,
    conditions: Object.fromEntries(fixed.map((name) => [name, constants.write(name)])),
    nonzero: write(nonzeroOf(wave, constants, conditions.validIf)),
    positive: write(conditions.validIf),
    realIf: conditions.realIf && !ode.fields.some((field) => field.phase) ? write(conditions.realIf) : null,
    method,
    description: {
      kind: kindOf(wave, written[0]),
      form: written.map(({ expr }) => formName(expr)).findLast((name) => name !== undefined) ?? ansatz.auxiliary.name,
      boundedIf: conditions.boundedIf && write(conditions.boundedIf),
      hasPoles:
        form.hasPoles ||
        (conditions.boundedIf === null &&
          (form.outer.denominator.has(G) ||
            (ansatz.auxiliary.name !== "exp" && liveTerms(wave).some((term) => term.power < 0 && !term.hasSlope)))),
      ...(speed && { speed: constants.write(speed) }),
    },
    roots: constants.roots,
  };
  return { family, isReal: conditions.realIf !== null };
}

function linearForm(coefficients: ReadonlyMap<string, Ratio>, constants: Constants): Expr {
  return sum(...[...coefficients].map(([variable, value]) => product(constants.writer.ratio(value), symbol(variable))));
}

function writeCoordinate({ template, locus }: Wave, constants: Constants): Expr {
  const { ansatz, ode } = template;
  const scaled = (by: Ratio) =>
    new Map([...ode.frame.form].map(([variable, value]) => [variable, constants.value(value.mul(by))]));
  const plain = scaled(Ratio.one);
  const isSimple = [...plain.values()].every(
    ({ numerator, denominator }) => numerator.size <= 1 && denominator.isOne && !numerator.has("#k"),
  );
  const isSpeedFree = [...plain.values()].some((value) =>
    value.variables.some(
      (name) => locus.free.includes(name) || constants.keptRoots.some((root) => root.symbol === name),
    ),
  );
  const [factored, expanded] = [
    product(constants.write(ansatz.rate), linearForm(plain, constants)),
    linearForm(scaled(ansatz.rate), constants),
  ];
  // The wave number is not written twice if it is long.
  return (isSimple && isSpeedFree) || lengthOf(factored) + 6 < lengthOf(expanded) ? factored : expanded;
}

function writePhase({ phase }: Field, chirp: Expr | undefined, constants: Constants): Expr {
  const linear = new Map([...(phase?.linear ?? [])].map(([variable, value]) => [variable, constants.value(value)]));
  return sum(linearForm(linear, constants), ...(chirp ? [chirp] : []), constants.write(phase?.offset ?? Ratio.zero));
}

function speedOf({ template }: Wave, { problem }: Request): Ratio | undefined {
  const time = timeOf(problem.variables);
  const [along, across] = [time, leadOf(problem)].map((name) => template.ode.frame.form.get(name ?? ""));
  return along && across && !across.isZero ? along.div(across).neg() : undefined;
}
