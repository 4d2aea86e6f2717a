import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../setup.js";

export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

function packageAt(path) {
  const folder = join(ROOT, path);
  const manifest = manifestIn(folder);
  return { name: manifest.name, path, folder, manifest };
}

export const packagesIn = (parent) => readdirSync(join(ROOT, parent)).map((name) => packageAt(`${parent}/${name}`));

export const LIBRARIES = packagesIn("packages");
export const COMMAND = packageAt("apps/cli");

export const libraryNamed = (name) => LIBRARIES.find((one) => [name, `@exactwave/${name}`].includes(one.name));

/** A library, and every other that it needs, directly or not. */
export function withSiblings(library) {
  const needed = new Set([library]);
  for (const { manifest } of needed) {
    for (const other of LIBRARIES) if (manifest.dependencies?.[other.name]) needed.add(other);
  }
  return [...needed];
}
