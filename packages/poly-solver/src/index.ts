export { approximate, type ApproximateOptions, type Approximation } from "./approximate.ts";
export { SolverError, type SolverErrorCode } from "./errors.ts";
export { solve } from "./solve.ts";
export type { Branch, Root, Solution, SolveOptions, Unsolved } from "./types.ts";
