import { UsageError } from "@exactwave/commands";
import type { Command } from "commander";

const LONG_OPTION = /^--[a-z][\w-]*(=|$)/i;
// `-o` is far more likely a guess at an option than the equation -o = 0, which can still be given after `--`.
const SHORT_OPTION = /^-[a-z]$/i;

/**
 * Moves a command's equations behind `--`, since commander would take `-u_t + u_xx` for an option.
 * The options, and the equations, keep their order.
 */
export function separateOperands(args: readonly string[], program: Command): string[] {
  const [name, ...rest] = args;
  const command = program.commands.find((candidate) => candidate.name() === name);
  if (!command) return [...args];

  const options: string[] = [];
  const operands: string[] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "--") operands.push(...rest.splice(0));
    else if (!LONG_OPTION.test(word) && !SHORT_OPTION.test(word)) operands.push(word);
    else if (!command.options.some(({ long, required }) => long === word && required)) options.push(word);
    else options.push(`${word}=${valueOf(word, rest.shift())}`);
  }
  return [name, ...options, "--", ...operands];
}

function valueOf(option: string, next: string | undefined): string {
  if (next === undefined || next === "--" || LONG_OPTION.test(next)) throw new UsageError(`${option} needs a value`);
  return next;
}
