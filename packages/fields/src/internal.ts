/**
 * What the sibling packages share. It is no part of the public API, checks few arguments, and may change in any release.
 *
 * @module
 */
export { requireField } from "./factor/factor.ts";
export { isSeparable } from "./factor/square-free.ts";
export { formatPower, freshName, printable } from "./format.ts";
export { pointsOf } from "./points.ts";
export { recordIrreducible } from "./tower/irreducibles.ts";
