import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, InputError, parseFormula, parseProblem, printFormula } from "../src/index.ts";
import { parseRelation } from "../src/internal.ts";

const rows = ([table]) =>
  table
    .trim()
    .split("\n")
    .map((row) => row.split(" ⇒ "));
const table = (strings) => rows(strings.raw);
const shown = ({ problem }) => [
  problem.equations.map(({ left, right }) => `${printFormula(left)} = ${printFormula(right)}`),
  problem.functions,
  problem.variables,
];

test.each(table`
$\frac{\partial u}{\partial t} + 6uu_x + \partial_x^3 u = 0$ ⇒ u_t + 6 u u_x + u_xxx
\[ u_{t} + \alpha u^2u_x + u_{3x} = 0 , \] ⇒ u_t + alpha u^2 u_x + u_xxx
u_t + \frac12 u^2_x + u_xu_{xx} = 0. ⇒ u_t + 1/2 u_x^2 + u_x u_xx
\frac{\partial^2 u}{\partial x\,\partial t} = \sin 2u ⇒ u_xt = sin(2u)
iq_t + q_{xx} + 2\left|q\right|^2q = \bar{q}_x + q^* ⇒ I q_t + q_xx + 2 |q|^2 q = conj(q_x) + conj(q)
\mathrm{i}\hbar\psi_t = -\partial^2_x\psi + |\psi|^{2}\psi ⇒ I hbar psi_t = -psi_xx + |psi|^2 psi
\ddot x + \delta\dot{x} + x^3 = 0 ⇒ x_tt + delta x_t + x^3
\frac{d^2y}{dx^2} + y^{\prime} = y^{(4)} ⇒ y'' + y' = y''''
\partial_t u + \partial_x\left(u^2 + \partial_x\partial_x u\right) ⇒ u_t + (u^2 + u_xx)_x
\frac{\partial}{\partial t} u{\left(x,t \right)} = u^{2}{\left(x,t \right)} + u_x ⇒ u_t = u^2 + u_x
u_\tau + u_{\xi\xi} = e^{u} \qquad (2.1) ⇒ u_tau + u_{xi xi} = exp(u)
\begin{align} u_t &= v_x, \label{a} \\ v_t &= u_x \nonumber \\ &\quad + uv. \tag{2} \end{align} ⇒ u_t = v_x; v_t = u_x + u v
\left\{\begin{array}{l} u_t = v_x \\[2mm] v_t = u_x \end{array}\right. ⇒ u_t = v_x; v_t = u_x
pde := diff(u(x,t),t) + a[1]*diff(u(x,t),x$3) = 0; ⇒ u_t + a_1 u_xxx
sys := {D[2](u)(x,t) = D[1,1](v)(x,t), diff(v(x,t),t) = u(x,t)}: ⇒ u_t = v_xx; v_t = u
(D@@2)(y)(t) + D(y)(t) = y(t)^2 ⇒ y_tt + y_t = y^2
eq = I Derivative[0,1][q][x,t] + D[q[x,t],{x,2}] + \[Alpha] Abs[q[x,t]]^2 q[x,t] == 0; ⇒ I q_t + q_xx + alpha |q|^2 q
y''[x] + Derivative[1][y][x] == r y[x] (1 - y[x]) + E^y[x] ⇒ y'' + y' = r y (1 - y) + exp(y)
Eq(Derivative(u(x,t),(x,2)), u(x,t).diff(x).diff(t) + sp.Rational(1,2)*u(x,t)**2) ⇒ u_xx = u_xt + u^2/2
Diff(u,t,1)+pow(u,2)*Diff(conjugate(u),x,1) ⇒ u_t + u^2 diff(conj(u), x)
∂u/∂t − ∂²u/∂x² = αu − αu² ⇒ u_t - u_xx = alpha u - alpha u^2
∂u/∂t + ∂(u²)/∂x = D∂³u/∂x²∂t + ru(1 − u) ⇒ u_t + (u^2)_x = D u_xxt + r u (1 - u)
𝑢ₜ + 6𝑢·𝑢ₓ + ½𝑢ₓₓₓ = 0 ⇒ u_t + 6 u u_x + u_xxx/2
\phi_t = 1e-3 \mathrm{Sc} \varphi ⇒ phi_t = 0.001 Sc varphi
{\displaystyle \varphi _{tt}-\varphi _{xx}+\sin \varphi =0,} ⇒ varphi_tt - varphi_xx + sin(varphi)
u_t = \partial_x \sin 2u + \partial_x \tanh^2(u) ⇒ u_t = (sin(2u))_x + (tanh(u)^2)_x
ẍ + kx = 0 ⇒ x_tt + k x
y″ + μy′ = y³ ⇒ y'' + mu y' = y^3
u_t = α1*u_xx − Re*u² ⇒ u_t = alpha1 u_xx - Re u^2
∂u/∂t = a*∂²u/∂x² ⇒ u_t = a u_xx
`)("%s", (typed, plain) => expect(shown(parseProblem([typed]))).toEqual(shown(parseProblem(plain.split(";")))));

