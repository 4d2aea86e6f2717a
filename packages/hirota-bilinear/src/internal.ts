// For the other exactwave packages alone. Anything here may change in any release.
export { checkSolitonCount } from "./solitons.ts";
