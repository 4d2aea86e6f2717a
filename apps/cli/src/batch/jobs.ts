// Reads the lines of a job file. This is a stored format, and so is each digest: see docs/batch.md.
import { InputError } from "@exactwave/engine";
import { createHash } from "node:crypto";
import { badJob, checkKeys } from "./keys.ts";
import { isRecord, type Line } from "./lines.ts";
import type { OptionNames } from "./request.ts";
import { type Label, SCHEMA } from "./result.ts";

export interface Job {
  readonly command: string;
  readonly equations: readonly string[];
  readonly args: readonly string[];
  readonly functions?: unknown;
  readonly variables?: unknown;
}

/** No two entries of a file have the same digest. */
export type Entry = Label & ({ readonly job: Job } | { readonly fault: InputError });

type Fields = Readonly<Record<string, unknown>>;

const EXAMPLE = 'A job is one line such as {"id": "kdv", "equations": ["u_t + 6 u u_x + u_xxx"]}.';

const digestOf = (...parts: unknown[]): string =>
  createHash("sha256").update(JSON.stringify(parts)).digest().toString("hex", 0, 16);

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // Node's own words differ between its versions, and the results should not.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const place = position === undefined ? undefined : { text, start: Number(position), end: Number(position) + 1 };
    throw new InputError("bad-json", "the line is not JSON", { hint: EXAMPLE, place });
  }
}

function fieldsOf(text: string): Fields {
  const fields = parse(text);
  if (isRecord(fields)) return fields;
  throw badJob("the line is not a JSON object", EXAMPLE);
}

/** A number with more digits than a double holds has been changed by the reading. */
const isWord = (value: unknown): value is string | number =>
  typeof value === "string" || (typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER);

function idOf(id: unknown): string | number {
  if (isWord(id)) return id;
  throw badJob('"id" must be a string, or a number of at most 15 digits');
}

function checkSchema(schema: unknown): void {
  if (schema === SCHEMA) return;
  if (typeof schema !== "number" || schema < SCHEMA) throw badJob(`"schema" must be the number ${SCHEMA}, or absent`);
  throw badJob(`the job has schema ${schema}, and this exactwave reads up to ${SCHEMA}`, "Use a newer exactwave.");
}

function jobOf(fields: Fields, optionNames: OptionNames): Job {
  checkSchema(fields.schema ?? SCHEMA);
  const command = fields.command ?? "solve";
  if (typeof command !== "string") throw badJob('"command" must be a string, such as "solve"');
  checkKeys(Object.keys(fields), optionNames.get(command) ?? []);

  const equations = [fields.equations ?? []].flat();
  if (equations.length === 0) throw badJob('the job has no "equations"', EXAMPLE);
  if (!equations.every((one) => typeof one === "string")) throw badJob('"equations" must be strings', EXAMPLE);
  const args = fields.args ?? [];
  if (!Array.isArray(args) || !args.every(isWord)) {
    throw badJob('"args" must be a list of strings', 'Write, for example, ["--method", "tanh", "--set", "a=1"].');
  }
  return { command, equations, args: args.map(String), functions: fields.functions, variables: fields.variables };
}

/** @param seen The line of each id so far. */
function entryOf({ text, number: line }: Line, optionNames: OptionNames, seen: Map<string, number>): Entry {
  let id: Label["id"] = null;
  try {
    const fields = fieldsOf(text);
    id = idOf(fields.id ?? line);
    const first = seen.get(String(id));
    if (first !== undefined) {
      const hint = "Give each job an id of its own. One that has none takes the number of its line.";
      throw new InputError("duplicate-id", `the job on line ${first} has this id too`, { hint });
    }
    seen.set(String(id), line);

    const job = jobOf(fields, optionNames);
    if ([id, ...job.equations, ...job.args].join().includes("\uFFFD")) {
      throw badJob("the line is not UTF-8 text", "Save the file as UTF-8.");
    }
    return { id, line, job, digest: digestOf(id, job.command, job.equations, job.args, job.functions, job.variables) };
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    return { id, line, fault, digest: digestOf(line, text) };
  }
}

export function* entriesOf(lines: Iterable<Line>, optionNames: OptionNames): Generator<Entry> {
  const seen = new Map<string, number>();
  for (const line of lines) yield entryOf(line, optionNames, seen);
}
