import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { examplesIn } from "../../examples/read.js";
import { measure } from "../harness.js";
import { figure, printRow } from "../timing.js";

export const title = "the examples of Bairagi (2021), with their proofs, beside a stored baseline of GiNaCDE";

const TARGET = { warm: 20, whole: 5, megabytes: 300 };
/** The loop whose processor time the baseline records for its own machine. */
const CALIBRATION = "let a=1n;for(let i=0;i<2e7;i++)a=(a*6364136223846793005n+1n)%18446744073709551557n";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const locate = ({ baseline }) => resolve(process.env.INIT_CWD ?? ".", baseline);
const EXAMPLES = examplesIn("bairagi");

/** The calibration, and the seconds of each case that GiNaCDE finishes. */
function readBaseline(file) {
  const text = readFileSync(file, "utf8");
  const rows = text.split("\n").map((line) => line.split("\t"));
  return {
    calibration: Number(/^# Calibration: ([\d.]+)/m.exec(text)?.[1]),
    seconds: new Map(rows.map(([id, time]) => [id, Number(time)]).filter(([, time]) => time > 0)),
  };
}

export function obstacle(options) {
  if (!options.baseline) return "Give a stored baseline with --baseline PATH.";
  const file = locate(options);
  try {
    const { calibration, seconds } = readBaseline(file);
    if (!(calibration > 0)) return `${file} has no line "# Calibration: N CPU seconds".`;
    return EXAMPLES.some(({ name }) => seconds.has(name)) ? undefined : `${file} times none of the examples.`;
  } catch (error) {
    return `Could not read ${file}: ${error.message}`;
  }
}

function node(args, input) {
  const env = { PATH: process.env.PATH };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, env, encoding: "utf8" });
  return status === 0 ? JSON.parse(stdout) : { failure: /^\w*Error\b.*/m.exec(stderr)?.[0] ?? `exit ${status}` };
}

function calibrate() {
  const script = `${CALIBRATION};const {user,system}=process.cpuUsage();console.log((user+system)/1e6)`;
  return [1, 2, 3].map(() => node(["-e", script])).sort((a, b) => a - b)[1];
}

export function run(options) {
  const { calibration, seconds } = readBaseline(locate(options));
  const examples = EXAMPLES;
  const scale = calibrate() / calibration;
  console.log(`GiNaCDE is not run. Its stored times are scaled to this machine by ${figure(scale)}.\n`);
  const probed = node([here("../examples-probe.js")], JSON.stringify(examples));
  if (probed.failure) {
    console.log(`FAILED: ${probed.failure}`);
    return false;
  }

  printRow("case".padEnd(40), ["stored ms", "warm ms", "command ms", "peak MB"]);
  const rows = examples.map(({ name, command, args, equations }, i) => {
    const { failure, milliseconds: whole, megabytes } = measure([command, ...args, "--", ...equations]);
    const stored = seconds.has(name) ? 1000 * scale * seconds.get(name) : undefined;
    const [warm, met] = [probed.milliseconds[i], megabytes < TARGET.megabytes];
    const verdict = failure ? `FAILED: ${failure}` : met ? "" : "MISSED";
    printRow(name.padEnd(40), [stored, warm, whole, megabytes].map(figure), verdict);
    return { stored, warm, whole, met };
  });

  const compared = rows.filter(({ stored }) => stored !== undefined);
  const total = (key) => compared.reduce((sum, row) => sum + row[key], 0);
  const [warm, whole] = [total("stored") / total("warm"), total("stored") / total("whole")];
  const totals = [...["stored", "warm", "whole"].map(total), undefined].map(figure);
  printRow(`the ${compared.length} that GiNaCDE finishes`.padEnd(40), totals);
  console.log(`\nSpeed-up on the stored baseline: ${figure(warm)} warm (target ${TARGET.warm}),`);
  console.log(`${figure(whole)} as whole commands (target ${TARGET.whole}).`);
  console.log(`The warm process, which ran every case, peaked at ${figure(probed.megabytes)} MB.`);
  return rows.every(({ met }) => met) && warm >= TARGET.warm && whole >= TARGET.whole;
}
