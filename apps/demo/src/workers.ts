// The page's side of its workers. The engine is synchronous, so the only way to stop it at once is to end its worker.
import { type Remote, wrap } from "comlink";
import type { Fault } from "./problem.ts";
import type { Service } from "./worker/main.ts";

export interface Hired {
  readonly service: Remote<Service>;
  /** Settles only if the worker cannot be loaded, or dies. */
  readonly failure: Promise<Fault>;
  /** Its calls that are still open never settle. */
  dismiss(): void;
}

function start(): Hired {
  const worker = new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" });
  const fault = { message: "the solver could not be loaded, or has stopped", hint: "Try again, or reload the page." };
  return {
    service: wrap<Service>(worker),
    failure: new Promise((resolve) => worker.addEventListener("error", () => resolve(fault))),
    dismiss: () => worker.terminate(),
  };
}

let spare: Hired | undefined;

export function hire(): Hired {
  const hired = spare ?? start();
  spare = undefined;
  return hired;
}

/** Loads a worker while the page is idle, so that the next problem need not wait for one. */
export function prepareSpare(): void {
  spare ??= start();
}
