import type { Report } from "../report.ts";
import { enumerate, unique } from "../text/layout.ts";
import { type Printer, printerFor } from "../text/notation.ts";
import { constantsOf } from "./constants.ts";
import { decimal } from "./numbers.ts";
import { type Panel, panelOf } from "./panel.ts";
import { axesOf, badSetting, NO_SETTINGS, positivesOf, readSettings, type Settings } from "./settings.ts";
import { assuming, type Subject, subjectsOf } from "./subjects.ts";
import { drawPage } from "./svg.ts";

export interface Plot {
  /** Absent where nothing can be drawn. */
  readonly svg: string | undefined;
  /** Each result that is not drawn, with the reason. The SVG lists them too. */
  readonly omitted: readonly string[];
}

export interface PlotOptions {
  /** Values of constants, as `{ k: "1/2" }`, and ranges of variables, as `{ x: "-5..5" }`. */
  readonly set?: Readonly<Record<string, string>> | undefined;
  /** Inequalities that the parameters must satisfy, as `"beta < 0"`. */
  readonly assume?: readonly string[] | undefined;
}

interface Attempt {
  readonly subject: Subject;
  readonly result: Panel | string;
}

/** A value may rule out some families and suit others. It is an error if it suits none of those that have it. */
function checkSettings(attempts: readonly Attempt[], { values }: Settings, printer: Printer): void {
  for (const name of values.keys()) {
    const users = attempts.filter(({ subject }) => constantsOf(subject).includes(name));
    if (users.some(({ result }) => typeof result !== "string")) continue;
    for (const { subject, result } of users) {
      if (typeof result !== "string" || typeof panelOf(subject, NO_SETTINGS, printer) === "string") continue;
      const given = [...values]
        .filter(([one]) => constantsOf(subject).includes(one))
        .map(([one, value]) => `${one} = ${decimal(value, 12)}`);
      throw badSetting(`cannot plot with ${enumerate(given)}: ${subject.title.split(". ")[0]} — ${result}`);
    }
  }
}

/**
 * Draws the solutions of `solve`, `bilinear`, `series` or `closed-form`.
 * @throws An `InputError` for another command, an unknown name, or a value that suits no family.
 */
export function plot(report: Report, { set = {}, assume = [] }: PlotOptions = {}): Plot {
  const printer = printerFor("problem" in report ? report.problem.variables : []);
  const { subjects: found, omitted: unwritten } = subjectsOf(report, printer);
  const assumed = assume.flatMap(positivesOf);
  const subjects = found.map((subject) => assuming(subject, assumed));
  if (subjects.length === 0) return { svg: undefined, omitted: unwritten };
  const { variables, parameters, equations } = subjects[0].problem;
  const constants = unique([...subjects.flatMap(constantsOf), ...parameters]);
  const settings = readSettings(set, { constants, variables, ...axesOf(variables) }, printer.name);
  const attempts = subjects.map((subject) => ({ subject, result: panelOf(subject, settings, printer) }));
  checkSettings(attempts, settings, printer);
  const panels = attempts.flatMap(({ result }) => (typeof result === "string" ? [] : [result]));
  const omitted = [
    ...attempts.flatMap(({ subject, result }) => (typeof result === "string" ? `${subject.title} — ${result}.` : [])),
    ...unwritten,
  ];
  const remarks = [
    ...omitted.map((line) => `Not drawn: ${line}`),
    ...(report.status === "partial" ? ["A limit was reached, so the result is incomplete."] : []),
  ];
  return { svg: panels.length > 0 ? drawPage(equations.map(printer.equation), panels, remarks) : undefined, omitted };
}
