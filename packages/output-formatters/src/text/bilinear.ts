// Bilinear forms, and the solitons that come from them.
import { type Expr, type Family, symbol } from "@exactwave/expr-core";
import { isNumber } from "@exactwave/expr-core/internal";
import type { BilinearReport, SolitonSolution, TwoFunctionForm } from "../report.ts";
import { notZero } from "./clauses.ts";
import { inequalities } from "./inequalities.ts";
import { enumerate, fill, plural, wrapFormula, wrapProse } from "./layout.ts";
import type { Printer } from "./notation.ts";

const INDENT = "   ";
/** With more solitons, f is described and not written out. */
const MOST_WRITTEN_OUT = 4;

const indented = (lines: readonly string[]) => lines.flatMap((line) => wrapFormula(line, INDENT));
const assignments = (values: Readonly<Record<string, Expr>>, printer: Printer) =>
  Object.entries(values).map(([name, right]) => printer.equation({ left: symbol(name), right }));

function provisos(
  { conditions = {}, roots = [], nonzero = [], positive = [] }: Partial<Family>,
  printer: Printer,
): string[] {
  const fixed = assignments(conditions, printer);
  const range = [...inequalities(positive, printer.formula), ...notZero(nonzero, printer.formula)];
  return indented([
    ...(fixed.length > 0 ? [`only if ${enumerate(fixed)}`] : []),
    ...roots.map((root) => `where ${printer.name(root.symbol)} is any root of ${printer.formula(root.polynomial)} = 0`),
    ...(range.length > 0 ? [`for ${enumerate(range)}`] : []),
  ]);
}

function applied(
  { operator, left, right }: TwoFunctionForm["equations"][number][number],
  { formula }: Printer,
): string {
  const grouped = (expr: Expr) => (expr.kind === "sum" ? `(${formula(expr)})` : formula(expr));
  const prefix = isNumber(operator, 1) ? "" : isNumber(operator, -1) ? "-" : `${grouped(operator)} `;
  return `${prefix}${grouped(left)}·${grouped(right)}`;
}

function writeForm(
  title: string,
  form: Pick<TwoFunctionForm, "equations" | "transformation"> & Partial<Family>,
  printer: Printer,
): string[] {
  const equations = form.equations.map(
    (terms) =>
      `${terms
        .map((term) => applied(term, printer))
        .join(" + ")
        .replaceAll("+ -", "- ")} = 0`,
  );
  return [
    title,
    ...indented([...equations, `with ${enumerate(assignments(form.transformation, printer))}`]),
    ...provisos(form, printer),
  ];
}

function writeSolitons({ family, count, outline }: SolitonSolution, printer: Printer): string[] {
  const end = outline ? family.definitions.findIndex((one) => one.symbol === outline.tau) : family.definitions.length;
  const isDescribed = outline && count !== undefined && count > MOST_WRITTEN_OUT;
  const definitions = family.definitions
    .slice(0, end + (isDescribed ? 0 : 1))
    .map(({ symbol: name, value }) => printer.equation({ left: symbol(name), right: value }));
  const tau = !outline
    ? []
    : isDescribed
      ? [
          `${printer.name(outline.tau)} = Σ (Π Aij for i < j in S) exp(Σ ηi for i in S), over all subsets S of 1, ..., ${count}`,
        ]
      : definitions.slice(end);
  return [
    count === undefined ? "Solitons" : `${count} ${plural(count, "soliton")}`,
    ...indented([...assignments(outline?.fields ?? family.fields, printer), ...tau]),
    ...fill(definitions.slice(0, end), ",    ", INDENT),
    ...provisos(family, printer),
  ];
}

export function writeBilinear(
  { potential, forms, twoFunctionForms, solitons }: BilinearReport,
  printer: Printer,
): string[][] {
  const one = forms.map((form) => {
    const equations = [[{ operator: form.operator, left: symbol(form.tau), right: symbol(form.tau) }]];
    return writeForm("Bilinear form", { ...form, equations }, printer);
  });
  const opening = potential && [
    `Potential form, with ${printer.equation(potential.substitution)}`,
    ...indented([printer.equation(potential.equation)]),
    ...wrapProse(
      `This takes ${enumerate(potential.integrals.map(printer.equation))}. It assumes the boundary condition that ${enumerate(potential.integrals.map(({ right }) => printer.formula(right)))} ${plural(potential.integrals.length, "vanishes", "vanish")} where the integration starts, as at infinity.`,
      INDENT,
    ),
  ];
  return [
    opening ?? [],
    ...one,
    ...twoFunctionForms.map((form) => writeForm("Bilinear form in two functions", form, printer)),
    ...(solitons?.solutions ?? []).map((solution) => writeSolitons(solution, printer)),
  ];
}

function conditionSentence({ solitons, forms, problem }: BilinearReport): string {
  if (!solitons?.condition) return "";
  const { condition, failsAt, asked } = solitons;
  const general = `for general wave numbers${problem.parameters.length > 0 ? " and parameters" : ""}`;
  if (forms.length === 0)
    return condition === "holds" ? "" : `The condition for ${asked} ${plural(asked, "soliton")} fails ${general}.`;
  if (condition === "holds") return "The three-soliton condition holds.";
  return failsAt === 3
    ? `The three-soliton condition fails ${general}.`
    : `The condition for ${failsAt} ${plural(failsAt ?? 0, "soliton")} fails ${general}.`;
}

export function bilinearVerdict(report: BilinearReport): string[] {
  const { forms, twoFunctionForms, tried, solitons, status } = report;
  const count = forms.length + twoFunctionForms.length;
  if (count === 0) {
    if (status === "partial") return ["No bilinear form was found before a limit was reached."];
    const attempts = [...tried, "In two functions, no quotient, and no logarithm or arctangent of one, gave a form."];
    return [
      "No bilinear form of this kind. Tried:",
      ...attempts.flatMap((line) => wrapProse(line, INDENT, `${INDENT}    `)),
    ];
  }
  const sentences = [
    tried.length > 0 ? `No form in one function. ${tried.join(" ")}` : "",
    `${count === 1 ? "The" : "Each"} form is proved to imply the equation.`,
    conditionSentence(report),
    solitons?.solutions.length ? `${solitons.solutions.length === 1 ? "The" : "Each"} solution is proved.` : "",
    status === "partial" ? "A limit was reached, so there may be more." : "",
  ];
  return wrapProse(sentences.filter(Boolean).join(" "));
}
