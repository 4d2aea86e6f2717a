import { examplesIn } from "../../examples/read.js";
import { measure, median } from "../harness.js";
import { figure, printRow } from "../timing.js";

export const title = "named equations from the literature, as whole commands with no options";

const TARGET = { median: 10, slowest: 150, megabytes: 500 };

export function run() {
  const examples = examplesIn("literature");
  printRow("case", ["ms", "node -e 0", "ratio", "peak MB"]);
  const rows = examples.map(({ name, command, equations, tags = [] }) => {
    const statuses = tags.includes("partial") ? [0, 3] : [0];
    const { failure, milliseconds, baseline, ratio, megabytes } = measure([command, "--", ...equations], statuses);
    const met = !failure && ratio <= TARGET.slowest && megabytes < TARGET.megabytes;
    const verdict = failure ? `FAILED: ${failure}` : met ? "" : "MISSED";
    printRow(name, [milliseconds, baseline, ratio, megabytes].map(figure), verdict);
    // A case that fails must not improve the median by dropping out of it.
    return { ratio: ratio ?? Infinity, met };
  });

  const ratios = rows.map(({ ratio }) => ratio);
  console.log(`\nMedian ratio ${figure(median(ratios))} (target ${TARGET.median}),`);
  console.log(`slowest ${figure(Math.max(...ratios))} (target ${TARGET.slowest}, each under ${TARGET.megabytes} MB).`);
  return rows.every(({ met }) => met) && median(ratios) <= TARGET.median;
}
