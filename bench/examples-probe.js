// Times the examples on standard input, warm and in one process, from their text to the printed report.
import { readFileSync } from "node:fs";
import { importSource } from "../scripts/source.js";
import { warmTime } from "./timing.js";

const { commandNamed, flagsOf, format, settingsOf, SHARED_OPTIONS } = await importSource(
  "apps/commands/src/index.ts",
  "packages/output-formatters/src/index.ts",
);
const examples = JSON.parse(readFileSync(0, "utf8"));

const solve = commandNamed("solve");
const vocabulary = { name: solve.name, options: [...solve.options, ...SHARED_OPTIONS] };

function run({ name, equations, args }) {
  const report = solve.run(equations, flagsOf(vocabulary, settingsOf(args)), {});
  if (report.status !== "complete") throw new Error(`${name} did not finish`);
  format(report, "text");
}

examples.forEach(run);
const milliseconds = examples.map((example) => warmTime(() => example, run, { warmUp: 100, measure: 100 }));
console.log(JSON.stringify({ milliseconds, megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }));
