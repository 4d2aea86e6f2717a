import { EXIT } from "../errors.ts";
import type { Entry } from "./jobs.ts";
import type { Shard } from "./request.ts";
import type { Kind } from "./result.ts";

export type State = "waiting" | "done" | "elsewhere";

const BAR_COLUMNS = 24;

/** In the summary's order. */
const WORDS: Record<Kind, string> = {
  complete: "complete",
  partial: "stopped at a limit",
  badInput: "with bad input",
  bug: "met a bug",
};
const WORST_FIRST = ["bug", "badInput", "partial"] as const;

/** Which jobs have a result, and how they ended. It keeps only a digest of each. */
export class Ledger {
  readonly #states = new Map<string, State>();
  readonly #counts: Record<Kind, number> = { complete: 0, partial: 0, badInput: 0, bug: 0 };
  #total = 0;
  #done = 0;

  constructor(entries: Iterable<Entry>, { index, count }: Shard) {
    for (const { digest } of entries) {
      const isOurs = this.#states.size % count === index - 1;
      this.#states.set(digest, isOurs ? "waiting" : "elsewhere");
      if (isOurs) this.#total++;
    }
  }

  get waiting(): number {
    return this.#total - this.#done;
  }

  get done(): number {
    return this.#done;
  }

  /** Undefined for a job that the file does not have. */
  stateOf(digest: string): State | undefined {
    return this.#states.get(digest);
  }

  record(digest: string, kind: Kind): void {
    this.#states.set(digest, "done");
    this.#counts[kind]++;
    this.#done++;
  }

  get bar(): string {
    const filled = "#".repeat(Math.floor((BAR_COLUMNS * this.#done) / this.#total));
    return `[${filled.padEnd(BAR_COLUMNS, "-")}] ${this.#done} of ${this.#total} jobs`;
  }

  get summary(): string {
    const kinds = (Object.keys(WORDS) as Kind[]).filter((kind) => this.#counts[kind] > 0);
    const parts = kinds.map((kind) => `${this.#counts[kind]} ${WORDS[kind]}`);
    if (this.waiting > 0) parts.push(`${this.waiting} not run`);
    return `${this.#total} ${this.#total === 1 ? "job" : "jobs"}${parts.length > 0 ? ": " : ""}${parts.join(", ")}.`;
  }

  get exitStatus(): number {
    if (this.waiting > 0) return EXIT.partial;
    return EXIT[WORST_FIRST.find((kind) => this.#counts[kind] > 0) ?? "complete"];
  }
}
