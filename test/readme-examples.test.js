import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { LIBRARIES } from "../scripts/packages/workspace.js";
import { examplesOf, statedOutput } from "./readme-examples.js";

function outputOf(code, folder) {
  const { outputFiles } = buildSync({
    stdin: { contents: code, resolveDir: folder },
    conditions: ["@exactwave/source"],
    bundle: true,
    write: false,
  });
  return execFileSync(process.execPath, { input: outputFiles[0].text, env: {}, encoding: "utf8" });
}

test.each(LIBRARIES)("the README of $name prints what it says", (library) => {
  const examples = examplesOf(library);
  expect(examples).not.toEqual([]);
  for (const { code, output } of examples) {
    expect(output).not.toBe("");
    expect(outputOf(code, library.folder)).toBe(output);
  }
});

test("comments beside and beneath code are output, and those above it are not", () => {
  expect(statedOutput("// prose\nf(); // 1\n// 2\n//\n//   3\n\n// prose\n// prose\ng();")).toBe("1\n2\n\n  3\n");
});
