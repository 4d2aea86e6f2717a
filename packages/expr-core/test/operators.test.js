import { expect, test } from "vitest";
import { Coefficients, difference, expandDerivatives, mapChildren, parseProblem, symbol } from "../src/index.ts";

const table = ({ raw }) =>
  raw[0]
    .trim()
    .split("\n")
    .map((row) => row.split(" ⇒ "));

const named = (expr) =>
  expr.kind === "derivative"
    ? symbol(`${expr.operand.name}_${expr.variables.toSorted().join("")}`)
    : mapChildren(expr, named);

function residual(text, variables) {
  const { equations, functions } = parseProblem([text], { variables }).problem;
  return named(expandDerivatives(difference(equations[0].left, equations[0].right), functions));
}

const agree = (typed, plain, variables) =>
  new Coefficients().toRatio(difference(residual(typed, variables), residual(plain, variables))).isZero;

test.each(table`
(\partial_t + c \partial_x) u = 0 ⇒ u_t + c u_x
\left(\partial_t^2 - \partial_x^2\right) u(x,t) = u^3 ⇒ u_tt - u_xx = u^3
(1 - \partial_x^2) u_t ⇒ u_t - u_xxt
\partial_x (u_t + u u_x) ⇒ u_xt + u_x^2 + u u_xx
\partial_t u = r u - (1 + \partial_x^2)^2 u ⇒ u_t = r u - u - 2 u_xx - u_xxxx
(\partial_t - \partial_x)(\partial_t + u\partial_x) u ⇒ (u_t + u u_x)_t - (u_t + u u_x)_x
\partial_t (1 - \partial_x^2) u^2 ⇒ (u^2)_t - (u^2)_xxt
\left[-\frac{\partial}{\partial t} + \frac12 {\partial^2 \over \partial x^2} - \frac{a}{b}\right] u ⇒ -u_t + u_xx/2 - a u/b
u_t = (\partial_x + |a - b|) u ⇒ u_t = u_x + |a - b| u
u_t = 2 - a(∂/∂x + 1)u ⇒ u_t = 2 - a u_x - a u
`)("%s", (typed, plain) => expect(agree(typed, plain)).toBe(true));

test.each(table`
u_t = \Delta u ⇒ u_t = u_xx + u_yy
u_t = D∇²u ⇒ u_t = D u_xx + D u_yy
u_t = DΔu ⇒ u_t = D u_xx + D u_yy
u_t = -\nabla^{4} u ⇒ u_t = -u_xxxx - 2 u_xxyy - u_yyyy
u_t = \Delta u - \Delta^2 u ⇒ u_t = u_xx + u_yy - u_xxxx - 2 u_xxyy - u_yyyy
u_t = \Delta(u^3 - \Delta u) ⇒ u_t = (u^3)_xx + (u^3)_yy - u_xxxx - 2 u_xxyy - u_yyyy
(\partial_t^2 - c^2 \nabla^2 + 1) u ⇒ u_tt - c^2 u_xx - c^2 u_yy + u
u_t = \Delta \cdot u + \Delta^2 u_x ⇒ u_t = Delta u + Delta^2 u_x
`)("in the plane, %s", (typed, plain) => expect(agree(typed, plain, ["x", "y", "t"])).toBe(true));

test("a Laplacian needs Cartesian variables", () => {
  expect(() => parseProblem(["u_t = Δu"])).toThrow(
    expect.objectContaining({ hint: expect.stringMatching(/--variables x,y,t.*\\cdot/) }),
  );
  expect(() => parseProblem(["u_t = Δu"], { variables: ["r", "t"] })).toThrow(/Cartesian/);
});

test("each reading of Delta has a note", () => {
  expect(parseProblem(["u_t = Δu"], { variables: ["x", "y", "t"] }).notes.join()).toContain("Laplacian in x, y.");
  expect(parseProblem(["u_t = Δ^2 u"]).notes.join()).toContain("Delta is read as a parameter");
});

test("a power of a sum that would fill the memory is refused", () =>
  expect(() => parseProblem(["(∂_t + ∂_x)^{50} u"])).toThrow(/limit of 20000/));
