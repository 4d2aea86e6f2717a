import { writeJson } from "./json.ts";
import { writeLatex } from "./latex/document.ts";
import type { Report } from "./report.ts";
import { GINAC_SCRIPT } from "./scripts/ginac.ts";
import { MAPLE_SCRIPT } from "./scripts/maple.ts";
import { MATHEMATICA_SCRIPT } from "./scripts/mathematica.ts";
import { type Language, writeScript } from "./scripts/script.ts";
import { SYMPY_SCRIPT } from "./scripts/sympy.ts";
import { sheetOf } from "./sheet/sheet.ts";
import { writeText } from "./text/report.ts";

interface Definition {
  readonly title: string;
  /** Of its files. The first is the usual one. */
  readonly extensions: readonly string[];
  readonly write: (report: Report) => string;
}

const script = (language: Language) => (report: Report) => writeScript(sheetOf(report), language);

const TABLE = {
  text: { title: "Plain text", extensions: ["txt"], write: writeText },
  json: { title: "JSON", extensions: ["json"], write: writeJson },
  latex: { title: "LaTeX", extensions: ["tex"], write: (report) => writeLatex(sheetOf(report)) },
  maple: { title: "Maple", extensions: ["mpl"], write: script(MAPLE_SCRIPT) },
  mathematica: { title: "Mathematica", extensions: ["wl", "m", "wls"], write: script(MATHEMATICA_SCRIPT) },
  ginac: { title: "GiNaC", extensions: ["ginsh"], write: script(GINAC_SCRIPT) },
  sympy: { title: "SymPy", extensions: ["py"], write: script(SYMPY_SCRIPT) },
} satisfies Record<string, Definition>;

export type Format = keyof typeof TABLE;

/** The names that {@link format} accepts. */
export const FORMATS = Object.keys(TABLE) as readonly Format[];

/** What an app needs to offer a format, and to name its files. */
export function describeFormat(name: Format): { readonly title: string; readonly extensions: readonly string[] } {
  const { title, extensions } = TABLE[name];
  return { title, extensions };
}

/** A report as a whole document, which ends in a newline. */
export function format(report: Report, name: Format): string {
  if (!Object.hasOwn(TABLE, name)) throw new RangeError(`There is no format ${name}. Use: ${FORMATS.join(", ")}.`);
  return TABLE[name].write(report);
}
