// What the reader may change, and the values of the constants that follow from it.
import { evaluate, symbol } from "@exactwave/expr-core";
import { minIndex } from "d3-array";
import { check, freeConstantsOf, isElliptic, realRootOf } from "../plot/constants.ts";
import { decimal, realRoots, type Values } from "../plot/numbers.ts";
import type { Subject } from "../plot/subjects.ts";
import type { Printer } from "../text/notation.ts";

export interface Slider {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

export interface Control {
  /** As it is printed. */
  readonly name: string;
  /** A slider's value, or a root's place among the real roots of its relation, the largest first. */
  readonly start: number;
  /** Absent for a root, such as a sign. */
  readonly slider?: Slider;
}

export interface Reading {
  /** Absent where the positions give no solution. */
  readonly values: Values | undefined;
  /** The first condition that is broken: of being real if there are values, else of being a solution. */
  readonly need: string | undefined;
  /** For each control, the roots to choose from. */
  readonly options: readonly (readonly string[])[];
}

const slidingNames = (subject: Subject): string[] => [
  ...freeConstantsOf(subject),
  ...subject.problem.variables.slice(1, -1),
];

/** The simple numbers that constants start from are all multiples of the step. */
function sliderFor(start: number, isParameterOfJacobi: boolean): Slider {
  if (isParameterOfJacobi && start > 0 && start < 1) return { min: 0, max: 1, step: 0.01 };
  const reach = Math.max(3, Math.ceil(2 * Math.abs(start)));
  return { min: -reach, max: reach, step: reach > 10 ? 0.25 : 0.05 };
}

/** The sliders, then the roots. */
export function controlsOf(subject: Subject, values: Values, printer: Printer): Control[] {
  const valueOf = (name: string) => evaluate(symbol(name), values).re;
  const sliders = slidingNames(subject).map((name) => ({
    name: printer.name(name),
    start: valueOf(name),
    slider: sliderFor(valueOf(name), isElliptic(name, subject)),
  }));
  const roots = subject.family.roots.map(({ symbol: name, polynomial }) => ({
    name: printer.name(name),
    start: minIndex(realRoots(name, polynomial, values), (root) => Math.abs(root - valueOf(name))),
  }));
  return [...sliders, ...roots];
}

/** @param positions One for each control. */
export function read(subject: Subject, positions: readonly number[], printer: Printer): Reading {
  const names = slidingNames(subject);
  const branch = new Map(subject.problem.variables.map((name) => [name, 0]));
  names.forEach((name, index) => branch.set(name, positions[index]));
  const options = positions.map((): string[] => []);
  for (const [index, root] of subject.family.roots.entries()) {
    const roots = realRoots(root.symbol, root.polynomial, branch);
    if (roots.length === 0) return { values: undefined, need: realRootOf(root, printer), options };
    options[names.length + index] = roots.map((one) => decimal(one));
    branch.set(root.symbol, roots[Math.min(positions[names.length + index], roots.length - 1)]);
  }
  const choice = check(subject, branch, new Map(), printer);
  if ("broken" in choice) return { values: choice.unreal, need: choice.broken(), options };
  return { values: choice.values, need: undefined, options };
}
