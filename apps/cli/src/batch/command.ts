// The command line of `batch`. The rest of this folder, but for perform.ts, is bundled apart and loaded only to run it.
import { COMMANDS, type OptionDefinition, path, seconds, UsageError, ValueError } from "@exactwave/commands";
import { optionsOf } from "../execute.ts";
import type * as Runner from "./main.ts";
import type { Request, Shard } from "./request.ts";

const DEFAULT = { timeout: 120, memory: 1024, shard: { index: 1, count: 1 } };

const between = (least: number, most: number, unit: string) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new ValueError(`Expected a whole number of ${unit}, from ${least} to ${most}.`);
};

function shard(text: string): Shard {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (!count) throw new ValueError("Expected I/N, such as 2/8 for the second of 8 shards.");
  if (index >= 1 && index <= count) return { index, count };
  throw new ValueError(`Shards are counted from 1: the first is 1/${count}, and the last is ${count}/${count}.`);
}

const OPTIONS: readonly OptionDefinition[] = [
  { name: "file", value: "path", help: "the file of jobs, in place of the argument", read: path },
  { name: "output", value: "path", help: "add the results to a file, and skip the jobs that it has", read: path },
  {
    name: "jobs",
    value: "count",
    help: "how many jobs run at once (default: one for each core)",
    read: between(1, 1024, "workers"),
  },
  { name: "shard", value: "i/n", help: "run only every n-th job, starting with the i-th", read: shard },
  { name: "timeout", value: "seconds", help: `each job's time limit (default: ${DEFAULT.timeout})`, read: seconds },
  {
    name: "memory",
    value: "megabytes",
    help: `each job's memory limit (default: ${DEFAULT.memory})`,
    read: between(32, 1_000_000, "megabytes"),
  },
];

export const BATCH = {
  name: "batch",
  summary: "run many jobs from a JSON Lines file",
  examples: [
    "batch jobs.jsonl --output results.jsonl",
    "batch jobs.jsonl --shard 2/8 --jobs 1 --timeout 30 --output results-2.jsonl",
  ],
  options: OPTIONS,
  operands: `one job on each line, as {"id": "kdv", "equations": ["u_t + 6 u u_x + u_xxx"], "args": ["--method", "tanh"]}; - is standard input`,
};

export function executeBatch(operands: readonly string[], flags: Partial<Request>): Promise<number> {
  const files = flags.file === undefined ? operands : [flags.file, ...operands];
  if (files.length === 0) throw new UsageError("no file of jobs was given", "Name one, or - for standard input.");
  if (files.length > 1) {
    throw new UsageError(`batch reads one file of jobs, not ${files.length}`, "The results' file follows --output.");
  }
  const optionNames = new Map(COMMANDS.map((command) => [command.name, optionsOf(command).map(({ name }) => name)]));
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a file that build.mjs writes beside the program
  const { runBatch } = require("./exactwave-batch/main.js") as typeof Runner;
  return runBatch({ ...DEFAULT, ...flags, file: files[0], optionNames });
}
