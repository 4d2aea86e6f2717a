import { UsageError } from "../errors.ts";

export interface Line {
  readonly text: string;
  readonly indent: number;
  /** Such as `kdv.txt, line 3`. */
  readonly origin: string;
}

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;
const BLOCK_COMMENT = /#[^\r\n]*|\(\*[^]*?\*\)|\/\*[^]*?\*\//g;
const RULE = /^([-=*~_])\1{2,}$/;

/** After a formula, `%` and `//` are operators in some systems, so they start a comment only where they cannot be. */
const withoutLineComment = (line: string): string =>
  line
    .replace(/^\s*(%|\/\/).*/, "")
    .replace(/;\s*(%|\/\/).*/, ";")
    .replace(/(?<!\\)%(\s*$|\s*\p{L}{2}.*)/u, "");

/** The lines that hold more than comments and rules. */
export function contentLines(text: string, name: string): Line[] {
  return text
    .replace(BLOCK_COMMENT, (comment) => comment.replace(/[^\r\n]/g, " "))
    .split(LINE_BREAK)
    .map((line, index) => ({
      text: withoutLineComment(line.replaceAll("\uFEFF", "").replaceAll("\u001A", "")).trim(),
      indent: line.length - line.trimStart().length,
      origin: `${name}, line ${index + 1}`,
    }))
    .filter(({ text }) => text !== "" && !RULE.test(text));
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
const CONTINUATION_MARK = /((?<!\\)\\|\.\.\.|…)$/;

const isUnfinished = (text: string): boolean =>
  CONTINUATION_MARK.test(text) ||
  /([-−–+/^=·×]|(?<!\^)\*)$/.test(text) ||
  count(text, /[([{]/g) > count(text, /[)\]}]/g) ||
  count(text, /\\begin\b/g) > count(text, /\\end\b/g) ||
  count(text, /\$\$/g) % 2 === 1;

function continues(earlier: Line, line: Line): boolean {
  if (isUnfinished(earlier.text) || /^[=+*/^·×]/.test(line.text)) return true;
  // The sign that names an equation, in `pde := ...` or in Mathematica's `pde = ... == 0`, does not make it whole.
  const equals = line.text.includes("==") ? /==/ : /(?<!:)=/;
  const bothWhole = equals.test(earlier.text) && equals.test(line.text);
  if (bothWhole || !/^[-−–]/.test(line.text) || /[;:,]$/.test(earlier.text)) return false;
  if (line.indent > earlier.indent) return true;
  throw new UsageError(
    `${line.origin}: this may be a new equation, or the rest of the one above`,
    "To continue that one, indent this line. To start a new one, give both an = sign.",
  );
}

/** One line for each equation, with the place where it starts. */
export function joinContinued(lines: readonly Line[]): Line[] {
  const joined: Line[] = [];
  for (const line of lines) {
    const earlier = joined.at(-1);
    if (earlier && continues(earlier, line)) {
      const text = `${earlier.text.replace(CONTINUATION_MARK, "").trimEnd()} ${line.text}`;
      joined[joined.length - 1] = { ...earlier, text };
    } else joined.push(line);
  }
  return joined;
}
