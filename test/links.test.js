import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import Slugger from "github-slugger";
import { expect, test } from "vitest";
import { ROOT } from "../scripts/setup.js";
import { MARKDOWN_FILES, textOf, tokensIn } from "./markdown.js";

const plainText = (token) => token.tokens?.map(plainText).join("") ?? token.text;

function anchorsOf(path) {
  const slugger = new Slugger();
  return tokensIn(textOf(path), "heading").map((heading) => slugger.slug(plainText(heading)));
}

function leadsSomewhere(link, from) {
  const [file, anchor] = link.split("#").map(decodeURIComponent);
  const path = file ? join(dirname(from), file) : from;
  if (path.startsWith("..") || !existsSync(join(ROOT, path))) return false;
  return anchor === undefined || (path.endsWith(".md") && anchorsOf(path).includes(anchor));
}

const brokenLinks = (markdown, from) =>
  tokensIn(markdown, "link", "image")
    .map(({ href }) => href)
    .filter((link) => !URL.canParse(link) && !leadsSomewhere(link, from));

test.each(MARKDOWN_FILES)("the relative links of %s resolve", (path) => {
  expect(brokenLinks(textOf(path), path)).toEqual([]);
});

test("a missing file, picture or heading is found", () => {
  const markdown = "[a](../README.md#exactwave) [b](none.md) ![c](none.png) [d](../README.md#none) [e](#none)";
  expect(brokenLinks(markdown, "docs/cli.md")).toEqual(["none.md", "none.png", "../README.md#none", "#none"]);
});
