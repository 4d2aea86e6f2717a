import { UsageError } from "@exactwave/commands";
import { expect, test } from "vitest";
import { explain } from "../src/errors.ts";

test("an unexpected error is called a bug, and has no stack trace", () => {
  const { status, text } = explain(new TypeError("x is undefined"));
  expect(status).toBe(4);
  expect(text).toMatch(/^internal error: x is undefined\n.*this is a bug.*\n$/);
});

test.each(["", "𝛼 +\tβ\n+ ", "a + ".repeat(100)])("the caret is under the place (%#)", (before) => {
  const place = { text: `${before}?? ${"+ b".repeat(100)}`, start: before.length, end: before.length + 2 };
  const [, line, carets] = explain(new UsageError("what is this?", undefined, place)).text.split("\n");
  expect(carets).toBe(`${" ".repeat([...line].indexOf("?"))}^^`);
  expect([...line].length).toBeLessThanOrEqual(80);
});
