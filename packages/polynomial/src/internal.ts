// For the other exactwave packages alone. Anything here may change in any release.
export { exactQuotient } from "./divide.ts";
export { distinctDegrees, modularRoots, possibleDegrees } from "./factor-modular.ts";
export { gcdOfAll, primitiveIn } from "./gcd.ts";
export { exactRoot, integerGcd } from "./integers.ts";
export { ModularImage } from "./modular-image.ts";
export { adjacentPrime, LARGEST_PRIME, PrimeField } from "./prime-field.ts";
export { Random } from "./random.ts";
export { sparseRemainder, subresultants } from "./resultant.ts";
