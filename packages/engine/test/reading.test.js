import { format } from "@exactwave/output-formatters";
import { expect, test } from "vitest";
import { algebraic, bilinear, closedForm, series, solve, verify } from "../src/index.ts";

const tex = String.raw;
const [BURGERS, PRODUCT] = ["u_t + a u u_x = u_xx", "b(c + 1)"];
const set = { a: PRODUCT };

test.each([
  ["an algebraic system", () => algebraic([`x = ${PRODUCT}`])],
  ["--nonzero", () => algebraic(["x = b c"], { nonzero: [PRODUCT] })],
  ["algebraic --set", () => algebraic(["x = a"], { set })],
  ["solve --set", () => solve([BURGERS], { set, stopAt: "ode" })],
  ["--wave", () => solve([BURGERS], { wave: { t: PRODUCT }, stopAt: "ode" })],
  ["--assume", () => solve(["u_t + b u u_x = c u_xx"], { assume: [`${PRODUCT} > 0`], stopAt: "ode" })],
  ["bilinear --set", () => bilinear([BURGERS], { set })],
  ["--solution", () => verify([BURGERS], { solutions: [`u = ${PRODUCT}`] })],
  ["--where", () => verify([BURGERS], { solutions: ["u = a"], where: [`a = ${PRODUCT}`] })],
  ["--init", () => series(["y' = y"], { init: [`y(0) = ${PRODUCT}`] })],
  ["--rate", () => closedForm(["y' = y"], { init: ["y(0) = 1"], rate: PRODUCT, maxRank: 1 })],
])("%s carries the reader's notes", (_, run) =>
  expect(run().notes).toContain("b(...) is read as the product b*(...)."),
);

test.each([
  ["x = i", "write I"],
  [tex`x = \frac{i}{2}`, "i is read as the imaginary unit"],
  ["x = uu_x", "the product is u*u_x"],
  ["xy = 2", "the product is x*y"],
])("algebraic has a note on %s", (text, note) => expect(algebraic([text]).notes.join()).toContain(note));

test("a name that the user listed, or a Greek one, needs no note", () =>
  expect(algebraic(["xy = mu"], { unknowns: ["xy"] }).notes).toEqual([]));

const MKDV = "u_t + alpha u^2 u_x + u_xxx";
const assuming = (text) => solve([MKDV], { assume: [text], real: true, methods: ["tanh", "sech"] });

test.each([tex`$\alpha \lt 0$`, tex`0 \gt \alpha`, tex`\alpha \leq 0`, "0 ≥ α"])("--assume %s", (text) => {
  const { solutions, notes } = assuming(text);
  expect(solutions).toEqual(assuming("alpha < 0").solutions);
  expect(solutions).not.toEqual(assuming("alpha > 0").solutions);
  expect(notes.join().includes("taken as strict")).toBe(/leq|≥/.test(text));
});

test("--assume with ≠ leaves out the families that need equality", () => {
  const fixed = (assume) =>
    solve(["u_t + u u_x + u_xx + a u_xxx + u_xxxx"], { assume, methods: ["tanh"] }).solutions.length;
  expect(fixed(["a ≠ 0"])).toBeLessThan(fixed([]));
  expect(fixed([tex`a \ne 7`])).toBe(fixed([]));
});

test.each([
  [tex`$0 \lt k \le 1$`, 2, 0],
  ["k ⩾ 0", 1, 0],
  [tex`k \neq 0`, 0, 1],
  [tex`k \not= 0`, 0, 1],
])("--where %s", (text, positive, nonzero) => {
  const { claim } = verify([BURGERS], { solutions: ["u = k"], where: [text] });
  expect([claim.positive.length, claim.nonzero.length]).toEqual([positive, nonzero]);
});

test("the steps of a two-function form are mathematics in LaTeX", () => {
  const [steps] = format(bilinear(["I q_t + q_xx + 2 |q|^2 q"], { steps: true }), "latex").split("{Bilinear form}");
  expect(steps).toContain(tex`D_{x}^{2} f \cdot f - 2 g \cdot \overline{g} = 0`);
  expect(steps).not.toContain("Dx");
});
