export { type LaurentSeries, laurentSeries } from "./laurent.ts";
export { estimateRadius, truncatedValue, type ValueOf } from "./numerical.ts";
export { type InitialValueProblem, taylorCoefficients, type TaylorSolution, taylorSolution } from "./taylor.ts";
