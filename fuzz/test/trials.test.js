import { readdirSync } from "node:fs";
import { test } from "vitest";

test.each(readdirSync(new URL("../trials", import.meta.url)))("the first trials of %s", async (file) => {
  const { QUICK_COUNT, trial } = await import(`../trials/${file.replace(/\.js$/, "")}.js`);
  for (let seed = 0; seed < QUICK_COUNT; seed++) trial(seed);
});
