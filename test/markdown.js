import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { marked } from "marked";
import { ROOT } from "../scripts/setup.js";

const NOT_OURS = new Set(["node_modules", "dist", ".git", ".turbo"]);

/** The paths, from the root, of the project's files in a folder and below it. */
export function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_OURS.has(name))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)]));
}

export const textOf = (path) => readFileSync(join(ROOT, path), "utf8");

export const MARKDOWN_FILES = filesIn(".").filter((path) => path.endsWith(".md"));

/** Every token of some types in a Markdown text, at any depth, in order. */
export function tokensIn(markdown, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}
