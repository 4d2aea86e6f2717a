import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Writes some source files, given from the root, as one module, so that they share their classes. Gives its URL. */
export function bundleSource(...paths) {
  const folder = join(ROOT, "node_modules/.cache");
  const outfile = join(folder, `source-${process.pid}-${crypto.randomUUID()}.mjs`);
  mkdirSync(folder, { recursive: true });
  buildSync({
    stdin: { contents: paths.map((path) => `export * from "./${path}";`).join("\n"), resolveDir: ROOT },
    bundle: true,
    format: "esm",
    external: ["node:*"],
    conditions: ["@exactwave/source"],
    outfile,
  });
  return pathToFileURL(outfile);
}

/** The exports of those files. */
export async function importSource(...paths) {
  const url = bundleSource(...paths);
  try {
    return await import(url);
  } finally {
    rmSync(url);
  }
}
