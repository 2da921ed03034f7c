/**
 * What the sibling packages share. It is no part of the public API, checks few arguments, and may change in any release.
 *
 * @module
 */
export { activeContext, enter, fixedRandom, trailing } from "./active.ts";
export { bitLength, powerModulo } from "./bits.ts";
export { brand } from "./brand.ts";
export { degreeWithPoints, isPrimeField, pointsOf, pthRoot } from "./capabilities.ts";
export { withHalfTheTime } from "./context.ts";
export { concaveHull, cornersOf, isAbove, lowerHull } from "./hull.ts";
export { raise } from "./power.ts";
export { type Refinable, remembered } from "./refinable.ts";
export {
  canonical,
  expectChoice,
  expectContext,
  expectCut,
  expectInteger,
  expectRange,
  expectShape,
} from "./requirements.ts";
export { ceilOfRatio, column, FLAT, floorOfRatio, safeInteger } from "./slope.ts";
export { usingScope } from "./using.ts";
export { recalled, Workbench } from "./workbench.ts";
