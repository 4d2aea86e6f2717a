// Bundles the CLI into one file, with a folder beside it for `batch`: `node build.mjs [OUTFILE]`.
import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { launcher, SAVE_CACHE } from "./launcher.mjs";

const here = fileURLToPath(new URL(".", import.meta.url));

/** Commander imports child_process for commands that are programs of their own. We have none, and it is slow to load. */
const withoutChildProcess = {
  name: "without-child-process",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: "empty" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "module.exports = {};" }));
  },
};

const outfile = resolve(here, process.argv[2] ?? "dist/exactwave.js");
const folder = dirname(outfile);

/** What only `batch` loads. The program names this folder too, in src/batch/command.ts. */
const BATCH_FOLDER = "exactwave-batch";

const bundle = (options) =>
  build({
    absWorkingDir: here,
    write: false,
    bundle: true,
    platform: "node",
    target: "node20",
    // Node starts CommonJS sooner than an ES module, by about a fifth of the time of `node -e 0`.
    format: "cjs",
    minify: true,
    conditions: ["@exactwave/source"],
    logLevel: "warning",
    ...options,
  }).catch((error) => {
    // esbuild has already printed its own errors.
    if (!error.errors) throw error;
    process.exitCode = 1;
  });

const bundleBatch = () =>
  bundle({
    entryPoints: {
      main: "src/batch/main.ts",
      thread: "src/batch/thread.ts",
      // Piscina starts each thread from the file of this name beside its own code.
      worker: join(dirname(createRequire(import.meta.url).resolve("piscina")), "worker.js"),
    },
    outdir: join(folder, BATCH_FOLDER),
    write: true,
    define: { PROGRAM_PATH: JSON.stringify(`../${basename(outfile)}`) },
    // The second is piscina's native addon, which it loads only to lower a thread's priority.
    external: [`../${basename(outfile)}`, "@napi-rs/nice"],
  });

const bundled = await bundle({
  entryPoints: ["src/main.ts"],
  external: [`./${BATCH_FOLDER}/main.js`],
  plugins: [withoutChildProcess],
});

/** Runs that between them call most of what a search needs. Each adds its bytecode to the cache. */
const WARM_UPS = [
  ["solve", "u_t + a u u_x + u^2 u_x + u_xxx"],
  ["solve", "--method", "fim,f-expansion", "--aux", "A0,0,A2", "--format", "json", "I u_t + u_xx + |u|^2 u"],
];

if (bundled && (await bundleBatch())) {
  const [{ text }] = bundled.outputFiles;
  // The engine checks a cache against the program's length only, so the name must tie it to the text.
  const cacheName = `exactwave-${createHash("sha256").update(text).digest("hex").slice(0, 16)}.cache`;
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (/^exactwave-\w{16}\.cache$/.test(name)) rmSync(join(folder, name));
  writeFileSync(outfile, launcher(text, cacheName), { mode: 0o755 });
  for (const args of WARM_UPS) spawnSync(process.execPath, [outfile, ...args], { env: { [SAVE_CACHE]: "1" } });
}
