// One family as a picture that moves, and whose constants the reader can change.
import { sum } from "d3-array";
import { type Values, vanishes, withDefinitions } from "../plot/numbers.ts";
import { bestValues } from "../plot/panel.ts";
import { axesOf, NO_SETTINGS, positivesOf } from "../plot/settings.ts";
import { assuming, type Subject, subjectsOf } from "../plot/subjects.ts";
import type { Report } from "../report.ts";
import { type Printer, printerFor } from "../text/notation.ts";
import { type Control, controlsOf } from "./controls.ts";
import { type Stage, stageOf } from "./stage.ts";

export interface Scene {
  readonly horizontal: string;
  /** Absent for an ODE. */
  readonly time: string | undefined;
  readonly controls: readonly Control[];
  /** @param positions One for each control. */
  readonly stage: (positions: readonly number[]) => Stage;
}

/** Those of the plot, except that a wave which can travel does. */
function startingValues(subject: Subject, printer: Printer): Values | string {
  const { family } = subject;
  const values = bestValues(subject, NO_SETTINGS, printer);
  const speed = family.description?.speed;
  if (typeof values === "string" || !speed || !vanishes(speed, withDefinitions(family, values))) return values;
  const travelling = { ...subject, family: { ...family, nonzero: [...family.nonzero, speed] } };
  const better = bestValues(travelling, NO_SETTINGS, printer);
  return typeof better === "string" ? values : better;
}

/**
 * The scene, or why there is none.
 * @param solution Counts from 0. The series of `closed-form` comes after its solutions.
 * @param form 0 for the family itself, and from 1 for its other forms.
 * @param assume Inequalities that the parameters must satisfy, as `"beta < 0"`.
 */
export function sceneOf(
  report: Report,
  solution: number,
  form: number,
  assume: readonly string[] = [],
): Scene | string {
  const printer = printerFor("problem" in report ? report.problem.variables : []);
  const earlier = report.command === "solve" ? report.solutions.slice(0, solution) : [];
  const place = solution + sum(earlier, ({ otherForms }) => otherForms?.length) + form;
  const found = subjectsOf(report, printer).subjects.at(place);
  if (!found) return "it has no explicit formula";
  const subject = assuming(found, assume.flatMap(positivesOf));
  const values = startingValues(subject, printer);
  if (typeof values === "string") return values;
  const controls = controlsOf(subject, values, printer);
  const starts = controls.map(({ start }) => start);
  const home = stageOf(subject, starts, printer);
  const { axis, time } = axesOf(subject.problem.variables);
  return {
    horizontal: printer.name(axis),
    time: time === undefined ? undefined : printer.name(time),
    controls,
    stage: (positions) =>
      positions.every((one, index) => one === starts[index]) ? home : stageOf(subject, positions, printer, home.layout),
  };
}
