// The LaTeX commands that stand for one token.
import { InputError, type Place } from "../input-error.ts";
import { quote } from "../parse/tokens.ts";
import { calleeOf, GREEK } from "../vocabulary.ts";
import { capitalised } from "./dialect.ts";
import { type Atom, atom, unreadable } from "./items.ts";

// prettier-ignore
const SIGNS = new Map(Object.entries({
  cdot: "*", times: "*", div: "/", vert: "|", mid: "|", lvert: "|(", rvert: ")|", lbrace: "(", rbrace: ")", lbrack: "[",
  rbrack: "]", "{": "(", "}": ")", ne: "!=", neq: "!=", lt: "<", gt: ">", le: "<=", leq: "<=", ge: ">=", geq: ">=",
  leqslant: "<=", geqslant: ">=", prime: "'", "\\": "\\\\",
}));

// prettier-ignore
const SYNONYMS = new Map(Object.entries({
  dfrac: "frac", tfrac: "frac", cfrac: "frac", overline: "bar", star: "ast",
}));

const STRUCTURES = ["frac", "sqrt", "surd", "partial", "bar", "dot", "ddot", "dddot", "ast", "over", "abs", "nabla"];
const SIGN_HINT = "Choose one sign, or put a parameter such as sigma in its place.";

const OTHER_LETTERS = ["hbar", "ell", "varrho", "varkappa", "varsigma"];

export function symbolName(name: string): string | undefined {
  return GREEK.includes(name) || OTHER_LETTERS.includes(name) ? name : undefined;
}

export function commandAtom(command: string, place: Place): Atom {
  const sign = SIGNS.get(command);
  if (sign) return atom("sign", sign, place);
  const name = SYNONYMS.get(command) ?? command;
  if (STRUCTURES.includes(name)) return atom("command", name, place);
  if (symbolName(name) ?? calleeOf(name)) return atom("name", name, place);
  throw new InputError("unknown-notation", `${quote(place)} is not a symbol or a command that can be read`, {
    place,
    hint: name === "pm" || name === "mp" ? SIGN_HINT : "Put what it stands for in its place.",
  });
}

/** A word in a font of its own, as in \mathrm{i} and \operatorname{sech}. */
export function wordAtom(font: string, written: string, place: Place): Atom {
  const word = written.replaceAll("\\_", "_");
  if (word === "i") return atom("name", "I", place);
  if (word === "e") return atom("command", "e", place);
  const callee = calleeOf(word) ?? capitalised(word);
  if (callee) return atom("name", callee, place);
  if (word.length === 1 || (/^(?:math|rm)/.test(font) && !/^(?:Im|const|for|and)$/.test(word)))
    return atom("name", word, place);
  throw unreadable(place, "A name of several letters is written as \\mathrm{name}. Leave out any other words.");
}

/** What stands in `_{...}`, in plain spelling. */
export function subscriptAtom(written: string, place: Place): Atom {
  const text = written
    .replace(/\\(?:math(?:rm|it)|text(?:rm)?|rm)\b|\\[,;! ]|[{}]/g, "")
    .replaceAll("\\_", "_")
    .replace(/\\([A-Za-z]+)\s*/g, (command, name: string) => `${symbolName(name) ?? command} `)
    .trim();
  if (/^[A-Za-z\d][\w\s,]*$/.test(text)) return atom("subscript", text, place);
  throw new InputError("bad-subscript", "a subscript needs letters or digits", { place, hint: "Write u_{xx} or a_1." });
}
