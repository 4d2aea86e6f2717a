// `npm run fuzz -- [SUITE...] [--count N] [--first SEED] [--jobs N]`. A suite is a file in trials/: see README.md.
import { readdirSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { Piscina } from "piscina";
import { bundleSource } from "../scripts/source.js";

const SUITES = readdirSync(new URL("trials", import.meta.url)).map((file) => file.replace(/\.js$/, ""));
const HEAP_MEGABYTES = 1024;

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const option = { type: "string" };
  try {
    return parseArgs({ allowPositionals: true, options: { count: option, first: option, jobs: option } });
  } catch (error) {
    return refuse(error.message);
  }
}

/** Returns how many trials failed. One that hangs or runs out of memory loses its worker, and the rest go on. */
async function runSuite(name, { count, first = 0, jobs = availableParallelism() }) {
  const filename = bundleSource(`fuzz/trials/${name}.js`);
  const { COUNT, SECONDS } = await import(filename);
  const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES };
  const pool = new Piscina({
    filename: filename.href,
    name: "trial",
    minThreads: jobs,
    maxThreads: jobs,
    resourceLimits,
  });
  const outcomes = new Map();
  const end = first + (count ?? COUNT);
  let next = first;
  async function work() {
    while (next < end) {
      const seed = next++;
      const outcome = await pool.run(seed, { signal: AbortSignal.timeout(1000 * SECONDS) }).catch((error) => {
        console.log(
          `${name}, seed ${seed}: ${error.name === "AbortError" ? `no answer in ${SECONDS} s` : error.message}`,
        );
        return "FAILED";
      });
      outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
    }
  }
  await Promise.all(Array.from({ length: jobs }, work));
  await pool.destroy();
  rmSync(filename);
  console.log(`${name}: ${end - first} trials from seed ${first}`);
  for (const [outcome, times] of [...outcomes].sort()) console.log(`${String(times).padStart(9)}  ${outcome}`);
  return outcomes.get("FAILED") ?? 0;
}

const { values, positionals } = readArguments();
const unknown = positionals.find((name) => !SUITES.includes(name));
if (unknown !== undefined) refuse(`There is no suite ${unknown}. The suites are: ${SUITES.join(", ")}.`);
const numbers = Object.entries(values).map(([name, text]) => {
  if (!/^\d{1,9}$/.test(text) || (name !== "first" && Number(text) === 0)) refuse(`--${name} cannot be ${text}.`);
  return [name, Number(text)];
});
for (const name of positionals.length > 0 ? positionals : SUITES) {
  if ((await runSuite(name, Object.fromEntries(numbers))) > 0) process.exitCode = 1;
}
