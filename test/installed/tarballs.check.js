import { readFileSync } from "node:fs";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { describe, expect, test } from "vitest";
import { COMMAND, LIBRARIES } from "../../scripts/packages/workspace.js";
import { textOf } from "../markdown.js";
import { tarballOf } from "./project.js";

const bytesOf = (one) => new Uint8Array(readFileSync(tarballOf(one)));

function contentsOf(one) {
  const unpacked = createPackageFromTarballData(bytesOf(one));
  const root = `/node_modules/${one.name}/`;
  const read = (path) => unpacked.readFile(root + path);
  const paths = unpacked.listFiles().map((path) => path.slice(root.length));
  return { unpacked, paths, read, manifest: JSON.parse(read("package.json")) };
}

describe.each([COMMAND, ...LIBRARIES])("the tarball of $name", (one) => {
  test("satisfies publint", async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytesOf(one).buffer }, strict: true });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test("holds its build, README and licence, and nothing else", () => {
    const { paths, read, manifest } = contentsOf(one);
    expect(paths.filter((path) => !path.startsWith("dist/")).sort()).toEqual(["LICENSE", "README.md", "package.json"]);
    expect(read("LICENSE")).toBe(textOf("LICENSE"));
    expect(manifest.engines).toEqual(JSON.parse(textOf("package.json")).engines);
  });
});

describe.each(LIBRARIES)("the tarball of $name", (library) => {
  test("has the right types for ES modules and bundlers", async () => {
    const { problems } = await checkPackage(contentsOf(library).unpacked);
    // The profile "esm-only" of Are The Types Wrong.
    expect(problems.filter(({ resolutionKind }) => !["node10", "node16-cjs"].includes(resolutionKind))).toEqual([]);
  });

  test("has nothing that is for the workspace alone", () => {
    const { paths, manifest } = contentsOf(library);
    expect(paths.filter((path) => /^dist\/(page|scene)\//.test(path))).toEqual([]);
    expect([["."], [".", "./internal"]]).toContainEqual(Object.keys(manifest.exports));
    for (const entry of Object.values(manifest.exports)) expect(Object.keys(entry)).toEqual(["types", "default"]);
  });

  test("is free of side effects, and pins its siblings", () => {
    const { manifest } = contentsOf(library);
    expect(manifest).toMatchObject({ type: "module", sideEffects: false });
    const siblings = Object.entries(manifest.dependencies ?? {}).filter(([name]) => name.startsWith("@exactwave/"));
    expect(siblings.filter(([, version]) => version !== manifest.version)).toEqual([]);
  });
});

test("the command's tarball has the licences of what it bundles, at any depth", () => {
  const notices = contentsOf(COMMAND).read("dist/THIRD-PARTY-NOTICES.txt");
  for (const name of ["commander", "piscina", "fraction.js", "d3-array", "internmap"]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d[^]*?Copyright`, "m"));
  }
});
