/**
 * What the sibling packages share. It is no part of the public API, checks few arguments, and may change in any release.
 *
 * @module
 */
export { factorsOf } from "./critical.ts";
export { type Root, rootOf } from "./fibre.ts";
export { type Intersection, intersectionPoints } from "./intersections.ts";
export { type RealFibre, realFibres } from "./real/branches.ts";
export { type RealCurve, realCurves, realPairs } from "./real/curve.ts";
export { reducedEquation } from "./real/reduced.ts";
export { simplestBetween } from "./real/sample.ts";
export { arcsIn, type Course } from "./real/sweep.ts";
export { commonWindow } from "./real/window.ts";
