// Every parser, on mutated examples: a result or a clear error, never a crash or a hang.
import { commandNamed, flagsOf, readProblemFile, settingsOf, SHARED_OPTIONS } from "@exactwave/commands";
import { parseFormula, parseProblem } from "@exactwave/expr-core";
import { parseRelation } from "@exactwave/expr-core/internal";
import { readOverrides, readQuestion as readBilinear } from "../../packages/engine/src/bilinear/question.ts";
import { readRequest } from "../../packages/engine/src/request.ts";
import { readInitialValueProblem } from "../../packages/engine/src/series/problem.ts";
import { readQuestion } from "../../packages/engine/src/verify/question.ts";
import { Reader } from "../../packages/poly-solver/src/parse.ts";
import { Draw } from "../draw.js";
import { drawEquations, drawFormula, drawSolution, EXAMPLES } from "../mutation/corpus.js";
import { checkFormula, checkProblem, codeOf } from "../mutation/judge.js";
import { mutate, toBytes } from "../mutation/mutate.js";

export const COUNT = 100_000;
export const QUICK_COUNT = 600;
export const SECONDS = 10;

const DIFFERENTIAL = EXAMPLES.filter(({ command }) => command !== "algebraic");
const POLYNOMIALS = EXAMPLES.filter(({ command }) => command === "algebraic").flatMap(({ equations }) => equations);
const WITH_OPTIONS = DIFFERENTIAL.filter(({ args }) => args?.length > 0);
const RELATIONS = ["0 < m < 1", "k != 0", "w^2 = k^2 + 1", "\\beta \\leq 0", "y''(0) = s", "y'[0] == 1", "D(y)(0) = 2"];

const mutant = (text, draw) => mutate(text, draw.pick(drawEquations(draw.pick(EXAMPLES), draw)), draw);

function withOneMutant(texts, draw) {
  const at = draw.below(texts.length);
  return texts.with(at, mutant(texts[at], draw));
}

function fileOf({ title, args = [], ...example }, draw) {
  const lines = [draw.pick([title, `# ${title}`, `(* ${title} *)`]), ...drawEquations(example, draw), args.join(" ")];
  return withOneMutant(lines, draw).join(draw.pick(["\n", "\r\n", "\r"]));
}

/** As far as a command goes before it starts to solve. */
function readOptions({ command, equations, args }) {
  const { options } = commandNamed(command);
  const flags = flagsOf({ name: command, options: [...options, ...SHARED_OPTIONS] }, settingsOf(args));
  if (command === "solve") readRequest(equations, flags);
  else if (command === "bilinear") readOverrides(flags, readBilinear(equations, flags).problem);
  else if (command === "verify") readQuestion(equations, { ...flags, solutions: flags.solution ?? [] });
  else readInitialValueProblem(equations, flags);
}

function drawVerify(draw) {
  const args = ["--solution", drawSolution(draw), "--where", draw.pick(["0 < a < 1", "a^2 = b + 1", "b = 2 a"])];
  return { command: "verify", equations: ["u_t + a u u_x + b u_xxx"], args };
}

const problems = {
  name: "problem",
  draw: (draw) => withOneMutant(drawEquations(draw.pick(DIFFERENTIAL), draw), draw),
  read: (texts) => checkProblem(parseProblem(texts).problem),
};

const PARSERS = [
  ...Array(4).fill(problems),
  {
    name: "formula",
    draw: (draw) => mutant(drawFormula(draw), draw),
    read: (text) => checkFormula(parseFormula(text)),
  },
  {
    name: "relation",
    draw: (draw) => [mutant(draw.chance(0.5) ? drawSolution(draw) : draw.pick(RELATIONS), draw), draw.chance(0.5)],
    read([text, atPoint]) {
      const { sides } = parseRelation(text, { atPoint });
      for (const side of sides) side.spell();
      checkFormula(sides.at(-1).read());
    },
  },
  {
    name: "options",
    draw(draw) {
      const { command, equations, args } = draw.chance(0.25) ? drawVerify(draw) : draw.pick(WITH_OPTIONS);
      const at = draw.pick(
        args
          .flatMap((word, index) => (word.startsWith("--") && args.length > 1 ? [] : [index]))
          .concat(args.length - 1),
      );
      return { command, equations, args: args.with(at, mutant(args[at], draw)) };
    },
    read: readOptions,
  },
  {
    name: "file",
    draw: (draw) => toBytes(fileOf(draw.pick(DIFFERENTIAL), draw), draw).toString("latin1"),
    read(bytes) {
      const { equations } = readProblemFile(Buffer.from(bytes, "latin1"), "problem.txt");
      checkProblem(parseProblem(equations.map(({ text }) => text)).problem);
    },
  },
  {
    name: "polynomial",
    draw: (draw) => mutant(draw.pick(POLYNOMIALS), draw),
    read(text) {
      const poly = new Reader().read(text);
      if (poly.size < 1000 && !new Reader().read(poly.toString()).equals(poly))
        throw new Error(`${poly} reads back differently`);
    },
  },
];

export function trial(seed) {
  const draw = new Draw(seed);
  const parser = PARSERS[seed % PARSERS.length];
  const input = parser.draw(draw);
  try {
    try {
      parser.read(input);
      return `${parser.name}: read`;
    } catch (error) {
      return `${parser.name}: ${codeOf(error)}`;
    }
  } catch (fault) {
    throw new Error(`${fault.message}; the ${parser.name} was ${JSON.stringify(input).slice(0, 600)}`, {
      cause: fault,
    });
  }
}
