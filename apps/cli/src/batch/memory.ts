import type * as V8 from "node:v8";
import { runInNewContext } from "node:vm";

const LOOK_MILLISECONDS = 10;
/** Garbage is not collected again until the heap has grown by this factor, or a job near its limit would do little else. */
const GROWTH = 1.2;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would load it for every command
const v8 = () => require("node:v8") as typeof V8;

let collectGarbage: (() => void) | undefined;

function usedMegabytes(): number {
  const { used_heap_size, external_memory } = v8().getHeapStatistics();
  return (used_heap_size + external_memory) / 2 ** 20;
}

function liveMegabytes(): number {
  if (!collectGarbage) {
    v8().setFlagsFromString("--expose-gc");
    collectGarbage = runInNewContext("gc") as () => void;
  }
  collectGarbage();
  return usedMegabytes();
}

let lastSwept = 0;

function oldMegabytes(): number {
  const spaces = v8()
    .getHeapSpaceStatistics()
    .filter(({ space_name }) => !space_name.startsWith("new_"));
  return spaces.reduce((total, { space_used_size }) => total + space_used_size, 0) / 2 ** 20;
}

/** For between jobs. By itself, V8 lets their garbage grow to several times what is live, so a long batch would too. */
export function sweep(spareMegabytes: number): void {
  if (oldMegabytes() < lastSwept + spareMegabytes) return;
  liveMegabytes();
  lastSwept = oldMegabytes();
}

/** A signal that aborts when this thread holds more than the limit. Garbage, perhaps of earlier jobs, does not count. */
export class MemoryWatch {
  readonly #limit: number;
  #alarm: number;
  #nextLook = Date.now() + LOOK_MILLISECONDS;
  wasExceeded = false;

  constructor(megabytes: number) {
    this.#limit = this.#alarm = megabytes;
  }

  get aborted(): boolean {
    if (this.wasExceeded || Date.now() < this.#nextLook) return this.wasExceeded;
    if (usedMegabytes() > this.#alarm) {
      const live = liveMegabytes();
      this.wasExceeded = live > this.#limit;
      this.#alarm = Math.max(this.#limit, GROWTH * live);
    }
    this.#nextLook = Date.now() + LOOK_MILLISECONDS;
    return this.wasExceeded;
  }
}
