import { settingsOf } from "@exactwave/commands";
import { join } from "node:path";
import { Piscina } from "piscina";
import { codeOf } from "../errors.ts";
import type { Job } from "./jobs.ts";
import type { Task } from "./perform.ts";
import type { Limits } from "./request.ts";
import { failureOf, type Label, type Outcome, type Result, resultOf } from "./result.ts";

const TICK_MILLISECONDS = 250;
/** The time that a job has, past its limit, to write down what it found. Ticks do not pass while the process sleeps. */
const GRACE_TICKS = 20;

/** A job stops itself at its limit. The heap's own limit ends the thread, and leaves room for garbage and for a leap. */
const heapMegabytes = (memory: number): number => 2 * memory + 64;

const isOutOfMemory = (error: unknown): boolean => codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY";

const killedAt = (name: "time" | "memory", limit: Outcome["limit"]): Outcome => ({
  status: "error",
  limit,
  error: { code: `${name}-limit`, message: `the job passed its ${name} limit, and was ended with no result` },
});

/** Threads that run jobs. One that is killed, or that crashes, is replaced. */
export class Pool {
  readonly #threads: Piscina<Task, Result>;
  readonly #limits: Limits;
  /** Reused, since shared memory is freed only when every thread that saw it has collected its garbage. */
  readonly #spareDeadlines: Float64Array[] = [];

  /** @param onFailure Hears of a thread that fails with no job to blame. */
  constructor(size: number, { timeout, memory }: Limits, onFailure: (error: unknown) => void) {
    this.#limits = { timeout, memory };
    this.#threads = new Piscina({
      filename: join(__dirname, "thread.js"),
      minThreads: size,
      maxThreads: size,
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes(memory) },
    });
    this.#threads.on("error", (error) => isOutOfMemory(error) || onFailure(error));
  }

  async run(label: Label, job: Job): Promise<Result> {
    const limits = this.#limits;
    const deadline = this.#spareDeadlines.pop()?.fill(NaN) ?? new Float64Array(new SharedArrayBuffer(8)).fill(NaN);
    const killer = new AbortController();
    let overdue = 0;
    const timer = setInterval(() => {
      if (Date.now() > deadline[0] && ++overdue > GRACE_TICKS) killer.abort();
    }, TICK_MILLISECONDS);
    try {
      const result = await this.#threads.run({ label, job, limits, deadline }, { signal: killer.signal });
      this.#spareDeadlines.push(deadline);
      return result;
    } catch (error) {
      // A job that never began is not at fault, and must stay to be run.
      if (Number.isNaN(deadline[0])) throw error;
      if (isOutOfMemory(error)) return resultOf(label, killedAt("memory", { memory: limits.memory }));
      if (!killer.signal.aborted) return resultOf(label, failureOf(error));
      const hasOwnLimit = settingsOf(job.args).some(({ name }) => name === "timeout");
      return resultOf(label, killedAt("time", hasOwnLimit ? undefined : { timeout: limits.timeout }));
    } finally {
      clearInterval(timer);
    }
  }

  destroy(): Promise<void> {
    return this.#threads.destroy();
  }
}
