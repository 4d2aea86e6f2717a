import { expect, test } from "vitest";
import { readProblemFile } from "../src/problem-file/read.ts";

const read = (contents) => readProblemFile(Buffer.from(contents), "f").equations.map(({ text }) => text);
const KDV = "u_t + 6 u u_x + u_xxx = 0";

test.each([
  "KdV",
  "Korteweg-de Vries equation",
  "Burgers' equation (1948)",
  "The (2+1)-dimensional case, for u",
  "Schrödinger\n===========",
  "KdV - shallow water",
  "Schrödinger – notes",
  "Title: alpha = 6",
  "% a remark, with = in it",
  "// a remark",
  "(* two\nlines *)",
])("%j above an equation is not one", (head) => expect(read(`${head}\n${KDV}\n`)).toEqual([KDV]));

test.each(["alpha x - beta", "mass - 2", "x y", "sin(x) + cos(y)", "mass speed = 2", "q_t = q^*"])(
  "%j is an equation",
  (first) => expect(read(`${first}\nx = 1`)).toEqual([first, "x = 1"]),
);

test.each([
  "u_t + 6 u u_x \\\n+ u_xxx = 0",
  "u_t + 6 u ...\nu_x + u_xxx = 0",
  "u_t + 6 u u_x +\r\nu_xxx = 0",
  "u_t + 6 u u_x # nonlinear\n+ u_xxx\n= 0 % dispersive",
])("%j is one equation", (text) => expect(read(text)).toEqual([KDV]));

test("open brackets, environments and an indented minus continue a line", () => {
  expect(read("y = (a\nb)\nz = 1\n  - c\n-w = 2")).toEqual(["y = (a b)", "z = 1 - c", "-w = 2"]);
  expect(read("\\begin{equation}\nu_t = 0\n\\end{equation}")).toEqual(["\\begin{equation} u_t = 0 \\end{equation}"]);
});

test.each([
  ["pde := a", "+ b = 0;"],
  ["pde := a", "- b = 0;"],
  ["pde = a", "- b == 0"],
])("the name in %j does not end the equation", (first, second) => {
  expect(read(`${first}\n  ${second}`)).toEqual([`${first} ${second}`]);
});

test("UTF-16 needs no mark, and the signs of Windows-1252 are read", () => {
  expect(read(Buffer.from(KDV, "utf16le"))).toEqual([KDV]);
  expect(read(Buffer.from(KDV, "utf16le").swap16())).toEqual([KDV]);
  expect(read(Buffer.from("Schr\xF6dinger\ny = \xB5\xB7x\xB2 \x96 1", "latin1"))).toEqual(["y = µ·x² – 1"]);
});

test.each([
  ["x + y\n- z = 1", "line 2: this may be a new equation"],
  ["x = 1\nsecond equation\ny = 2", "line 2: this reads like words"],
  ["The KdV equation with alpha = 6\ny = 2", "line 1: this reads like words"],
])("%j is refused", (text, cause) => expect(() => read(text)).toThrow(cause));

test("an option may stand far from its value", () => {
  const file = readProblemFile(Buffer.from(`${KDV}\n--method${" ".repeat(90_000)}tanh`), "f");
  expect(JSON.stringify(file)).toContain('"tanh"');
});
