import { bilinear } from "@exactwave/engine";
import { ValueError } from "../errors.ts";
import { assignments, listOrNone } from "../values.ts";
import { sharedSettings, type CommandDefinition, type SharedFlags } from "../definition.ts";
import { FUNCTIONS, VARIABLES, type RoleFlags } from "./roles.ts";

interface BilinearFlags extends SharedFlags, RoleFlags {
  readonly solitons?: number;
  readonly weighted?: readonly string[];
  readonly weights?: Readonly<Record<string, string>>;
  readonly rank?: string;
}

function count(text: string): number {
  if (/^0*[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new ValueError("Expected a positive whole number, such as 3.");
}

export const bilinearCommand: CommandDefinition<BilinearFlags> = {
  name: "bilinear",
  summary: "find Hirota bilinear forms, and N-soliton solutions",
  activity: "seeking bilinear forms and solitons",
  hasPlots: true,
  examples: [
    'bilinear --solitons 3 "u_t + 6 u u_x + u_xxx = 0"',
    'bilinear --steps "u_tt - u_xx - 3 (u^2)_xx - u_xxxx = 0"',
    'bilinear "u_t + u_x - 3 u u_t - u_xxt - 3 u_x int(u_t, x) = 0"',
  ],
  options: [
    { name: "solitons", value: "count", help: "also give the solution with this many solitons", read: count },
    {
      name: "weighted",
      value: "names",
      help: "parameters that have a weight, or none (default: as needed)",
      read: listOrNone,
    },
    { name: "weights", value: "weights", help: "scaling weights, as y=-3,t=-5 (default: found)", read: assignments },
    { name: "rank", value: "rank", help: "the rank of the form (default: searched)" },
    FUNCTIONS,
    VARIABLES,
  ],
  run: (equations, flags, { signal }) =>
    bilinear(equations, {
      ...sharedSettings(flags),
      signal,
      solitons: flags.solitons,
      weighted: flags.weighted,
      weights: flags.weights,
      rank: flags.rank,
      functions: flags.functions,
      variables: flags.variables,
    }),
};
