import { METHODS, solve, type SolveOptions } from "@exactwave/engine";
import { ValueError } from "../errors.ts";
import { assignments, list, listOrNone } from "../values.ts";
import { sharedSettings, type CommandDefinition, type SharedFlags } from "../definition.ts";
import { FUNCTIONS, VARIABLES, type RoleFlags } from "./roles.ts";

type Degree = string | Readonly<Record<string, string>>;

interface SolveFlags extends SharedFlags, RoleFlags {
  readonly method?: readonly string[];
  readonly degree?: Degree;
  readonly solveFor?: readonly string[];
  readonly wave?: Readonly<Record<string, string>>;
  readonly phase?: Readonly<Record<string, string>>;
  readonly aux?: readonly string[];
  readonly fixAux?: boolean;
  readonly parts?: SolveOptions["parts"];
  readonly constants?: readonly string[];
  readonly assume?: readonly string[];
  readonly real?: boolean;
  readonly odeOnly?: boolean;
  readonly systemOnly?: boolean;
}

function methods(text: string, earlier?: readonly string[]): string[] {
  const names = [...new Set(list(text, earlier))];
  const unknown = names.find((name) => name !== "auto" && !METHODS.includes(name));
  if (unknown) throw new ValueError(`There is no method ${unknown}. Use auto, or: ${METHODS.join(", ")}.`);
  if (names.length > 1 && names.includes("auto")) throw new ValueError("Use auto alone, or name each method.");
  return names;
}

function degree(text: string, earlier?: Degree): Degree {
  if (text.includes("=") && typeof earlier !== "string") return assignments(text, earlier);
  if (earlier === undefined && list(text).length === 1) return text.trim();
  throw new ValueError("Give one degree, such as 2, or one for each function, such as u=2,v=1.");
}

export const solveCommand: CommandDefinition<SolveFlags> = {
  name: "solve",
  summary: "find the travelling waves of a PDE, an ODE or a system",
  activity: "reducing to an ODE",
  hasPlots: true,
  examples: [
    'solve "u_t + 6 u u_x + u_xxx = 0"',
    'solve --method tanh --format json "u_t = u_xx + u (1 - u)"',
    'solve --method sech --set alpha=6 --steps "u_t + alpha u^2 u_x + u_xxx"',
    'solve --method tanh "u_t + v_x = 0" "v_t + u_x - 3 u u_x - alpha u_xxx = 0"',
    'solve --ode-only --wave "x=1,t=-c" "u_t + u u_x = nu u_xx"',
  ],
  options: [
    { name: "method", value: "names", help: `auto (the default), or some of: ${METHODS.join(", ")}`, read: methods },
    {
      name: "degree",
      value: "degree",
      help: "the ansatz's degree, as 2 or u=2,v=1 (default: by balance)",
      read: degree,
    },
    {
      name: "solve-for",
      value: "names",
      help: "parameters that may be fixed, or none (default: all)",
      read: listOrNone,
    },
    {
      name: "wave",
      value: "coefficients",
      help: "of the wave coordinate, as x=k,t=-c*k (default: free)",
      read: assignments,
    },
    {
      name: "phase",
      value: "coefficients",
      help: "of a complex unknown's phase, as x=a,t=b (default: free)",
      read: assignments,
    },
    {
      name: "aux",
      value: "coefficients",
      help: "of the auxiliary equation, lowest first, as A0,0,A2 (default: general)",
      read: list,
    },
    { name: "fix-aux", help: "keep the symbols of --aux arbitrary" },
    {
      name: "parts",
      value: "parts",
      help: "the powers of F in the ansatz (default: both for the F-expansions)",
      choices: ["positive", "negative", "both"],
    },
    { name: "constants", value: "values", help: "of integration, in order, as 0,0, or free (the default)", read: list },
    { name: "assume", value: "inequality", help: 'a sign of the parameters, as "beta < 0"; repeatable', read: list },
    { name: "real", help: "list only the families that can be real" },
    FUNCTIONS,
    VARIABLES,
    { name: "ode-only", help: "print the reduced ODE and stop", conflicts: "system-only" },
    { name: "system-only", help: "print the algebraic system and stop" },
  ],
  run: (equations, flags, watch) =>
    solve(equations, {
      ...sharedSettings(flags),
      ...watch,
      methods: flags.method?.includes("auto") ? undefined : flags.method,
      degree: flags.degree,
      solveFor: flags.solveFor,
      wave: flags.wave,
      phase: flags.phase,
      aux: flags.aux,
      fixAux: flags.fixAux,
      parts: flags.parts,
      constants: flags.constants?.join() === "free" ? undefined : flags.constants,
      assume: flags.assume,
      real: flags.real,
      functions: flags.functions,
      variables: flags.variables,
      stopAt: flags.odeOnly ? "ode" : flags.systemOnly ? "system" : undefined,
    }),
};
