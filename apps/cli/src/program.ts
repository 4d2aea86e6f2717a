import {
  type CommandDefinition,
  COMMANDS,
  keyOf,
  type OptionDefinition,
  readValue,
  ValueError,
} from "@exactwave/commands";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../package.json";
import { BATCH, executeBatch } from "./batch/command.ts";
import { EXIT } from "./errors.ts";
import { execute, optionsOf } from "./execute.ts";
import { separateOperands } from "./operands.ts";
import { print, printError } from "./streams.ts";

function commanderOption(definition: OptionDefinition): Option {
  const { name, value, help, choices, conflicts } = definition;
  const option = new Option(value === undefined ? `--${name}` : `--${name} <${value}>`, help);
  if (choices) option.choices(choices);
  if (conflicts) option.conflicts(keyOf(conflicts));
  if (value === undefined) return option;
  return option.argParser((text, earlier) => {
    try {
      return readValue(definition, text, earlier);
    } catch (error) {
      throw error instanceof ValueError ? new InvalidArgumentError(error.message) : error;
    }
  });
}

const examplesOf = (examples: readonly string[]): string =>
  ["", "Examples:", ...examples.map((example) => `  exactwave ${example}`)].join("\n");

const STATUSES = `
Exit status:
  0  a complete answer, which may be "no solution of this form"
  1  verify found that the formula is not a solution
  2  bad input or usage
  3  a limit was reached, or Ctrl-C was pressed; what was found so far is printed
  4  a bug in exactwave`;

function addCommand(
  program: Command,
  { name, summary, examples }: Pick<CommandDefinition, "name" | "summary" | "examples">,
  options: readonly OptionDefinition[],
): Command {
  const command = program
    .command(name)
    .description(summary)
    .addHelpText("after", examplesOf(examples))
    .showHelpAfterError(`hint: exactwave ${name} --help lists the options.`);
  for (const option of options) command.addOption(commanderOption(option));
  return command;
}

/** Runs one command line, and returns its exit status. */
export function run(args: readonly string[]): number | Promise<number> {
  let status: number | Promise<number> = EXIT.complete;
  const program = new Command("exactwave")
    .description("Exact solutions of nonlinear differential equations, each proved by substitution.")
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print a command's options and examples")
    .addHelpText(
      "after",
      `${examplesOf([...COMMANDS, BATCH].flatMap(({ examples }) => examples.slice(0, 2)))}\n${STATUSES}`,
    )
    .configureOutput({ writeOut: print, writeErr: printError })
    .showHelpAfterError("hint: exactwave --help lists the commands.")
    .exitOverride();

  for (const definition of COMMANDS) {
    const command = addCommand(program, definition, optionsOf(definition))
      .argument("[equation...]", "several make a system; one without = means = 0")
      .action((operands: string[]) => {
        status = execute(definition, operands, command.opts());
      });
  }
  const batch = addCommand(program, BATCH, BATCH.options)
    .usage("[options] <file>")
    .argument("[file...]", BATCH.operands)
    .action((operands: string[]) => {
      status = executeBatch(operands, batch.opts());
    });

  try {
    program.parse(separateOperands(args, program), { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? EXIT.complete : EXIT.badInput;
  }
  return status;
}
