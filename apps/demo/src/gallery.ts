import { settingsOf } from "@exactwave/commands";
import examples from "virtual:examples";
import { ON, type Problem } from "./problem.ts";
import { taskOf } from "./tasks.ts";

export interface Entry {
  readonly title: string;
  /** The command and its options. */
  readonly detail: string;
  readonly source: string;
  readonly problem: Problem;
}

function optionsOf(args: readonly string[]): Problem["options"] {
  const options = new Map<string, string[]>();
  for (const { name, text } of settingsOf(args)) options.set(name, [...(options.get(name) ?? []), text || ON]);
  return Object.fromEntries(Array.from(options, ([name, texts]) => [name, texts.join("\n")]));
}

/** Without it, an equation that starts with a minus sign could be the rest of the one above. */
const withRightSide = (equation: string): string => (equation.includes("=") ? equation : `${equation} = 0`);

/** Those that need no options come first, since they are the ones to begin with. */
const ENTRIES: readonly Entry[] = examples
  .map(({ title, source, command, args, equations }) => ({
    title,
    detail: [taskOf(command)?.title, ...args].join(" "),
    source,
    problem: { command, text: equations.map(withRightSide).join("\n"), options: optionsOf(args) },
    rank: Number(args.length > 0) + Number(command !== "solve"),
  }))
  .sort((a, b) => a.rank - b.rank || a.title.localeCompare(b.title, "en"));

/** Schrödinger, Schroedinger and schrodinger are one word. */
const plain = (text: string): string =>
  text.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("–", "-").toLowerCase().replaceAll("oe", "o");

/** The examples that hold every word of the query, those that have it in their titles first. */
export function search(query: string): Entry[] {
  const words = plain(query).split(/\s+/);
  const holds = (...texts: string[]) => words.every((word) => plain(texts.join(" ")).includes(word));
  const found = ENTRIES.filter(({ title, detail, source, problem }) => holds(title, detail, source, problem.text));
  return found.sort((a, b) => Number(holds(b.title)) - Number(holds(a.title)));
}
