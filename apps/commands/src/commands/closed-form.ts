import { closedForm } from "@exactwave/engine";
import { list, wholeNumber } from "../values.ts";
import { sharedSettings, type CommandDefinition, type SharedFlags } from "../definition.ts";
import { FUNCTIONS, VARIABLE, type RoleFlags } from "./roles.ts";

interface ClosedFormFlags extends SharedFlags, RoleFlags {
  readonly init?: readonly string[];
  readonly change?: string;
  readonly standard?: readonly string[];
  readonly rate?: string;
  readonly maxRank?: number;
}

export const closedFormCommand: CommandDefinition<ClosedFormFlags> = {
  name: "closed-form",
  summary: "find the closed form of an initial value problem",
  activity: "seeking a closed form",
  hasPlots: true,
  examples: [
    `closed-form --init "y(0)=s" "y' = y^2 + y - 6"`,
    `closed-form --init "y(0)=s" --init "y'(0)=p" "y y'' - y'^2 + 2 y^3 = 0"`,
    `closed-form --steps --change none --standard 1,2 --init "y(c)=s" "y' = y^3"`,
  ],
  options: [
    { name: "init", value: "value", help: `an initial value, as "y'(0)=s" (repeat for each)`, read: list },
    { name: "change", value: "change", help: "none, exp, log or inverse (default: searched)" },
    { name: "standard", value: "a,b", help: "the standard function (1 - b z)^(-a/b) (default: searched)", read: list },
    { name: "rate", value: "rate", help: "the rate of the exponential change (default: solved for)" },
    { name: "max-rank", value: "rank", help: "the highest Hankel rank to try (default: 8)", read: wholeNumber(4) },
    FUNCTIONS,
    VARIABLE,
  ],
  run: (equations, flags, { signal }) =>
    closedForm(equations, {
      ...sharedSettings(flags),
      signal,
      init: flags.init ?? [],
      change: flags.change,
      standard: flags.standard,
      rate: flags.rate,
      maxRank: flags.maxRank,
      functions: flags.functions,
      variables: flags.variables,
    }),
};
