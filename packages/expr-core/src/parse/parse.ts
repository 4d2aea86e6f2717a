import { ZERO } from "../build.ts";
import { InputError, type Place } from "../input-error.ts";
import { checkLimit, checkTexts } from "../limits.ts";
import { tokeniseAll, tokeniseOne } from "../notations/translate.ts";
import { printFormula } from "../print.ts";
import type { Equation, Expr, Problem } from "../tree.ts";
import { isConstantName } from "../vocabulary.ts";
import { childrenOf, keyOf, someNode, symbolsOf } from "../walk.ts";
import { separateNames } from "./glued-names.ts";
import { integral, refuseOperators, refuseSymbolicOrders } from "./out-of-reach.ts";
import { parseSides } from "./parser.ts";
import { ProblemReader } from "./problem-reader.ts";
import { Reader } from "./reader.ts";
import { remarksOn } from "./remarks.ts";
import { inferRoles, type ProblemOptions } from "./roles.ts";
import { nodesOf, type Syntax } from "./syntax.ts";
import type { Token } from "./tokens.ts";

export interface ParsedProblem {
  readonly problem: Problem;
  /** One sentence for each guess that was made. */
  readonly notes: string[];
  /** Where a node of the equations was written; else the first equal node, or the first part of it that is found. */
  readonly locate: (expr: Expr) => Place | undefined;
}

/** A sentence for each guess is added to `notes`. */
export interface Noting {
  readonly notes?: Set<string> | undefined;
}

/** A formula with no `=`. A name such as `a_1` or `u_x` is a plain symbol. */
export function parseFormula(text: string, { notes = new Set() }: Noting = {}): Expr {
  const sides = parseSides(tokeniseOne(text, notes), notes);
  if (sides.length === 1) return new Reader(sides, notes).read(sides[0]);
  const start = text.indexOf("=");
  throw new InputError("unexpected-token", "a formula is expected, not an equation", {
    place: { text, start, end: start + 1 },
  });
}

/** Two formulas; with no `=`, the right side is 0. */
export function parseEquation(text: string, { notes = new Set() }: Noting = {}): Equation {
  const sides = parseSides(tokeniseOne(text, notes), notes);
  return readEquation(sides, new Reader(sides, notes));
}

/** Differential equations, with their functions, variables and parameters inferred where they are not given. */
export function parseProblem(texts: readonly string[], options: ProblemOptions = {}): ParsedProblem {
  if (texts.length === 0) throw new InputError("empty-input", "no equation was given");
  checkTexts(texts);
  const declared = { functions: checkNames(options.functions), variables: checkNames(options.variables) };
  const notes = new Set<string>();
  for (const text of texts) refuseOperators(text, declared.functions);
  const written = texts.flatMap((text) => tokeniseAll(text, notes, declared));
  checkLimit("equations", written.length);
  checkNameCount(written.flat());
  const syntax = separateNames(written, declared, notes).map((tokens) => parseSides(tokens, notes));
  refuseSymbolicOrders(syntax.flat(), declared.variables);
  const antiderivative = nodesOf(syntax.flat()).find((node) => node.kind === "integral");
  if (antiderivative && !options.readIntegral) throw integral(antiderivative.place);
  const { functions, variables } = inferRoles(syntax, declared, notes);
  const reader = new ProblemReader(syntax.flat(), { functions, variables }, notes, options);
  const equations = syntax.map((sides) => readEquation(sides, reader));

  const sides = equations.flatMap(({ left, right }) => [left, right]);
  const symbols = new Set(sides.flatMap((side) => [...symbolsOf(side)]));
  const absent = declared.functions?.find((name) => !symbols.has(name));
  if (absent !== undefined) throw new InputError("unused-function", `the function ${absent} is in no equation`);
  checkDifferential(sides, functions, texts[0]);
  const parameters = [...symbols].filter((name) => !functions.includes(name) && !variables.includes(name));
  const problem = { equations, functions, variables, parameters };
  return { problem, notes: [...notes, ...remarksOn(problem)], locate: (expr) => locate(expr, reader.places) };
}

function checkNameCount(tokens: readonly Token[]): void {
  const names = new Set<string>();
  tokens.forEach(({ kind, text, place }, at) => {
    if (kind !== "name") return;
    const next = tokens[at + 1];
    checkLimit("symbols", names.add(next.kind === "subscript" ? `${text}_${next.text}` : text).size, place);
  });
}

function readEquation(sides: readonly Syntax[], reader: Reader): Equation {
  return { left: reader.read(sides[0]), right: sides.length > 1 ? reader.read(sides[1]) : ZERO };
}

/** An empty list counts as none. */
function checkNames(written: readonly string[] | undefined): readonly string[] | undefined {
  checkLimit("symbols", written?.length ?? 0);
  const names = written?.map((name) =>
    /^(?:\\|\p{Script=Greek})/u.test(name) ? printFormula(parseFormula(name)) : name,
  );
  names?.forEach((name, index) => {
    if (!/^[A-Za-z_]\w*$/.test(name) || isConstantName(name)) {
      throw new InputError("bad-name", `${JSON.stringify(name)} cannot be the name of a function or a variable`);
    }
    if (names.indexOf(name) < index) throw new InputError("bad-name", `${name} is listed twice`);
  });
  return names?.length ? names : undefined;
}

function checkDifferential(sides: readonly Expr[], functions: readonly string[], text: string): void {
  const isDerivative = (node: Expr) =>
    node.kind === "derivative" && functions.some((name) => symbolsOf(node).has(name));
  if (sides.some((side) => someNode(side, isDerivative))) return;
  throw new InputError("no-derivative", "there is no derivative of an unknown function", {
    place: { text, start: 0, end: text.length },
    hint: "Write derivatives as u_xx, y'' or diff(u, x, 2).",
  });
}

function locate(expr: Expr, places: ReadonlyMap<Expr, Place>): Place | undefined {
  const own = places.get(expr);
  if (own) return own;
  const key = keyOf(expr);
  for (const [node, place] of places) if (node.kind === expr.kind && keyOf(node) === key) return place;
  for (const child of childrenOf(expr)) {
    const place = child.kind === "number" ? undefined : locate(child, places);
    if (place) return place;
  }
  return undefined;
}
