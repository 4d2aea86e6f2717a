// The page against the command line: every eighth example, or with ALL_EXAMPLES=1 all of them.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { allExamples } from "../../../examples/read.js";
import { linkTo, useSite } from "./site.js";

const CLI = fileURLToPath(new URL("../../cli/dist/exactwave.js", import.meta.url));
const examples = allExamples().filter(
  ({ tags }, index) => process.env.ALL_EXAMPLES || (index % 8 === 0 && !tags?.includes("slow")),
);

const { open } = useSite();

const run = (...args) => spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8", maxBuffer: 2 ** 28 }).stdout;

async function choose(page, { title, args, equations }) {
  await page.locator("button", { hasText: "Examples" }).click();
  await page.locator("dialog input").fill(title);
  const entries = page.locator("dialog li");
  await entries.first().waitFor();
  const shown = await entries.evaluateAll((items) =>
    items.map((item) => ["small", "code"].map((part) => item.querySelector(part).textContent)),
  );
  const bare = (text) => text.replaceAll(" = 0", "");
  const argsIn = (detail) => detail.replace(/^.*?( --|$)/, "$1").trim();
  await entries
    .nth(
      shown.findIndex(
        ([detail, text]) => argsIn(detail) === args.join(" ") && bare(text) === bare(equations.join(";  ")),
      ),
    )
    .click();
}

test("the gallery's examples give the command line's JSON", { timeout: 60_000 * examples.length }, async () => {
  const page = await open(linkTo(""), { reducedMotion: "reduce", viewport: { width: 900, height: 400 } });
  for (const example of examples) {
    const { name, command, args, equations } = example;
    await choose(page, example);
    await page.locator(".whole select").selectOption("json");
    await page.locator(".whole .copy").click();
    await page.locator(".whole .copy", { hasText: "Copied" }).waitFor();
    const json = await page.evaluate(() => navigator.clipboard.readText());
    expect.soft(json, name).toBe(run(command, "--format", "json", ...args, "--", ...equations));
    const { solutions = [] } = JSON.parse(json);
    await expect.poll(() => page.locator("article").count()).toBeGreaterThanOrEqual(solutions.length);
    expect.soft(await page.locator(".katex-error").count(), name).toBe(0);
  }
});
