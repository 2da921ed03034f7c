/** The names of `@unibranch/edges/kernel`, for programs that use them. They do not check their arguments. */
export {
  /** @deprecated Internal to the packages. */
  ceilOfRatio,
  /** @deprecated Internal to the packages. */
  FLAT,
  /** @deprecated Internal to the packages. */
  floorOfRatio,
  /** @deprecated Internal to the packages. */
  type Refinable,
  /** @deprecated Internal to the packages. */
  remembered,
  /** @deprecated Internal to the packages. */
  safeInteger,
} from "@unibranch/core/internal";
export {
  /** @deprecated Internal to the packages. */
  type Attempt,
  /** @deprecated Internal to the packages. */
  adjoin,
  /** @deprecated Internal to the packages. */
  bezout,
  /** @deprecated Internal to the packages. */
  boundaryOf,
  /** @deprecated Internal to the packages. */
  branchDiscriminant,
  /** @deprecated Internal to the packages. */
  contactAfter,
  /** @deprecated Internal to the packages. */
  type Descent,
  /** @deprecated Internal to the packages. */
  decide,
  /** @deprecated Internal to the packages. */
  denseSource,
  /** @deprecated Internal to the packages. */
  edgeData,
  /** @deprecated Internal to the packages. */
  edgeValue,
  /** @deprecated Internal to the packages. */
  type Fibre,
  /** @deprecated Internal to the packages. */
  fibreOf,
  /** @deprecated Internal to the packages. */
  firstPolygon,
  /** @deprecated Internal to the packages. */
  invertUnit,
  /** @deprecated Internal to the packages. */
  isWild,
  /** @deprecated Internal to the packages. */
  leadingUntil,
  /** @deprecated Internal to the packages. */
  mapLeaves,
  /** @deprecated Internal to the packages. */
  monic,
  /** @deprecated Internal to the packages. */
  monicModel,
  /** @deprecated Internal to the packages. */
  PrecisionGuard,
  /** @deprecated Internal to the packages. */
  REPEATED_ROOT,
  /** @deprecated Internal to the packages. */
  type ResidueStep,
  /** @deprecated Internal to the packages. */
  reciprocal,
  /** @deprecated Internal to the packages. */
  requireTame,
  /** @deprecated Internal to the packages. */
  resultantValuation,
  /** @deprecated Internal to the packages. */
  type TermPoint,
  /** @deprecated Internal to the packages. */
  tameDiscriminant,
  /** @deprecated Internal to the packages. */
  translated,
} from "../internal.ts";
