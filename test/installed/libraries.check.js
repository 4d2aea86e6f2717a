import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { LIBRARIES, libraryNamed, withSiblings } from "../../scripts/packages/workspace.js";
import { ROOT } from "../../scripts/setup.js";
import { examplesOf } from "../readme-examples.js";
import { emptyFolder, emptyProject, tarballOf } from "./project.js";

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

/** With the types of neither Node nor a browser. */
const STRICT = {
  module: "NodeNext",
  lib: ["ES2023"],
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  checkJs: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  noEmit: true,
};

const cache = emptyFolder();

// Only other people's packages are fetched. Each install is then offline, so none can ask a registry for one of ours.
beforeAll(async () => {
  const dependencies = LIBRARIES.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  const foreign = dependencies.filter(([, range]) => !range.startsWith("workspace:"));
  await emptyProject().install("--cache", cache, ...new Set(foreign.map((pair) => pair.join("@"))));
});

async function projectWith(libraries) {
  const project = emptyProject();
  await project.install("--offline", "--cache", cache, ...libraries.map(tarballOf));
  return project;
}

test.concurrent.each(LIBRARIES)("$name runs its README's examples, which type-check", async (library) => {
  const { write, run } = await projectWith(withSiblings(library));
  for (const [index, { code, output }] of examplesOf(library).entries()) {
    write(`example-${index}.js`, code);
    expect(await run(process.execPath, `example-${index}.js`)).toBe(output);
  }
  write("console.d.ts", "declare const console: { log(...values: unknown[]): void };");
  write("index.ts", `export * from "${library.name}";`);
  write("tsconfig.json", JSON.stringify({ compilerOptions: STRICT }));
  expect(await run(process.execPath, TSC)).toBe("");
});

test("poly-solver solves a system with only the polynomials beside it", async () => {
  const { folder, write, run } = await projectWith(withSiblings(libraryNamed("poly-solver")));
  const installed = (path) => readdirSync(join(folder, path)).filter((name) => !name.startsWith("."));
  expect(installed("node_modules")).toEqual(["@exactwave"]);
  expect(installed("node_modules/@exactwave")).toEqual(["poly-solver", "polynomial"]);
  write(
    "solve.js",
    `import { solve } from "@exactwave/poly-solver";
    for (const { values } of solve(["x^2 + y^2 = 5", "x*y = 2"]).branches) console.log(values.get("x") + "," + values.get("y"));`,
  );
  const points = (await run(process.execPath, "solve.js")).trim().split("\n");
  expect(points.sort()).toEqual(["-1,-2", "-2,-1", "1,2", "2,1"]);
});

test("a missing sibling fails the install, and is not fetched", async () => {
  await expect(projectWith([libraryNamed("poly-solver")])).rejects.toThrow("ENOTCACHED");
});
