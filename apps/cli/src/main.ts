import { HAND_OVER } from "./batch/hand-over.ts";
import { perform } from "./batch/perform.ts";
import { printFailure } from "./failure.ts";
import { run } from "./program.ts";

function runCommandLine(): void {
  try {
    const status = run(process.argv.slice(2));
    if (typeof status === "number") process.exitCode = status;
    else void status.then((code) => (process.exitCode = code));
  } catch (error) {
    process.exitCode = printFailure(error);
  }
}

const handOver: unknown = Reflect.get(globalThis, HAND_OVER);
if (typeof handOver === "function") handOver(perform);
else runCommandLine();
