// A line of results. This is a stored format: see docs/batch.md.
import { InputError } from "@exactwave/engine";
import { EXIT } from "../errors.ts";
import type { Limits } from "./request.ts";

/** The version of both jobs and results. */
export const SCHEMA = 1;

/** What ties a result to its job. */
export interface Label {
  /** Null where it cannot be read: the line's number might be the id of another job. */
  readonly id: string | number | null;
  readonly digest: string;
  /** Of the job in its file, or its position in a JSON list. */
  readonly line: number;
}

interface Failure {
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  readonly place?: InputError["place"];
}

export interface Outcome {
  readonly status: "complete" | "partial" | "error";
  /** The limit of the batch that stopped the job. */
  readonly limit?: Partial<Limits>;
  readonly result?: unknown;
  readonly formatted?: string;
  readonly error?: Failure;
}

/** Each has its own exit status. */
export type Kind = Exclude<keyof typeof EXIT, "notSolution">;

export interface Result {
  readonly kind: Kind;
  /** With its newline. */
  readonly text: string;
}

export function kindOf({ status, error }: Outcome): Kind {
  if (status !== "error") return status;
  if (error?.code === "time-limit" || error?.code === "memory-limit") return "partial";
  return error?.code === "internal" ? "bug" : "badInput";
}

export function failureOf(thrown: unknown): Outcome {
  if (thrown instanceof InputError) {
    const { code, message, hint, place } = thrown;
    return { status: "error", error: { code, message, hint, place } };
  }
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  const hint = "This is a bug in exactwave. Please report it, with the job.";
  return { status: "error", error: { code: "internal", message, hint } };
}

/** JSON allows some characters that a terminal would obey, or that a reader could take for the end of a line. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[\x7f-\x9f\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** How every line starts, so that even a torn one can be told from other text. Its digest follows. */
export const OPENING = `{"schema":${SCHEMA},"digest":"`;

export function resultOf({ id, digest, line }: Label, outcome: Outcome): Result {
  const { status, limit, result, formatted } = outcome;
  const error = outcome.error && { ...outcome.error, line };
  const text = toJson({ schema: SCHEMA, digest, id, status, limit, result, formatted, error });
  return { kind: kindOf(outcome), text: `${text}\n` };
}
