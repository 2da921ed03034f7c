/**
 * What the sibling packages share. It is no part of the public API, checks few arguments, and may change in any release.
 *
 * @module
 */

export { binomials } from "./binomials.ts";
export { liftFactor } from "./hensel.ts";
export { henselTree, type LazyFactor, type Lifting, type Node, type Reduction, splitOff } from "./hensel-tree.ts";
export { isOne, rootOfTop } from "./series/newton.ts";
export { lazyOf } from "./sparse/polynomial.ts";
export { type Order, Scale, type Value, type Weight } from "./units.ts";
export { type Kernel, kernelOf } from "./univariate/kernel.ts";
