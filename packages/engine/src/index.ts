export { InputError } from "@exactwave/expr-core";
export type {
  AlgebraicReport,
  BilinearReport,
  ClosedFormReport,
  SeriesReport,
  SolveReport,
  VerifyReport,
} from "@exactwave/output-formatters";
export { algebraic } from "./algebraic.ts";
export { bilinear } from "./bilinear/bilinear.ts";
export { closedForm, type ClosedFormOptions } from "./closed-form/index.ts";
export type {
  AlgebraicOptions,
  BilinearOptions,
  CommonOptions,
  InitialValueOptions,
  Progress,
  SeriesOptions,
  SolveOptions,
  VerifyOptions,
} from "./options.ts";
export { series } from "./series/series.ts";
export { METHODS, solve } from "./solve.ts";
export { verify } from "./verify/verify.ts";
