// Options that come from elsewhere than the command line: a problem file, a job or the site's panel.
import { keyOf, type OptionDefinition } from "./definition.ts";
import { UsageError, ValueError } from "./errors.ts";

/** One occurrence of an option. */
export interface Setting {
  /** Without its dashes. */
  readonly name: string;
  /** Empty for a switch. */
  readonly text: string;
  /** Such as `kdv.txt, line 3`. */
  readonly origin?: string;
}

interface Vocabulary {
  /** The command's. */
  readonly name: string;
  readonly options: readonly OptionDefinition[];
}

const fault = ({ origin }: Setting, message: string) => new UsageError(origin ? `${origin}: ${message}` : message);

/** The value of a flag after one more occurrence of its option. */
export function readValue(option: OptionDefinition, text: string, earlier: unknown): unknown {
  if (option.choices?.includes(text) === false)
    throw new ValueError(`Allowed choices are ${option.choices.join(", ")}.`);
  return option.read ? option.read(text, earlier) : text;
}

function valueOf(option: OptionDefinition, setting: Setting, earlier: unknown): unknown {
  const { name, text } = setting;
  const isSwitch = option.value === undefined;
  if (isSwitch !== (text === "")) throw fault(setting, `--${name} ${isSwitch ? "takes no" : "needs a"} value`);
  try {
    return isSwitch || readValue(option, text, earlier);
  } catch (error) {
    throw error instanceof ValueError ? fault(setting, `--${name} cannot be '${text}'. ${error.message}`) : error;
  }
}

/** What a command's `run` takes. */
export function flagsOf(command: Vocabulary, settings: readonly Setting[]): Record<string, unknown> {
  const flags: Record<string, unknown> = {};
  for (const setting of settings) {
    const option = command.options.find(({ name }) => name === setting.name);
    if (!option) throw fault(setting, `${command.name} has no option --${setting.name}`);
    if (settings.some(({ name }) => name === option.conflicts)) {
      throw fault(setting, `--${option.name} cannot be used with --${option.conflicts}`);
    }
    flags[keyOf(option.name)] = valueOf(option, setting, flags[keyOf(option.name)]);
  }
  return flags;
}

/** Reads words as a shell passes them: `--method tanh --order=3 --real`. */
export function settingsOf(words: readonly string[]): Setting[] {
  const settings: Setting[] = [];
  const optionIn = (word = "") => /^--([a-z][\w-]*)(?:=([^]*))?$/i.exec(word);
  for (let at = 0; at < words.length; at++) {
    const option = optionIn(words[at]);
    if (!option) throw new UsageError(`'${words[at]}' is not an option`, "An option starts with --.");
    const isFollowed = at + 1 < words.length && !optionIn(words[at + 1]);
    settings.push({ name: option[1], text: option.at(2) ?? (isFollowed ? words[++at] : "") });
  }
  return settings;
}
