import type { Progress } from "@exactwave/engine";
import type { Report } from "@exactwave/output-formatters";
import { assignments, seconds } from "./values.ts";

export interface OptionDefinition {
  /** Without its dashes, as `solve-for`. */
  readonly name: string;
  /** What its value is called in the help. A switch has none. */
  readonly value?: string;
  readonly help: string;
  readonly choices?: readonly string[];
  /** The name of an option that cannot be given beside this one. */
  readonly conflicts?: string;
  /** Gives the flag's value from one more occurrence, and the value so far. Without it the flag is the last text. */
  read?(text: string, earlier?: unknown): unknown;
}

/** The key of an option among the flags: `solveFor` for `solve-for`. */
export const keyOf = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** The options that every command hands to the engine as they are. */
export interface SharedFlags {
  readonly set?: Readonly<Record<string, string>>;
  readonly steps?: boolean;
  readonly timeout?: number;
}

export const SHARED_OPTIONS: readonly OptionDefinition[] = [
  { name: "set", value: "name=value", help: "give a parameter a value; repeatable", read: assignments },
  { name: "steps", help: "show the derivation, and every other form in full" },
  { name: "timeout", value: "seconds", help: "stop then, and print what was found so far", read: seconds },
];

export const sharedSettings = ({ set, steps, timeout }: SharedFlags) => ({ set, steps, timeout });

/** What a command hands to the engine, so that its work can be shown and stopped. */
export interface Watch {
  readonly signal?: { readonly aborted: boolean };
  readonly onProgress?: (progress: Progress) => void;
}

/** What is particular to one command. Input, output and the exit status are the same for all. */
export interface CommandDefinition<Flags extends SharedFlags = SharedFlags> {
  readonly name: string;
  readonly summary: string;
  /** Command lines, without the program's name. The first two also appear in the general help. */
  readonly examples: readonly string[];
  /** What it is doing, while the engine tells of nothing more exact. */
  readonly activity: string;
  readonly hasPlots?: boolean;
  /** Those beside {@link SHARED_OPTIONS}. */
  readonly options: readonly OptionDefinition[];
  run(equations: readonly string[], flags: Flags, watch: Watch): Report;
}
