// For the other exactwave packages alone. Anything here may change in any release.
export { isNumber } from "./build.ts";
export { Names } from "./names.ts";
export { FORMULA_NOTATION, type Notation, type Operand, printWith } from "./print.ts";
export { keyOf, sidesOf, someNode } from "./walk.ts";
export { parseRelation, type Relation } from "./parse/relation.ts";
export { checkExpansion } from "./expansion.ts";
export { abs, add, complex, div, mul, sub, wholePower } from "./numeric/complex.ts";
export { checkTexts } from "./limits.ts";
