// The real functions that stand for a family's fields.
import type { Complex } from "@exactwave/expr-core";
import { max } from "d3-array";
import type { Printer } from "../text/notation.ts";
import { fieldOf } from "./field.ts";
import { isReal, modulus, type Values } from "./numbers.ts";
import type { Subject } from "./subjects.ts";
import type { View } from "./view.ts";

export interface Graph {
  /** Such as `Re u`. */
  readonly vertical: string;
  /** Not finite where there is no value. */
  readonly at: (x: number, t: number) => number;
}

/** For each field: itself, or its modulus and its real part. */
export function graphsOf(subject: Subject, values: Values, { range, times }: View, printer: Printer): Graph[][] {
  const probes = [0.13, 0.41, 0.52, 0.77].map((share) => range[0] + share * (range[1] - range[0]));
  return Object.entries(subject.family.fields).map(([unknown, formula]) => {
    const [name, field] = [printer.name(unknown), fieldOf(subject, formula, values)];
    const graph = (vertical: string, part: (value: Complex) => number): Graph => ({
      vertical,
      at: (x, t) => part(field(x, t)),
    });
    const samples = times.flatMap((t) => probes.map((x) => field(x, t)));
    // An imaginary part is small only beside the field, which may be small itself.
    const scale = subject.family.realIf ? 1 : Math.min(1, max(samples, modulus) ?? 1);
    if (!subject.isComplex || samples.every((value) => isReal(value, scale))) {
      return [graph(name, (value) => (isReal(value, scale) ? value.re : NaN))];
    }
    return [graph(`|${name}|`, modulus), graph(`Re ${name}`, ({ re }) => re)];
  });
}
