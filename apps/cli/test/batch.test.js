import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { BURGERS, useCli } from "./harness.js";

const { run, folder, bundle } = useCli();
const at = (name) => join(folder, name);
const load = (name) => readFileSync(at(name), "utf8");
const linesIn = (text) => text.split("\n").slice(0, -1).sort();
const resultsIn = (text) => linesIn(text).map((line) => JSON.parse(line));
const asLines = (jobs) => jobs.map((job) => `${typeof job === "string" ? job : JSON.stringify(job)}\n`).join("");

const scan = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, equations: [`u_t + ${id + 1} u u_x + u_xxx`] }));

/** Saves the jobs, and gives the command that adds their results to a file. */
function batchOf(name, jobs) {
  writeFileSync(at(`${name}.jobs`), asLines(jobs));
  return ["batch", `${name}.jobs`, "--output", name];
}

test("a job's result is the JSON of its command", () => {
  const jobs = [
    { id: "a", equations: [BURGERS], args: ["--method", "tanh"] },
    { id: "b", command: "algebraic", equations: ["x^2 = 2"], args: [] },
    { id: "c", command: "verify", equations: [BURGERS], args: ["--solution", "u = x"] },
  ];
  const { status, stdout } = run(["batch", "-"], asLines(jobs));
  expect(status).toBe(0);
  for (const { id, command = "solve", equations, args } of jobs) {
    const result = JSON.parse(run([command, ...args, "--format", "json", ...equations]).stdout);
    expect(resultsIn(stdout)).toContainEqual({ schema: 1, digest: expect.any(String), id, status: "complete", result });
  }
});

test("each faulty job is one line with its cause, and the rest go on", () => {
  const faults = [
    ["{not json", "bad-json"],
    ["[1]", "bad-job"],
    [{ id: "good", equations: [BURGERS] }, "duplicate-id"],
    [{ equation: [BURGERS] }, "bad-job"],
    [{ equations: [BURGERS], method: "tanh" }, "bad-job"],
    [{ equations: [BURGERS], schema: 2 }, "bad-job"],
    [{ equations: [BURGERS], args: ["--output", "written.txt"] }, "usage"],
    [{ equations: [BURGERS], command: "batch" }, "usage"],
    [{ equations: ["u_t = 9^9^9^9"] }, "number-too-large"],
  ];
  const jobs = [{ id: "good", equations: [BURGERS] }, ...faults.map(([job]) => job), { equations: [BURGERS] }];
  const { status, stdout } = run(["batch", "-"], asLines(jobs));
  const errors = resultsIn(stdout).flatMap(({ error }) => (error ? [[error.line, error.code]] : []));
  expect(errors.sort(([a], [b]) => a - b)).toEqual(faults.map(([, code], i) => [i + 2, code]));
  expect(resultsIn(stdout).filter((result) => result.status === "complete")).toHaveLength(2);
  expect([status, existsSync(at("written.txt"))]).toEqual([2, false]);
});

test.each([
  ["a byte-order mark, CRLF and comments", (jobs) => `\uFEFF# a scan\n\n${asLines(jobs)}`.replaceAll("\n", "\r\n")],
  ["UTF-16", (jobs) => Buffer.from(`\uFEFF${asLines(jobs)}`, "utf16le")],
  ["a JSON list", (jobs) => JSON.stringify(jobs, null, 2)],
])("jobs are read from %s", (_, save) => {
  const jobs = [1, 2].map((id) => ({ id, command: "algebraic", equations: [`α = ${id}`] }));
  const results = resultsIn(run(["batch", "-"], save(jobs)).stdout);
  expect(results.map(({ result }) => result.solutions[0].fields.alpha).sort()).toEqual(["1", "2"]);
});

test("a run that is killed, a torn line, and shards all lead to the lines of one run", async () => {
  const jobs = scan(60);
  const whole = linesIn(run(["batch", "-"], asLines(jobs)).stdout);
  expect(whole).toHaveLength(60);

  const command = batchOf("killed", jobs);
  const child = spawn(process.execPath, [bundle, ...command], { cwd: folder });
  const ended = once(child, "exit");
  await vi.waitUntil(() => existsSync(at("killed")) && load("killed") !== "", { timeout: 60_000, interval: 2 });
  child.kill("SIGKILL");
  await ended;
  expect(run(command).status).toBe(0);
  expect(linesIn(load("killed"))).toEqual(whole);

  writeFileSync(at("killed"), load("killed").slice(0, -100));
  expect(run(command).stderr).toContain("An earlier run gave 59 of the results");
  expect(linesIn(load("killed"))).toEqual(whole);

  const shards = ["1/2", "2/2"].map((shard) => run(["batch", "killed.jobs", "--shard", shard]).stdout);
  expect(shards.map((text) => linesIn(text).length)).toEqual([30, 30]);
  expect(linesIn(shards.join(""))).toEqual(whole);
});

test.each([
  ["a changed job", (jobs) => jobs.with(0, { ...jobs[0], args: ["--real"] }), [], "answers none of these jobs"],
  ["another shard", (jobs) => jobs, ["--shard", "1/2"], "belongs to another shard"],
])("the results of %s are not resumed", (name, change, args, cause) => {
  run(batchOf(name, scan(2)));
  const before = load(name);
  expect(run([...batchOf(name, change(scan(2))), ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(load(name)).toBe(before);
});

test("a file that is not results is left alone, even without a last newline", () => {
  writeFileSync(at("thesis"), "Chapter 1");
  expect(run(batchOf("thesis", scan(1))).status).toBe(2);
  expect(load("thesis")).toBe("Chapter 1");
});

test.each([
  ["timeout", 0.3],
  ["memory", 32],
])("a job at its --%s is one line, the rest go on, and another limit does not resume it", (option, value) => {
  const args = ["--init", "y(0)=s", "--order", "2000"];
  const endless = { id: "endless", command: "series", equations: ["y' = 10^9000 (a y^2 + b y + c)"], args };
  const command = batchOf(option, [endless, { id: "quick", command: "algebraic", equations: ["x = 1"] }]);
  expect(run([...command, "--jobs", "1", `--${option}`, String(value)]).status).toBe(3);
  const results = Object.fromEntries(resultsIn(load(option)).map((result) => [result.id, result]));
  expect(results).toMatchObject({ endless: { limit: { [option]: value } }, quick: { status: "complete" } });
  expect(run(command)).toMatchObject({ status: 2, stderr: expect.stringContaining(`cut short by --${option}`) });
});

test("jobs and results of schema 1 open whole", () => {
  for (const name of ["jobs", "results"])
    copyFileSync(new URL(`stored/batch-1.${name}.jsonl`, import.meta.url), at(`stored.${name}`));
  const stored = load("stored.results");
  expect(run(["batch", "stored.jobs", "--output", "stored.results"]).stderr).toBe(
    "5 jobs: 3 complete, 2 with bad input. An earlier run gave 5 of the results.\n",
  );
  expect(load("stored.results")).toBe(stored);

  const gist = (text) =>
    resultsIn(text).map(({ digest, id, status, result }) => [digest, id, status, result?.equations]);
  expect(gist(run(["batch", "stored.jobs"]).stdout)).toEqual(gist(stored));
});
