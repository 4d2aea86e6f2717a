import { tokensIn } from "./markdown.js";

const IS_OURS = /^(exactwave|npm start --) [a-z-]/;
const STATUS = / # exits with (\d)$/;
const QUOTED_OR_REST = /("(?:\\.|[^"\\])*"|'[^']*')| (?:&&|\|) .*/g;

/** A line without the other programs that it goes on to run, which need not be installed. */
const ourPart = (line) => line.replace(QUOTED_OR_REST, (_, quoted) => quoted ?? "");

const linesOf = ({ text }) => text.replace(/\\\n\s*/g, "").split("\n");

/**
 * The runs of exactwave that a page shows, and the files that it gives them.
 * - A fenced block of plain text that follows a block of commands, in the same section, is what the first prints.
 * - A command exits with 0, unless it ends in a comment such as `# exits with 3`.
 * - A block opened as "```json NAME" is the file NAME.
 */
export function sessionIn(markdown) {
  const session = { commands: [], files: [] };
  let first;
  for (const token of tokensIn(markdown, "code", "heading")) {
    const [language = "", name] = token.lang?.split(" ") ?? [];
    const lines = token.type === "code" ? linesOf(token).filter((line) => IS_OURS.test(line)) : [];
    const commands = lines.map((line) => ({ line: ourPart(line), status: Number(STATUS.exec(line)?.[1] ?? 0) }));
    if (name) session.files.push({ name, text: `${token.text}\n` });
    else if (first && lines.length === 0 && token.raw.startsWith("```") && /^(text)?$/.test(language)) {
      first.output = `${token.text}\n`;
    }
    session.commands.push(...commands);
    [first] = commands;
  }
  return session;
}
