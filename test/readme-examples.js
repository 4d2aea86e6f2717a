import { textOf, tokensIn } from "./markdown.js";

/** A comment states output if it ends a line of code or comes directly beneath one. After a blank line it is prose. */
export function statedOutput(code) {
  const paragraphs = code.split("\n\n").map((paragraph) => paragraph.replace(/^(\s*\/\/.*\n)+/, ""));
  return [...paragraphs.join("\n").matchAll(/(?:^| )\/\/(?: (.*))?$/gm)].map(([, line = ""]) => `${line}\n`).join("");
}

/** The programs in a library's README. */
export const examplesOf = (library) =>
  tokensIn(textOf(`${library.path}/README.md`), "code")
    .filter(({ lang }) => lang === "js")
    .map(({ text }) => ({ code: text, output: statedOutput(text) }));
