// Each judge must be able to fail.
import { solve } from "@exactwave/engine";
import { expect, test } from "vitest";
import { asJson } from "../../packages/engine/test/run.js";
import { Draw } from "../draw.js";
import { codeOf } from "../mutation/judge.js";
import { compare } from "../trials/invariance.js";
import { outcomeOf } from "../trials/planted.js";
import { agreement } from "../trials/verifier.js";
import { judgeOf } from "../waves/judge.js";

const KDV = ["u_t + 6 u u_x + u_xxx"];
const soliton = (height) => ({ kind: "plain", fields: { u: `${height}*sech(x - 4*t + 1/3)^2` } });
const report = asJson(solve(KDV));
const withoutSoliton = { ...report, solutions: report.solutions.slice(1) };

test("the numerical judge tells a soliton from one that is a little too high", () => {
  expect(["2", "2001/1000"].map((height) => judgeOf(KDV)(soliton(height), new Draw(0)))).toEqual(["true", "false"]);
});

test("it finds a formula that holds for one sign only", () => {
  expect(judgeOf(["u_x = sqrt(u)"])({ fields: { u: "(x + a)^2/4" } }, new Draw(0), 12)).toBe("false");
});

test("a planted soliton is lost if only its cnoidal wave is listed", () => {
  expect(outcomeOf(report, soliton(2), new Draw(0))).toBe("found: plain");
  expect(() => outcomeOf(withoutSoliton, soliton(2), new Draw(0))).toThrow(/a lost solution/);
});

test("two reports differ if a family is missing, or is another", () => {
  const comparedWith = (other) => () => compare(report, other, (family) => family, new Draw(0));
  expect(comparedWith(report)).not.toThrow();
  expect(comparedWith(withoutSoliton)).toThrow(/3 families became 2/);
  expect(comparedWith(asJson(solve(["u_t + 5 u u_x + u_xxx"])))).toThrow(/a lost family/);
});

test("a verdict may not contradict the judge", () => {
  expect(() => agreement("solution", "false")).toThrow();
  expect(() => agreement("not-a-solution", "true")).toThrow();
});

test("a parser may throw only its own errors", () => {
  expect(() => codeOf(new TypeError("cannot read properties"))).toThrow(TypeError);
});
