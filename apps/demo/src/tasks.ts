// How the page presents each command.
import type { Problem } from "./problem.ts";

interface Field {
  readonly option: string;
  readonly label: string;
  readonly placeholder: string;
}

interface Task {
  readonly title: string;
  /** The word on its button. */
  readonly action: string;
  /** The options that belong to the question itself, and so stand outside the panel. */
  readonly fields: readonly Field[];
  readonly example: Problem;
}

const KDV = "u_t + 6 u u_x + u_xxx = 0";
const INITIAL_VALUES: Field = { option: "init", label: "Initial values", placeholder: "y(0) = 1, y'(0) = s" };

export const TASKS: readonly Task[] = [
  { title: "Travelling waves", action: "Solve", fields: [], example: { command: "solve", text: KDV, options: {} } },
  {
    title: "Verify",
    action: "Verify",
    fields: [{ option: "solution", label: "Formula to check, a line for each function", placeholder: "u = …" }],
    example: { command: "verify", text: KDV, options: { solution: "u = 2 k^2 sech(k x - 4 k^3 t)^2" } },
  },
  {
    title: "Bilinear form and solitons",
    action: "Solve",
    fields: [{ option: "solitons", label: "Number of solitons", placeholder: "none" }],
    example: { command: "bilinear", text: KDV, options: { solitons: "2" } },
  },
  {
    title: "Series",
    action: "Expand",
    fields: [INITIAL_VALUES],
    example: { command: "series", text: "y'' + sin(y) = 0", options: { init: "y(0) = 0, y'(0) = s" } },
  },
  {
    title: "Closed form",
    action: "Solve",
    fields: [INITIAL_VALUES],
    example: { command: "closed-form", text: "y' = y^2 + y - 6", options: { init: "y(0) = s" } },
  },
  {
    title: "Algebraic system",
    action: "Solve",
    fields: [],
    example: { command: "algebraic", text: "x^2 + y^2 = 5\nx y = 2", options: {} },
  },
];

export const taskOf = (command: string): Task | undefined => TASKS.find(({ example }) => example.command === command);
