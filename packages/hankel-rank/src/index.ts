export { hankelDeterminants, rankConditions } from "./determinants.ts";
export { type CharacteristicRoot, characteristicRoots, generatingFunction } from "./formula.ts";
export { type HankelOptions, type HankelRank, hankelRank } from "./rank.ts";
