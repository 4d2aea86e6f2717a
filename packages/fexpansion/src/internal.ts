// For the other exactwave packages alone. Anything here may change in any release.
export { type Antiderivative, antiderivative } from "./antiderivative.ts";
export { equationOfPower, matchingConditions } from "./match.ts";
export { gainOf, reduceSlope } from "./row.ts";
