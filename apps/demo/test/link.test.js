import fc from "fast-check";
import { expect, test } from "vitest";
import { linkTo, readLink } from "../src/link.ts";

const texts = fc.string({ unit: "binary" });
const problems = fc.record({
  command: fc.constantFrom("solve", "closed-form"),
  text: texts,
  options: fc.dictionary(
    fc.constantFrom("method", "set", "init"),
    texts.filter((text) => text.trim() !== ""),
    { noNullPrototype: true },
  ),
});

test("a link gives back its problem", () => {
  fc.assert(
    fc.property(problems, (problem) => void expect(readLink(linkTo(problem))).toEqual(problem)),
    { seed: 1 },
  );
});

const PROBLEM = { command: "solve", text: "u_t + α u u_x + u_xxx\n# KdV", options: { method: "tanh,cn", real: "on" } };

test("no link that is cut short is taken for a problem", () => {
  const link = linkTo(PROBLEM);
  for (let length = 1; length < link.length; length++)
    expect(readLink(link.slice(0, length)).message).toContain("damaged");
});

// People keep links, so this one must open in every later release.
const VERSION_1 =
  "#v=1&check=c5a6c15a&command=solve&text=u_t+%2B+%CE%B1+u+u_x+%2B+u_xxx%0A%23+KdV&method=tanh%2Ccn&real=on";

test("a link of version 1 opens, however it was encoded on the way", () => {
  expect(readLink(VERSION_1)).toEqual(PROBLEM);
  expect(readLink(VERSION_1.replaceAll("+", "%20").replace("%2C", ","))).toEqual(PROBLEM);
});

test.each([
  ["#v=2&command=solve&text=u_t", "newer"],
  ["#top", "no version"],
  ["#v=1&command=constructor&text=u_t", "none of the commands"],
  ["#v=1&command=solve", "no equation"],
  ["#v=1&command=solve&text=u_t&text=u_x", "twice"],
])("%s is refused", (link, cause) => {
  expect(readLink(link).message).toContain(cause);
});

test("a problem that is too long has no link", () => {
  expect(linkTo({ ...PROBLEM, text: "u".repeat(40_000) })).toBeUndefined();
});
