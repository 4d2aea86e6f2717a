import type { OptionDefinition } from "../definition.ts";
import { list } from "../values.ts";

/** Which symbols of a differential equation are its functions, and which its variables. */
export interface RoleFlags {
  readonly functions?: readonly string[];
  readonly variables?: readonly string[];
}

export const FUNCTIONS: OptionDefinition = {
  name: "functions",
  value: "names",
  help: "the unknown functions (default: inferred)",
  read: list,
};

export const VARIABLES: OptionDefinition = {
  name: "variables",
  value: "names",
  help: "the independent variables (default: inferred)",
  read: list,
};

export const VARIABLE: OptionDefinition = {
  ...VARIABLES,
  value: "name",
  help: "the independent variable (default: inferred)",
};
