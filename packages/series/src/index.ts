export { type LaurentSeries, laurentSeries } from "./laurent.ts";
export { estimateRadius, truncatedValue } from "./numerical.ts";
export { type InitialValueProblem, taylorCoefficients, type TaylorSolution, taylorSolution } from "./taylor.ts";
