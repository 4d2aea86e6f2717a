export type { ClosedFormReport } from "./closed-form.ts";
export { describeFormat, FORMATS, format, type Format } from "./format.ts";
export type {
  AlgebraicReport,
  BilinearReport,
  DerivedSystem,
  Findings,
  OneFunctionForm,
  Proviso,
  Report,
  Search,
  SolitonSolution,
  SolveReport,
  TwoFunctionForm,
  Unsolved,
  VerifyReport,
} from "./report.ts";
export type { SeriesReport } from "./series.ts";
export { plot, type Plot, type PlotOptions } from "./plot/plot.ts";
