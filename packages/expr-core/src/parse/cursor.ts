import { InputError, type Place } from "../input-error.ts";
import { checkDepth } from "../limits.ts";
import { isSign, quote, span, type Token } from "./tokens.ts";

export const OPENING = "([{";
const CLOSING = ")]}";

/** A position in a list of tokens, and the errors for a token that does not belong there. */
export class Cursor {
  readonly #tokens: readonly Token[];
  /** The opening brackets that have a comma of their own. */
  readonly #lists: ReadonlySet<Token>;
  #at = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
    this.#lists = checkBrackets(tokens);
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#at + ahead, this.#tokens.length - 1)];
  }

  take(): Token {
    const token = this.peek();
    this.#at++;
    return token;
  }

  sees(signs: string, ahead = 0): boolean {
    return isSign(this.peek(ahead), signs);
  }

  accept(signs: string): Token | undefined {
    return this.sees(signs) ? this.take() : undefined;
  }

  close(): void {
    if (!this.accept(CLOSING)) throw this.unexpected();
  }

  /** Whether the token `ahead` closes a bracket. */
  closesAt(ahead: number): boolean {
    return this.sees(CLOSING, ahead);
  }

  /** Whether the bracket that comes next has a comma of its own. */
  seesList(): boolean {
    return this.#lists.has(this.peek());
  }

  /** Whether the next token follows the last with no space. */
  get touches(): boolean {
    return this.#tokens[this.#at - 1].place.end === this.peek().place.start;
  }

  /** From `start` to the end of the last token taken. */
  since(start: Place): Place {
    return span(start, this.#tokens[this.#at - 1].place);
  }

  unexpected(): InputError {
    const { kind, text, place } = this.peek();
    if (kind === "end") return new InputError("missing-operand", "the formula ends too early", { place });
    const hint = text === "," ? "A decimal is written with a point, and each equation is given by itself." : undefined;
    return new InputError("unexpected-token", `"${quote(place)}" is not expected here`, { place, hint });
  }
}

/** Returns the opening brackets of lists. */
function checkBrackets(tokens: readonly Token[]): Set<Token> {
  const unbalanced = ({ text, place }: Token, fault: string) =>
    new InputError("unbalanced-bracket", `this "${text}" ${fault}`, { place });
  const open: Token[] = [];
  const lists = new Set<Token>();
  for (const token of tokens) {
    if (isSign(token, OPENING)) checkDepth(open.push(token), token.place);
    if (isSign(token, ",") && open.length > 0) lists.add(open[open.length - 1]);
    if (!isSign(token, CLOSING)) continue;
    const opening = open.pop();
    if (!opening) throw unbalanced(token, "closes no bracket");
    if (OPENING.indexOf(opening.text) !== CLOSING.indexOf(token.text))
      throw unbalanced(token, `does not match "${opening.text}"`);
  }
  const unclosed = open.at(-1);
  if (unclosed) throw unbalanced(unclosed, "is never closed");
  const bars = tokens.filter((token) => isSign(token, "|"));
  if (bars.length % 2 === 1) throw unbalanced(bars[bars.length - 1], "has no partner");
  return lists;
}
