// Runs a batch. This is the entry of a bundle of its own, which holds the pool and none of the mathematics.
import { availableParallelism } from "node:os";
import { setImmediate as yieldTurn } from "node:timers/promises";
import { printFailure } from "../failure.ts";
import { StatusLine } from "../status-line.ts";
import { printError } from "../streams.ts";
import { openJobFile } from "./job-file.ts";
import { entriesOf, type Entry } from "./jobs.ts";
import { Ledger } from "./ledger.ts";
import { sweep } from "./memory.ts";
import { Pool } from "./pool.ts";
import type { Request } from "./request.ts";
import { failureOf, resultOf } from "./result.ts";
import { openSink, type Sink } from "./sink.ts";

const REDRAW_MILLISECONDS = 200;
const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Runs the waiting jobs until none is left, a signal comes, or nobody reads the results. A broken-off job leaves none. */
async function work(entries: Iterable<Entry>, ledger: Ledger, sink: Sink, request: Request): Promise<void> {
  let isOver = false;
  let stop!: () => void;
  let fail!: (error: unknown) => void;
  const ended = new Promise<void>((resolve, reject) => {
    stop = () => ((isOver = true), resolve());
    fail = (error) => ((isOver = true), reject(error));
  });

  const size = Math.min(request.jobs ?? availableParallelism(), ledger.waiting);
  const pool = new Pool(size, request, fail);
  const [line, start] = [new StatusLine(), Date.now()];
  const timer = setInterval(() => line.update(ledger.bar, Date.now() - start), REDRAW_MILLISECONDS);

  // The lanes share one iterator, so no job is read before a thread is free for it.
  async function lane(): Promise<void> {
    for (const entry of entries) {
      const { id, digest, line: number } = entry;
      const label = { id, digest, line: number };
      const isWaiting = ledger.stateOf(digest) === "waiting";
      // A long stretch with no work for the pool must not keep signals and timers waiting.
      if (!isWaiting || "fault" in entry) await yieldTurn();
      if (isOver) return;
      if (!isWaiting) continue;
      const result = "job" in entry ? await pool.run(label, entry.job) : resultOf(label, failureOf(entry.fault));
      if (isOver) return;
      // The results may be going to the same terminal.
      if (!sink.file) line.clear();
      if (!sink.write(result.text)) return stop();
      ledger.record(digest, result.kind);
      sweep(1);
    }
  }

  for (const signal of SIGNALS) process.on(signal, stop);
  Promise.all(Array.from({ length: size }, lane)).then(stop, fail);
  try {
    await ended;
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    clearInterval(timer);
    line.clear();
    await pool.destroy();
  }
}

async function run(request: Request): Promise<number> {
  const jobs = openJobFile(request.file);
  const entries = () => entriesOf(jobs.lines(), request.optionNames);
  const ledger = new Ledger(entries(), request.shard);
  const sink = await openSink(request, jobs, ledger);
  const earlier = ledger.done;
  try {
    if (ledger.waiting > 0) await work(entries(), ledger, sink, request);
  } finally {
    sink.file?.close();
  }
  const kept = earlier > 0 ? ` An earlier run gave ${earlier} of the results.` : "";
  const advice = ledger.waiting > 0 && sink.file ? " The same command resumes." : "";
  printError(`${ledger.summary}${kept}${advice}\n`);
  return ledger.exitStatus;
}

/** Errors are reported here, since this bundle's classes of error are not those of the program. */
export const runBatch = (request: Request): Promise<number> => run(request).catch(printFailure);
