import { InputError, type Place } from "../input-error.ts";
import { checkTexts } from "../limits.ts";
import { flatten, is, type Item, placeOf, splitAt } from "../notations/items.ts";
import { RELATIONS } from "../notations/statements.ts";
import { onlyOne, translate } from "../notations/translate.ts";
import type { Expr } from "../tree.ts";
import type { Noting } from "./parse.ts";
import { parseSides } from "./parser.ts";
import { Reader } from "./reader.ts";
import { withEnd } from "./tokens.ts";

interface Side {
  readonly place: Place;
  /** The side in plain spelling, as in `y''(0)`, for what is not a formula. */
  readonly spell: () => string;
  readonly read: (options?: Noting) => Expr;
}

export interface Relation {
  /** `=`, `!=`, `<`, `>`, `<=` or `>=`: one fewer than there are sides. */
  readonly signs: readonly string[];
  readonly sides: readonly Side[];
  /** One sentence for each guess that the notation needed. Reading a side may need more. */
  readonly notes: readonly string[];
}

/** Splits `u = ...` or `0 < m < 1`, in any notation. With `atPoint`, the left side is a value such as `y[0]`. */
export function parseRelation(text: string, { atPoint = false } = {}): Relation {
  checkTexts([text]);
  const notes = new Set<string>();
  const items = onlyOne(translate(text, atPoint ? "condition" : "option", notes));
  const signs = items.filter((item) => is(item, "sign", ...RELATIONS));
  const sides = splitAt(items, ...RELATIONS).map((side, at) => {
    const start = at > 0 ? signs[at - 1].place.end : 0;
    return sideOf(side, side.length > 0 ? placeOf(side) : { text, start, end: start });
  });
  return { signs: signs.map((sign) => sign.text), sides, notes: [...notes] };
}

function sideOf(items: readonly Item[], place: Place): Side {
  const spell = () =>
    flatten(items)
      .map(({ kind, text }, at, all) => {
        const isApart = kind !== "sign" && at > 0 && all[at - 1].kind !== "sign";
        return kind === "subscript" ? `_${text.replace(/\s/g, "")}` : isApart ? ` ${text}` : text;
      })
      .join("");
  const read = ({ notes = new Set() }: Noting = {}) => {
    try {
      const syntax = parseSides(withEnd(flatten(items), place.text, place.end), notes);
      return new Reader(syntax, notes).read(syntax[0]);
    } catch (error) {
      if (!(error instanceof InputError) || error.place) throw error;
      throw new InputError(error.code, error.message, { place, hint: error.hint });
    }
  };
  return { place, spell, read };
}
