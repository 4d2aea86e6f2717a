import { describe, expect, test } from "vitest";
import { commandNamed, flagsOf, settingsOf, SHARED_OPTIONS } from "../apps/commands/src/index.ts";
import { allExamples, examplesIn } from "../examples/read.js";
import { lists } from "../packages/engine/test/membership.js";
import { asJson } from "../packages/engine/test/run.js";
import { Coefficients, parseFormula } from "../packages/expr-core/src/index.ts";

const isWanted = ({ tags }) => Boolean(process.env.ALL_EXAMPLES) || !tags?.includes("slow");

function expectForm(report, { form, transformation }) {
  const ratio = new Coefficients().toRatio(parseFormula(`(${report.form})/(${form})`));
  expect(ratio.isZero || ratio.variables).toEqual([]);
  expect(report.transformation).toEqual(transformation);
}

function expectSeries(report, { coefficients }) {
  const read = (terms) => terms.map((term) => new Coefficients().toRatio(parseFormula(term)).toString());
  for (const [name, terms] of Object.entries(coefficients))
    expect(read(report.coefficients[name])).toEqual(read(terms));
}

function runExample({ command: name, equations, args }) {
  const { options, run } = commandNamed(name);
  return asJson(run(equations, flagsOf({ name, options: [...options, ...SHARED_OPTIONS] }, settingsOf(args)), {}));
}

describe("the examples", () => {
  test.each(allExamples().filter(isWanted))("$file: $name", (example) => {
    const report = runExample(example);
    if (!example.tags?.includes("partial")) expect(report.status).toBe("complete");
    if (example.form) return expectForm(report, example);
    if (example.coefficients) return expectSeries(report, example);
    if (example.expect.length === 0) expect(report.solutions).toEqual([]);
    expect(example.expect.filter((family) => !lists(report, family))).toEqual([]);
  });
});

test("all 18 rows of Baldwin's Table 3 are there", () => {
  expect(examplesIn("baldwin").filter(({ tags }) => tags?.includes("table-3"))).toHaveLength(18);
});
