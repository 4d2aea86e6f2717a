import { expect, test } from "vitest";
import { algebraic, bilinear, closedForm, InputError, series, solve, verify } from "../src/index.ts";

const KDV = ["u_t + 6 u u_x + u_xxx"];
const RICCATI = [["y' = y^2 + 1"], { init: ["y(0)=0"] }];
const names = (count) => Array.from({ length: count }, (_, i) => `a${i}`);

function refusalOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return [error.code, Number(/limit of (\d+)/.exec(error.message)?.[1])];
  }
  return "no refusal";
}

const READERS = {
  solve: (text) => solve([`u_t = ${text}`]),
  bilinear: (text) => bilinear([`u_t = ${text}`]),
  verify: (text) => verify(KDV, { solutions: [`u = ${text}`] }),
  series: (text) => series([`y' = ${text}`], RICCATI[1]),
  algebraic: (text) => algebraic([`u = ${text}`]),
};

test.each([
  ["a large power", "(u+v+w)^99999", "exponent-too-large", 10_000],
  ["a tower of powers", "9^9^9^9", "number-too-large", 20_000],
  ["a power of a power", "((a^200 + 1)^2)^200", "exponent-too-large", 10_000],
  ["a high derivative", "diff(u, x, 10^9)", "order-too-high", 100],
  ["open brackets", "(".repeat(100_000), "too-deep", 200],
  ["a long number", "1".repeat(20_001), "number-too-large", 20_000],
  ["a computed number", "(10^9000)^3", "number-too-large", 20_000],
  ["a long name", "q".repeat(201), "too-long", 200],
  ["many names", names(501).join(" + "), "too-long", 500],
  ["a long sum", Array(20_001).fill("a").join("+"), "too-long", 20_000],
  ["a long text", `a${" ".repeat(500_000)}`, "too-long", 500_000],
  ["a wide power", `(${names(30).join("+")})^6`, "too-many-terms", 100_000],
])("%s is refused by every command, with its limit", (_, text, code, limit) => {
  for (const [name, read] of Object.entries(READERS)) {
    expect(
      refusalOf(() => read(text)),
      name,
    ).toEqual([code, limit]);
  }
});

test.each([
  ["equations", () => algebraic(Array(1001).fill("x = 1")), "too-long", 1000],
  ["terms of a series", () => series(RICCATI[0], { ...RICCATI[1], order: 2001 }), "too-large", 2000],
  ["solitons", () => bilinear(KDV, { solitons: 11 }), "too-large", 10],
  ["degrees", () => solve(KDV, { degree: "41" }), "too-large", 40],
  ["coefficients", () => solve(KDV, { methods: ["f-expansion"], aux: names(22) }), "too-large", 21],
  ["exponentials", () => closedForm(RICCATI[0], { ...RICCATI[1], maxRank: 21 }), "too-large", 20],
])("too many %s are refused, with the limit", (_, action, code, limit) => {
  expect(refusalOf(action)).toEqual([code, limit]);
});

test("input near the limits is read", () => {
  const nested = `${"(".repeat(150)}x${")".repeat(150)}`;
  expect(algebraic([`${nested} = ${"7".repeat(19_000)}`]).solutions).toHaveLength(1);
  expect(verify(["diff(u, x, 100) = u"], { solutions: ["u = exp(-x)"] }).verdict).toBe("solution");
});
