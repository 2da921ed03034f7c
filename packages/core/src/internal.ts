/**
 * What the sibling packages share. It is no part of the public API, checks few arguments, and may change in any release.
 *
 * @module
 */
export { activeContext, enter, fixedRandom } from "./active.ts";
export { raise } from "./power.ts";
export {
  canonical,
  expectChoice,
  expectContext,
  expectCut,
  expectInteger,
  expectRange,
  expectShape,
} from "./requirements.ts";
