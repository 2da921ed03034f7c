/**
 * The parts from which the other packages build their algorithms. They sit in inner loops, so they assume their stated
 * requirements and do not check them.
 *
 * @module
 */
export { branchDiscriminant, contactAfter, mapLeaves, tameDiscriminant } from "./contact.ts";
export { boundaryOf, edgeData } from "./degeneracy.ts";
export { bezout, isWild } from "./edge-data.ts";
export { type Fibre, fibreOf, monicModel, resultantValuation } from "./fibre.ts";
export { ceilOfRatio, edgeValue, floorOfRatio, safeInteger } from "./polygon.ts";
export { type Attempt, firstPolygon, leadingUntil, PrecisionGuard, type TermPoint } from "./precision.ts";
export { adjoin, type ResidueStep } from "./residue.ts";
export { denseSource, FLAT, type Refinable, remembered } from "./sources/dense.ts";
export { invertUnit, monic, reciprocal, translated } from "./sources/transforms.ts";
export { type Descent, decide, REPEATED_ROOT, requireTame } from "./verdict.ts";
