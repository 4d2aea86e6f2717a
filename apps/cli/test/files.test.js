import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { BURGERS, useCli } from "./harness.js";

const { run, json, folder, bundle } = useCli();
const save = (name, contents) => writeFileSync(join(folder, name), contents);
const load = (name) => readFileSync(join(folder, name), "utf8");

const FILE = "# a system\r\n\r\nx + y = 3  # the sum\r\n  x - y = 1";
const EQUATIONS = ["x + y = 3", "x - y = 1"];

test.each([
  ["UTF-8", FILE],
  ["UTF-8 with a byte-order mark", `\uFEFF${FILE}`],
  ["UTF-16LE", Buffer.from(`\uFEFF${FILE}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${FILE}`, "utf16le").swap16()],
  ["Latin-1 in a comment", Buffer.from(`# Schrödinger\n${FILE}`, "latin1")],
])("--file reads %s", (_, contents) => {
  save("in.txt", contents);
  expect(json(["algebraic", "--file", "in.txt"]).equations).toEqual(EQUATIONS);
});

test.each([[["--file", "-"]], [["-"]]])("%j reads standard input", (args) => {
  expect(json(["algebraic", ...args], FILE).equations).toEqual(EQUATIONS);
});

test.each([
  ["# first\nx = 1\n\ny = (2\n", "bad.txt, line 4"],
  [Buffer.from("x = 1\ny = á", "latin1"), "bad.txt, line 2: this is not UTF-8"],
  ["x = 1\n--output other.txt", "bad.txt, line 2: --output belongs on the command line"],
  ["x = 1\n--timeout soon", "bad.txt, line 2: --timeout cannot be 'soon'"],
  ["x = 1\n--steps no", "bad.txt, line 2: --steps takes no value"],
  ["--method tanh\nx = 1", "bad.txt, line 1: algebraic has no option --method"],
  ["# nothing\n", "bad.txt holds no equation"],
])("a fault in a file is located (%#)", (contents, cause) => {
  save("bad.txt", contents);
  expect(run(["algebraic", "--file", "bad.txt"])).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test("--output writes what would have been printed, or leaves the file alone", () => {
  save("out.txt", "before");
  expect(run(["algebraic", "--output", "out.txt", "x = ("]).status).toBe(2);
  expect(load("out.txt")).toBe("before");

  expect(run(["algebraic", "--output", "out.txt", ...EQUATIONS])).toMatchObject({ status: 0, stdout: "" });
  expect(load("out.txt")).toBe(run(["algebraic", ...EQUATIONS]).stdout);
  expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test("--output takes the format from the extension, unless --format is given", () => {
  run(["algebraic", "--output", "out.JSON", ...EQUATIONS]);
  expect(JSON.parse(load("out.JSON")).equations).toEqual(EQUATIONS);
  run(["algebraic", "--output", "out.JSON", "--format", "text", ...EQUATIONS]);
  expect(load("out.JSON")).toBe(run(["algebraic", ...EQUATIONS]).stdout);
});

test("a file's options repeat a run, and the command line replaces them", () => {
  save("run.txt", 'x = a + b\n--unknowns=x --set "a = 1"\n--set b=2\n');
  expect(json(["algebraic", "--file", "run.txt"]).solutions[0].fields).toEqual({ x: "3" });
  expect(json(["algebraic", "--file", "run.txt", "--set", "a=5,b=5"]).solutions[0].fields).toEqual({ x: "10" });
});

test("--output writes through a link", () => {
  save("target.txt", "");
  symlinkSync("target.txt", join(folder, "link.txt"));
  run(["algebraic", "--output", "link.txt", ...EQUATIONS]);
  expect(lstatSync(join(folder, "link.txt")).isSymbolicLink()).toBe(true);
  expect(load("target.txt")).toContain("x = 2");
});

test("--output does not overwrite the equations", () => {
  save("both.txt", FILE);
  expect(run(["algebraic", "--file", "both.txt", "--output", "./both.txt"]).status).toBe(2);
  expect(load("both.txt")).toBe(FILE);
});

test("--plot writes an SVG with the constants that were set", () => {
  expect(run(["solve", "--method", "tanh", "--plot", "front.svg", "--plot-set", "k=3", BURGERS]).status).toBe(0);
  expect(load("front.svg")).toMatch(/<svg[^]*k.{0,20}= 3/);
});

test.each([
  [["--plot", "front.png"], "a plot is an SVG file"],
  [["--plot", "same.svg", "--output", "./same.svg"], "both name"],
  [["--plot-set", "k=1"], "needs --plot"],
])("%j is refused before the search", (args, cause) => {
  expect(run(["solve", ...args, BURGERS])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

test("a closed pipe is silent", async () => {
  const child = spawn(process.execPath, [bundle, "algebraic", "-"]);
  child.stdout.destroy();
  child.stdin.end(FILE);
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("an output that cannot be written is refused with its cause", () => {
  expect(run(["algebraic", "--output", "absent/out.txt", ...EQUATIONS])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: cannot write absent\/out.txt: .*\n$/),
  });
});

test.skipIf(process.platform === "win32")("a write that is cut short leaves the existing file whole", () => {
  save("kept.txt", "before");
  const command = [process.execPath, bundle, "solve", "--steps", "--output", "kept.txt", BURGERS];
  const limited = spawnSync("sh", ["-c", 'ulimit -f 1; exec "$@"', "sh", ...command], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(limited).toMatchObject({ status: 2, stderr: expect.stringMatching(/^error: cannot write kept.txt: .*\n$/) });
  expect(load("kept.txt")).toBe("before");
  expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});
