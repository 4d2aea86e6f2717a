// What verify was asked, and what it found.
import { type Complex, negate, number, power, product, type Root, sum, symbol, symbolsOf } from "@exactwave/expr-core";
import { keyOf } from "@exactwave/expr-core/internal";
import type { Proviso, VerifyReport } from "../report.ts";
import { notZero } from "./clauses.ts";
import { inequalities } from "./inequalities.ts";
import { enumerate, plural, wrapFormula, wrapProse } from "./layout.ts";
import type { Printer } from "./notation.ts";
import { factorsOf, isNegative } from "./terms.ts";

const INDENT = "   ";

export function writeClaim({ claim }: VerifyReport, printer: Printer): string[] {
  const fields = Object.entries(claim.fields).map(([name, right]) => printer.equation({ left: symbol(name), right }));
  const where = [...claim.where.map(printer.equation), ...restrictions(claim, printer)];
  return [
    ...fields.flatMap((line) => wrapFormula(line, INDENT)),
    ...(where.length > 0 ? wrapFormula(`where ${enumerate(where)}`, INDENT) : []),
  ];
}

const restrictions = ({ positive, nonzero }: Pick<Proviso, "positive" | "nonzero">, { formula }: Printer): string[] => [
  ...inequalities(positive, formula),
  ...notZero(nonzero, formula),
];

/** To six digits. A part that is mere rounding error beside the other is left out. */
function writeNumber({ re, im }: Complex): string {
  const digits = (value: number) => String(Number(value.toPrecision(6)));
  const isNoise = (part: number) => Math.abs(part) <= 1e-12 * Math.hypot(re, im);
  if (isNoise(im)) return digits(re);
  return isNoise(re) ? `${digits(im)} I` : `${digits(re)} ${im < 0 ? "-" : "+"} ${digits(Math.abs(im))} I`;
}

function proof({ problem, claim }: VerifyReport, { name }: Printer): string[] {
  const { free, roots, where, positive, nonzero, hasRealRoots } = claim;
  const isRestricted = positive.length + nonzero.length > 0 || (where.length > 0 && free.length > 0);
  const range = [
    free.length > 0 && `for all real ${enumerate(free.map(name))}`,
    roots.length > 0 && `for every ${hasRealRoots ? "real " : ""}choice of ${enumerate(roots.map(name))}`,
  ].filter((part) => part !== false);
  const scope = [enumerate(range), isRestricted && "under the conditions above"].filter(Boolean).join(", ");
  const subject = problem.equations.length > 1 ? "each equation" : "the equation";
  return wrapProse(
    `This is a solution. Proved by exact substitution: ${subject} holds identically${scope && ` ${scope}`}, ` +
      "wherever the formulas are defined and smooth.",
  );
}

function refutation({ problem, counterexample }: VerifyReport, printer: Printer): string[] {
  if (!counterexample) return [];
  const { equation, point, residual } = counterexample;
  const isVariable = (name: string) => Number(problem.variables.includes(name));
  const values = Object.entries(point)
    .sort(([a], [b]) => isVariable(b) - isVariable(a))
    .map(([name, value]) => `${printer.name(name)} = ${writeNumber(value)}`);
  const subject = problem.equations.length > 1 ? `equation ${equation + 1}` : "the equation";
  return [
    "This is not a solution as it stands. At",
    ...wrapFormula(values.join(", "), INDENT),
    residual
      ? `the left side of ${subject} minus the right is ${writeNumber(residual)}, not 0.`
      : "and all around, the formula or the equation divides by zero.",
  ];
}

const isSign = ({ symbol: name, polynomial }: Root): boolean =>
  keyOf(polynomial) === keyOf(sum(power(symbol(name), 2), number(-1)));

/** The signs that occur just once, as a factor of a value. Such a sign is written ±, if there is no other. */
function plainSigns({ conditions, roots, nonzero, positive }: Proviso): string[] {
  const parts = [
    ...Object.values(conditions).flatMap(factorsOf),
    ...nonzero,
    ...positive,
    ...roots.filter((root) => !isSign(root)).map((root) => root.polynomial),
  ];
  const signs = roots.filter(isSign).map((root) => root.symbol);
  const uses = parts.filter((part) => signs.some((name) => symbolsOf(part).has(name)));
  return signs.length === 1 && uses.length === 1 && uses[0].kind === "symbol" ? signs : [];
}

function writeProviso(proviso: Proviso, printer: Printer): string {
  const plain = plainSigns(proviso);
  const values = Object.entries(proviso.conditions).map(([name, value]) => {
    const rest = factorsOf(value).filter((factor) => factor.kind !== "symbol" || !plain.includes(factor.name));
    if (rest.length === factorsOf(value).length) return `${printer.name(name)} = ${printer.formula(value)}`;
    const size = isNegative(product(...rest)) ? negate(product(...rest)) : product(...rest);
    return `${printer.name(name)} = ±${size.kind === "sum" ? `(${printer.formula(size)})` : printer.formula(size)}`;
  });
  const roots = proviso.roots
    .filter((root) => !plain.includes(root.symbol))
    .map((root) => (isSign(root) ? `${printer.name(root.symbol)} = ±1` : `${printer.formula(root.polynomial)} = 0`));
  return enumerate([...values, ...roots, ...restrictions(proviso, printer)]);
}

function provisos({ holdsIf }: VerifyReport, printer: Printer): string[] {
  if (holdsIf.length === 0) return [];
  const label = (index: number) => (holdsIf.length > 1 ? `${index + 1}. ` : "");
  return [
    `It is a solution, proved by exact substitution, ${plural(holdsIf.length, "if", "in each of these cases:")}`,
    ...holdsIf.flatMap((proviso, index) => wrapFormula(label(index) + writeProviso(proviso, printer), INDENT)),
  ];
}

const MODULUS =
  "It is a solution, proved by exact substitution, if the second argument of Jacobi's functions is read as the " +
  "modulus k. Here it is the parameter m = k^2, so write sn(z, k^2) for a paper's sn(z, k).";

/** Paragraphs, of which some may be empty. */
export function writeVerdict(report: VerifyReport, printer: Printer): string[][] {
  if (report.verdict === "solution") return [proof(report, printer)];
  return [
    report.verdict === "undecided"
      ? wrapProse(`Undecided: ${report.reason}. This says nothing for or against the formula.`)
      : refutation(report, printer),
    report.holdsWithModulus ? wrapProse(MODULUS) : [],
    provisos(report, printer),
  ];
}
