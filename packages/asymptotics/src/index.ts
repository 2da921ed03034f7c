export { type AsymptoticsOptions, dominantSingularities } from "./dominant.ts";
export type { AlgebraicNumber, DominantSingularity } from "./transfer.ts";
