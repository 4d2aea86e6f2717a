import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { assignments, type OptionDefinition, path, UsageError } from "@exactwave/commands";
import { plot, type Report } from "@exactwave/output-formatters";
import { openOutput } from "./output.ts";
import { printError } from "./streams.ts";

export interface PlotFlags {
  readonly plot?: string;
  readonly plotSet?: Readonly<Record<string, string>>;
}

export const PLOT_OPTIONS: readonly OptionDefinition[] = [
  { name: "plot", value: "file.svg", help: "draw the solutions", read: path },
  {
    name: "plot-set",
    value: "name=value",
    help: "a constant's value in the plot, or a range as x=-5..5; repeatable",
    read: assignments,
  },
];

const located = (file: string): string => (existsSync(file) ? realpathSync(file) : resolve(file));

/** What draws a report. The path is checked at once, so that a mistake in it does not cost a long search. */
export function openPlot(
  flags: PlotFlags & { file?: string; output?: string; assume?: readonly string[] },
): (report: Report) => void {
  const { plot: target, plotSet, file, output, assume } = flags;
  if (target === undefined) {
    if (plotSet) throw new UsageError("--plot-set needs --plot", "Add --plot FILE.svg.");
    return () => undefined;
  }
  if (!/\.svg$/i.test(target)) {
    throw new UsageError(`cannot plot to ${target}: a plot is an SVG file`, "Give --plot a name that ends in .svg.");
  }
  const rival = Object.entries({ "--output": output, "--file": file }).find(
    ([, other]) => other !== undefined && located(other) === located(target),
  );
  if (rival) throw new UsageError(`--plot and ${rival[0]} both name ${target}`, "Give --plot another path.");
  const write = openOutput(target, file);
  return (report) => {
    const { svg, omitted } = plot(report, { set: plotSet, assume });
    for (const line of omitted) printError(`Not drawn: ${line}\n`);
    if (svg === undefined) printError(`There is nothing to plot, so ${target} was not written.\n`);
    else write(svg);
  };
}
