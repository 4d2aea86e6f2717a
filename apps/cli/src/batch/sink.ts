import { UsageError } from "@exactwave/commands";
import { closeSync, fstatSync, fsyncSync, openSync, truncateSync, writeFileSync } from "node:fs";
import { destinationOf, isSameFile, type Writer } from "../destination.ts";
import { attempt } from "../errors.ts";
import type { Ledger } from "./ledger.ts";
import type { TextFile } from "./lines.ts";
import { type Lock, lockFile } from "./lock.ts";
import type { Request } from "./request.ts";
import { readResults } from "./resume.ts";

/** Where the results go. */
export interface Sink {
  readonly write: Writer;
  /** Absent for a stream, which keeps nothing to resume from. */
  readonly file?: { close(): void };
}

/** Each line is one write, which no kill of the process can undo. Waiting for the disk each time would be slow. */
function appender(path: string, { name, descriptor }: TextFile, lock: Lock): Writer {
  return (text) => {
    lock.confirm();
    attempt(`write ${name}`, () => {
      const { size } = fstatSync(descriptor);
      try {
        writeFileSync(descriptor, text);
      } catch (error) {
        // A full disk may have taken a part of the line.
        truncateSync(path, size);
        throw error;
      }
    });
    return true;
  };
}

function resume(path: string, name: string, lock: Lock, ledger: Ledger, request: Request): Sink {
  const descriptor = attempt(`write ${name}`, () => openSync(path, "a+"));
  const file = { name, descriptor, size: fstatSync(descriptor).size };
  const { size, isEnded } = readResults(file, ledger, request, lock.touch);
  lock.confirm();
  // By its path, since Windows does not shorten a file that is open for appending.
  if (size < file.size) attempt(`write ${name}`, () => truncateSync(path, size));
  const write = appender(path, file, lock);
  if (!isEnded) write("\n");
  const close = () => {
    try {
      attempt(`write ${name}`, () => {
        fsyncSync(descriptor);
        closeSync(descriptor);
      });
    } finally {
      lock.release();
    }
  };
  return { write, file: { close } };
}

/** Opens `--output`, and enters the results that it already has in the ledger. */
export async function openSink(request: Request, jobs: TextFile, ledger: Ledger): Promise<Sink> {
  const { output: name = "-" } = request;
  const destination = destinationOf(name);
  if ("write" in destination) return destination;

  const { path, existing } = destination;
  if (isSameFile(existing, fstatSync(jobs.descriptor))) {
    throw new UsageError(`cannot write ${name}: the jobs are read from it`, "Give --output another path.");
  }
  const lock = await lockFile(path, name);
  try {
    return resume(path, name, lock, ledger, request);
  } catch (error) {
    lock.release();
    throw error;
  }
}
