// For the other exactwave packages alone. Anything here may change in any release.
export { mayHaveRank } from "./screen.ts";
