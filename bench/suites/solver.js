import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { SINGULAR_IS_MISSING, singularVersion } from "../../scripts/singular.js";
import { figure, printRow } from "../timing.js";

export const title = "polynomial systems, warm, beside Singular's best route";

const TARGET = { mean: 2, worst: 1 / 3, megabytes: 500 };
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function locate({ cases }) {
  const file = resolve(process.env.INIT_CWD ?? ".", cases);
  return { file, oracle: resolve(dirname(file), "../oracle") };
}

export function obstacle(options) {
  if (!options.cases) return "Give a file of systems with --cases PATH.";
  const { file, oracle } = locate(options);
  try {
    const systems = JSON.parse(readFileSync(file, "utf8"));
    if (!systems.every?.((system) => system.id && system.equations && system.args && system.functions))
      return `${file} is not a list of systems, each with id, equations, functions and args.`;
  } catch (error) {
    return `Could not read ${file}: ${error.message}`;
  }
  if (!existsSync(resolve(oracle, "singular.py")))
    return `There is no singular.py, with Singular's routes, in ${oracle}.`;
  if (spawnSync("python3", ["--version"]).error) return "python3 is not on the PATH.";
  return singularVersion() ? undefined : SINGULAR_IS_MISSING;
}

function probe(command, args, system) {
  const { status, stdout, stderr } = spawnSync(command, args, { input: JSON.stringify(system), encoding: "utf8" });
  return status === 0 ? JSON.parse(stdout) : { failure: /^\w*Error\b.*/m.exec(stderr)?.[0] ?? `exit ${status}` };
}

export function run(options) {
  const { file, oracle } = locate(options);
  const speedUps = [];
  let met = true;
  printRow("system", ["ms", "Singular ms", "speed-up", "peak MB"], `route in Singular ${singularVersion()}`);
  for (const system of JSON.parse(readFileSync(file, "utf8"))) {
    const ours = probe(process.execPath, [here("../solver-probe.js")], system);
    const skip = system.id.startsWith("hard-") && !options.hard;
    const peer = skip ? { route: "not run" } : probe("python3", [here("../singular-probe.py"), oracle], system);
    const failure = ours.failure ?? peer.failure;
    const speedUp = failure || peer.milliseconds === undefined ? undefined : peer.milliseconds / ours.milliseconds;
    if (speedUp !== undefined) speedUps.push(speedUp);
    const missed = Boolean(failure) || speedUp < TARGET.worst || ours.megabytes >= TARGET.megabytes;
    met &&= !missed;
    const cells = [ours.milliseconds, peer.milliseconds, speedUp, ours.megabytes].map(figure);
    printRow(system.id, cells, failure ? `FAILED: ${failure}` : `${peer.route}${missed ? " MISSED" : ""}`);
  }
  const mean = Math.exp(speedUps.reduce((sum, value) => sum + Math.log(value), 0) / speedUps.length);
  console.log(`\nSpeed-up on ${speedUps.length} systems: geometric mean ${figure(mean)} (target ${TARGET.mean}),`);
  console.log(`least ${figure(Math.min(...speedUps))} (target ${figure(TARGET.worst)}).`);
  return met && mean >= TARGET.mean;
}
