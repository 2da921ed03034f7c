export { type BaselineOptions, testByPuiseux } from "./baseline.ts";
export { type ExpansionOptions, puiseuxExpansions } from "./expansions.ts";
export type { PuiseuxMap, SeriesTerm } from "./map.ts";
export { type AlgebraicPoint, type NumericPoint, type NumericPoints, numericPoints } from "./numeric/points.ts";
export { classicalTerms, type NumericFibre, type NumericSeries, numericSeries } from "./numeric/series.ts";
export { type PuiseuxRoot, puiseuxRoots } from "./roots.ts";
export type { Expansion, PuiseuxSeries } from "./series.ts";
export { terminates } from "./terminating.ts";
