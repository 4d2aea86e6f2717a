import { verify } from "@exactwave/engine";
import { list, repeated } from "../values.ts";
import { sharedSettings, type CommandDefinition, type SharedFlags } from "../definition.ts";
import { FUNCTIONS, VARIABLES, type RoleFlags } from "./roles.ts";

interface VerifyFlags extends SharedFlags, RoleFlags {
  readonly solution?: readonly string[];
  readonly where?: readonly string[];
}

export const verifyCommand: CommandDefinition<VerifyFlags> = {
  name: "verify",
  summary: "prove that a formula is a solution, or show where it fails",
  activity: "checking the formula",
  examples: [
    'verify --solution "u = 2 k^2 sech(k x - 4 k^3 t)^2" "u_t + 6 u u_x + u_xxx = 0"',
    'verify --solution "u = k sech(k x - k^3 t)" --where "alpha = 6" "u_t + alpha u^2 u_x + u_xxx"',
    'verify --solution "u = 4 atan(exp(xi))" --where "xi = k x - w t" --where "k^2 = w^2 + 1" "u_xx - u_tt = sin(u)"',
  ],
  options: [
    { name: "solution", value: "formula", help: 'as "u = ...", once for each function', read: repeated },
    {
      name: "where",
      value: "statement",
      help: "a value, a definition, a relation or an inequality; repeatable",
      read: list,
    },
    FUNCTIONS,
    VARIABLES,
  ],
  run: (equations, flags, { signal }) =>
    verify(equations, {
      ...sharedSettings(flags),
      signal,
      solutions: flags.solution ?? [],
      where: flags.where,
      functions: flags.functions,
      variables: flags.variables,
    }),
};
