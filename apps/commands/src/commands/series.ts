import { series } from "@exactwave/engine";
import { list, wholeNumber } from "../values.ts";
import { sharedSettings, type CommandDefinition, type SharedFlags } from "../definition.ts";
import { FUNCTIONS, VARIABLE, type RoleFlags } from "./roles.ts";

interface SeriesFlags extends SharedFlags, RoleFlags {
  readonly init?: readonly string[];
  readonly order?: number;
  readonly at?: string;
}

export const seriesCommand: CommandDefinition<SeriesFlags> = {
  name: "series",
  summary: "find the Taylor series of an initial value problem",
  activity: "computing the series",
  hasPlots: true,
  examples: [
    `series --init "y(0)=1" --order 7 "y' = y^2 + y"`,
    `series --init "y(0)=0" --init "y'(0)=s" "y'' + sin(y) = 0"`,
    `series --init "y(1)=2" --order 30 --at 1.2 "y' = x^2 + y^2"`,
  ],
  options: [
    { name: "init", value: "value", help: "an initial value, as y(0)=1 or y'(0)=s; repeatable", read: list },
    { name: "order", value: "power", help: "the last power, at most 2000 (default: 8)", read: wholeNumber(10) },
    { name: "at", value: "point", help: "evaluate the truncated series there" },
    FUNCTIONS,
    VARIABLE,
  ],
  run: (equations, flags, { signal }) =>
    series(equations, {
      ...sharedSettings(flags),
      signal,
      init: flags.init,
      order: flags.order,
      at: flags.at,
      functions: flags.functions,
      variables: flags.variables,
    }),
};
