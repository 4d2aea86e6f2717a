// For the other exactwave packages alone. Anything here may change in any release.
export { hasSolution } from "./consistent.ts";
export { Tower } from "./tower.ts";
