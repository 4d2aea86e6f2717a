export { Budget, type BudgetOptions, type Limit, LimitError } from "./budget.ts";
export { divideExactly } from "./divide.ts";
export { factor } from "./factor.ts";
export { gcd } from "./gcd.ts";
export { determinant, type Echelon, type Matrix, nullSpace, rowReduce } from "./linear.ts";
export { Poly, type Term } from "./poly.ts";
export { Ratio } from "./ratio.ts";
export { pseudoRemainder, resultant } from "./resultant.ts";
export { type Factor, type Factorisation, squareFree } from "./square-free.ts";
