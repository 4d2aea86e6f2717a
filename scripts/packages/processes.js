import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { promisify } from "node:util";

/** What npm tells a script about itself and this checkout. A user's own shell has none of it. */
const FROM_NPM_RUN = /^(INIT_CWD|npm_(command|package_.*|lifecycle_.*|config_(local_prefix|loglevel)))$/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_NPM_RUN.test(name)));

/** The standard output of a program. If it fails, the error holds all that it wrote. */
export async function outputOf(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Like `Promise.all` over `items.map(work)`, with one item at a time on each core. */
export async function onEachCore(items, work) {
  const waiting = items.entries();
  const results = [];
  const worker = async () => {
    for (const [index, item] of waiting) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
  return results;
}
