import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../setup.js";
import { onEachCore, outputOf } from "./processes.js";
import { COMMAND, LIBRARIES } from "./workspace.js";

const PNPM = join(ROOT, "node_modules/pnpm/bin/pnpm.cjs");

export const tarballName = ({ name, manifest }) => `${name.replace("@", "").replace("/", "-")}-${manifest.version}.tgz`;

/** Packs what has been built. Unlike npm, pnpm applies `publishConfig`, pins siblings and adds the root's LICENSE. */
export function writeTarballs(destination, packages = [COMMAND, ...LIBRARIES]) {
  mkdirSync(destination, { recursive: true });
  return onEachCore(packages, async (one) => {
    const tarball = join(destination, tarballName(one));
    await outputOf(one.folder, process.execPath, PNPM, "pack", "--out", tarball);
    return tarball;
  });
}
