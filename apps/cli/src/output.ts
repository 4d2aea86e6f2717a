import { UsageError } from "@exactwave/commands";
import { describeFormat, FORMATS, type Format } from "@exactwave/output-formatters";
import { chmodSync, chownSync, fstatSync, renameSync, rmSync, type Stats, statSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { destinationOf, isSameFile } from "./destination.ts";
import { attempt } from "./errors.ts";

/** The format that a file's extension stands for. A format's own name, as in `.json`, is an extension too. */
export function formatOfPath(path = ""): Format {
  const extension = extname(path).slice(1).toLowerCase();
  return FORMATS.find((name) => [name, ...describeFormat(name).extensions].includes(extension)) ?? "text";
}

/** Writes a new file beside `path`, and leaves nothing of it behind unless `use` moves it. */
function withDraft(path: string, text: string, use?: (draft: string) => void, mode?: number): void {
  const draft = join(dirname(path), `.exactwave-${process.pid}-${Date.now()}.tmp`);
  try {
    writeFileSync(draft, text, { flag: "wx", mode, flush: use !== undefined });
    use?.(draft);
  } finally {
    rmSync(draft, { force: true });
  }
}

function copyRights({ uid, gid, mode }: Stats, draft: string): void {
  for (const change of [
    () => chownSync(draft, -1, gid),
    () => chownSync(draft, uid, -1),
    () => chmodSync(draft, mode),
  ]) {
    try {
      change();
    } catch {
      // Only root may give a file away, and some file systems have no rights at all.
    }
  }
}

/** A rename is atomic, so the file is either as it was or complete. */
function replaceFile(path: string, text: string, existing: Stats | undefined): void {
  const move = (draft: string) => {
    if (existing) copyRights(existing, draft);
    renameSync(draft, path);
  };
  withDraft(path, text, move, existing?.mode);
}

/** Where the result goes. A file is tried at once, so that a mistake in its path does not cost a long search. */
export function openOutput(name: string | undefined = "-", inputPath: string | undefined): (text: string) => void {
  const destination = destinationOf(name);
  if ("write" in destination) return destination.write;

  const { path, existing } = destination;
  if (inputPath !== undefined && isSameFile(existing, inputPath === "-" ? fstatSync(0) : statSync(inputPath))) {
    throw new UsageError(`cannot write ${name}: the equations are read from it`, "Give --output another path.");
  }
  attempt(existing ? `write a new ${name} in its folder` : `write ${name}`, () => withDraft(path, "\n"));
  return (text) => attempt(`write ${name}`, () => replaceFile(path, text, existing));
}
