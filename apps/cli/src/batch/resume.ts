// Reads the results that an earlier run left. Nothing is changed until all of them are known to be this batch's.
import { UsageError } from "@exactwave/commands";
import type { Ledger } from "./ledger.ts";
import { bytesAt, isRecord, type Line, linesOf, parseJson, type TextFile } from "./lines.ts";
import type { Limits } from "./request.ts";
import { kindOf, OPENING, type Outcome, SCHEMA, toJson } from "./result.ts";

const ELSEWHERE = "Give --output another path.";
const STATUSES: readonly unknown[] = ["complete", "partial", "error"];
const TORN_DIGEST = /^[0-9a-f]{32}(?=")|^[0-9a-f]{0,32}$/;

type Refuse = (cause: string, hint: string) => UsageError;

function checkOwner(digest: string, what: string, ledger: Ledger, refuse: Refuse): void {
  const state = ledger.stateOf(digest);
  if (state === "elsewhere") throw refuse(`${what} belongs to another shard`, "Give each shard its own --output.");
  if (state === "done") throw refuse(`${what} is there twice`, "Delete that line.");
  if (state === undefined) {
    const hint = `If you changed or removed that job, delete its result. If these are other jobs, give --output another path.`;
    throw refuse(`${what} answers none of these jobs`, hint);
  }
}

/** A result that ended by itself holds under any limits. */
function checkLimit(limit: unknown, what: string, limits: Limits, refuse: Refuse): void {
  for (const name of ["timeout", "memory"] as const) {
    if (!isRecord(limit) || limit[name] === undefined || limit[name] === limits[name]) continue;
    const option = `--${name} ${toJson(limit[name])}`;
    const hint = `Go on with ${option}, or delete the lines that have "limit", to run their jobs again.`;
    throw refuse(`${what} was cut short by ${option}, and the limit is now ${limits[name]}`, hint);
  }
}

function admit(stored: unknown, ledger: Ledger, limits: Limits, refuse: Refuse): void {
  const { schema, digest, id, status, limit }: Record<string, unknown> = isRecord(stored) ? stored : {};
  if (typeof digest === "string" && typeof schema === "number" && schema > SCHEMA) {
    throw refuse(`the result has schema ${schema}, and this exactwave reads up to ${SCHEMA}`, "Use a newer exactwave.");
  }
  if (schema !== SCHEMA || typeof digest !== "string" || id === undefined || !STATUSES.includes(status)) {
    throw refuse("this is not a result of batch", `${ELSEWHERE} If the line was damaged, delete it.`);
  }
  const what = `the result with id ${toJson(id)}`;
  checkOwner(digest, what, ledger, refuse);
  checkLimit(limit, what, limits, refuse);
  ledger.record(digest, kindOf(stored as Outcome));
}

/** Whether it is the beginning of a result. After a power cut, zeros can stand for what was not written. */
function isTorn({ text, number }: Line, ledger: Ledger, refuse: Refuse): boolean {
  const [written] = text.split("\0", 1);
  if (OPENING.startsWith(written)) return written !== "" || number > 1;
  const digest = written.startsWith(OPENING) ? TORN_DIGEST.exec(written.slice(OPENING.length))?.[0] : undefined;
  if (digest?.length === 32) checkOwner(digest, "the unfinished result", ledger, refuse);
  return digest !== undefined;
}

/** The number of bytes up to and with the last end of a line. */
function endedSize(file: TextFile): number {
  for (let end = file.size; end > 0; end -= 4096) {
    const start = Math.max(0, end - 4096);
    const at = bytesAt(file, start, end).findLastIndex((byte) => byte === 0x0a || byte === 0x0d);
    if (at >= 0) return start + at + 1;
  }
  return 0;
}

/** Enters a file's results in the ledger. Returns how many of its bytes to keep, and whether they end a line. */
export function readResults(file: TextFile, ledger: Ledger, limits: Limits, onLine: () => void) {
  const ended = endedSize(file);
  const refusal = (line: Line): Refuse => {
    return (cause, hint) => new UsageError(`cannot resume ${file.name}, line ${line.number}: ${cause}`, hint);
  };
  let last: Line | undefined;
  for (const line of linesOf(file)) {
    if (last) admit(parseJson(last.text), ledger, limits, refusal(last));
    last = line;
    onLine();
  }
  const isEnded = ended === file.size;
  if (last) {
    const stored = parseJson(last.text);
    const isOpen = !isEnded && stored === undefined && /\S/.test(bytesAt(file, ended, ended + 1).toString());
    if (isOpen && isTorn(last, ledger, refusal(last))) return { size: ended, isEnded: true };
    admit(stored, ledger, limits, refusal(last));
  }
  return { size: file.size, isEnded };
}
