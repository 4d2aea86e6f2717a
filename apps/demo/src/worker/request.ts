// The form's texts, as a command's equations and flags.
import { commandNamed, flagsOf, readProblem, type Setting, SHARED_OPTIONS, withLineNumbers } from "@exactwave/commands";
import { givenOptions, ON, type Problem } from "../problem.ts";

function quoted(word: string): string {
  if (/^[\w,./=+-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/** For a POSIX shell. */
function commandLine(name: string, settings: readonly Setting[], equations: readonly string[]): string {
  const options = settings.map(({ name: option, text }) =>
    text === "" ? `--${option}` : `--${option}${text.startsWith("-") ? "=" : " "}${quoted(text)}`,
  );
  const divider = equations.some((text) => text.startsWith("-")) ? ["--"] : [];
  return ["exactwave", name, ...options, ...divider, ...equations.map(quoted)].join(" ");
}

export function requestOf(problem: Problem) {
  const command = commandNamed(problem.command);
  const options = [...command.options, ...SHARED_OPTIONS];
  const isSwitch = (name: string) => options.some((option) => option.name === name && option.value === undefined);
  const fromPanel = givenOptions(problem).flatMap(([name, lines]) =>
    lines
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean)
      .map((text) => ({ name, text: isSwitch(name) && text === ON ? "" : text })),
  );
  const box = readProblem(problem.text, "the box");
  const isReplaced = ({ name }: Setting) => fromPanel.some((setting) => setting.name === name);
  const replacements = box.settings
    .filter(isReplaced)
    .map(({ name }) => `--${name} in the box is replaced by the option`);
  const settings = [...box.settings.filter((setting) => !isReplaced(setting)), ...fromPanel];
  const equations = box.equations.map(({ text }) => text);
  return {
    command,
    equations,
    flags: flagsOf({ name: command.name, options }, settings),
    notes: [...box.notes, ...replacements].map((note) => `${note[0].toUpperCase()}${note.slice(1)}.`),
    commandLine: commandLine(command.name, settings, equations),
    located: <Result>(work: () => Result) => withLineNumbers(equations.length > 1 ? box.equations : [], work),
  };
}

/** A flag that is a list of texts. */
export const listIn = (flag: unknown): string[] | undefined => (Array.isArray(flag) ? flag.map(String) : undefined);