test.each(table`
2 k^{2} \operatorname{sech}^{2}\left(k x\right) ⇒ 2 k^2 sech(k x)^2
\frac{\sqrt{m}}{2}\tanh^2 x + \sqrt[3]{k}\,\tanh^{-1}(m) ⇒ sqrt(m)/2 tanh(x)^2 + k^(1/3) atanh(m)
k e^{-\mathrm{i} kx}\mathrm{e}^x \pi ⇒ k exp(-I k x) exp(x) pi
\operatorname{sn}\left(x, m\right) + {\rm cn}^2(x \mid m) ⇒ sn(x, m) + cn(x, m)^2
\wp'(x; k, m) + \left(\frac{k}{m}\right)^{\frac{1}{2}} ⇒ wpd(x, k, m) + sqrt(k/m)
\frac{x}{k}^2 + x \frac{1}{k} + \sin{\left(x \right)}^{2} ⇒ (x/k)^2 + x/k + sin(x)^2
\pi e^x(1 + k) ⇒ pi exp(x) (1 + k)
JacobiSN(x, k) + JacobiDN(x, sqrt(m)) ⇒ sn(x, k^2) + dn(x, m)
JacobiSN[x, m] + WeierstrassP[x, {k, m}] ⇒ sn(x, m) + wp(x, k, m)
Sqrt[k] Sech[x]^2 E^(-I Pi x) ArcTan[1.5*^-1] ⇒ sqrt(k) sech(x)^2 exp(-I pi x) atan(0.15)
x**Rational(1,2) + S(1)/3 + 1/pow(k, -2) ⇒ sqrt(x) + 1/3 + k^2
`)("the value of %s", (typed, plain) => {
  const point = new Map(Object.entries({ x: 0.7, k: 0.4, m: 0.3 }));
  const [a, b] = [typed, plain].map((text) => evaluate(parseFormula(text), point));
  expect(Math.hypot(a.re - b.re, a.im - b.im)).toBeLessThan(1e-12);
});

