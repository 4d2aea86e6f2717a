// `npm run bench -- [SUITE...] [--cases PATH] [--baseline PATH] [--hard]`. A suite is a file in suites/: see README.md.
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { runCases } from "./harness.js";

const suites = readdirSync(new URL("suites", import.meta.url))
  .filter((file) => file.endsWith(".js"))
  .map((file) => file.slice(0, -".js".length));
const { values: options, positionals: asked } = readArguments();

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: { cases: { type: "string" }, baseline: { type: "string" }, hard: { type: "boolean" } },
    });
  } catch (error) {
    console.error(error.message);
    process.exit(2);
  }
}

function runCommands(cases) {
  const missed = runCases(cases);
  console.log(`\n${cases.length - missed} of ${cases.length} within their targets.`);
  return missed === 0 && cases.length > 0;
}

const unknown = asked.find((name) => !suites.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite ${unknown}. The suites are: ${suites.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model ?? process.arch}`);
for (const name of asked.length > 0 ? asked : suites) {
  const suite = await import(`./suites/${name}.js`);
  console.log(`\n${name}: ${suite.title}\n`);
  const obstacle = suite.obstacle?.(options);
  if (obstacle) console.error(`Not run. ${obstacle}`);
  const isMet = obstacle ? asked.length === 0 : suite.run ? await suite.run(options) : runCommands(suite.cases());
  if (!isMet) process.exitCode = 1;
}
