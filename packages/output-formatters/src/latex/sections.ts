// The parts of a sheet as sections with their formulas in LaTeX, for a document or a page to lay out.
import { difference, type Equation, type Expr, power, symbol, ZERO } from "@exactwave/expr-core";
import { isNumber } from "@exactwave/expr-core/internal";
import { GREEK, writerFor } from "../notations/dialect.ts";
import { latexWith } from "../notations/latex.ts";
import type { DerivedSystem } from "../report.ts";
import { writePairs } from "../sheet/bilinear.ts";
import { assignments, definitionsOf, fieldsOf, namesOf } from "../sheet/model.ts";
import type { Line, Phrase, Section, Sheet, Solution } from "../sheet/model.ts";
import { freedom, provided, roles } from "../sheet/phrases.ts";
import { enumerate } from "../text/layout.ts";
import type { Printer } from "../text/notation.ts";
import { isSign } from "../text/signs.ts";

const tex = String.raw;

/** A formula that is LaTeX already. */
export interface Display {
  readonly math: string;
}

export interface TypesetSection {
  readonly title: string;
  readonly items: readonly (string | Phrase | Display)[];
}

const vanishes = (left: Expr): Equation => ({ left, right: ZERO });

/** The integrals that stand in a problem as symbols, by their names. */
export type Integrals = ReadonlyMap<string, { readonly integrand: Expr; readonly variable: string }>;

function printerOf(sheet: Sheet, integrals: Integrals): Printer {
  const { variables } = sheet.problem;
  const isCoordinate = (spelling: string) => GREEK.has(spelling.slice(1)) && !variables.includes(spelling.slice(1));
  const dialect = latexWith((one) => isCoordinate(one) || (variables.length === 1 && one === name(variables[0])));
  const names = namesOf(sheet).filter((one) => !integrals.has(one));
  const isHirota = (one: string) => one.startsWith("D") && variables.includes(one.slice(1)) && !names.includes(one);
  const spell = (one: string): string => {
    const integral = integrals.get(one);
    if (!integral) return isHirota(one) ? `D_{${dialect.spell(one.slice(1))}}` : dialect.spell(one);
    return tex`\left(\int ${formula(integral.integrand)} \, d${name(integral.variable)}\right)`;
  };
  const { name, formula } = writerFor({ ...dialect, spell }, names);
  return { name, formula, equation: ({ left, right }) => `${formula(left)} = ${formula(right)}` };
}

export class Typesetter {
  readonly #sheet: Sheet;
  readonly #printer: Printer;

  constructor(sheet: Sheet, integrals: Integrals = new Map()) {
    this.#sheet = sheet;
    this.#printer = printerOf(sheet, integrals);
  }

  /** A printer for phrases, which puts each formula between two marks. */
  inline(open: string, close: string): Printer {
    const { name, formula, equation } = this.#printer;
    return {
      name: (one) => open + name(one) + close,
      formula: (expr) => open + formula(expr) + close,
      equation: (one) => open + equation(one) + close,
    };
  }

  section({ title, lines }: Pick<Section, "title"> & { lines: readonly (Line | Display)[] }): TypesetSection {
    const { formula, equation } = this.#printer;
    const items = lines.map((line) => {
      if (typeof line !== "object" || "math" in line) return line;
      return { math: "pairs" in line ? writePairs(line, formula, tex`\cdot`) : equation(line) };
    });
    return { title, items };
  }

  problem(): TypesetSection {
    const { problem, initial, nonzero } = this.#sheet;
    const { formula } = this.#printer;
    const start = (initial?.values ?? []).map(({ left, right }) => ({
      math: `${formula(left)}(${formula(initial?.point ?? ZERO)}) = ${formula(right)}`,
    }));
    const lines = [...problem.equations, ...start, roles(this.#sheet), ...provided(nonzero)];
    return this.section({ title: "Problem", lines });
  }

  system({ title, substitution, equations, unknowns, nonzero }: DerivedSystem): TypesetSection {
    const link: Line[] = unknowns.length > 0 ? [({ name }) => `For ${enumerate(unknowns.map(name))}:`] : [];
    return this.section({ title, lines: [...substitution, ...link, ...equations.map(vanishes), ...provided(nonzero)] });
  }

  solution(solution: Solution): TypesetSection {
    const conditions = assignments(solution.conditions);
    const roots = solution.roots.flatMap((root): Line[] =>
      isSign(root)
        ? [({ name }) => `Here ${name(root.symbol)} = ±1.`]
        : [({ name }) => `Here ${name(root.symbol)} is any root of`, vanishes(root.polynomial)],
    );
    const lines = [
      ...solution.remarks,
      ...fieldsOf(solution).map((field) => ({ math: this.#printer.equation(field) + this.#remainder(solution) })),
      ...definitionsOf(solution),
      ...(conditions.length > 0 ? ["Only if", ...conditions] : []),
      ...roots,
      ...freedom(solution, this.#sheet),
      ...provided(solution.nonzero, solution.positive),
    ];
    return this.section({ title: solution.title, lines });
  }

  #remainder({ truncatedAt }: Solution): string {
    const { problem, initial } = this.#sheet;
    if (truncatedAt === undefined || !initial) return "";
    const variable = symbol(problem.variables[0]);
    const offset = isNumber(initial.point, 0) ? variable : difference(variable, initial.point);
    return tex` + O\left(${this.#printer.formula(power(offset, truncatedAt))}\right)`;
  }
}
