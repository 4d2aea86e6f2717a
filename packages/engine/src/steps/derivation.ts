import {
  derivative,
  type Equation,
  type Expr,
  call,
  fromPoly,
  I,
  power,
  product,
  type Step,
  sum,
  symbol,
  ZERO,
} from "@exactwave/expr-core";
import { DF, F } from "@exactwave/fexpansion";
import type { Unsolved } from "@exactwave/output-formatters";
import type { Root, Unsolved as GivenUp } from "@exactwave/poly-solver";
import { Tower } from "@exactwave/poly-solver/internal";
import { Poly, Ratio } from "@exactwave/polynomial";
import { type Field, jet, type Ode, parseJet } from "@exactwave/wave-reduction";
import { collect, jetsIn } from "@exactwave/wave-reduction/internal";
import { LIMIT_NAMES } from "../common.ts";
import { Naming } from "../present/naming.ts";
import { Writer } from "../present/tidy.ts";
import type { Request } from "../request.ts";
import { type Locus } from "../waves/locus.ts";

/** The steps of a search so far, and the one set of names that they are all written in. */
export class Derivation {
  readonly #records: { title: string; lines: () => Step["lines"]; ode: Ode | undefined }[] = [];
  readonly #naming: Naming;
  readonly #writer: Writer;
  readonly #isRecording: boolean;
  readonly #numbers: readonly Root[];
  #ode: Ode | undefined;

  constructor(request: Request) {
    this.#naming = new Naming(request.taken, request.coefficients);
    this.#writer = new Writer(
      (name) => this.exprOf(name),
      (name) => (parseJet(name) || [F, DF].includes(name) ? 7 : name.startsWith("#") ? 3 : 1),
    );
    this.#numbers = request.coefficients.roots;
    this.#isRecording = request.options.steps ?? false;
  }

  /** Adds a step. Its lines are only worked out if steps were asked for. */
  record(title: string, lines: () => Step["lines"]): void {
    if (this.#isRecording) this.#records.push({ title, lines, ode: this.#ode });
  }

  /** Names go to whoever asks first. So the steps are written last, and the results are the same with or without them. */
  writeSteps(): Step[] {
    return this.#records.map(({ title, lines, ode }) => {
      this.#ode = ode;
      return { title, lines: lines() };
    });
  }

  write(value: Ratio | Poly): Expr {
    return this.#writer.ratio(value instanceof Ratio ? value : Ratio.of(value));
  }

  /** Without its content, and with I^2 replaced. */
  writeReduced(poly: Poly): Expr {
    return this.write(new Tower(this.#numbers).remainder(poly).primitive());
  }

  nameOf(internal: string, ...preferred: string[]): string {
    return this.#naming.nameOf(internal, ...preferred);
  }

  /** Sets the ODE whose profiles the jets stand for. */
  use(ode: Ode): void {
    this.#ode = ode;
  }

  /** An ODE by its terms, highest derivative first. */
  odeExpr(equation: Poly, ode: Ode): Expr {
    this.#ode = ode;
    const terms = collect(equation, [...jetsIn(equation), ...ode.powers.keys()]).map(({ powers, coefficient }) => ({
      order: Math.max(-1, ...[...powers.keys()].map((name) => parseJet(name)?.order ?? 0)),
      expr: product(this.write(coefficient), ...[...powers].map(([name, count]) => power(this.exprOf(name), count))),
    }));
    return sum(
      ...terms
        .reverse()
        .sort((a, b) => b.order - a.order)
        .map((term) => term.expr),
    );
  }

  odeLines(ode: Ode, equations = ode.equations): Equation[] {
    return equations.map((equation) => ({ left: this.odeExpr(equation, ode), right: ZERO }));
  }

  /** How the user's unknowns and the wave coordinate are made. */
  substitution(ode: Ode): Equation[] {
    this.#ode = ode;
    const linear = (form: ReadonlyMap<string, Ratio>) =>
      sum(...[...form].map(([variable, value]) => product(this.write(value), symbol(variable))));
    const fields = ode.fields.map((field): Equation => {
      const amplitude = this.#amplitude(field);
      const left =
        field.change?.kind === "integral" ? derivative(symbol(field.name), [this.nameOf("#xi")]) : symbol(field.name);
      return {
        left,
        right: field.phase ? product(amplitude, call("exp", product(I, linear(field.phase.linear)))) : amplitude,
      };
    });
    return [...fields, { left: symbol(this.nameOf("#xi")), right: linear(ode.frame.form) }];
  }

  get argument(): Expr {
    return symbol(this.#argumentName);
  }

  get #argumentName(): string {
    return this.nameOf("#zeta", "zeta", "eta", "chi");
  }

  valueLines({ values, roots }: Locus): Equation[] {
    return [
      ...roots
        .filter((root) => !this.#naming.isCoefficient(root.symbol))
        .map(({ symbol: name, polynomial }) => ({ left: this.#writer.inPowersOf(polynomial, name), right: ZERO })),
      ...[...values]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([name, value]) => ({ left: this.exprOf(name), right: this.write(value) })),
    ];
  }

  /** Long polynomials are not factored here: that is what could not be afforded. */
  unsolved(what: string, { equations, nonzero, limit }: GivenUp): Unsolved {
    const expanded = (poly: Poly) => fromPoly(poly, (name) => this.exprOf(name));
    return {
      reason: `${what}: stopped by ${LIMIT_NAMES[limit]}`,
      equations: equations.map(expanded),
      nonzero: nonzero.map(expanded),
    };
  }

  #amplitude({ profile, change, phase }: Field): Expr {
    const plain = this.exprOf(jet(profile, 0));
    if (change?.kind === "power")
      return sum(change.offset ? this.exprOf(change.offset) : ZERO, power(plain, this.write(change.exponent)));
    if (change && "scale" in change) return product(this.write(change.scale), call(change.kind, plain));
    return phase?.imaginary ? sum(plain, product(I, this.exprOf(phase.imaginary))) : plain;
  }

  /** U for u, and another letter once the unknown has been changed. */
  profileName(profile: string): string {
    const field = this.#ode?.fields.find((one) => one.profile === profile);
    if (!field) return this.#naming.nameOf(profile, "psi");
    if (field.change) return this.#naming.nameOf(`${profile}changed`, "V", "W", "Y");
    return this.#naming.nameOf(profile, field.name.toUpperCase(), "U", "W");
  }

  exprOf(name: string): Expr {
    const parsed = parseJet(name);
    if (parsed)
      return derivative(symbol(this.profileName(parsed.profile)), Array<string>(parsed.order).fill(this.nameOf("#xi")));
    const fractional = this.#ode?.powers.get(name);
    if (fractional) return power(this.exprOf(jet(fractional.profile, 0)), this.write(fractional.exponent));
    if (name === DF) return derivative(this.exprOf(F), [this.#argumentName]);
    return this.#naming.exprOf(name);
  }
}
