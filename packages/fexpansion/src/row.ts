import { type Expr, parseFormula, substitute, symbol, symbolsOf, toRatio } from "@exactwave/expr-core";
import { type Budget, Poly, Ratio } from "@exactwave/polynomial";
import { sparseRemainder } from "@exactwave/polynomial/internal";
import { type FormText, type Period, type RowName, type RowText, TABLE } from "./table.ts";

// The table's symbols get a "#", which no user's symbol has.
/** The auxiliary function, its derivative, the inner function of a closed form, and their argument. */
export const [F, DF, G, Z] = ["#F", "#DF", "#G", "#z"];

/** F' = polynomial (order 1), or F'^2 = polynomial (order 2). */
export interface Auxiliary {
  readonly name: string;
  readonly order: 1 | 2;
  readonly polynomial: Ratio;
  /** The symbols of the polynomial other than F. */
  readonly constants: readonly string[];
  readonly nonzero: readonly Poly[];
}

/** One real solution of a row: F = outer(G), with G = inner(z). */
export interface ClosedForm {
  readonly inner: Expr;
  readonly outer: Ratio;
  readonly range: { readonly low: Ratio | undefined; readonly high: Ratio | undefined; readonly lowestSquare: Ratio };
  readonly hasPoles: boolean;
  /** G' = factor(G) * companion(z), for order 2. */
  readonly slope: { readonly factor: Ratio; readonly companion: Expr } | undefined;
  /** Each `polynomial(G)` is `root(z)^2`. */
  readonly squares: readonly { readonly polynomial: Ratio; readonly root: Expr }[];
  readonly integral: Expr | undefined;
}

/** The imaginary unit in a relative's formulas. */
export const IMAGINARY_UNIT = "#J";

/** Another row with the same complex solutions: F(z) = scale * H(stretch z + a shift). */
export interface Relative {
  readonly name: RowName;
  readonly scale: Ratio;
  readonly stretchSquared: Ratio;
  /** This row's m, in terms of the relative's. */
  readonly modulus: Ratio;
  /** The relative's g over this row's. */
  readonly shapeFactor: Ratio;
}

/** An auxiliary equation whose solutions are known. */
export interface Row extends Auxiliary {
  readonly name: RowName;
  readonly period: Period;
  readonly parity: 1 | -1 | undefined;
  readonly forms: readonly ClosedForm[];
  readonly relatives: readonly Relative[];
}

function formula(text: string): Expr {
  const expr = parseFormula(text);
  return substitute(expr, new Map([...symbolsOf(expr)].map((name) => [name, symbol(`#${name}`)])));
}

const ratio = (text: string): Ratio => toRatio(formula(text));
const optional = <T>(text: string | undefined, read: (text: string) => T): T | undefined =>
  text === undefined ? undefined : read(text);

export const ROW_NAMES = Object.keys(TABLE) as RowName[];

/** A method that is an ansatz in one row. */
export interface RowMethod {
  readonly row: RowName;
  /** Whether it has the terms F^n F' beside F^n. */
  readonly isMixed: boolean;
}

export const ROW_METHODS: ReadonlyMap<string, RowMethod> = new Map(
  ROW_NAMES.flatMap((row) => {
    const { methods = {} }: RowText = TABLE[row];
    return Object.entries(methods).map(([name, terms]) => [name, { row, isMixed: terms === "mixed" }] as const);
  }),
);

/** The table is constant, so each row is read once, when it is first needed. */
const rowsRead = new Map<RowName, Row>();

export function rowNamed(name: RowName): Row {
  const row = rowsRead.get(name) ?? readRow(name);
  rowsRead.set(name, row);
  return row;
}

function readRow(name: RowName): Row {
  const text: RowText = TABLE[name];
  const polynomial = ratio(text.polynomial);
  return {
    name,
    order: text.order,
    polynomial,
    constants: polynomial.variables.filter((variable) => variable !== F),
    nonzero: (text.nonzero ?? []).map((one) => ratio(one).numerator),
    period: text.period,
    parity: text.parity,
    forms: text.forms.map((form) => closedForm(form, ratio(text.outer ?? "G"))),
    relatives: Object.entries(text.relatives ?? {}).map(([other, how]) => ({
      name: other as RowName,
      scale: ratio(how.scale ?? "1"),
      stretchSquared: ratio(how.stretchSquared ?? "1"),
      modulus: ratio(how.modulus ?? "m"),
      shapeFactor: ratio(how.shapeFactor ?? "1"),
    })),
  };
}

function closedForm(text: FormText, outer: Ratio): ClosedForm {
  return {
    inner: formula(text.inner),
    outer,
    range: {
      low: optional(text.range.low, ratio),
      high: optional(text.range.high, ratio),
      lowestSquare: ratio(text.range.lowestSquare ?? "0"),
    },
    hasPoles: text.hasPoles ?? false,
    slope: text.slope && { factor: ratio(text.slope[0]), companion: formula(text.slope[1]) },
    squares: Object.entries(text.squares ?? {}).map(([polynomial, root]) => ({
      polynomial: ratio(polynomial),
      root: formula(root),
    })),
    integral: optional(text.integral, formula),
  };
}

/** How much one differentiation raises the degree in F: 1 for tanh and cn, 1/2 for Weierstrass's function, 0 for exp. */
export const gainOf = ({ polynomial, order }: Auxiliary): number => polynomial.numerator.degree(F) / order - 1;

/** Replaces F'^2 by P. */
export function reduceSlope(value: Ratio, { polynomial }: Auxiliary, budget?: Budget): Ratio {
  if (value.numerator.degree(DF) < 2) return value;
  const relation = Poly.variable(DF, 2).mul(polynomial.denominator).sub(polynomial.numerator);
  const { remainder, steps } = sparseRemainder(value.numerator, relation, DF, budget);
  return Ratio.of(remainder, value.denominator.mul(polynomial.denominator.pow(steps), budget), budget);
}

/** The derivative of a rational function of F and F', by the auxiliary equation. */
export function differentiateIn(value: Ratio, auxiliary: Auxiliary, budget?: Budget): Ratio {
  const { polynomial, order } = auxiliary;
  const slope = value.derivative(F, budget);
  if (order === 1) return slope.mul(polynomial, budget);
  const curvature = polynomial.derivative(F).div(Ratio.constant(2));
  const total = slope.mul(Ratio.variable(DF), budget).add(value.derivative(DF, budget).mul(curvature, budget), budget);
  return reduceSlope(total, auxiliary, budget);
}
