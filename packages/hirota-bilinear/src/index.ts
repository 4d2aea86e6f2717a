export { bilinearForms, type FormSearch, transformationOf } from "./forms.ts";
export { hirotaD } from "./operator.ts";
export { type Integral, type Potential, potentialForm } from "./potential.ts";
export type { BilinearForm, FormOptions } from "./setting.ts";
export { type Solitons, type SolitonSearch, solitonsOf } from "./solitons.ts";
export {
  type BilinearTerm,
  type TwoFunctionForm,
  twoFunctionForms,
  type TwoFunctionSolitons,
  twoFunctionSolitons,
} from "./two-function/index.ts";
