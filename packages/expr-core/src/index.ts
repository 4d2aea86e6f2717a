export {
  call,
  derivative,
  difference,
  I,
  negate,
  number,
  ONE,
  PI,
  power,
  product,
  quotient,
  squareRoot,
  sum,
  symbol,
  ZERO,
} from "./build.ts";
export type { Definition, Family, Root, WaveDescription, WaveKind } from "./family.ts";
export type { Step } from "./step.ts";
export { ARITY, type Equation, type Expr, type FunctionName, type Problem } from "./tree.ts";
export { differentiate, expandDerivatives } from "./differentiate.ts";
export { InputError, type Place } from "./input-error.ts";
export type { Complex } from "./numeric/complex.ts";
export { evaluate } from "./numeric/evaluate.ts";
export { type Noting, type ParsedProblem, parseEquation, parseFormula, parseProblem } from "./parse/parse.ts";
export type { ProblemOptions } from "./parse/roles.ts";
export { fromPoly, toRatio } from "./polynomials.ts";
export { printFormula } from "./print.ts";
export { inlineDefinitions, substitute } from "./substitute.ts";
export { childrenOf, mapChildren, nodesOf, symbolsOf } from "./walk.ts";
export { Coefficients } from "./coefficients.ts";
