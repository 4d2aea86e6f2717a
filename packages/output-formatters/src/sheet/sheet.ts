// Each command's report as a sheet.
import {
  derivative,
  difference,
  type Family,
  power,
  product,
  sum,
  symbol,
  symbolsOf,
  ZERO,
} from "@exactwave/expr-core";
import { isNumber } from "@exactwave/expr-core/internal";
import { closedFormParts, type ClosedFormReport } from "../closed-form.ts";
import type { AlgebraicReport, BilinearReport, Report, SolveReport, Unsolved, VerifyReport } from "../report.ts";
import { type SeriesReport, writeSeries } from "../series.ts";
import { bilinearVerdict } from "../text/bilinear.ts";
import { heading } from "../text/heading.ts";
import { plural, unique } from "../text/layout.ts";
import { printerFor } from "../text/notation.ts";
import { writeVerdict } from "../text/verdict.ts";
import { readPairs } from "./bilinear.ts";
import { claimedSolution } from "./claim.ts";
import { assignments, type Line, type Section, type Sheet, type Solution } from "./model.ts";
import { provided } from "./phrases.ts";

type Parts = Pick<Sheet, "title" | "problem" | "solutions" | "closing"> & Partial<Sheet>;

const sentence = (lines: readonly string[]): string => lines.map((line) => line.trim()).join(" ");
const plain = (family: Family, title: string): Solution => ({ ...family, title, remarks: [] });
const letter = (index: number): string => (index < 26 ? String.fromCharCode(97 + index) : `.${index + 1}`);

const leftOver = ({ reason, equations, nonzero }: Unsolved) => ({
  title: `Unsolved: ${reason}`,
  substitution: [],
  unknowns: [],
  equations,
  nonzero,
});

function tally({ solutions, status }: SolveReport | AlgebraicReport, one: string, many: string): string {
  const count =
    solutions.length > 0 ? `${solutions.length} ${plural(solutions.length, one, many)}` : "No solution found";
  return `${count}.${status === "partial" ? " A limit was reached, so there may be more." : ""}`;
}

function solveParts(report: SolveReport): Parts {
  const { problem, nonzero, stoppedAt, implicit = [], firstIntegrals = [], searched } = report;
  const wave = (family: Family, title: string): Solution => ({
    ...family,
    title,
    remarks: [(printer) => `${heading(family, printer)}.`],
  });
  const stop =
    stoppedAt && `Stopped at the ${stoppedAt.stage === "ode" ? "reduced ODE" : "algebraic system"}, as asked.`;
  const proved = "proved by exact substitution";
  return {
    title: "Travelling waves",
    problem,
    nonzero,
    systems: [...(stoppedAt?.systems ?? []), ...implicit, ...firstIntegrals, ...report.unsolved.map(leftOver)],
    solutions: report.solutions.flatMap((family, index) => [
      wave(family, `Solution ${index + 1}`),
      ...(family.otherForms ?? []).map((form, at) => wave(form, `Solution ${index + 1}, form ${letter(at + 1)}`)),
    ]),
    closing: [
      stop
        ? stop + (report.status === "partial" ? " A limit was reached, so there may be more." : "")
        : tally(report, `family, ${proved}`, `families, each ${proved}`),
      ...(searched.length > 0 ? [`Searched: ${unique(searched.map(({ method }) => method)).join(", ")}.`] : []),
    ],
  };
}

const algebraicParts = (report: AlgebraicReport): Parts => ({
  title: "Solutions of a polynomial system",
  problem: { equations: report.equations, functions: report.unknowns, variables: [], parameters: report.parameters },
  nonzero: report.nonzero,
  systems: report.unsolved.map(leftOver),
  solutions: report.solutions.map((family, index) => plain(family, `Branch ${index + 1}`)),
  closing: [tally(report, "branch", "branches")],
});

const verifyParts = (report: VerifyReport): Parts => ({
  title: "Check of a solution",
  problem: report.problem,
  solutions: [claimedSolution(report)],
  closing: writeVerdict(report, printerFor(report.problem.variables)).map(sentence).filter(Boolean),
});

function formSection(form: BilinearReport["twoFunctionForms"][number] & Partial<Family>): Section {
  const conditions = [
    ...assignments(form.conditions),
    ...(form.roots ?? []).map(({ polynomial }) => ({ left: polynomial, right: ZERO })),
  ];
  const lines: Line[] = [...form.equations.map((pairs) => ({ pairs })), "with", ...assignments(form.transformation)];
  if (conditions.length > 0) lines.push("only if", ...conditions);
  return { title: "Bilinear form", lines: [...lines, ...provided(form.nonzero ?? [], form.positive)] };
}

