// Sections as plain data. Words and LaTeX are kept apart, so that no text is ever read as markup.
import type { TypesetSection, Typesetter } from "../latex/sections.ts";
import type { Phrase } from "../sheet/model.ts";

export type Span = string | { readonly math: string };
export type Block = { readonly prose: readonly Span[] } | { readonly display: string };

/** Private-use characters, which no name or formula holds. */
const [OPEN, CLOSE] = ["\uE000", "\uE001"];
const SIDE = `(?:${OPEN}[^${CLOSE}]*${CLOSE}|[±-]?\\d+(?:[./]\\d+)?(?![\\w/]|\\.\\d))`;
/** A formula, with the comparisons that a phrase has put around it, as in `0 < m < 1`. */
const FORMULA = new RegExp(`((?:${SIDE} [<>] )?${OPEN}[^${CLOSE}]*${CLOSE}(?: [<>=≠] ${SIDE})*)`);
const MARKS = new RegExp(`[${OPEN}${CLOSE}]`, "g");

export function spansOf(phrase: string | Phrase, by: Typesetter): Span[] {
  if (typeof phrase === "string") return [phrase];
  const pieces = phrase(by.inline(OPEN, CLOSE)).split(FORMULA);
  return pieces
    .map((piece, at) => (at % 2 === 0 ? piece : { math: piece.replace(MARKS, "").replaceAll("≠", "\\neq ") }))
    .filter((span) => span !== "");
}

/** Characters of LaTeX. A browser takes a noticeable time over more, and nobody reads so much on a screen. */
const LONGEST_DISPLAY = 4000;

/** The last place where a long formula can end with every group closed. */
function lastBreak(math: string): number {
  let [depth, last] = [0, math.indexOf(" = ") + 2];
  for (const { 0: mark, index } of math.slice(0, LONGEST_DISPLAY).matchAll(/[{}]|\\left|\\right| [-+] /g)) {
    if (mark === "{" || mark === "\\left") depth++;
    else if (mark === "}" || mark === "\\right") depth--;
    else if (depth === 0) last = index + 2;
  }
  return last < LONGEST_DISPLAY ? last : 0;
}

function displayed(math: string): Block[] {
  if (math.length <= LONGEST_DISPLAY) return [{ display: math }];
  const display = `${math.slice(0, lastBreak(math))} \\cdots`;
  return [{ display }, { prose: ["This formula is cut short here. A copy or a download has all of it."] }];
}

export const blocksOf = ({ items }: TypesetSection, by: Typesetter): Block[] =>
  items.flatMap((item) => (typeof item === "object" ? displayed(item.math) : [{ prose: spansOf(item, by) }]));
