import { UsageError } from "@exactwave/commands";
import { readSync } from "node:fs";
import { attempt } from "../errors.ts";

export interface TextFile {
  /** What messages call it. */
  readonly name: string;
  readonly descriptor: number;
  /** The bytes to read. What is added later is left out, so that each reading gives the same lines. */
  readonly size: number;
  readonly encoding?: string;
}

export interface Line {
  /** Trimmed, and not empty. */
  readonly text: string;
  readonly number: number;
}

const CHUNK_BYTES = 65536;
/** Well short of the longest string that Node can hold. */
const LONGEST = 200_000_000;

export function bytesAt({ name, descriptor }: TextFile, start: number, end: number): Buffer {
  const bytes = Buffer.allocUnsafe(end - start);
  const size = attempt(`read ${name}`, () => readSync(descriptor, bytes, 0, bytes.length, start));
  return bytes.subarray(0, size);
}

export function* chunksOf(file: TextFile): Generator<string> {
  const decoder = new TextDecoder(file.encoding);
  for (let at = 0; at < file.size; at += CHUNK_BYTES) {
    const end = Math.min(at + CHUNK_BYTES, file.size);
    yield decoder.decode(bytesAt(file, at, end), { stream: end < file.size });
  }
}

/** The lines that are not blank, read a little at a time. A line ends with LF, CRLF or CR. */
export function* linesOf(file: TextFile): Generator<Line> {
  let [unfinished, number, afterReturn] = ["", 1, false];
  for (const chunk of chunksOf(file)) {
    const [first, ...rest] = (afterReturn ? chunk.replace(/^\n/, "") : chunk).split(/\r\n?|\n/);
    afterReturn = chunk.endsWith("\r");
    unfinished += first;
    if (unfinished.length > LONGEST) {
      throw new UsageError(`${file.name}, line ${number}: it is longer than ${LONGEST} characters`);
    }
    for (const next of rest) {
      if (unfinished.trim()) yield { text: unfinished.trim(), number };
      [unfinished, number] = [next, number + 1];
    }
  }
  if (unfinished.trim()) yield { text: unfinished.trim(), number };
}

/** Undefined for what is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
