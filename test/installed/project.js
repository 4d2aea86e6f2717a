import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { tarballName } from "../../scripts/packages/pack.js";
import { outputOf } from "../../scripts/packages/processes.js";

export const tarballOf = (one) => join(inject("outside"), "tarballs", tarballName(one));

export const emptyFolder = () => mkdtempSync(join(inject("outside"), "project-"));

/** A user's new project. */
export function emptyProject() {
  const folder = emptyFolder();
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const run = (command, ...args) => outputOf(folder, command, ...args);
  // An audit would send our packages' names to the registry.
  const install = (...args) => run("npm", "install", "--no-audit", "--no-fund", ...args);
  write("package.json", JSON.stringify({ private: true, type: "module" }));
  return { folder, write, run, install };
}
