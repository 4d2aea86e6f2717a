import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const CLI = join(ROOT, "apps/cli/dist/exactwave.js");

const inEach = (folder, path) => readdirSync(join(ROOT, folder)).map((name) => join(ROOT, folder, name, path));

function filesAt(path) {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [path] : [];
  return readdirSync(path).flatMap((name) => filesAt(join(path, name)));
}

function fingerprint(paths) {
  const hash = createHash("sha256").update(process.platform + process.arch);
  for (const file of paths.filter(existsSync).flatMap(filesAt)) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

/** Runs a command unless `paths` are as it last left them. Standard input and output are kept for the user's task. */
function step({ name, message, paths, command, args, shell = false }) {
  const stamp = join(ROOT, "node_modules", `.exactwave-${name}`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(paths)) return;
  console.error(message);
  const env = { ...process.env, npm_config_loglevel: "warn" };
  const { status, error } = spawnSync(command, args, { cwd: ROOT, env, shell, stdio: ["ignore", 2, 2] });
  if (status !== 0) {
    console.error(`The ${name} step failed${error ? `: ${error.message}` : "; the cause is above"}.`);
    process.exit(4);
  }
  writeFileSync(stamp, fingerprint(paths));
}

const manifests = () => [
  ...["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "fuzz/package.json"].map((name) => join(ROOT, name)),
  ...inEach("packages", "package.json"),
  ...inEach("apps", "package.json"),
];

export function install() {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  step({
    name: "install",
    message: "Installing dependencies...",
    paths: manifests(),
    command: "npx",
    // The tools are devDependencies, and are needed even where NODE_ENV is "production".
    args: ["-y", packageManager, "install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"],
    shell: process.platform === "win32",
  });
}

export function bundle() {
  const script = join(ROOT, "apps/cli/build.mjs");
  step({
    name: "build",
    message: "Building exactwave...",
    paths: [
      ...manifests(),
      ...inEach("packages", "src"),
      ...inEach("apps", "src"),
      join(ROOT, "tsconfig.base.json"),
      script,
      CLI,
    ],
    command: process.execPath,
    args: [script],
  });
}
