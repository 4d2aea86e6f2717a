// Every notation is rewritten to the tokens of the plain grammar, which keep their places in the user's text.
import { InputError } from "../input-error.ts";
import { checkTexts } from "../limits.ts";
import type { ProblemOptions } from "../parse/roles.ts";
import { type Token, tokenise, withEnd } from "../parse/tokens.ts";
import { type Context, dialectOf, isPrinted, needsTranslation } from "./dialect.ts";
import { rewriteExponentials } from "./exponentials.ts";
import { flatten, type Item, nest, placeOf } from "./items.ts";
import { markLaplacians, rewriteLaplacians } from "./laplacian.ts";
import { rewriteLeibniz } from "./leibniz.ts";
import { Lexer } from "./lexer.ts";
import { markConstants, rewriteForms } from "./print-forms.ts";
import { rewriteScripts } from "./scripts.ts";
import { statementsOf, withPlainEquals, withPoint } from "./statements.ts";
import { rewriteSystems } from "./systems.ts";

/** What a text is for. An `option` may assign to its left side, and a `condition` has a point there. */
export type Use = "equation" | "option" | "condition";

const PRINT_REWRITES = [rewriteLaplacians, rewriteScripts, rewriteLeibniz, rewriteForms];

export function translate(text: string, use: Use, notes: Set<string>, roles: ProblemOptions = {}): Item[][] {
  const { functions = [], variables = [] } = roles;
  const context: Context = { dialect: dialectOf(text), declared: [...functions, ...variables], variables, notes };
  const atoms = markLaplacians(new Lexer(text, context).read(), context);
  const items = nest(isPrinted(context) ? markConstants(atoms, context) : atoms);
  const hasPrint = isPrinted(context) || atoms.some((one) => one.kind === "command" && one.text !== "e");
  const statements = statementsOf(items, context, use !== "equation").map((statement) => {
    const written = use === "condition" ? withPoint(statement) : statement;
    const named = isPrinted(context) ? written : rewriteSystems(written, context);
    const plain = hasPrint ? PRINT_REWRITES.reduce((part, rewrite) => rewrite(part, context), named) : named;
    return withPlainEquals(rewriteExponentials(plain), "==", ...(use === "equation" ? [] : [":=", "->"]));
  });
  return statements.length > 0 ? statements : [[]];
}

/** The tokens of each equation in a text. */
export function tokeniseAll(text: string, notes: Set<string>, roles: ProblemOptions): Token[][] {
  if (!needsTranslation(text)) return [tokenise(text)];
  return translate(text, "equation", notes, roles).map((items) => withEnd(flatten(items), text));
}

export function onlyOne(statements: readonly Item[][]): Item[] {
  const second = statements.slice(1).find((items) => items.length > 0);
  if (!second) return statements[0];
  throw new InputError("unexpected-token", "only one formula or equation can stand here", { place: placeOf(second) });
}

export function tokeniseOne(text: string, notes: Set<string>): Token[] {
  checkTexts([text]);
  return needsTranslation(text) ? withEnd(flatten(onlyOne(translate(text, "equation", notes))), text) : tokenise(text);
}
