// For the other exactwave packages alone. Anything here may change in any release.
export { explicitForm } from "./explicit.ts";
