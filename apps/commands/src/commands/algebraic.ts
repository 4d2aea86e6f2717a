import { algebraic } from "@exactwave/engine";
import { list, listOrNone } from "../values.ts";
import { sharedSettings, type CommandDefinition, type SharedFlags } from "../definition.ts";

interface AlgebraicFlags extends SharedFlags {
  readonly unknowns?: readonly string[];
  readonly solveFor?: readonly string[];
  readonly nonzero?: readonly string[];
}

export const algebraicCommand: CommandDefinition<AlgebraicFlags> = {
  name: "algebraic",
  summary: "solve a polynomial system with parameters",
  activity: "solving the system",
  examples: [
    'algebraic "x^2 + y^2 = 5" "x y = 2"',
    'algebraic --unknowns a,b --nonzero a,k "a (a + 2 k^2) = 0" "a b = k"',
    'algebraic --unknowns x --solve-for p "x^2 = p" "x^3 = p"',
  ],
  options: [
    {
      name: "unknowns",
      value: "names",
      help: "what to solve for (default: all symbols outside --solve-for)",
      read: list,
    },
    { name: "solve-for", value: "names", help: "parameters that may be fixed (default: none)", read: listOrNone },
    { name: "nonzero", value: "formulas", help: "formulas that must not vanish", read: list },
  ],
  run: (equations, flags, { signal }) =>
    algebraic(equations, {
      ...sharedSettings(flags),
      signal,
      unknowns: flags.unknowns,
      solveFor: flags.solveFor,
      nonzero: flags.nonzero,
    }),
};
