import { InputError, type Place } from "../input-error.ts";
import { isConstantLike, isFunctionLike } from "../parse/evidence.ts";
import { longestAt } from "../parse/subscripts.ts";
import { quote, span, strayCharacter } from "../parse/tokens.ts";
import { CALLEE_NAMES, calleeOf, GREEK } from "../vocabulary.ts";
import { respell, type Source } from "./characters.ts";
import { commandAtom, subscriptAtom, symbolName, wordAtom } from "./commands.ts";
import { type Context, isPrinted } from "./dialect.ts";
import { type Atom, atom, is, unreadable } from "./items.ts";

/** What only lays a formula out. An environment that is not listed, such as a matrix, means something. */
const LAYOUT = [
  /[\s&~$]+|%.*/y,
  /\\(?:label|tag\*?|[hv]space\*?)\s*\{[^{}]*\}/y,
  /(?:\\left\s*\\\{\s*)?\\begin\s*\{(?:array|alignat\*?|alignedat)\}\s*\{[^{}]*\}/y,
  /(?:\\left\s*\\\{\s*)?\\(?:begin|end)\s*\{(?:(?:sub)?equations?|align(?:ed|at|edat)?|eqnarray|gather(?:ed)?|multline|split|d?cases|array|(?:display)?math)\*?\}/y,
  /\\(?:left|right)\s*\.|\\(?:left|right|[bB]igg?[lr])(?![A-Za-z])(?!\s*(?:[|(]|\\vert))/y,
  /\\(?:q?quad|nonumber|notag|displaystyle|textstyle|middle|[bB]igg?m?)(?![A-Za-z])|\\[,;:!\s()[\]]/y,
];
const COMMENTS = /\s+|\(\*[^]*?\*\)|#.*|(?:sympy|sp|sym)\.(?=[A-Za-z])/y;
const WORDS = [...CALLEE_NAMES, ...GREEK].filter((word) => word.length > 2 && word !== "int");

/** Words outside the dollar signs would be read as products of letters. */
function refuseProse(text: string): void {
  const outside = text.replace(/\$+[^$]+\$+/g, (formula) => " ".repeat(formula.length));
  const word = outside === text ? null : /(?<![\\A-Za-z])[A-Za-z]+/.exec(outside);
  if (word) throw unreadable({ text, start: word.index, end: word.index + word[0].length }, "Give the formula alone.");
}

export class Lexer {
  readonly #source: Source;
  readonly #context: Context;
  readonly #atoms: Atom[] = [];
  #at = 0;
  #start = 0;

  constructor(text: string, context: Context) {
    if (context.dialect === "latex") refuseProse(text);
    this.#source = respell(text);
    this.#context = context;
  }

  read(): Atom[] {
    const skipped = this.#context.dialect === "latex" ? LAYOUT : [COMMENTS];
    while (this.#at < this.#source.text.length) {
      this.#start = this.#at;
      if (skipped.some((pattern) => this.#take(pattern))) continue;
      const next = this.#command() ?? this.#subscript() ?? this.#number() ?? this.#sign();
      if (next) this.#push(next);
      else this.#name();
    }
    return this.#atoms;
  }

  get #place(): Place {
    return this.#source.placeOf(this.#start, this.#at);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#source.text);
    if (match) this.#at += match[0].length;
    return match;
  }

  /** In Mathematica, a Greek letter is one more letter of a name. */
  #push(next: Atom): void {
    const last = this.#atoms.at(-1);
    const touches = last?.kind === "name" && next.kind === "name" && last.place.end === next.place.start;
    if (touches && this.#context.dialect === "mathematica")
      this.#atoms.splice(-1, 1, atom("name", last.text + next.text, span(last.place, next.place)));
    else this.#atoms.push(next);
  }

  #command(): Atom | undefined {
    const word =
      this.#take(/\\(operatorname\*?|math(?:rm|it)|text(?:rm|it)?|mbox)\s*\{\s*([A-Za-z](?:\w|\\_)*)\s*\}/y) ??
      this.#take(/\{\s*\\(rm)\s+([A-Za-z]\w*)\s*\}/y) ??
      this.#take(/\\(mathrm)\s+([A-Za-z])/y);
    if (word) return wordAtom(word[1], word[2], this.#place);
    if (this.#take(/\\(?:left|[bB]igg?l)\s*\(/y)) return atom("sign", "(", this.#place);
    if (this.#take(/\\not\s*=/y)) return atom("sign", "!=", this.#place);
    const bar = this.#take(/\\(left|right|[bB]igg?[lr])\s*(?:\||\\vert\b)/y);
    if (bar) return atom("sign", /^left|l$/.test(bar[1]) ? "|(" : ")|", this.#place);
    if (this.#take(/\\\\(?:\[[\d.\s-]+[a-z]{2}\])?/y)) return commandAtom("\\", this.#place);
    const command = this.#take(/\\([A-Za-z]+|[^])/y)?.[1];
    if (command === undefined) return undefined;
    const isIndexed = !isPrinted(this.#context) && /\d/.test(this.#place.text.charAt(this.#place.end));
    const index = isIndexed && symbolName(command) ? this.#take(/ \d+/y)?.[0].trim() : undefined;
    return index ? atom("name", command + index, this.#place) : commandAtom(command, this.#place);
  }

  #subscript(): Atom | undefined {
    const last = this.#atoms.at(-1);
    const isPrint = isPrinted(this.#context);
    const canFollow = isPrint || (last && (last.kind !== "sign" || ")]}'|".includes(last.text)));
    if (!canFollow) return undefined;
    const braced = this.#take(/_\s*(\{(?:[^{}]|\{[^{}]*\})*\}|\\(?:math(?:rm|it)|text)\{\w+\}|\\[A-Za-z]+)/y);
    if (braced) return subscriptAtom(braced[1], this.#place);
    const base = last?.kind === "name" ? last.text : "";
    // TeX lowers one character, but whoever types u_xx means both.
    const lowered = isConstantLike(base) ? /_\s*(\d+|[A-Za-z])/y : /_\s*(\d+|[xyzt]+|([A-Za-z])\2*)/y;
    const isTeX = this.#context.dialect === "latex";
    // Maple writes the subscript of a name with two underscores.
    const text = this.#take(isTeX ? lowered : isPrint ? /_(\d+|[A-Za-z\d]+)/y : /__?([A-Za-z\d]+)/y)?.[1];
    if (text === undefined) return undefined;
    const next = this.#source.text.charAt(this.#at);
    if (isFunctionLike(base) && /^[1-9]\d*[xyzt]$/.test(text + next)) {
      throw new InputError("ambiguous", `${base}_${text}${next} could be a derivative or a product`, {
        place: this.#place,
        hint: `Write ${base}_{${text}${next}} or ${base}_{${text}} ${next}.`,
      });
    }
    if (isTeX && /^\D./.test(text)) this.#context.notes.add(`_${text} is read as _{${text}}.`);
    return atom("subscript", text, this.#place);
  }

  #number(): Atom | undefined {
    const [before, last] = [this.#atoms.at(-2), this.#atoms.at(-1)];
    // \frac12 has two arguments, and in print a final point is a full stop.
    const isDigit = is(last, "command", "frac") || (is(before, "command", "frac") && is(last, "number"));
    const pattern = isPrinted(this.#context)
      ? /(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?/y
      : /(?:\d+\.?\d*|\.\d+)(?:`[\d.]*)?(?:(?:[eE]|\*\^)[-+]?\d+)?/y;
    const digits = this.#take(isDigit ? /\d/y : pattern)?.[0];
    return digits ? atom("number", digits.replace(/`[\d.]*/, "").replace("*^", "e"), this.#place) : undefined;
  }

  #sign(): Atom | undefined {
    const last = this.#atoms.at(-1);
    // The blank of a pattern, as in u[x_, t_] := ...
    if (this.#context.dialect === "mathematica") this.#take(/_(?=\s*[,\]])/y);
    const repeats = is(last, "name") || is(last, "subscript") ? this.#take(/\$/y) : null;
    const text = (repeats ?? this.#take(/\*\*|:=|==|->|!=|<>|[<>]=|@@|[-+*/^=,'|()[\]{}<>;:.]/y))?.[0];
    return text ? atom("sign", text === "**" ? "^" : text === "<>" ? "!=" : text, this.#place) : undefined;
  }

  #name(): void {
    const name = this.#take(
      isPrinted(this.#context) ? /[A-Za-z][A-Za-z\d]*/y : /[A-Za-z][A-Za-z\d]*|_[A-Za-z\d]+/y,
    )?.[0];
    if (name === undefined) {
      const { text, start } = this.#source.placeOf(this.#at, this.#at + 1);
      throw strayCharacter(text, start);
    }
    const isCall = calleeOf(name) && /^\s*(?:\^\{?\d+\}?)?\s*(?:\\left)?\(/.test(this.#source.text.slice(this.#at));
    if (!isPrinted(this.#context) || isCall || name === "ln") this.#push(atom("name", name, this.#place));
    else this.#letters(name);
  }

  /** In print, letters side by side are factors. */
  #letters(run: string): void {
    const pieces: string[] = [];
    for (let at = 0; at < run.length;) {
      const word = longestAt(run, at, [...WORDS, ...this.#context.declared]) ?? run[at];
      const piece = word + (calleeOf(word) ? "" : (/^\d+/.exec(run.slice(at + word.length))?.[0] ?? ""));
      const start = this.#start + at;
      at += piece.length;
      pieces.push(piece);
      this.#push(atom(/^\d/.test(piece) ? "number" : "name", piece, this.#source.placeOf(start, this.#start + at)));
    }
    if (pieces.length > 1 && !/^d.$/.test(run))
      this.#context.notes.add(`${quote(this.#place)} is read as the product ${pieces.join("*")}.`);
  }
}
