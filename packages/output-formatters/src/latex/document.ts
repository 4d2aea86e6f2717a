import { widthOf } from "../notations/latex.ts";
import type { Sheet } from "../sheet/model.ts";
import { escapeText, setSigns } from "./escape.ts";
import { type Display, type TypesetSection, Typesetter } from "./sections.ts";

const tex = String.raw;

// A long formula is set as a ragged paragraph, so that TeX itself finds the breaks, for any width of page.
const PREAMBLE = tex`\documentclass[a4paper,fleqn]{article}
\usepackage{amsmath}
\usepackage[margin=25mm]{geometry}
\setlength{\parindent}{0pt}
\allowdisplaybreaks
\newenvironment{longformula}
  {\par\smallskip\raggedright\leftskip=4.5em\parindent=-2em\lineskiplimit=4pt\lineskip=4pt$\displaystyle}
  {$\par\smallskip}
\begin{document}
\raggedright`;

const WIDEST_DISPLAY = 60;

function longFormula(math: string): string {
  // A break inside a product costs more than TeX's 700 for one after a sign.
  const breakable = math
    .replace(/ (?=\(|\\left\(|\\bigl|\\frac|\\sqrt|\\exp|\\operatorname|\\big\/)/g, tex` \penalty900 `)
    .replace(/\d{30}(?=\d)/g, tex`$&\allowbreak `)
    // TeX reads a line at a time, into a buffer of fixed size.
    .replace(/(.{90,}?) /g, "$1\n");
  return `\\begin{longformula}\n${breakable}\n\\end{longformula}`;
}

/** Short formulas that follow one another share a display. */
function arrange(items: readonly (string | Display)[], widest: number): string[] {
  const isShort = (item?: string | Display) => typeof item === "object" && widthOf(item.math) <= widest;
  return items.map((item, at) => {
    if (typeof item === "string") return typeof items.at(at + 1) === "string" ? `${item}\n` : item;
    if (!isShort(item)) return longFormula(item.math);
    const opening = at > 0 && isShort(items[at - 1]) ? "" : "\\begin{gather*}\n";
    return opening + item.math + (isShort(items.at(at + 1)) ? " \\\\" : "\n\\end{gather*}");
  });
}

function body({ items }: TypesetSection, typesetter: Typesetter, widest: number): string {
  const inline = typesetter.inline("$", "$");
  const written = items.map((item) => {
    if (typeof item === "string") return escapeText(item);
    return typeof item === "function" ? setSigns(item(inline)) : item;
  });
  return arrange(written, widest).join("\n");
}

/** A whole document, for pdflatex with no more than amsmath and geometry. */
export function writeLatex(sheet: Sheet): string {
  const typesetter = new Typesetter(sheet);
  const summary = sheet.closing.length > 0 ? [{ title: "Summary", lines: sheet.closing }] : [];
  const sections = [
    typesetter.problem(),
    ...[...sheet.steps, ...sheet.findings].map((section) => typesetter.section(section)),
    ...sheet.solutions.map((solution) => typesetter.solution(solution)),
    ...sheet.systems.map((system) => typesetter.system(system)),
    ...summary.map((section) => typesetter.section(section)),
  ];
  return [
    PREAMBLE,
    tex`\section*{${escapeText(sheet.title)}}`,
    ...sections.map((one) => `\\subsection*{${escapeText(one.title)}}\n${body(one, typesetter, WIDEST_DISPLAY)}`),
    "\\end{document}\n",
  ].join("\n\n");
}

/** The results alone, to paste into a document that loads amsmath. */
export function writeLatexExcerpt(sheet: Sheet): string {
  const typesetter = new Typesetter(sheet);
  const sections = [
    ...sheet.findings.map((section) => typesetter.section(section)),
    ...sheet.solutions.map((solution) => typesetter.solution(solution)),
    ...sheet.systems.map((system) => typesetter.system(system)),
  ];
  return sections.map((section) => `${body(section, typesetter, Infinity)}\n`).join("\n");
}
