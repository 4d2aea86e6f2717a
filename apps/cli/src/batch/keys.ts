// A job may have any keys for its user's own notes. One that looks meant for us is refused, so that it is not ignored.
import { InputError } from "@exactwave/engine";

const OTHER_NAMES = new Map([
  ["command", ["cmd", "subcommand"]],
  ["equations", ["eq", "eqs", "eqn", "eqns"]],
  ["args", ["argument", "arguments", "option", "options", "opts", "flags"]],
]);

/** Notes that share the name of an option. They are compared with what the command infers. */
export const ROLES = ["functions", "variables"] as const;

const OURS = new Set<string>(["schema", "id", ...OTHER_NAMES.keys(), ...ROLES]);

export const badJob = (message: string, hint?: string) => new InputError("bad-job", message, { hint });

const plain = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, "");

/** Whether they are equal but for one letter added, dropped or changed, or two swapped. */
function isSlipFor(typed: string, meant: string): boolean {
  let at = 0;
  while (at < meant.length && typed[at] === meant[at]) at++;
  const [one, other] = [typed.slice(at), meant.slice(at)];
  const swapped = one.charAt(1) + one.charAt(0) + one.slice(2);
  return one.slice(1) === other.slice(1) || one.slice(1) === other || one === other.slice(1) || swapped === other;
}

function keyMeantBy(key: string): string | undefined {
  if (key === "id" || key === "schema") return key;
  return [...OTHER_NAMES].find(([meant, others]) => others.includes(key) || isSlipFor(key, meant))?.[0];
}

export function checkKeys(keys: readonly string[], options: readonly string[]): void {
  for (const key of keys.filter((one) => !OURS.has(one))) {
    const meant = keyMeantBy(plain(key));
    if (meant) throw badJob(`a job has no key "${key}"`, `Write "${meant}".`);
    const option = options.find((name) => [plain(name), `${plain(name)}s`].includes(plain(key)));
    if (option) {
      throw badJob(`"${key}" is not read as an option`, `Put "--${option}" in "args", or give the key another name.`);
    }
  }
}
