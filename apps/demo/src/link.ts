// A problem in the address: `#v=1&check=…&command=solve&text=…&method=tanh`. docs/site.md describes the format.
import { type Fault, givenOptions, type Problem } from "./problem.ts";
import { taskOf } from "./tasks.ts";

const VERSION = "1";
export const LONGEST_LINK = 32_000;

type Entries = readonly (readonly [string, string])[];

/**
 * FNV-1a of the decoded entries, which survives a mail program's re-encoding.
 * A link that was cut short is often still an equation, and without this would be solved as the wrong one.
 */
function checksum(entries: Entries): string {
  const bytes = new TextEncoder().encode(entries.flat().join("\0"));
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** Undefined for a problem that is too long for a link. */
export function linkTo(problem: Problem): string | undefined {
  const entries: Entries = [["command", problem.command], ["text", problem.text], ...givenOptions(problem)];
  const fields = [["v", VERSION], ["check", checksum(entries)], ...entries.map((entry) => [...entry])];
  const link = `#${new URLSearchParams(fields)}`;
  return link.length <= LONGEST_LINK ? link : undefined;
}

const damaged = (cause: string): Fault => ({
  message: `this link is damaged: ${cause}`,
  hint: "Ask for the link again, or paste the equation in the box.",
});

export function readLink(link: string): Problem | Fault {
  if (link.length > LONGEST_LINK) {
    return { message: `this link is too long: it has ${link.length} characters, and the limit is ${LONGEST_LINK}` };
  }
  const fields = new URLSearchParams(link.slice(1));
  const [version, check, command, text] = ["v", "check", "command", "text"].map((name) => fields.get(name));
  if (version === null || !/^[1-9]\d{0,3}$/.test(version)) return damaged("it names no version of the format");
  if (version !== VERSION) {
    return { message: `this link has version ${version} of the format, and needs a newer copy of this site` };
  }
  const entries = [...fields].filter(([name]) => name !== "v" && name !== "check");
  if (check !== null && check !== checksum(entries)) return damaged("it was cut short or changed");
  if (new Set(fields.keys()).size < [...fields].length) return damaged("it gives one thing twice");
  if (command === null || !taskOf(command)) return damaged("it names none of the commands");
  if (text === null) return damaged("it holds no equation");
  return {
    command,
    text,
    options: Object.fromEntries(entries.filter(([name]) => !["command", "text"].includes(name))),
  };
}
