// Unicode and Mathematica's named characters are respelled as LaTeX, so that one lexer reads them all.
import { InputError, type Place } from "../input-error.ts";
import { GREEK } from "../vocabulary.ts";

export interface Source {
  readonly text: string;
  /** Where a stretch of the respelled text stands in the user's. */
  readonly placeOf: (start: number, end: number) => Place;
}

// prettier-ignore
const ALPHABET = [
  "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi", "",
  "pi", "rho", "sigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
];

// prettier-ignore
const SIGNS = new Map(Object.entries({
  "−": "-", "–": "-", "‐": "-", "‑": "-", "·": "\\cdot ", "⋅": "\\cdot ", "∙": "\\cdot ", "×": "\\cdot ", "\u2062": " ",
  "∗": "\\ast ", "÷": "/", "⁄": "/", "∕": "/", "′": "'", "’": "'", "″": "''", "‴": "'''", "⁗": "''''", "∣": "|",
  "∂": "\\partial ", "√": "\\surd ", "℘": "\\wp ", "∇": "\\nabla ", "∆": "\\Delta ", "±": "\\pm ", "∓": "\\mp ",
  "≠": "!=", "≤": "<=", "≥": ">=", "⩽": "<=", "⩾": ">=",
  "→": "->", "ⅈ": "\\mathrm{i}", "ⅇ": "\\mathrm{e}", "ℏ": "\\hbar ", "ħ": "\\hbar ",
  "\u200b": "", "\u2061": "", "\ufeff": "",
  "\\[ImaginaryI]": "\\mathrm{i}", "\\[ExponentialE]": "\\mathrm{e}", "\\[Equal]": "==", "\\[Rule]": "->",
  "\\[HBar]": "\\hbar ", "\\[NotEqual]": "!=", "\\[LessEqual]": "<=", "\\[GreaterEqual]": ">=",
}));

const ACCENTS = new Map(Object.entries({ "\u0307": "dot", "\u0308": "ddot", "\u0304": "bar", "\u0305": "bar" }));

const SPECIAL =
  /\\\[[A-Z][A-Za-z]+\]|(?<up>[²³¹\u2070-\u207fˣʸᵃᵇᶜᵈᵏᵐᵖᵗ]+)|(?<down>[\u2080-\u209c\u1d62-\u1d6a]+)|_(?<greek>[α-ω]+)|[A-Za-z][\u0300-\u036f]|[^ -~\s][\u0300-\u036f]?/gu;

function respellCharacter(character: string): string {
  const known = SIGNS.get(character);
  if (known !== undefined) return known;
  const named = /^\\\[(Capital|Curly)?(\w+)\]$/.exec(character);
  if (named) {
    const name = named[1] === "Capital" ? named[2] : (named[1] === "Curly" ? "var" : "") + named[2].toLowerCase();
    return GREEK.includes(name) ? `\\${name} ` : "\\unknown ";
  }
  const plain = character.normalize("NFKD");
  const accent = ACCENTS.get(plain.slice(1));
  if (accent) return `\\${accent}{${respellCharacter(plain[0])}}`;
  if (/^\d⁄\d$/.test(plain)) return `\\frac{${plain[0]}}{${plain[2]}}`;
  if (plain.length > 1) return character;
  const name = /[Α-Ωα-ω]/.test(plain) ? ALPHABET[plain.toLowerCase().charCodeAt(0) - 0x3b1] : "";
  if (name) return `\\${plain < "α" ? name[0].toUpperCase() + name.slice(1) : name} `;
  // Raised, lowered and circled forms also decompose to letters and digits, but do not mean them.
  const isSameSign = /[\u2100-\u2149\uff01-\uff5e]|\ud835/.test(character);
  return isSameSign ? (SIGNS.get(plain) ?? plain) : character;
}

/** Both shapes of a letter get one name, so a text that tells them apart cannot be read. */
function refuseTwoShapes(text: string): void {
  for (const [usual, other] of ["φϕ", "εϵ", "θϑ", "ρϱ", "κϰ", "σς"]) {
    const start = text.includes(usual) ? text.indexOf(other) : -1;
    if (start < 0) continue;
    throw new InputError("ambiguous", `${usual} and ${other} could be one symbol or two`, {
      place: { text, start, end: start + 1 },
      hint: "Use one shape, or another letter.",
    });
  }
}

export function respell(original: string): Source {
  refuseTwoShapes(original);
  const starts: number[] = [];
  const ends: number[] = [];
  let [text, at] = ["", 0];
  const add = (piece: string, length: number) => {
    for (let i = 0; i < piece.length; i++) {
      starts.push(at);
      ends.push(at + length);
    }
    text += piece;
    at += length;
  };
  const each = (run: string) => Array.from(run.normalize("NFKD"), respellCharacter).join("");
  for (const match of original.matchAll(SPECIAL)) {
    while (at < match.index) add(original[at], 1);
    const { up, down, greek }: Partial<Record<string, string>> = match.groups ?? {};
    const lowered = down ?? greek;
    add(up ? `^{${each(up)}}` : lowered ? `_{${each(lowered)}}` : respellCharacter(match[0]), match[0].length);
  }
  while (at < original.length) add(original[at], 1);
  return { text, placeOf: (start, end) => ({ text: original, start: starts[start], end: ends[end - 1] }) };
}
