import { UsageError } from "@exactwave/commands";
import { randomUUID } from "node:crypto";
import { fstatSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { attempt } from "../errors.ts";
import { readChunks } from "../streams.ts";
import { bytesAt, chunksOf, type Line, linesOf, parseJson, type TextFile } from "./lines.ts";

export interface JobFile extends TextFile {
  /** Each call starts again from the first job. */
  lines(): Iterable<Line>;
}

/** A list must be held whole, as lines need not be. */
const LIST_MEGABYTES = 100;

/** The jobs are read twice, which a pipe cannot be. The copy loses its name at once, so no kill leaves it behind. */
function copyOf(source: number, name: string): number {
  const path = join(tmpdir(), `exactwave-${randomUUID()}`);
  return attempt(`copy ${name} to ${tmpdir()}`, () => {
    const copy = openSync(path, "wx+", 0o600);
    rmSync(path);
    for (const chunk of readChunks(source)) writeFileSync(copy, chunk);
    return copy;
  });
}

function open(path: string, name: string): number {
  if (path === "-") return copyOf(0, name);
  const descriptor = attempt(`read ${name}`, () => openSync(path, "r"));
  const stats = fstatSync(descriptor);
  if (stats.isDirectory()) throw new UsageError(`cannot read ${name}: it is a directory`);
  return stats.isFile() ? descriptor : copyOf(descriptor, name);
}

/** JSON starts with an ASCII character, so two bytes show UTF-16 even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** The jobs of a file that is one JSON value: a list of jobs, or one job on several lines. */
function wholeFile(file: TextFile): Line[] | undefined {
  const value = file.size > LIST_MEGABYTES * 1e6 ? undefined : parseJson([...chunksOf(file)].join(""));
  if (value === undefined) return undefined;
  return [value].flat().map((job, index) => ({ text: JSON.stringify(job), number: index + 1 }));
}

function* jobLines(file: TextFile): Generator<Line> {
  for (const line of linesOf(file)) if (!/^(#|\/\/)/.test(line.text)) yield line;
}

export function openJobFile(path: string): JobFile {
  const name = path === "-" ? "standard input" : path;
  const descriptor = open(path, name);
  const bytes = { name, descriptor, size: fstatSync(descriptor).size };
  const file = { ...bytes, encoding: encodingOf(bytesAt(bytes, 0, 2)) };

  const [{ text: first } = { text: "" }] = jobLines(file);
  if (first.includes("\0")) throw new UsageError(`${name} is not UTF-8 or UTF-16 text`, "Save the jobs as UTF-8.");
  const list = first.startsWith("[") || first === "{" ? wholeFile(file) : undefined;
  if (!list && /^(\{$|\[$|\[\s*\{)/.test(first)) {
    throw new UsageError(
      `${name} has neither one job on each line, nor one valid JSON list of at most ${LIST_MEGABYTES} MB`,
      "Write each job on a line of its own, with no comma after it, as `jq -c` does.",
    );
  }
  if (first === "" || list?.length === 0) throw new UsageError(`${name} holds no job`, "Write one on each line.");
  return { ...file, lines: () => list ?? jobLines(file) };
}
