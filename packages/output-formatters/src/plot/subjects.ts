// What each command has to draw, in one form.
import {
  difference,
  type Expr,
  type Family,
  InputError,
  power,
  type Problem,
  product,
  sum,
  symbol,
  symbolsOf,
} from "@exactwave/expr-core";
import { sidesOf, someNode } from "@exactwave/expr-core/internal";
import type { BilinearReport, Report, SolveReport } from "../report.ts";
import type { SeriesReport } from "../series.ts";
import { heading } from "../text/heading.ts";
import { plural } from "../text/layout.ts";
import type { Printer } from "../text/notation.ts";

export interface Subject {
  readonly title: string;
  readonly family: Family;
  readonly problem: Problem;
  /** Whether the problem itself is complex. If not, only real values are drawn. */
  readonly isComplex: boolean;
  /** Where the initial values are given. */
  readonly point?: Expr;
  readonly series?: SeriesReport;
}

export interface Subjects {
  readonly subjects: readonly Subject[];
  /** Results that have no formula to draw. */
  readonly omitted: readonly string[];
}

const marksComplex = (node: Expr): boolean =>
  (node.kind === "constant" && node.name === "I") || (node.kind === "call" && ["conj", "abs"].includes(node.name));

function common(problem: Problem, initial: SeriesReport["values"] = new Map()): Pick<Subject, "problem" | "isComplex"> {
  const given = [...sidesOf(problem.equations), ...[...initial.values()].flat()];
  return { problem, isComplex: given.some((expr) => someNode(expr, marksComplex)) };
}

function waves({ problem, solutions, nonzero, implicit, firstIntegrals }: SolveReport, printer: Printer): Subjects {
  const subjects = solutions.flatMap((main, index) =>
    [main, ...(main.otherForms ?? [])].map((family) => {
      const form = family === main ? "" : `, ${family.description?.form ?? "other"} form`;
      const fixed = (expr: Expr) => [...symbolsOf(expr)].some((name) => Object.hasOwn(family.conditions, name));
      return {
        ...common(problem),
        title: `Family ${index + 1}${form}. ${heading(family, printer)}`,
        family: { ...family, nonzero: [...family.nonzero, ...nonzero.filter((expr) => !fixed(expr))] },
      };
    }),
  );
  const unwritten = [...(implicit ?? []), ...(firstIntegrals ?? [])];
  return { subjects, omitted: unwritten.map(({ title }) => `${title} — it has no explicit formula.`) };
}

function solitons({ problem, solitons: found }: BilinearReport): Subjects {
  if (!found) {
    return { subjects: [], omitted: ["The bilinear form — only solitons have a profile; --solitons asks for them."] };
  }
  const subjects = found.solutions.map(({ family, count }) => ({
    ...common(problem),
    title: count === undefined ? "Solitons" : `${count} ${plural(count, "soliton")}`,
    family,
  }));
  return { subjects, omitted: [] };
}

function truncated(series: SeriesReport): Subject {
  const { problem, point, values, coefficients, nonzero } = series;
  const offset = difference(symbol(problem.variables[0]), point);
  const written = (terms: readonly Expr[]) =>
    sum(...terms.map((term, k) => (k ? product(term, power(offset, k)) : term)));
  const fields = Object.fromEntries(Array.from(coefficients, ([name, terms]) => [name, written(terms)]));
  const order = Math.max(...Array.from(coefficients.values(), (terms) => terms.length - 1));
  const plain = { definitions: [], conditions: {}, roots: [], positive: [], realIf: null, method: "series" };
  const title = `Series, truncated after the power ${order}`;
  return { ...common(problem, values), title, family: { ...plain, fields, nonzero }, point, series };
}

/** Adds those of the formulas that are in the problem's parameters to what must be positive. */
export function assuming(subject: Subject, assumed: readonly Expr[]): Subject {
  const { family, problem } = subject;
  const relevant = assumed.filter((expr) => [...symbolsOf(expr)].every((name) => problem.parameters.includes(name)));
  return { ...subject, family: { ...family, positive: [...family.positive, ...relevant] } };
}

export function subjectsOf(report: Report, printer: Printer): Subjects {
  switch (report.command) {
    case "solve":
      return waves(report, printer);
    case "bilinear":
      return solitons(report);
    case "series":
      return { subjects: [truncated(report)], omitted: [] };
    case "closed-form": {
      const { problem, values, point, solutions, series } = report;
      const shared = { ...common(problem, values), point };
      const forms = solutions.map(({ family }, index) => ({ ...shared, title: `Closed form ${index + 1}`, family }));
      return { subjects: [...forms, ...(series ? [truncated(series)] : [])], omitted: [] };
    }
    default:
      throw new InputError("nothing-to-plot", `${report.command} has nothing to plot`, {
        hint: "solve, bilinear, series and closed-form draw their solutions.",
      });
  }
}
