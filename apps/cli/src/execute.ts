// One run of a command that has equations: from its input to its output and exit status.
import {
  type CommandDefinition,
  type OptionDefinition,
  path,
  SHARED_OPTIONS,
  type SharedFlags,
  withLineNumbers,
} from "@exactwave/commands";
import { FORMATS, format, type Format } from "@exactwave/output-formatters";
import { EXIT } from "./errors.ts";
import { readInput } from "./input.ts";
import { formatOfPath, openOutput } from "./output.ts";
import { openPlot, PLOT_OPTIONS, type PlotFlags } from "./plot.ts";
import { printError } from "./streams.ts";
import { watched } from "./watch.ts";

export interface Flags extends SharedFlags, PlotFlags {
  readonly file?: string;
  readonly output?: string;
  readonly format?: Format;
}

const FILE_OPTIONS: readonly OptionDefinition[] = [
  {
    name: "file",
    value: "path",
    help: "read the equations, and options, from a file; - is standard input",
    read: path,
  },
  { name: "output", value: "path", help: "write the result to a file", read: path },
  {
    name: "format",
    value: "name",
    help: "how to write the result (default: by the extension of --output, or text)",
    choices: FORMATS,
  },
];

export const optionsOf = ({ options, hasPlots }: CommandDefinition): OptionDefinition[] => [
  ...options,
  ...SHARED_OPTIONS,
  ...FILE_OPTIONS,
  ...(hasPlots ? PLOT_OPTIONS : []),
];

export function execute(command: CommandDefinition, operands: readonly string[], given: Flags): number {
  const { equations, flags } = readInput(operands, { name: command.name, options: optionsOf(command) }, given);
  const write = openOutput(flags.output, flags.file);
  const draw = openPlot(flags);
  const texts = equations.map(({ text }) => text);
  const report = withLineNumbers(equations, () =>
    watched(command.activity, (watch) => command.run(texts, flags, watch)),
  );
  if (!report) {
    printError("Interrupted before there was a result to print.\n");
    return EXIT.partial;
  }
  write(format(report, flags.format ?? formatOfPath(flags.output)));
  draw(report);
  if (report.status === "partial") return EXIT.partial;
  return report.command === "verify" && report.verdict === "not-a-solution" ? EXIT.notSolution : EXIT.complete;
}
