// Node has no lock that the system would release at a kill, and a cluster's runs are on several machines. So the holder
// keeps touching a file, and a lock that stays still is taken over. A holder that was only asleep finds that out
// before it writes again.
import { UsageError } from "@exactwave/commands";
import { randomUUID } from "node:crypto";
import { closeSync, fstatSync, futimesSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { attempt, codeOf } from "../errors.ts";
import { printError } from "../streams.ts";

export interface Lock {
  /** Shows that the holder is alive. Work that holds up the event loop must call it. */
  touch(): void;
  /** Throws if another run has taken the lock over. */
  confirm(): void;
  release(): void;
}

interface Sighting {
  readonly text: string;
  readonly touched: number;
}

const TOUCH_MILLISECONDS = 1000;
const LOOK_MILLISECONDS = 100;
const PATIENCE_SECONDS = 15;
const HOLDER = /^exactwave (\d+) (.*) [\w-]+\n$/;

function openUnless(code: string, path: string, flags: string): number | undefined {
  try {
    return openSync(path, flags);
  } catch (error) {
    if (codeOf(error) === code) return undefined;
    throw error;
  }
}

/** Opening the file, unlike `stat`, makes NFS ask its server. */
function look(path: string): Sighting | undefined {
  const descriptor = attempt(`read ${path}`, () => openUnless("ENOENT", path, "r"));
  if (descriptor === undefined) return undefined;
  try {
    const text = attempt(`read ${path}`, () => readFileSync(descriptor, "utf8"));
    return { text, touched: fstatSync(descriptor).mtimeMs };
  } finally {
    closeSync(descriptor);
  }
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return pid === process.pid;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

/** Returns when the lock is worth trying again, and throws if its holder is at work. */
async function outwait(path: string, name: string, patience: number): Promise<void> {
  const first = look(path);
  if (!first) return;
  const [, pid, host] = HOLDER.exec(first.text) ?? [];
  if (!pid && first.text !== "") throw new UsageError(`cannot lock ${name}: ${path} is in the way`, "Move that file.");

  for (let waited = 0; waited < 1000 * patience; waited += LOOK_MILLISECONDS) {
    if (host === hostname() && hasEnded(Number(pid))) break;
    if (waited === 2 * TOUCH_MILLISECONDS) printError(`Waiting up to ${patience} s for the lock on ${name}.\n`);
    await sleep(LOOK_MILLISECONDS);
    const now = look(path);
    if (now?.text !== first.text) return;
    if (now.touched !== first.touched) {
      const hint = "Let it end, or give each run its own --output.";
      throw new UsageError(`another run is writing ${name}: process ${pid} on ${host}`, hint);
    }
  }
  if (look(path)?.text === first.text) attempt(`remove ${path}`, () => rmSync(path, { force: true }));
}

function hold(path: string, name: string, descriptor: number): Lock {
  const text = `exactwave ${process.pid} ${hostname()} ${randomUUID()}\n`;
  try {
    attempt(`write ${name}`, () => writeFileSync(descriptor, text));
  } catch (error) {
    rmSync(path);
    throw error;
  }
  let touched = Date.now();
  const touch = () => {
    if (Math.abs(Date.now() - touched) < TOUCH_MILLISECONDS / 2) return;
    touched = Date.now();
    try {
      futimesSync(descriptor, touched / 1000, touched / 1000);
    } catch {
      // At worst the lock is taken over, which `confirm` reports.
    }
  };
  const timer = setInterval(touch, TOUCH_MILLISECONDS).unref();
  const isOurs = () => look(path)?.text === text;
  return {
    touch,
    confirm() {
      if (!isOurs()) throw new UsageError(`the lock on ${name} was removed, or another run has taken it over`);
    },
    release() {
      clearInterval(timer);
      closeSync(descriptor);
      if (isOurs()) attempt(`remove ${path}`, () => rmSync(path, { force: true }));
    },
  };
}

/** @param name What messages call the file. */
export async function lockFile(file: string, name: string, patience = PATIENCE_SECONDS): Promise<Lock> {
  const path = `${file}.lock`;
  for (;;) {
    const descriptor = attempt(`write ${name}`, () => openUnless("EEXIST", path, "wx"));
    if (descriptor !== undefined) return hold(path, name, descriptor);
    await outwait(path, name, patience);
  }
}
