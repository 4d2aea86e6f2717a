// Writes the licences of the libraries that the command's bundle holds, beside that bundle.
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { COMMAND, manifestIn } from "./workspace.js";

/** The command has no dependencies once it is bundled, so it lists those of its source beside its tools. */
const isTool = (name) => name === "esbuild" || name.startsWith("@types/");

function folderOf(name, dependent) {
  const places = createRequire(join(dependent, "package.json")).resolve.paths(name);
  return realpathSync(places.map((place) => join(place, name)).find(existsSync));
}

function bundledFolders() {
  const direct = Object.keys(COMMAND.manifest.devDependencies).filter((name) => !isTool(name));
  const folders = new Set(direct.map((name) => folderOf(name, COMMAND.folder)));
  for (const folder of folders) {
    for (const name of Object.keys(manifestIn(folder).dependencies ?? {})) folders.add(folderOf(name, folder));
  }
  return [...folders].filter((folder) => !manifestIn(folder).name.startsWith("@exactwave/"));
}

function noticeOf(folder) {
  const { name, version, license } = manifestIn(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled into the command, but has no licence file to ship.`);
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

const sections = ["The exactwave command includes these libraries.", ...bundledFolders().map(noticeOf).sort()];
writeFileSync(join(COMMAND.folder, "dist/THIRD-PARTY-NOTICES.txt"), `${sections.join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
