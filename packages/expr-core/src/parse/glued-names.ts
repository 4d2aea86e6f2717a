import { InputError } from "../input-error.ts";
import { GREEK, isLetter, isReserved } from "../vocabulary.ts";
import type { ProblemOptions } from "./roles.ts";
import { longestAt, POSSIBLE_VARIABLES, splitSubscript, USUAL_VARIABLES } from "./subscripts.ts";
import { isSign, type Token } from "./tokens.ts";

/** What the one-letter names of a problem are seen to do. */
interface Letters {
  readonly used: Set<string>;
  readonly functions: Set<string>;
  readonly variables: Set<string>;
}

/**
 * Splits names that are products written with no space, such as `uu_x` and `2uv`. It works on tokens, so that in
 * `uv^2` only v is squared.
 */
export function separateNames(equations: readonly Token[][], options: ProblemOptions, notes: Set<string>): Token[][] {
  const declared = [...(options.functions ?? []), ...(options.variables ?? [])];
  const vocabulary = options.variables ?? [...USUAL_VARIABLES, ...POSSIBLE_VARIABLES];
  const marksOf = (next: Token) =>
    isSign(next, "'")
      ? (options.variables ?? ["x"])
      : next.kind === "subscript"
        ? splitSubscript(next, vocabulary)
        : undefined;

  const letters: Letters = {
    used: new Set(declared),
    functions: new Set(options.functions),
    variables: new Set(options.variables),
  };
  equations.flat().forEach((token, at, tokens) => {
    if (token.kind !== "name") return;
    const marks = marksOf(tokens[at + 1]);
    for (const variable of marks ?? []) letters.variables.add(variable);
    if (!isLetter(token.text)) return;
    letters.used.add(token.text);
    if (marks && !options.functions) letters.functions.add(token.text);
  });

  return equations.map((tokens) =>
    tokens.flatMap((token, at) => {
      const { kind, text } = token;
      if (kind !== "name" || isLetter(text) || isReserved(text) || declared.includes(text)) return [token];
      const pieces = piecesOf(text);
      const next = tokens[at + 1];
      const isMarked = marksOf(next) !== undefined;
      if (!isMarked && next.kind === "subscript") return [token];
      if (!(isMarked ? endsInFunction(pieces, letters) : isPlainProduct(token, pieces, letters))) return [token];
      notes.add(`${text} is read as the product ${pieces.join("*")}.`);
      return tokensOf(pieces, token);
    }),
  );
}

function piecesOf(name: string): string[] {
  const pieces: string[] = [];
  for (let at = 0; at < name.length;) {
    const letter = longestAt(name, at, GREEK) ?? name[at];
    const piece = letter + (/^\d+/.exec(name.slice(at + letter.length))?.[0] ?? "");
    pieces.push(piece);
    at += piece.length;
  }
  return pieces;
}

/** A word such as `temp` has too many letters that mean nothing elsewhere to be a product. */
function endsInFunction(pieces: readonly string[], { used, functions, variables }: Letters): boolean {
  const last = pieces[pieces.length - 1];
  const strangers = pieces.slice(0, -1).filter((piece) => !used.has(piece) && piece !== last).length;
  if (functions.has(last)) return strangers <= 2;
  return !variables.has(last) && (used.has(last) || pieces.indexOf(last) < pieces.length - 1) && strangers <= 1;
}

/** With no derivative on it, a name such as `Du` may well be a parameter: only known letters make a product. */
function isPlainProduct(token: Token, pieces: readonly string[], { functions, variables }: Letters): boolean {
  const [first, ...rest] = pieces;
  if (functions.has(first) && rest.every((piece) => variables.has(piece) && !functions.has(piece))) {
    throw new InputError("ambiguous", `${token.text} could be a derivative or a product`, {
      place: token.place,
      hint: `Write ${first}_${rest.join("")} or ${pieces.join("*")}.`,
    });
  }
  return (
    pieces.some((piece) => functions.has(piece)) &&
    pieces.every((piece) => functions.has(piece) || variables.has(piece))
  );
}

function tokensOf(pieces: readonly string[], { place }: Token): Token[] {
  let end = place.start;
  return pieces.map((text) => {
    const start = end;
    end += text.length;
    return { kind: "name", text: text === "Pi" ? "pi" : text, place: { text: place.text, start, end } };
  });
}
