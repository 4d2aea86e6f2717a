// What a path for output stands for. It is checked at once, so that a mistake in it does not cost a long search.
import { UsageError } from "@exactwave/commands";
import { accessSync, constants, lstatSync, openSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { attempt } from "./errors.ts";
import { print, writeAll } from "./streams.ts";

/** Returns false if the reader has left, as `head` does. */
export type Writer = (text: string) => boolean;

/** A stream, or a regular file that may not exist yet. The file's path is free of links. */
type Destination = { readonly write: Writer } | { readonly path: string; readonly existing: Stats | undefined };

/** Where /dev/stdout and its like lead. The file behind a descriptor is the shell's, and is only added to. */
const DESCRIPTOR = /^\/(?:dev|proc\/\d+)\/fd\/(\d+)$/;

/** Unlike `realpath`, it follows a link to a file that is yet to be made, and stops at a descriptor. */
function followLinks(given: string): string {
  const path = join(realpathSync.native(dirname(given)), basename(given));
  if (DESCRIPTOR.test(path) || !lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = readlinkSync(path);
  return followLinks(isAbsolute(target) ? target : dirname(path) + sep + target);
}

function stream(write: Writer): Destination {
  // Even an empty write is refused by a descriptor that is not for writing, and by /dev/full.
  write("");
  return { write };
}

const writerOf =
  (path: string, descriptor: number): Writer =>
  (text) =>
    attempt(`write ${path}`, () => writeAll(descriptor, text));

function examine(path: string): Destination {
  // This also finds a loop of links.
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || /[\\/]$/.test(path)) throw new UsageError(`cannot write ${path}: it is a directory`);
  const target = followLinks(path);
  const descriptor = DESCRIPTOR.exec(target)?.[1];
  if (descriptor === "1" || descriptor === "2") return stream(writerOf(path, Number(descriptor)));
  if (descriptor || existing?.isFile() === false) return stream(writerOf(path, openSync(path, "a")));
  if (existing) accessSync(target, constants.W_OK);
  return { path: target, existing };
}

export const isSameFile = (one: Stats | undefined, other: Stats | undefined): boolean =>
  one !== undefined && one.ino === other?.ino && one.dev === other.dev;

/** `-` is standard output. */
export const destinationOf = (path: string): Destination =>
  path === "-" ? stream(print) : attempt(`write ${path}`, () => examine(path));
