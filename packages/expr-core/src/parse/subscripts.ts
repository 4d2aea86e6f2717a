import type { Place } from "../input-error.ts";
import { GREEK } from "../vocabulary.ts";
import { checkOrder } from "../limits.ts";

/** A subscript made of these is a derivative. */
export const USUAL_VARIABLES: readonly string[] = ["x", "y", "z", "t", "xi", "eta", "zeta", "tau"];
/** These are common as indices too (c_s, k_T), so they mark a derivative only on what is otherwise a function. */
export const POSSIBLE_VARIABLES: readonly string[] = ["X", "Y", "Z", "T", "r", "s", "rho", "theta", "phi", "chi"];
export const ANY_VARIABLE: readonly string[] = [
  ...GREEK.filter((name) => name.toLowerCase() !== "pi"),
  ..."abcdefghijklmnopqrstuvwxyzABCDEFGHJKLMNOPQRSTUVWXYZ".split(""),
];

/** The longest of `names` that stands in `text` at `at`. */
export function longestAt(text: string, at: number, names: Iterable<string>): string | undefined {
  let longest = "";
  for (const name of names) if (name.length > longest.length && text.startsWith(name, at)) longest = name;
  return longest || undefined;
}

/** Reads `xxt`, `2x t` or `xi,xi` as one variable for each differentiation; undefined if it has anything else. */
export function splitSubscript(
  { text, place }: { text: string; place: Place },
  names: Iterable<string>,
): string[] | undefined {
  const runs: { variable: string; order: number }[] = [];
  for (let at = 0; at < text.length;) {
    const [prefix, count] = /^[\s,_]*([1-9]\d*)?\s*/.exec(text.slice(at)) ?? [""];
    const variable = longestAt(text, at + prefix.length, names);
    if (variable === undefined) return undefined;
    runs.push({ variable, order: count ? Number(count) : 1 });
    at += prefix.length + variable.length;
  }
  checkOrder(
    runs.reduce((total, { order }) => total + order, 0),
    place,
  );
  return runs.flatMap(({ variable, order }) => Array<string>(order).fill(variable));
}
