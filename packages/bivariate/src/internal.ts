/**
 * What the sibling packages share. It is no part of the public API, checks few arguments, and may change in any release.
 *
 * @module
 */
export { determinant, product, translated } from "./arithmetic.ts";
export { accepted, fromLazy, fromTerms, isLazy, lazyOf, primitivePart, toSparse } from "./bivariate.ts";
export { cancelled } from "./gcd.ts";
export { firstSubresultant } from "./resultant.ts";
export { hasRepeatedFactor, quickRepetitions, sparseParts } from "./square-free.ts";
