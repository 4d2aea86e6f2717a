// `npm run real-systems -- [--only PATTERN] [--every N]`: runs the SymPy, LaTeX and GiNaC outputs in those systems.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { allExamples } from "../examples/read.js";
import { CLI } from "./setup.js";

const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";
const SECONDS = 120;

const own = (name, command, equation, ...args) => ({ name: `own/${name}`, command, equations: [equation], args });
/** What examples/ does not have: reserved names, and the commands that it leaves out. */
const OWN = [
  own("reserved-names", "solve", "u_t + lambda u u_x + gamma u_xxx", "--method", "sech,cn"),
  own("verify", "verify", "u_t + a u^2 u_x + u_xxx", "--solution", "u = k sech(k x - k^3 t)", "--where", "a = 6"),
  own("algebraic", "algebraic", "x^3 + E x = 5", "--unknowns", "x"),
  own("solitons", "bilinear", "u_t + 6 u u_x + u_xxx", "--solitons", "2"),
  own("integral", "bilinear", "u_t + 6 u u_x + u_xxx + int(u_yy, x)", "--solitons", "2"),
];

const { values: options } = parseArgs({
  options: { only: { type: "string", default: "" }, every: { type: "string", default: "1" } },
});
const examples = allExamples().map((one) => ({ ...one, name: `${one.file}/${one.name}` }));
const isChosen = ({ name }) => new RegExp(options.only).test(name);
const cases = [...OWN.filter(isChosen), ...examples.filter(isChosen).filter((_, at) => at % options.every === 0)];

