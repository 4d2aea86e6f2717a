// The standard streams, by file descriptor: `process.stdout` would first load Node's stream, net and tty modules.
import { readSync, writeSync } from "node:fs";
import { attempt, codeOf } from "./errors.ts";

const READER_LEFT: readonly unknown[] = ["EPIPE", "ECONNRESET"];

/** A descriptor that another process left non-blocking says EAGAIN where it would have waited. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Returns false if the reader has left early, as `head` does. That is no fault. */
export function writeAll(descriptor: number, text: string): boolean {
  if (process.platform === "win32") {
    if (text === "") return true;
    // Only the streams convert to the console's encoding.
    const stream = descriptor === 1 ? process.stdout : descriptor === 2 ? process.stderr : undefined;
    if (stream?.isTTY) {
      stream.write(text);
      return true;
    }
  }
  const bytes = Buffer.from(text);
  try {
    let done = 0;
    do done += whenReady(() => writeSync(descriptor, bytes, done));
    while (done < bytes.length);
    return true;
  } catch (error) {
    if (READER_LEFT.includes(codeOf(error))) return false;
    throw error;
  }
}

export const print = (text: string): boolean => attempt("write to standard output", () => writeAll(1, text));

export function printError(text: string): void {
  try {
    writeAll(2, text);
  } catch {
    // A failure of standard error has nowhere to be reported.
  }
}

export function* readChunks(descriptor: number): Generator<Uint8Array> {
  for (;;) {
    const chunk = new Uint8Array(65536);
    const size = whenReady(() => readSync(descriptor, chunk));
    if (size === 0) return;
    yield chunk.subarray(0, size);
  }
}
