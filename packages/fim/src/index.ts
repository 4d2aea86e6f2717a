export type { DarbouxAnsatz, Unknown } from "./ansatz.ts";
export { type FirstIntegral, firstIntegrals, type IntegralSearch, type SearchOptions } from "./integrals.ts";
export { type Plane, planeOf } from "./plane.ts";
