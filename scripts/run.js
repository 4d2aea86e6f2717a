// The root package's scripts. Each sets up what it needs, so that any of them can be the first command in a new clone.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { constants } from "node:os";
import { basename, delimiter, join, resolve } from "node:path";
import { writeTarballs } from "./packages/pack.js";
import { LIBRARIES, libraryNamed, withSiblings } from "./packages/workspace.js";
import { bundle, CLI, install, ROOT } from "./setup.js";

/** Runs a program, and ends this script with its exit status if it fails. */
function run(command, args, options) {
  const { status, signal, error } = spawnSync(command, args, { cwd: ROOT, stdio: "inherit", ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? (signal ? 128 + constants.signals[signal] : 4));
}

function tool(name, ...args) {
  const PATH = join(ROOT, "node_modules/.bin") + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, TURBO_TELEMETRY_DISABLED: "1" };
  run(name, args, { env, shell: process.platform === "win32" });
}

const site = () => tool("vite", "build", "apps/demo", "--logLevel", "warn");

function build(...args) {
  // tsc would leave the output of a deleted source file in place.
  for (const { folder } of LIBRARIES) rmSync(join(folder, "dist"), { recursive: true, force: true });
  tool("turbo", "run", "build", ...args);
}

const buildLibraries = () => build("--filter=./packages/*");

function chosenLibrary(name) {
  const library = libraryNamed(name);
  if (library) return library;
  console.error(`There is no library ${name}. Use: ${LIBRARIES.map(({ path }) => basename(path)).join(", ")}.`);
  process.exit(2);
}

/** npm moves to the root before it runs a script. Paths in the arguments are relative to where the user was. */
const USERS_FOLDER = process.env.INIT_CWD ?? process.cwd();

const TASKS = {
  start(args) {
    bundle();
    run(process.execPath, [CLI, ...args], { cwd: USERS_FOLDER });
  },
  test(args) {
    bundle();
    tool("vitest", "run", ...args);
  },
  bench(args) {
    bundle();
    if (args.length === 0 || args.includes("site")) site();
    run(process.execPath, ["bench/run.js", ...args]);
  },
  fuzz(args) {
    run(process.execPath, ["fuzz/run.js", ...args]);
  },
  planted(args) {
    run(process.execPath, ["scripts/planted.js", ...args]);
  },
  "second-opinion"(args) {
    run(process.execPath, ["scripts/second-opinion.js", ...args]);
  },
  "real-systems"(args) {
    bundle();
    run(process.execPath, ["scripts/real-systems.js", ...args]);
  },
  demo(args) {
    site();
    tool("vite", "preview", "apps/demo", ...args);
  },
  e2e(args) {
    bundle();
    site();
    tool("vitest", "run", "--config", "apps/demo/e2e/vitest.config.js", ...args);
  },
  build(args) {
    build(...args);
  },
  // npm runs this when it installs from a git URL, and then packs the root's `files`.
  prepare() {
    bundle();
    run(process.execPath, ["scripts/packages/notices.js"]);
  },
  async pack([folder, ...names]) {
    const chosen = names.length > 0 ? [...new Set(names.map(chosenLibrary).flatMap(withSiblings))] : undefined;
    bundle();
    buildLibraries();
    const tarballs = await writeTarballs(folder ? resolve(USERS_FOLDER, folder) : join(ROOT, "dist"), chosen);
    console.log(tarballs.join("\n"));
  },
  api() {
    buildLibraries();
    run(process.execPath, ["scripts/packages/api.js", "--update"]);
  },
  "check-packages"(args) {
    bundle();
    buildLibraries();
    run(process.execPath, ["scripts/packages/api.js"]);
    tool("vitest", "run", "--config", "test/installed/vitest.config.js", ...args);
  },
  lint() {
    tool("eslint", "--max-warnings=0", ".");
    tool("prettier", "--check", ".");
    tool("knip");
  },
  typecheck() {
    // The packages must compile without the types of Node or of a browser.
    tool("tsc", "--project", ".");
    tool("tsc", "--project", "apps/cli");
    tool("tsc", "--project", "apps/demo");
  },
};

const [task, ...args] = process.argv.slice(2);
// pnpm runs `prepare` after each install, and that includes the one below.
if (task === "prepare" && process.env.npm_config_user_agent?.startsWith("pnpm")) process.exit(0);
install();
await TASKS[task](args);