/** An integral is only a name in the tree, so the problem that can be stated and checked is that of the potential. */
function withoutIntegrals({ problem, potential }: BilinearReport): { problem: Sheet["problem"]; opening: Section[] } {
  if (!potential) return { problem, opening: [] };
  const { substitution, equation, integrals } = potential;
  const printer = printerFor(problem.variables);
  const lines = [
    `The equation was given as ${problem.equations.map(printer.equation).join(", ")}.`,
    `Its potential form takes ${integrals.map(printer.equation).join(" and ")}.`,
    "This assumes that each right side vanishes where the integration starts, as at infinity.",
  ];
  const functions = [...problem.functions, ...symbolsOf(substitution.right)];
  return {
    problem: { ...problem, functions, equations: [substitution, equation] },
    opening: [{ title: "Potential form", lines }],
  };
}

function bilinearParts(report: BilinearReport): Parts {
  const { forms, twoFunctionForms, solitons } = report;
  const { problem, opening } = withoutIntegrals(report);
  const inOneFunction = forms.map((form) => {
    const pair = { operator: form.operator, left: symbol(form.tau), right: symbol(form.tau) };
    return { ...form, positive: [], equations: [[pair]] };
  });
  return {
    title: "Bilinear forms and solitons",
    problem,
    findings: [...opening, ...[...inOneFunction, ...twoFunctionForms].map(formSection)],
    solutions: (solitons?.solutions ?? []).map(({ family, count }) =>
      plain(family, count === undefined ? "Solitons" : `${count} ${plural(count, "soliton")}`),
    ),
    closing: [sentence(bilinearVerdict(report))],
  };
}

const initialOf = ({ problem, point, values }: SeriesReport | ClosedFormReport): NonNullable<Sheet["initial"]> => ({
  point,
  values: [...values].flatMap(([name, list]) =>
    list.map((right, order) => ({
      left: derivative(symbol(name), Array<string>(order).fill(problem.variables[0])),
      right,
    })),
  ),
});

function seriesSolution(report: SeriesReport): Solution {
  const { problem, point, coefficients, nonzero } = report;
  const variable = symbol(problem.variables[0]);
  const offset = isNumber(point, 0) ? variable : difference(variable, point);
  const fields = Array.from(
    coefficients,
    ([name, list]) => [name, sum(...list.map((term, k) => product(term, power(offset, k))))] as const,
  );
  return {
    title: "Series",
    remarks: writeSeries(report, printerFor(problem.variables)).slice(1).map(sentence),
    fields: Object.fromEntries(fields),
    definitions: [],
    conditions: {},
    roots: [],
    nonzero,
    positive: [],
    truncatedAt: Math.min(...Array.from(coefficients.values(), (list) => list.length)),
  };
}

function closedFormSheet(report: ClosedFormReport): Parts {
  const { problem, solutions, series } = report;
  const context = { ...problem, printer: printerFor(problem.variables), nonzero: [] };
  return {
    title: "Closed form of an initial value problem",
    problem,
    initial: initialOf(report),
    solutions: [
      ...solutions.map(({ family }, index) => plain(family, `Closed form ${index + 1}`)),
      ...(series ? [seriesSolution(series)] : []),
    ],
    closing: [sentence(closedFormParts(report, context).verdict)],
  };
}

function partsOf(report: Report): Parts {
  switch (report.command) {
    case "solve":
      return solveParts(report);
    case "algebraic":
      return algebraicParts(report);
    case "verify":
      return verifyParts(report);
    case "bilinear":
      return bilinearParts(report);
    case "closed-form":
      return closedFormSheet(report);
    case "series": {
      const { problem } = report;
      const solutions = [seriesSolution(report)];
      return { title: "Taylor series", problem, initial: initialOf(report), solutions, closing: [] };
    }
  }
}

export function sheetOf(report: Report): Sheet {
  const parts = partsOf(report);
  return {
    nonzero: [],
    findings: [],
    systems: [],
    ...parts,
    steps: report.steps.map(({ title, lines }, index) => ({
      title: `Step ${index + 1}. ${title}`,
      lines: lines.map((line) => (typeof line === "string" && report.command === "bilinear" ? readPairs(line) : line)),
    })),
    closing: [...report.notes.map((note) => `Note: ${note}`), ...parts.closing],
  };
}
