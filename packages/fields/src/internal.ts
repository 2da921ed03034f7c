/**
 * What the sibling packages share. It is no part of the public API, checks few arguments, and may change in any release.
 *
 * @module
 */
export { pointsOf } from "@unibranch/core/internal";
export { quotientOverQ } from "./exact-division.ts";
export { primesFrom } from "./factor/degrees.ts";
export { compareFactors, requireField } from "./factor/factor.ts";
export { isSeparable } from "./factor/square-free.ts";
export { formatPower, freshName, printable } from "./format.ts";
export { horner, isFunctionField, mapFunction } from "./functions/function-field.ts";
export { parameterNames, raisedThrough, type Storey, storeysOf } from "./functions/storeys.ts";
export { integerRoot, rationalRoot } from "./integer-root.ts";
export { abs, bitLength, mod } from "./integers.ts";
export { annihilating, pairing, unitVectors } from "./linear/forms.ts";
export { inverseModuloPolynomial } from "./multimodular/bezout.ts";
export { integersFromImages } from "./multimodular/bounded.ts";
export { fromImages } from "./multimodular/driver.ts";
export { modularGcd } from "./multimodular/euclid.ts";
export { type Place, placesOf } from "./multimodular/places.ts";
export { quotientsModulo } from "./multimodular/quotients.ts";
export { hasImages } from "./multimodular/reducible.ts";
export { PrimePowers } from "./padic/prime-powers.ts";
export { type PadicPolynomial, PadicRing } from "./padic/ring.ts";
export { formatSurd, type Surd, surdsOf } from "./surds.ts";
export { recordIrreducible } from "./tower/irreducibles.ts";
export { type Folding, fold, foldModulus } from "./tower/levels.ts";
export { fromPowerSums, powerSums, Trace } from "./tower/trace.ts";
