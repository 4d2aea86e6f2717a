export { algebraicSystem, type Ansatz, type AnsatzTerm, profileOf } from "./ansatz.ts";
export { OFFSET, SCALE, STRETCH } from "./match.ts";
export {
  type Auxiliary,
  type ClosedForm,
  DF,
  differentiateIn,
  F,
  G,
  IMAGINARY_UNIT,
  type Relative,
  type Row,
  ROW_METHODS,
  ROW_NAMES,
  type RowMethod,
  rowNamed,
  Z,
} from "./row.ts";
export type { Period, RowName } from "./table.ts";
export { SHIFT, type Structure, type StructureOptions, structuresOf } from "./structures.ts";
