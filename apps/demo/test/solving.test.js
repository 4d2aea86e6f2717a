import { execFileSync } from "node:child_process";
import katex from "katex";
import { expect, test } from "vitest";
import { TASKS } from "../src/tasks.ts";
import { read } from "../src/worker/reading.ts";
import { solve } from "../src/worker/solving.ts";

const problem = (text, options = {}, command = "solve") => ({ command, text, options });
const solved = (...parts) => solve(problem(...parts), () => {});

function formulasIn(page) {
  const formulas = [];
  JSON.stringify(page, (key, value) => (key === "math" || key === "display" ? formulas.push(value) : value));
  return formulas;
}

function expectTypeset(page) {
  expect(formulasIn(page)).not.toEqual([]);
  for (const math of formulasIn(page)) katex.renderToString(math, { strict: "error" });
}

test.each(TASKS)("KaTeX sets every formula of $title, and the steps too", ({ example }) => {
  const { page } = solve(example, () => {});
  expect(page.steps.length + page.cards.length).toBeGreaterThan(1);
  expectTypeset(page);
});

test("a comparison is one formula", () => {
  const { heading } = solved("u_t + 6 u u_x + u_xxx").page.cards[1].forms[0];
  expect(heading).toEqual(["Periodic wave: real and bounded if ", { math: "0 < m < 1" }]);
});

test("a very long formula is cut on the page, and whole in a copy", () => {
  const result = solved("y' = y", { init: "y(0)=1", order: "200" }, "series");
  expectTypeset(result.page);
  expect(JSON.stringify(result.page)).toContain("cut short");
  expect(result.write("latex-excerpt", 0)).toContain("x^{200}");
});

test("a card of a closed form copies its own formula only", () => {
  const result = solved("y' = x + y^2", { init: "y(0)=0", "max-rank": "2" }, "closed-form");
  expect(JSON.parse(result.write("json", 0)).coefficients.y[2]).toBe("1/2");
});

test("an integral is shown as one", () => {
  expect(formulasIn(read(problem("u_t + u_xxx + int(u_yy, x)", {}, "bilinear")))[0]).toContain("\\int u_{yy} \\, dx");
});

test("the box may hold options, which the panel replaces", () => {
  const { commandLine, notes } = read(problem("--method cn --real\n-u_t = u_xx", { method: "tanh" }));
  expect(commandLine).toBe('exactwave solve --real --method tanh -- "-u_t = u_xx"');
  expect(notes).toEqual(["--method in the box is replaced by the option."]);
});

test.skipIf(process.platform === "win32").each(["$y'' = \\alpha y$", "diff(y(x), x$2) = y(x)", "y'' = y"])(
  "a shell passes %s on unchanged",
  (text) => {
    const line = read(problem(text)).commandLine.replace("exactwave solve", "printf %s");
    expect(execFileSync("sh", ["-c", line], { encoding: "utf8" })).toBe(text);
  },
);
