// One job, in a thread of the pool.
import { commandNamed, type CommandDefinition, flagsOf, settingsOf, UsageError } from "@exactwave/commands";
import { format, type Report } from "@exactwave/output-formatters";
import { type Flags, optionsOf } from "../execute.ts";
import type { Job } from "./jobs.ts";
import { badJob, ROLES } from "./keys.ts";
import { MemoryWatch, sweep } from "./memory.ts";
import type { Limits } from "./request.ts";
import { failureOf, type Label, type Outcome, type Result, resultOf } from "./result.ts";

export interface Task {
  readonly label: Label;
  readonly job: Job;
  readonly limits: Limits;
  /** Shared with the pool: NaN until the job begins, then the time when it should end, and Infinity once it has. */
  readonly deadline: Float64Array;
}

const FILE_OPTIONS = new Set(["file", "output", "plot", "plot-set"]);

function flagsOfJob(command: CommandDefinition, args: readonly string[]): Flags {
  const settings = settingsOf(args);
  const refused = settings.find(({ name }) => FILE_OPTIONS.has(name));
  if (refused) {
    const hint = "To read or write a file, run the command by itself.";
    throw new UsageError(`a job cannot have --${refused.name}, since it reads and writes no files`, hint);
  }
  return flagsOf({ name: command.name, options: optionsOf(command) }, settings);
}

/** A job that names other functions or variables than were used has been misunderstood. */
function checkRoles(job: Job, report: Report): void {
  if (report.command === "algebraic") return;
  const sorted = (names: unknown) =>
    String(names)
      .split(/\s*,\s*/)
      .sort()
      .join();
  for (const role of ROLES) {
    const used = report.problem[role];
    if (sorted(job[role] ?? used) === sorted(used)) continue;
    throw badJob(
      `"${role}" is not read as an option, and they were taken to be ${used.join(", ")}`,
      `Put "--${role}" in "args".`,
    );
  }
}

/** A collection also throws away some optimised code, so it must be rare. */
const SPARE_MEGABYTES = 8;

function outcomeOf({ job, limits, deadline }: Task): Outcome {
  const command = commandNamed(job.command);
  const flags = flagsOfJob(command, job.args);
  const timeout = flags.timeout ?? limits.timeout;
  const memory = new MemoryWatch(limits.memory);
  deadline[0] = Date.now() + 1000 * timeout;
  const report = command.run(job.equations, { ...flags, timeout }, { signal: memory });
  checkRoles(job, report);

  const wasLate = flags.timeout === undefined && Date.now() > deadline[0];
  const limit = memory.wasExceeded ? { memory: limits.memory } : wasLate ? { timeout } : undefined;
  return {
    status: report.status,
    limit: report.status === "partial" ? limit : undefined,
    result: JSON.parse(format(report, "json")),
    formatted: flags.format && flags.format !== "json" ? format(report, flags.format) : undefined,
  };
}

export function perform(task: Task): Result {
  const { label, limits, deadline } = task;
  deadline[0] = Date.now() + 1000 * limits.timeout;
  try {
    return resultOf(label, outcomeOf(task));
  } catch (error) {
    return resultOf(label, failureOf(error));
  } finally {
    deadline[0] = Infinity;
    sweep(SPARE_MEGABYTES);
  }
}
