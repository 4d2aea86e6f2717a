// What a parser owes its caller: a typed error that can be understood, or a result that prints and reads back.
import { InputError, parseFormula, parseProblem, printFormula } from "@exactwave/expr-core";
import { SolverError } from "@exactwave/poly-solver";

const LEAK = /undefined|\[object|NaN|native code/;
const LONGEST_MESSAGE = 2000;

function checkPlace({ text, start, end, offset }) {
  const [from, to] = offset === undefined ? [start, end] : [offset, offset];
  // A place one past the end marks what is missing.
  const isInside = Number.isInteger(from) && from >= 0 && from <= to && from <= text.length && to <= text.length + 1;
  if (!isInside) throw new Error(`the place ${from} to ${to} is not in a text of length ${text.length}`);
}

/** The code of a clear refusal. Anything else is thrown. */
export function codeOf(error) {
  if (!(error instanceof InputError || error instanceof SolverError)) throw error;
  const words = `${error.message} ${error.hint ?? ""}`;
  if (error.message.length < 10 || LEAK.test(words)) throw new Error(`an unclear message: ${words}`);
  if (words.length > LONGEST_MESSAGE) throw new Error(`a message of ${words.length} characters: ${words.slice(0, 60)}`);
  if (error.place) checkPlace(error.place);
  return error.code;
}

function checkSame(printed, reread) {
  let again;
  try {
    again = reread();
  } catch (error) {
    // Printing spells out signs and brackets, which can take a text at a limit past it.
    // And with its roles declared, a parameter such as vt may be in doubt.
    if (["too-long", "too-deep"].includes(error.code) || /derivative or a product$/.test(error.message)) return;
    throw new Error(`it prints as ${printed.slice(0, 200)}, which is refused: ${error.message}`, { cause: error });
  }
  if (again !== printed) throw new Error(`it prints as ${printed.slice(0, 200)}, and then as ${again.slice(0, 200)}`);
}

export function checkFormula(formula) {
  const printed = printFormula(formula);
  checkSame(printed, () => printFormula(parseFormula(printed)));
}

const textsOf = ({ equations }) => equations.map(({ left, right }) => `${printFormula(left)} = ${printFormula(right)}`);

export function checkProblem(problem) {
  const texts = textsOf(problem);
  // A function that was multiplied by zero is in no equation, and so cannot be declared.
  const functions = problem.functions.filter((name) =>
    texts.some((text) => text.match(/\w+/g).some((word) => word === name || word.startsWith(`${name}_`))),
  );
  checkSame(texts.join("; "), () => {
    const again = parseProblem(texts, { functions, variables: problem.variables });
    // With u declared, a parameter such as uu is split, and a note says so.
    return again.notes.some((note) => /^\w+ is read as the product/.test(note))
      ? texts.join("; ")
      : textsOf(again.problem).join("; ");
  });
}
