// Readers of option values. Each is passed the value so far, so an option that is repeated adds to it.
import { ValueError } from "./errors.ts";

/** Splits at the commas that are outside all brackets, so that `sn(z, m)` stays whole. LaTeX's `\,` is a space. */
export function list(text: string, earlier: readonly string[] = []): string[] {
  const items: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: mark, index } of text.matchAll(/(?<!\\),|[()[\]{}]/g)) {
    if (mark !== ",") depth += "([{".includes(mark) ? 1 : -1;
    else if (depth === 0) {
      items.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  items.push(text.slice(start).trim());
  if (items.includes("")) throw new ValueError(items.length > 1 ? "An item is empty." : "It is empty.");
  return [...earlier, ...items];
}

export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

export function listOrNone(text: string, earlier?: readonly string[]): string[] {
  const items = list(text, earlier?.length === 0 ? ["none"] : earlier);
  if (!items.includes("none")) return items;
  if (items.every((item) => item === "none")) return [];
  throw new ValueError("Use none alone, or name each parameter.");
}

/** Reads `a=1,b=2`. */
export function assignments(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const values = new Map(Object.entries(earlier));
  for (const item of list(text)) {
    const [name, value, ...rest] = item.split("=").map((side) => side.trim());
    if (!name || !value || rest.length > 0) throw new ValueError(`Expected name=value, not '${item}'.`);
    if (values.has(name)) throw new ValueError(`It gives ${name} a second value.`);
    values.set(name, value);
  }
  return Object.fromEntries(values);
}

export function seconds(text: string): number {
  const value = /^[\d.e+-]+$/i.test(text) ? Number(text) : NaN;
  if (value > 0 && Number.isFinite(value)) return value;
  throw new ValueError("Expected a positive number of seconds, such as 30 or 0.5.");
}

export function path(text: string, earlier?: string): string {
  if (text === "") throw new ValueError("It is empty.");
  if (earlier !== undefined) throw new ValueError("The option takes one path, and already has one.");
  return text;
}

export const wholeNumber =
  (example: number) =>
  (text: string): number => {
    if (/^\d{1,15}$/.test(text)) return Number(text);
    throw new ValueError(`Expected a whole number, such as ${example}.`);
  };
