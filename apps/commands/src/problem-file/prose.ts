// Words side by side are also a product of symbols, so a title that went unnoticed would be solved as an equation.
import { UsageError } from "../errors.ts";
import type { Line } from "./lines.ts";

const MATHEMATICAL_WORD = new RegExp(
  "^((var)?(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|rho|sigma|tau|upsilon|phi|chi|psi|omega)" +
    "|(a|arc)?(sin|cos|tan|cot|sec|csc)h?|exp|log|sqrt|abs|conj|diff)$",
  "i",
);
const WORD = /(?<![\\\w])\p{Script=Latin}{3,}(?![\w([{])/gu;
const PHRASE = /(?<![\\\w])\p{Script=Latin}{2,}(['’]s?)?(\s+\p{Script=Latin}{2,}(?![\w([{])(['’]s?)?)+/gu;

const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** The words of a text that are no function, no Greek letter and no symbol of the other lines. */
const strangeWords = (text: string, symbols: ReadonlySet<string>): string[] =>
  wordsOf(text).filter((word) => !MATHEMATICAL_WORD.test(word) && !symbols.has(word));

const longestPhrase = (text: string, symbols: ReadonlySet<string>): number =>
  Math.max(0, ...(text.match(PHRASE) ?? []).map((phrase) => strangeWords(phrase, symbols).length));

function isTitle(text: string, symbols: ReadonlySet<string>): boolean {
  const plain = text.replace(/\(\d\s*\+\s*\d\)/g, "");
  if (/[=_^*\\[∂]/.test(plain)) return false;
  if (longestPhrase(plain, symbols) > 1) return true;
  const words = strangeWords(plain, symbols);
  if (words.length === 0 || /[+/]/.test(plain)) return false;
  // A spaced dash is a minus sign, unless there is nothing but words around it.
  return !/[-−–](?!\p{L})|\s[-−–]/u.test(plain) || words.length === plain.match(/[\p{L}\d]+/gu)?.length;
}

/** Takes off the title, if the first line is one. A sentence anywhere else is refused. */
export function separateTitle(lines: readonly Line[]): { title?: Line; rest: Line[] } {
  const formulas = lines.filter(({ text }) => /[=_^*+]/.test(text));
  const symbolsBeside = (line: Line) =>
    new Set(formulas.flatMap((other) => (other === line ? [] : wordsOf(other.text))));

  const title = lines.length > 1 && isTitle(lines[0].text, symbolsBeside(lines[0])) ? lines[0] : undefined;
  const rest = lines.filter((line) => line !== title);
  const sentence = rest.find(
    (line) =>
      wordsOf(line.text).length > 0 &&
      (isTitle(line.text, symbolsBeside(line)) || longestPhrase(line.text, symbolsBeside(line)) > 2),
  );
  if (!sentence) return { title, rest };
  throw new UsageError(
    `${sentence.origin}: this reads like words, not like an equation`,
    "Put # before a comment. If it is an equation, write its products with *.",
  );
}
