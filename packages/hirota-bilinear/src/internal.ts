// For the other exactwave packages alone. Anything here may change in any release.
export { MAX_SOLITONS } from "./solitons.ts";
