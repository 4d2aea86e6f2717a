import { algebraicCommand } from "./commands/algebraic.ts";
import { bilinearCommand } from "./commands/bilinear.ts";
import { closedFormCommand } from "./commands/closed-form.ts";
import { seriesCommand } from "./commands/series.ts";
import { solveCommand } from "./commands/solve.ts";
import { verifyCommand } from "./commands/verify.ts";
import type { CommandDefinition } from "./definition.ts";
import { UsageError } from "./errors.ts";

export const COMMANDS: readonly CommandDefinition[] = [
  solveCommand,
  verifyCommand,
  bilinearCommand,
  seriesCommand,
  closedFormCommand,
  algebraicCommand,
];

export function commandNamed(name: string): CommandDefinition {
  const command = COMMANDS.find((one) => one.name === name);
  if (command) return command;
  throw new UsageError(
    `there is no command ${name}`,
    `The commands are ${COMMANDS.map((one) => one.name).join(", ")}.`,
  );
}
