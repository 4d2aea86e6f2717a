// A report as cards, for a page to show.
import type { Family, Problem } from "@exactwave/expr-core";
import { type Integrals, type TypesetSection, Typesetter } from "../latex/sections.ts";
import type { Report, SolitonSolution } from "../report.ts";
import type { Phrase, Sheet, Solution } from "../sheet/model.ts";
import { sheetOf } from "../sheet/sheet.ts";
import { heading } from "../text/heading.ts";
import { writeVerdict } from "../text/verdict.ts";
import { type Block, blocksOf, type Span, spansOf } from "./blocks.ts";

export interface Passage {
  readonly title: string;
  readonly blocks: readonly Block[];
}

export interface Form {
  /** Its kind, and when it is real and bounded. */
  readonly heading: readonly Span[];
  /** Such as `csch^2`. */
  readonly name?: string | undefined;
  readonly blocks: readonly Block[];
}

export interface Card {
  /** The family itself, and then its other forms. */
  readonly forms: readonly Form[];
  /** Absent where the verdict says it. */
  readonly proof?: string | undefined;
  /** Those that lead to this family, as indices into the page's. */
  readonly steps: readonly number[];
}

export interface Page {
  readonly problem: readonly Block[];
  /** Results that are not solutions, such as bilinear forms. */
  readonly findings: readonly Passage[];
  readonly cards: readonly Card[];
  /** Equations that are left for the reader to solve. */
  readonly systems: readonly Passage[];
  readonly steps: readonly Passage[];
  readonly notes: readonly string[];
  readonly verdict: readonly Block[];
}

const SUBSTITUTED = "Proved by exact substitution: the residual reduces to zero.";

function proofOf(report: Report, solution: Solution): string | undefined {
  if (solution.truncatedAt !== undefined) return "Each coefficient is exact.";
  if (report.command === "closed-form") return "Proved against the equation and the initial values.";
  return report.command === "verify" ? undefined : SUBSTITUTED;
}

/** The fields as derivatives of log f, then f, then what f is made of. */
function outlined(solution: Solution, { outline }: SolitonSolution): Solution {
  if (!outline) return solution;
  const end = solution.definitions.findIndex(({ symbol }) => symbol === outline.tau);
  return {
    ...solution,
    fields: outline.fields,
    definitions: [solution.definitions[end], ...solution.definitions.slice(0, end)],
  };
}

function cardsOf(report: Report, sheet: Sheet, by: Typesetter): Card[] {
  const steps = [...report.steps.keys()];
  const form = (solution: Solution, title: string | Phrase, name?: string): Form => ({
    heading: spansOf(title, by),
    name,
    blocks: blocksOf(by.solution(solution), by),
  });
  if (report.command !== "solve") {
    return sheet.solutions.map((solution, index) => {
      const solitons = report.command === "bilinear" ? report.solitons?.solutions[index] : undefined;
      const forms = [form(solitons ? outlined(solution, solitons) : solution, solution.title)];
      return { forms, proof: proofOf(report, solution), steps };
    });
  }
  const wave = (family: Family) =>
    form({ ...family, title: "", remarks: [] }, (printer) => heading(family, printer), family.description?.form);
  const leadsTo = ({ method }: Family, index: number) =>
    [undefined, method].includes(/^Ansatz: ([^\s,]+)/.exec(report.steps[index].title)?.[1]);
  return report.solutions.map((family) => ({
    forms: [family, ...(family.otherForms ?? [])].map(wave),
    proof: SUBSTITUTED,
    steps: steps.filter((index) => leadsTo(family, index)),
  }));
}

function verdictOf(report: Report, sheet: Sheet, by: Typesetter): Block[] {
  if (report.command !== "verify") {
    return blocksOf({ title: "", items: sheet.closing.slice(report.notes.length) }, by);
  }
  const paragraphs = writeVerdict(report, by.inline("", "")).flatMap((lines, index): Phrase[] =>
    lines.length > 0 ? [(printer) => writeVerdict(report, printer)[index].join(" ").replace(/\.?$/, ".")] : [],
  );
  return blocksOf({ title: "", items: paragraphs }, by);
}

export function pageOf(report: Report): Page {
  const sheet = sheetOf(report);
  const by = new Typesetter(sheet);
  const passage = (section: TypesetSection) => ({ title: section.title, blocks: blocksOf(section, by) });
  return {
    problem: blocksOf(by.problem(), by),
    findings: sheet.findings.map((section) => passage(by.section(section))),
    cards: cardsOf(report, sheet, by),
    systems: sheet.systems.map((system) => passage(by.system(system))),
    steps: sheet.steps.map((section) => passage(by.section(section))),
    notes: report.notes,
    verdict: verdictOf(report, sheet, by),
  };
}

/** Equations as they were read, and what each symbol was taken to be. */
export function problemBlocks(problem: Problem, integrals?: Integrals): Block[] {
  const empty = { nonzero: [], steps: [], findings: [], systems: [], solutions: [], closing: [] };
  const by = new Typesetter({ ...empty, title: "", problem }, integrals);
  return blocksOf(by.problem(), by);
}
