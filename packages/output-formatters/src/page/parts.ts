// What is copied from one card.
import { writeLatexExcerpt } from "../latex/document.ts";
import type { Report } from "../report.ts";
import { sheetOf } from "../sheet/sheet.ts";

/** The report with only the solution of one card. */
export function partOf(report: Report, card: number): Report {
  const only = <Item>(items: readonly Item[]) => items.slice(card, card + 1);
  switch (report.command) {
    case "solve":
      return { ...report, solutions: only(report.solutions), implicit: [], firstIntegrals: [] };
    case "algebraic":
      return { ...report, solutions: only(report.solutions) };
    case "bilinear":
      return report.solitons
        ? { ...report, solitons: { ...report.solitons, solutions: only(report.solitons.solutions) } }
        : report;
    case "closed-form":
      return card < report.solutions.length
        ? { ...report, solutions: only(report.solutions), series: undefined }
        : (report.series ?? report);
    default:
      return report;
  }
}

export const latexExcerpt = (report: Report): string => writeLatexExcerpt(sheetOf(report));
