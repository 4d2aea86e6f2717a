// Solves a problem, and keeps its report for the copies and pictures that the page asks for later.
import { describeFormat, format, type Format, FORMATS, type Report } from "@exactwave/output-formatters";
import { latexExcerpt, type Page, pageOf, partOf } from "@exactwave/output-formatters/page";
import { type PictureSource, pictureSource } from "../picture/source.ts";
import type { Problem } from "../problem.ts";
import { listIn, requestOf } from "./request.ts";

/** For the page, which would load every writer if it imported the table itself. */
export const OFFERED_FORMATS = FORMATS.map((name) => ({ name, ...describeFormat(name) }));

export interface Solved {
  readonly page: Page;
  readonly isPartial: boolean;
  readonly pictures: PictureSource | undefined;
  /** The whole result, as the command line writes it, or the part that one card shows. */
  write(name: Format | "latex-excerpt", card?: number): string;
}

export function solve(problem: Problem, onActivity: (activity: string) => void): Solved {
  const { command, equations, flags, located } = requestOf(problem);
  onActivity(command.activity);
  const onProgress = ({ activity }: { activity: string }) => onActivity(activity);
  // The page always offers the steps. A copy has them only if they were asked for.
  const report = located(() => command.run(equations, { ...flags, steps: true }, { onProgress }));
  const asked: Report = flags.steps ? report : { ...report, steps: [] };
  return {
    page: pageOf(report),
    isPartial: report.status === "partial",
    pictures: command.hasPlots ? pictureSource(report, listIn(flags.assume) ?? []) : undefined,
    write(name, card) {
      const part = card === undefined ? asked : partOf(asked, card);
      return name === "latex-excerpt" ? latexExcerpt(part) : format(part, name);
    },
  };
}
