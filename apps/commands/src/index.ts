export {
  type CommandDefinition,
  keyOf,
  type OptionDefinition,
  SHARED_OPTIONS,
  type SharedFlags,
  type Watch,
} from "./definition.ts";
export { UsageError, ValueError } from "./errors.ts";
export { MAX_FILE_BYTES, readProblem, readProblemFile, withLineNumbers } from "./problem-file/read.ts";
export { flagsOf, readValue, type Setting, settingsOf } from "./settings.ts";
export { commandNamed, COMMANDS } from "./table.ts";
export { assignments, path, seconds } from "./values.ts";
