export { multiplyIntegers } from "./integers.ts";
export { type Multiplier, modularMultiplier } from "./modular.ts";
export { packWords, unpackWords } from "./words.ts";
