import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { outputOf } from "../../scripts/packages/processes.js";
import { COMMAND } from "../../scripts/packages/workspace.js";
import { ROOT } from "../../scripts/setup.js";
import { sessionIn } from "../commands.js";
import { textOf } from "../markdown.js";
import { emptyFolder, emptyProject, tarballOf } from "./project.js";

const KDV = "u_t + 6 u u_x + u_xxx = 0";
const JOBS = [
  { id: "kdv", command: "solve", equations: [KDV] },
  { id: "circle", command: "algebraic", equations: ["x^2 + y^2 = 5", "x y = 2"] },
];

const repository = emptyFolder();
const GIT_URL = `git+${pathToFileURL(repository)}`;

// A repository of the working files, so that the check covers what is not yet committed.
beforeAll(async () => {
  const settings = ["user.name=exactwave", "user.email=", "commit.gpgsign=false"].flatMap((one) => ["-c", one]);
  const git = (...args) => outputOf(repository, "git", ...settings, ...args);
  await git("init");
  await git("--work-tree", ROOT, "add", "--all");
  await git("commit", "--message", "The working files");
});

const GLOBAL = ["--global", "--prefix", "global"];

test.concurrent.each([
  ["a git URL", [GIT_URL], "node_modules/.bin"],
  ["a git URL, globally", [...GLOBAL, "--install-links", GIT_URL], "global/bin"],
  ["its tarball", ["--offline", tarballOf(COMMAND)], "node_modules/.bin"],
  ["its tarball, globally", [...GLOBAL, "--offline", tarballOf(COMMAND)], "global/bin"],
])("the command, installed from %s, solves KdV and runs a batch", async (_, args, bin) => {
  const { folder, write, run, install } = emptyProject();
  await install(...args.map((arg) => (arg === "global" ? join(folder, arg) : arg)));
  const exactwave = (...words) => run(join(folder, bin, "exactwave"), ...words);

  const [inReadme] = sessionIn(textOf("README.md")).commands;
  expect(await exactwave("solve", KDV)).toBe(inReadme.output);

  write("jobs.jsonl", JOBS.map((job) => `${JSON.stringify(job)}\n`).join(""));
  await exactwave("batch", "jobs.jsonl", "--output", "results.jsonl");
  const lines = readFileSync(join(folder, "results.jsonl"), "utf8").trim().split("\n");
  const counts = lines.map((line) => JSON.parse(line)).map(({ id, result }) => [id, result.solutions.length]);
  expect(Object.fromEntries(counts)).toEqual({ kdv: 3, circle: 2 });
});
