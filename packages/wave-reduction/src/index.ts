export { type Integration, integrate, lowerOrder } from "./integrate.ts";
export { type Change, type Field, type Frame, jet, type Ode, parseJet, type Phase, type PowerSymbol } from "./ode.ts";
export { changePower, naturalExponent } from "./power-change.ts";
export { reduce, type ReduceOptions } from "./reduce.ts";
export type { Setting } from "./translate.ts";
export type { Locate } from "./survey.ts";
