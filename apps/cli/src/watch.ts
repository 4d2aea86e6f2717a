import type { Watch } from "@exactwave/commands";
import type { Progress } from "@exactwave/engine";
import type { Report } from "@exactwave/output-formatters";
import { listenForInterrupt, untilInterrupted } from "./interrupt.ts";
import { StatusLine } from "./status-line.ts";

/** A listening thread is not worth starting for work that is over before anyone could press a key. */
const MILLISECONDS_BEFORE_LISTENING = 250;

/**
 * Runs a command with a status line. After Ctrl-C the report is partial, or undefined if there is nothing to report.
 * Work that tells of its progress is broken off and asked what it has; other work is asked to stop, as at a timeout.
 */
export function watched(activity: string, work: (watch: Watch) => Report): Report | undefined {
  const start = Date.now();
  const line = new StatusLine();
  let latest: Progress | undefined;
  let wasInterrupted: (() => boolean) | undefined;
  const watch: Watch = {
    onProgress: (progress) => (latest = progress),
    signal: {
      // The engine reads this about once a millisecond, which makes it the clock too.
      get aborted() {
        const elapsed = Date.now() - start;
        line.update(latest?.activity ?? activity, elapsed);
        if (!latest && elapsed > MILLISECONDS_BEFORE_LISTENING) wasInterrupted ??= listenForInterrupt();
        return wasInterrupted?.() ?? false;
      },
    },
  };
  try {
    return untilInterrupted(() => work(watch)) ?? untilInterrupted(() => latest?.soFar());
  } finally {
    line.clear();
  }
}
