import { expect, test } from "vitest";
import { solve, SolverError } from "../src/index.ts";

const names = (count) => Array.from({ length: count }, (_, i) => `a${i}`);

test.each([
  ["a large power", "(u+v+w)^99999", 10_000],
  ["a tower of powers", "x - 9^9^9^9", 10_000],
  ["open brackets", "(".repeat(100_000), 200],
  ["a long number", `x - ${"1".repeat(20_001)}`, 20_000],
  ["many names", names(501).join(" + "), 500],
  ["a long text", `a${" ".repeat(500_000)}`, 500_000],
  ["a wide product", [..."abcde"].map((name) => `(1 + ${name})^10`).join("*"), 100_000],
])("%s is refused, with its limit", (_, text, limit) => {
  const refusal = { code: "too-large", message: expect.stringContaining(`limit of ${limit}`) };
  expect(() => solve([text])).toThrow(SolverError);
  expect(() => solve([text])).toThrow(expect.objectContaining(refusal));
});
