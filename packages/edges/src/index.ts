export {
  type Branches,
  branchDiscriminant,
  branchesOf,
  type ContactNode,
  type ContactTree,
  contactAfter,
  contactChain,
  type Limb,
  mapLeaves,
  tameDiscriminant,
} from "./contact.ts";
export { type Boundary, boundaryOf, edgeData, type Obstacle, type Policy } from "./degeneracy.ts";
export { bezout, type EdgeData, isWild } from "./edge-data.ts";
export { type Fibre, fibreOf, monicModel, resultantValuation } from "./fibre.ts";
export {
  ceilOfRatio,
  edgeValue,
  floorOfRatio,
  newtonPolygon,
  type Point,
  type PolygonEdge,
  safeInteger,
} from "./polygon.ts";
export { type Attempt, firstPolygon, leadingUntil, PrecisionGuard, type TermPoint } from "./precision.ts";
export { adjoin, type ResidueStep } from "./residue.ts";
export { denseSource, FLAT, type Refinable, remembered } from "./sources/dense.ts";
export { seriesSource } from "./sources/series.ts";
export { invertUnit, monic, reciprocal, translated } from "./sources/transforms.ts";
export { type Descent, decide, REPEATED_ROOT, requireTame, type Verdict } from "./verdict.ts";
