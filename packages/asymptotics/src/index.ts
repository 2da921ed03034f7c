export { type AsymptoticsOptions, dominantSingularities } from "./dominant.ts";
export type { AlgebraicNumber } from "./numbers.ts";
export type { DominantSingularity } from "./transfer.ts";