const folder = mkdtempSync(join(tmpdir(), "exactwave-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

function run(command, args, input) {
  const settings = { cwd: folder, input, encoding: "utf8", timeout: SECONDS * 1000, maxBuffer: 2 ** 28 };
  const result = spawnSync(command, args, settings);
  if (result.error) throw new Error(`could not run ${command}: ${result.error.message}`);
  return result;
}

function output({ command, args = [], equations }, ...more) {
  const { status, stdout, stderr } = run(process.execPath, [CLI, command, ...args, ...more, "--", ...equations]);
  if (status !== 0 && status !== 3) throw new Error(`exactwave exits with ${status}: ${stderr}`);
  return stdout;
}

function sympy(example) {
  const script = output(example, "--format", "sympy");
  const { status, stdout, stderr } = run(PYTHON, ["-"], script);
  if (status !== 0) throw new Error((stdout.replace(/.*: ok\n/g, "") + stderr).slice(-400));
  const count = stdout.match(/: ok$/gm)?.length ?? 0;
  if (count === 0) return "no solution";
  // A field times 9/8 may solve a linear or homogeneous equation too, so then its constant term is changed.
  const changed = script.replace(/^equations = \[Eq\(/m, "$&Rational(1, 8) + ");
  const wrongField = script.replace(/^( {4}fields=\{\w+: )/gm, "$1Rational(9, 8)*");
  const fails = (text) => run(PYTHON, ["-"], text.replace("points=3", "points=1")).stdout.includes("FAILED");
  if (!fails(wrongField) && !fails(changed)) throw new Error("the check passes with a coefficient changed");
  return `${count} ok, and fails when changed`;
}

function latex(example) {
  writeFileSync(join(folder, "steps.tex"), output(example, "--format", "latex", "--steps"));
  const { status, stdout } = run("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "-draftmode", "steps.tex"]);
  if (status !== 0) throw new Error(stdout.slice(stdout.indexOf("\n!")).slice(0, 300));
  const overfull = stdout.match(/^Overfull \\hbox.*/m);
  if (overfull) throw new Error(overfull[0]);
  return "compiles and fits";
}

/** A repeatable number in [0, 1). */
const scatter = (...keys) => createHash("sha256").update(keys.join()).digest().readUInt32BE() / 2 ** 32;

/** Statements that put the family's constants at one point, and a function that evaluates a formula there. */
function pointOf({ roots, names, parameters }, attempt) {
  // Later attempts range further, for conditions such as a > 4. Only parameters grow, or tanh would round to 1.
  const decades = Math.min(1, 0.15 + attempt / 40);
  const value = (name) => {
    const highest = parameters.includes(name) ? decades : 0.15;
    const size = 10 ** (scatter(name, attempt) * (highest + decades) - decades);
    return `${scatter(name, attempt, "sign") < 0.5 ? "-" : ""}${Math.round(997 * size)}/997.0`;
  };
  const free = names.filter((name) => !roots.some(({ symbol }) => symbol === name));
  const point = free.map((name) => `${name} == ${value(name)}`);
  const at = (formula) => `evalf(subs(${formula}, {${point.join(", ")}}))`;
  const statements = [];
  for (const [place, { symbol, polynomial }] of roots.entries()) {
    const newton = `root_${place} = evalf(subs(step_, ${symbol} == root_${place})):`;
    statements.push(`step_ = ${at(`${symbol} - (${polynomial})/diff(${polynomial}, ${symbol})`)}:`);
    statements.push(`root_${place} = 0.7 + 0.4*I:`, newton.repeat(80));
    point.push(`${symbol} == root_${place}`);
  }
  return { statements, at };
}

/** The text of the list that `formula` gives at each of the attempts. */
function evaluateAt(script, family, attempts, formula, digits = 60) {
  const probes = attempts.flatMap((attempt) => {
    const { statements, at } = pointOf(family, attempt);
    return [...statements, `{probe_, ${formula(at)}};`];
  });
  const { stdout, stderr } = run("ginsh", [], `Digits = ${digits}:\n${script}\n${probes.join("\n")}\n`);
  const lists = Array.from(stdout.matchAll(/^\{probe_,\{(.+)\}\}$/gm), ([, list]) => list);
  if (stderr || lists.length !== attempts.length) throw new Error(stderr.slice(0, 300) || "ginsh printed no values");
  return lists;
}

/** Judges the real and imaginary parts. Anything that is not a number gives NaN, which is not small. */
const isZero = (list) => list.split(/,|(?<=\d)(?=[-+])/).every((part) => Math.abs(part.replace("*I", "")) < 1e-25);

/** Up to three attempts whose points meet the family's conditions. Elsewhere its residual may not even be defined. */
function admittedAttempts(family) {
  const faults = (at) => [
    "0",
    ...family.positive.map((one) => at(`abs(${one}) - (${one})`)),
    ...(family.needsReal ? family.roots.map((_, place) => `imag_part(root_${place})`) : []),
  ];
  for (let first = 0; first < 1000; first += 20) {
    const attempts = Array.from({ length: 20 }, (_, at) => first + at);
    const lists = evaluateAt("", family, attempts, (at) => `{${faults(at).join(", ")}}`);
    const admitted = attempts.filter((_, at) => isZero(lists[at]));
    if (admitted.length > 0) return admitted.slice(0, 3);
  }
  throw new Error(`no point meets the conditions of ${family.residuals}`);
}

function ginac(example) {
  const script = output(example, "--format", "ginac");
  const { solutions = [], equations, variables = [], parameters } = JSON.parse(output(example, "--format", "json"));
  const elementary = solutions
    .flatMap((family) => [family, ...(family.otherForms ?? [])])
    .map(({ fields, conditions, roots, positive }, index) => {
      const formulas = [...Object.values({ ...fields, ...conditions }), ...roots.map((root) => root.polynomial)];
      const used = [...formulas, ...positive, ...variables, ...parameters].join(" ");
      const names = [...new Set(used.match(/\b(?!(I|pi)\b)[A-Za-z]\w*\b(?!\()/g))];
      const needsReal = /abs|conj/.test(equations.join());
      return { roots, positive, names, parameters, needsReal, residuals: `residuals${index + 1}` };
    })
    .filter(({ residuals }) => script.includes(`\n${residuals} = `));

  const { stderr } = run("ginsh", [], script);
  if (stderr) throw new Error(stderr.slice(0, 300));
  const changed = script.replace(/^residuals\d+ = \{/gm, "$&1/1000 + ");
  for (const family of elementary) {
    const attempts = admittedAttempts(family);
    const vanishes = (text, digits) =>
      evaluateAt(text, family, attempts, (at) => at(family.residuals), digits).every(isZero);
    // Large exponentials can cancel away all 60 digits. Rounding error shrinks with more digits, and a fault does not.
    if (!vanishes(script) && !vanishes(script, 1000)) throw new Error(`${family.residuals} is not zero`);
    if (vanishes(changed)) throw new Error(`${family.residuals} is still zero with the equation changed`);
  }
  return elementary.length === 0 ? "is read" : `${elementary.length} residuals zero`;
}

let failures = 0;
for (const example of cases) {
  const verdicts = Object.entries({ sympy, latex, ginac }).map(([system, check]) => {
    try {
      return `${system}: ${check(example)}`;
    } catch (error) {
      failures++;
      return `${system}: FAILED, ${error.message}`;
    }
  });
  console.log(`${example.name}: ${verdicts.join("; ")}`);
}
console.log(`${cases.length} cases, ${failures} failures.`);
process.exit(failures > 0 || cases.length === 0 ? 1 : 0);
