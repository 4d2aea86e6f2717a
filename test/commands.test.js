import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { manifestIn } from "../scripts/packages/workspace.js";
import { CLI, ROOT } from "../scripts/setup.js";
import { sessionIn } from "./commands.js";
import { MARKDOWN_FILES, textOf } from "./markdown.js";

/** So that a command runs as it is written, yet writes its files outside the checkout. */
const SHELL_FUNCTIONS = 'exactwave() { node "$CLI" "$@"; }; npm() { command npm --prefix "$ROOT" "$@"; }';

const pages = MARKDOWN_FILES.map((path) => ({ path, ...sessionIn(textOf(path)) }));

describe.each(pages.filter(({ commands }) => commands.length > 0))("$path", ({ commands, files }) => {
  let cwd;
  beforeAll(() => {
    cwd = mkdtempSync(join(tmpdir(), "exactwave-docs-"));
    for (const { name, text } of files) writeFileSync(join(cwd, name), text);
  });
  afterAll(() => rmSync(cwd, { recursive: true }));

  test.each(commands.map(({ line, ...expected }) => [line, expected]))("%s", (line, expected) => {
    const options = { cwd, env: { ...process.env, CLI, ROOT }, encoding: "utf8" };
    const { stdout, stderr, status } = spawnSync("sh", ["-c", `${SHELL_FUNCTIONS}; ${line}`], options);
    expect(status, stderr).toBe(expected.status);
    if (expected.output) expect(stdout).toBe(expected.output);
  });
});

test("the README's first command is run, and its output is compared", () => {
  const [{ line, output }] = sessionIn(textOf("README.md")).commands;
  expect(line).toMatch(/^npm start -- solve/);
  expect(output).toContain("sech");
});

test("every `npm run` in the docs names a script", () => {
  const named = MARKDOWN_FILES.flatMap((path) => textOf(path).match(/(?<=npm run )[a-z][\w-]*/g) ?? []);
  expect(Object.keys(manifestIn(ROOT).scripts)).toEqual(expect.arrayContaining([...new Set(named)]));
});