function errorOf(text) {
  try {
    parseProblem([text]);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  return undefined;
}

test.each(table`
u_t \pm u_x ⇒ \pm
u_t = \nabla^2 u ⇒ \nabla^2
u_t = \nabla u ⇒ \nabla
u_t = Δu ⇒ Δ
u_t = \hat{u} ⇒ \hat
u_t = u \text{for} x ⇒ \text{for}
u_t = \sin ku ⇒ \sin ku
u_t = \frac{\partial^2 u}{\partial x} ⇒ \frac{\partial^2 u}{\partial x}
\partial_t^\alpha u = u_x ⇒ ^\alpha
D_t^\alpha u = u_x ⇒ D_t^\alpha
u (\partial_t + \partial_x) ⇒ (\partial_t + \partial_x)
u_t = (\partial_x + \partial_x v) u ⇒ + \partial_x v
u_t = (1 - \partial_x^2)^{-1} u ⇒ ^{-1}
u_t = 1/(1 - \partial_x^2) u ⇒ \partial_x^2
u_t = \frac{\partial_x^2}{2} u ⇒ \partial_x^2
u_t = \sqrt{1 - \partial_x^2} u ⇒ \partial_x^2
u_t = \exp(\partial_x) u ⇒ \partial_x
u_t = (u + 1)^{2}_x \cdot 2 ⇒ (u + 1)^{2}_x
u_t = u \\ u_x ⇒ u_x
D[u[x,t],t] == g[u[x,t]] ⇒ g
u_t = u(x,t).subs(x, 1) ⇒ .subs
D[u[x,t],{x,j}] == 0 ⇒ x,j
u_t = a\left(t\right) u_x ⇒ a\left(t\right)
$u_t = u_x$ where ⇒ where
φ_t = ϕ ⇒ ϕ
α² + uₜ + ☃ ⇒ ☃
`)("%s is refused", (text, marked) => {
  const { place } = errorOf(text);
  expect([place.text, text.slice(place.start, place.end)]).toEqual([text, marked]);
});

test.each(table`
i\psi_t = \psi_{xx} ⇒ imaginary unit
u_t = \partial_x u^2 ⇒ derivative of the power
u_t = \partial_x u v ⇒ next factor only
u_t = \operatorname{sn}(u, k) ⇒ parameter m
u_t = \alpha Re u ⇒ product R*e
`)("%s has a note", (text, note) => expect(parseProblem([text]).notes.join()).toContain(note));

test.each(table`
{{u[x, t] -> Sech[x]}} ⇒ u(x,t) ⇒ sech(x)
u[x_, t_] := E^x ⇒ u(x,t) ⇒ exp(x)
sol := u(x,t) = tanh(x); ⇒ u(x,t) ⇒ tanh(x)
Eq(u(x, t), x**2) ⇒ u(x,t) ⇒ x^2
$\psi(x,t) = \alpha x$. ⇒ psi(x,t) ⇒ alpha*x
(D@@2)(y)(0) = 1 ⇒ y''(0) ⇒ 1
\dot y(0) = \frac12 ⇒ y_t(0) ⇒ 1/2
`)("the option %s", (text, left, right) => {
  const { signs, sides } = parseRelation(text);
  expect([signs, sides[0].spell(), printFormula(sides[1].read())]).toEqual([["="], left, right]);
});

test("a flux under a derivative is not split into a function and a factor", () => {
  for (const flux of ["f(u)", "g(u)", "F(u^2)"]) expect(errorOf(`u_t + ∂_x ${flux} = 0`)).toBeDefined();
});

test("braces around a fraction need no note", () =>
  expect(parseProblem([String.raw`u_t = u{\frac {\partial u}{\partial x}}`]).notes).toEqual([]));

test("an order in square brackets is not the point", () =>
  expect(parseRelation("Derivative[2][y][0] == 1", { atPoint: true }).sides[0].spell()).toBe("y''(0)"));

test("y[0] is a value in an initial condition, and a name elsewhere", () => {
  expect([true, false].map((atPoint) => parseRelation("y[0] == 1", { atPoint }).sides[0].spell())).toEqual([
    "y(0)",
    "y_0",
  ]);
});

test("any text is either read or refused as bad input", () => {
  const words = String.raw`u x d e D 2 _x ^ ' ( ) {} {u} (x) [1] [u] | , + - * / = := ; . $ \\ \frac \partial \sqrt \bar \dot \sin \wp ∂ ² √ Eq .diff Derivative JacobiSN`;
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...words.split(" ")), { maxLength: 7 }),
      (parts) => void errorOf(parts.join(" ")),
    ),
    { seed: 3, numRuns: 5000 },
  );
});

test("a capitalised name is known straight after a number", () => {
  expect(shown(parseProblem(["u_t = 2Sin(u) + 2Pi u_x"]))).toEqual(shown(parseProblem(["u_t = 2 sin(u) + 2 pi u_x"])));
});

test.each(table`
u_t = Piu_xx ⇒ u_t = pi u_xx
u_t = u_{xx_x} ⇒ u_t = u_xxx
Eq(u_t + √u, u_xx) ⇒ u_t + sqrt(u) = u_xx
diff(u(x, t), t) = a__1*diff(u(x, t), x$2); ⇒ u_t = a_1 u_xx
`)("%s is read as %s", (given, plain) => expect(shown(parseProblem([given]))).toEqual(shown(parseProblem([plain]))));

test("diff(u, xx) is refused unless xx is declared", () => {
  expect(() => parseProblem(["u_t = diff(u, xx)"])).toThrow(/one variable or several/);
  expect(parseProblem(["u_t = diff(u, xx)"], { variables: ["xx", "t"] }).problem.variables).toEqual(["xx", "t"]);
});

test("pi is no variable in a subscript", () => {
  expect(parseProblem(["u_pixt = exp(u)"]).problem.variables).not.toContain("pi");
});
