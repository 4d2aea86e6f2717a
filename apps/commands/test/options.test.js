import { expect, test } from "vitest";
import { commandNamed, flagsOf, settingsOf } from "../src/index.ts";
import { assignments, list } from "../src/values.ts";

test("lists split only at commas outside brackets", () => {
  expect(list("a, sn(z, m)*(b + f(1, 2)),c", ["first"])).toEqual(["first", "a", "sn(z, m)*(b + f(1, 2))", "c"]);
});

test("LaTeX's thin space does not split a list", () => {
  expect(list("$a\\,<0$,b>0")).toEqual(["$a\\,<0$", "b>0"]);
});

test("any name can be assigned", () => {
  expect(Object.keys(assignments("__proto__=1,constructor=cn(1, m)"))).toEqual(["__proto__", "constructor"]);
});

const flags = (...words) => flagsOf(commandNamed("solve"), settingsOf(words));

test("words are read as the command line reads them", () => {
  expect(flags("--method", "tanh", "--real", "--method=cn", "--constants", "-1,0", "--solve-for", "none")).toEqual({
    method: ["tanh", "cn"],
    real: true,
    constants: ["-1", "0"],
    solveFor: [],
  });
});

test.each([
  [["tanh"], "'tanh' is not an option"],
  [["--metod", "tanh"], "solve has no option --metod"],
  [["--method", "--real"], "--method needs a value"],
  [["--real", "yes"], "--real takes no value"],
  [["--parts", "all"], "positive, negative, both"],
  [["--ode-only", "--system-only"], "cannot be used with"],
])("%j is refused", (words, cause) => {
  expect(() => flags(...words)).toThrow(cause);
});
