// The limits on input, which docs/limits.md lists. They keep every later recursion within the stack, and every list
// and number within memory.
import { InputError, type Place } from "./input-error.ts";

interface Limit {
  readonly most: number;
  readonly code: string;
  /** Followed by "the limit of" and the value. */
  readonly fault: string;
  readonly unit?: string;
}

export const LIMITS = {
  length: { most: 500_000, code: "too-long", fault: "the input is longer than", unit: "characters" },
  name: { most: 200, code: "too-long", fault: "this name is longer than", unit: "characters" },
  equations: { most: 1000, code: "too-long", fault: "there are more equations than" },
  symbols: { most: 500, code: "too-long", fault: "there are more different names than" },
  parts: { most: 20_000, code: "too-long", fault: "there are more terms or factors than" },
  depth: { most: 200, code: "too-deep", fault: "the nesting is deeper than" },
  order: { most: 100, code: "order-too-high", fault: "the order of this derivative is above" },
  digits: { most: 20_000, code: "number-too-large", fault: "a number is longer than", unit: "digits" },
  exponent: { most: 10_000, code: "exponent-too-large", fault: "an exponent, or the index of a root, is above" },
  degree: { most: 10_000, code: "exponent-too-large", fault: "multiplied out, this has a degree above" },
  terms: { most: 100_000, code: "too-many-terms", fault: "multiplied out, this has more terms than" },
  steps: { most: 5_000_000, code: "too-many-terms", fault: "multiplying this out takes more steps than" },
} as const satisfies Record<string, Limit>;

export function refusal(name: keyof typeof LIMITS, place?: Place): InputError {
  const { most, code, fault, unit }: Limit = LIMITS[name];
  return new InputError(code, `${fault} the limit of ${most}${unit ? ` ${unit}` : ""}`, { place });
}

export function checkLimit(name: keyof typeof LIMITS, value: number, place?: Place): void {
  if (value > LIMITS[name].most) throw refusal(name, place);
}

export const checkDepth = (depth: number, place: Place): void => checkLimit("depth", depth, place);
export const checkOrder = (order: number, place: Place): void => checkLimit("order", order, place);
export const checkParts = (count: number, place: Place): void => checkLimit("parts", count, place);

/** Comes before all other reading, which may then take time quadratic in the length of one word. */
export function checkTexts(texts: readonly string[]): void {
  checkLimit("equations", texts.length);
  let room = LIMITS.length.most;
  for (const text of texts) {
    if (text.length > room) throw refusal("length", { text, start: room, end: room + 1 });
    room -= text.length;
    if (text.length <= LIMITS.name.most) continue;
    for (const { 0: word, index: start } of text.matchAll(/\d+|[\p{L}_]_*[\p{L}\d]*/gu))
      checkLimit(/^\d/.test(word) ? "digits" : "name", word.length, { text, start, end: start + word.length });
  }
}

/** The decimal logarithm of a natural number of any size, and 0 for 0. */
export function log10(value: bigint): number {
  const near = Number(value);
  if (near < Infinity) return Math.log10(near || 1);
  const hex = value.toString(16);
  return Math.log10(parseInt(hex.slice(0, 12), 16)) + (hex.length - 12) * Math.log10(16);
}
