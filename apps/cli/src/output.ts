import { UsageError } from "@exactwave/commands";
import { FORMATS, type Format } from "@exactwave/output-formatters";
import { accessSync, constants, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { attempt } from "./errors.ts";
import { print } from "./streams.ts";

type Writer = (text: string) => void;

const FORMAT_OF_EXTENSION = new Map([
  ["tex", "latex"],
  ["mpl", "maple"],
  ["m", "mathematica"],
  ["wl", "mathematica"],
  ["wls", "mathematica"],
  ["ginsh", "ginac"],
  ["py", "sympy"],
]);

/** The format that a file's extension stands for. A format's own name, as in `.json`, is an extension too. */
export function formatOfPath(path = ""): Format {
  const extension = extname(path).slice(1).toLowerCase();
  return FORMATS.find((name) => name === (FORMAT_OF_EXTENSION.get(extension) ?? extension)) ?? "text";
}

/** A rename is atomic, so the file is either as it was or complete. */
function replaceFile(path: string, text: string, mode: number | undefined): void {
  const draft = join(dirname(path), `.exactwave-${process.pid}-${Date.now()}.tmp`);
  try {
    writeFileSync(draft, text, { flag: "wx", mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function fileWriter(path: string, inputPath: string | undefined): Writer {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || /[\\/]$/.test(path)) throw new UsageError(`cannot write ${path}: it is a directory`);
  if (existing) accessSync(path, constants.W_OK);
  // A device or a named pipe must not be replaced by a file.
  if (existing && !existing.isFile()) return (text) => writeFileSync(path, text);

  const target = existing ? realpathSync(path) : path;
  if (existing && inputPath !== undefined && existsSync(inputPath) && realpathSync(inputPath) === target) {
    throw new UsageError(`cannot write ${path}: the equations are read from it`, "Give --output another path.");
  }
  accessSync(dirname(target), constants.W_OK);
  return (text) => replaceFile(target, text, existing?.mode);
}

/** Where the result goes. The path is checked at once, so that a mistake in it does not cost a long search. */
export function openOutput(path: string | undefined, inputPath: string | undefined): Writer {
  if (path === undefined || path === "-") return print;
  const write = attempt(`write ${path}`, () => fileWriter(path, inputPath));
  return (text) => attempt(`write ${path}`, () => write(text));
}
