// For the other exactwave packages alone. Anything here may change in any release.
export { collect, integerValue, isReversible, withoutProfileFactors } from "./calculus.ts";
export { leadOf, timeOf } from "./frame.ts";
export { jetsIn, orderOf } from "./ode.ts";
export { holdsAny } from "./survey.ts";
