import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { median } from "../harness.js";
import { figure, printRow } from "../timing.js";

export const title = "a scan of 1,000 jobs: resuming, shards, a second worker, and memory at 10,000";

const CLI = fileURLToPath(new URL("../../apps/cli/dist/exactwave.js", import.meta.url));
const MEMORY_PROBE = new URL("../memory-probe.js", import.meta.url).href;

const TARGET = { speedUp: 1.6, growth: 1.2 };
const [JOBS, MANY_JOBS, SHARDS, PAIRS] = [1000, 10_000, 3, 2];

/** Every command, with a parameter that is different in each job. */
const SCAN = [
  ["solve", "u_t + a u u_x + u_xxx"],
  ["solve", "u_t + a u^2 u_x + u_xxx"],
  ["solve", "u_t = u_xx + a u (1 - u)"],
  ["solve", "u_t + u u_x = a u_xx"],
  ["solve", "I u_t + u_xx + a |u|^2 u"],
  ["verify", "u_t + a u u_x + u_xxx", "--solution", "u = 12 k^2 sech(k x - 4 k^3 t)^2 / 6"],
  ["bilinear", "u_t + a u u_x + u_xxx", "--solitons", "2"],
  ["series", "y'' + a sin(y)", "--init", "y(0)=0,y'(0)=s", "--order", "12"],
  ["closed-form", "y' = y^2 + a y", "--init", "y(0)=s"],
  ["algebraic", "x^3 - a x^2 - x + a"],
];

function writeJobs(path, count) {
  const lines = Array.from({ length: count }, (_, id) => {
    const [command, equation, ...args] = SCAN[id % SCAN.length];
    return JSON.stringify({ id, command, equations: [equation], args: [...args, "--set", `a=${id + 1}/7`] });
  });
  writeFileSync(path, `${lines.join("\n")}\n`);
  return path;
}

const sizeOf = (path) => statSync(path, { throwIfNoEntry: false })?.size ?? 0;
const linesOf = (path) => readFileSync(path, "utf8").split("\n").slice(0, -1);

/** One run, which must answer every job, unless it is to be killed when its output has `killAt` bytes. */
async function batch(jobs, output, args, killAt = Infinity) {
  const started = performance.now();
  const child = spawn(process.execPath, ["--import", MEMORY_PROBE, CLI, "batch", jobs, "--output", output, ...args], {
    env: { PATH: process.env.PATH },
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  const isKilled = killAt < Infinity;
  const timer = isKilled ? setInterval(() => sizeOf(output) >= killAt && child.kill("SIGKILL"), 10) : undefined;
  const [[status, signal], said, bytes] = await Promise.all([
    once(child, "close"),
    text(child.stderr),
    text(child.stdio[3]),
  ]);
  clearInterval(timer);
  if (isKilled ? signal !== "SIGKILL" : status !== 0) throw new Error(`batch ended with ${status ?? signal}: ${said}`);
  return { seconds: (performance.now() - started) / 1000, megabytes: Number(bytes) / 1e6, output };
}

async function killedAndResumed(jobs, output, wholeSize) {
  for (const share of [0.2, 0.45, 0.7]) await batch(jobs, output, ["--jobs", "2"], share * wholeSize);
  await batch(jobs, output, ["--jobs", "2"]);
  return linesOf(output);
}

async function sharded(jobs, prefix) {
  const shard = (_, at) => batch(jobs, `${prefix}-${at}`, ["--jobs", "1", "--shard", `${at + 1}/${SHARDS}`]);
  const runs = await Promise.all(Array.from({ length: SHARDS }, shard));
  return runs.flatMap(({ output }) => linesOf(output));
}

function verdict(name, cells, isMet) {
  printRow(name, cells, isMet ? "ok" : "MISSED");
  return isMet;
}

async function measureIn(folder) {
  const at = (name) => join(folder, name);
  const jobs = writeJobs(at("jobs"), JOBS);
  const [one, two] = [[], []];
  for (let pair = 0; pair < PAIRS; pair++) {
    one.push(await batch(jobs, at(`one-${pair}`), ["--jobs", "1"]));
    two.push(await batch(jobs, at(`two-${pair}`), ["--jobs", "2"]));
  }
  const whole = linesOf(one[0].output).sort();
  const isComplete = whole.length === JOBS && new Set(whole.map((line) => JSON.parse(line).id)).size === JOBS;
  const agrees = (name, lines) =>
    verdict(name, [lines.length, JOBS], isComplete && lines.sort().join() === whole.join());

  printRow("the same lines as one worker", ["lines", "jobs"]);
  const agreements = [
    agrees("two workers", linesOf(two[0].output)),
    agrees("killed three times, and resumed", await killedAndResumed(jobs, at("resumed"), sizeOf(one[0].output))),
    agrees(`${SHARDS} shards`, await sharded(jobs, at("shard"))),
  ];

  const middle = (runs, key) => median(runs.map((run) => run[key]));
  const [slow, fast] = [middle(one, "seconds"), middle(two, "seconds")];
  printRow("\ntime", [" 1 worker", "2 workers", "ratio", "at least"]);
  const isFast = verdict(
    "seconds",
    [slow, fast, slow / fast, TARGET.speedUp].map(figure),
    slow / fast >= TARGET.speedUp,
  );

  const few = middle(two, "megabytes");
  const { megabytes: many } = await batch(writeJobs(at("many-jobs"), MANY_JOBS), at("many"), ["--jobs", "2"]);
  printRow("\nmemory, with two workers", [`${JOBS} jobs`, `${MANY_JOBS} jobs`, "ratio", "at most"]);
  const isFlat = verdict("peak MB", [few, many, many / few, TARGET.growth].map(figure), many / few <= TARGET.growth);
  return [...agreements, isFast, isFlat].every(Boolean);
}

export async function run() {
  const folder = mkdtempSync(join(tmpdir(), "exactwave-"));
  try {
    return await measureIn(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
