import { UsageError } from "../errors.ts";
import type { Setting } from "../settings.ts";
import type { Line } from "./lines.ts";

/** A file may come from anyone, so it does not choose which other files are read or written. */
const PATH_OPTIONS = new Set(["--file", "--output", "--plot"]);

export const isOptionLine = ({ text }: Line): boolean => /^--[a-z][a-z-]+(\s|=|$)/.test(text);

const unquoted = (value: string): string => value.replace(/^"(.*)"$|^'(.*)'$|^“(.*)”$/, "$1$2$3");

export const settingsOn = ({ text, origin }: Line): Setting[] =>
  text.split(/(?<!\s)\s+(?=--[a-z][a-z-]+(?:\s|=|$))/).map((item) => {
    const [option] = item.split(/[\s=]/, 1);
    if (PATH_OPTIONS.has(option)) throw new UsageError(`${origin}: ${option} belongs on the command line`);
    return { name: option.slice(2), text: unquoted(item.slice(option.length + 1).trim()), origin };
  });
