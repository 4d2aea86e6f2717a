// What the scripts for all systems share: their order, and their comments.
import { type Equation, type Expr, nodesOf } from "@exactwave/expr-core";
import { sidesOf } from "@exactwave/expr-core/internal";
import { type Dialect, GREEK, isElliptic, type Writer, writerFor } from "../notations/dialect.ts";
import type { DerivedSystem } from "../report.ts";
import { writePairs } from "../sheet/bilinear.ts";
import { type Line, namesOf, type Sheet, type Solution, statedNodes } from "../sheet/model.ts";
import { freedom, provided, roles } from "../sheet/phrases.ts";
import { wrapProse } from "../text/layout.ts";
import { type Printer, printerFor } from "../text/notation.ts";

export interface Context {
  readonly sheet: Sheet;
  readonly name: Writer["name"];
  readonly formula: (expr: Expr) => string;
}

/** The statements of one system's scripts. */
export interface Language {
  readonly dialect: Dialect;
  /** Whether the unknown functions are declared once, and then written without their variables. */
  readonly declaresFunctions: boolean;
  /** @param text One line of printable ASCII, with no backslash. */
  comment(text: string): string;
  /** Declares the names, and defines the equations and the check. */
  opening(context: Context): string[];
  solution(solution: Solution, index: number, context: Context): string[];
  system(system: DerivedSystem, index: number, context: Context): string[];
  readonly ending: readonly string[];
}

const CONVENTION = "In comments, sn(z | m) has the parameter m = k^2. Formulas follow this system's own convention.";

// prettier-ignore
const ASCII = new Map([
  ...Array.from(GREEK, ([name, letter]) => [letter, name] as const),
  ...Object.entries({ "≠": "<>", "≤": "<=", "≥": ">=", "≈": "~", "±": "+-", "∓": "-+", "·": ".", "℘": "wp", "−": "-" }),
]);

/** A line break would end a comment, and a backslash would join the next statement to it, or spell a bracket. */
const toAscii = (text: string): string =>
  text.replace(/\s+/g, " ").replace(/[^ -~]|\\/gu, (mark) => {
    const code = (mark.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return ASCII.get(mark) ?? `[U+${code}]`;
  });

function inWords(line: Line, printer: Printer): string {
  if (typeof line === "string") return line;
  if (typeof line === "function") return line(printer);
  return "pairs" in line ? writePairs(line, printer.formula, ".") : printer.equation(line);
}

/** The unknowns of a derived system are functions of whatever it differentiates by. */
function functionsOf({ substitution, equations, unknowns }: DerivedSystem, sheet: Sheet): [string, string[]][] {
  const derivatives = [...sidesOf(substitution), ...equations]
    .flatMap(nodesOf)
    .filter((node) => node.kind === "derivative");
  const variables = [...new Set(derivatives.flatMap((node) => node.variables))];
  const subjects = derivatives.flatMap(({ operand }) => (operand.kind === "symbol" ? [operand.name] : []));
  const isOde = equations.flatMap(nodesOf).some((node) => node.kind === "derivative");
  return [...subjects, ...(isOde ? unknowns : [])]
    .filter((name) => !sheet.problem.functions.includes(name))
    .map((name) => [name, variables]);
}

export const list = (items: readonly string[]): string => items.join(", ");

export const joined = (equations: readonly Equation[], sign: string, { formula }: Context): string =>
  list(equations.map(({ left, right }) => formula(left) + sign + formula(right)));

export function writeScript(sheet: Sheet, language: Language): string {
  const { functions, variables } = sheet.problem;
  const names = namesOf(sheet);
  const writer = writerFor(language.dialect, names);
  const printer = printerFor(variables);
  const unknowns = language.declaresFunctions ? [] : functions.map((name) => [name, variables] as const);
  const contextWith = (more: readonly (readonly [string, readonly string[]])[]): Context => {
    const applied = new Map([...unknowns, ...more]);
    return { sheet, name: writer.name, formula: (expr) => writer.formula(expr, applied) };
  };
  const comments = (lines: readonly Line[]) =>
    lines.flatMap((line) => wrapProse(toAscii(inWords(line, printer)), "", "  ")).map((text) => language.comment(text));
  const renamed = names.filter((name) => writer.name(name) !== name && !writer.name(name).startsWith("\\"));
  const context = contextWith([]);
  const paragraphs = [
    comments([
      `${sheet.title}, by exactwave.`,
      ...(statedNodes(sheet).some(isElliptic) ? [CONVENTION] : []),
      roles(sheet),
      ...provided(sheet.nonzero),
      ...renamed.map((name) => `The name ${name} is written ${writer.name(name)} here.`),
    ]),
    language.opening(context),
    ...[...sheet.steps, ...sheet.findings].map(({ title, lines }) => comments([title, ...lines])),
    ...sheet.solutions.map((solution, index) => [
      ...comments([
        solution.title,
        ...solution.remarks,
        ...(solution.truncatedAt === undefined ? [] : [`Powers from ${solution.truncatedAt} on are left out.`]),
        ...solution.roots.map(({ symbol, polynomial }): Line => {
          return ({ name, formula }) => `Here ${name(symbol)} is any root of ${formula(polynomial)} = 0.`;
        }),
        ...freedom(solution, sheet),
        ...provided(solution.nonzero, solution.positive),
      ]),
      ...language.solution(solution, index + 1, context),
    ]),
    ...sheet.systems.map((system, index) => [
      ...comments([system.title, ...provided(system.nonzero)]),
      ...language.system(system, index + 1, contextWith(functionsOf(system, sheet))),
    ]),
    comments(sheet.closing),
    language.ending,
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}
