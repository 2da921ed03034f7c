export { type Branches, branchesOf, type ContactNode, type ContactTree, contactChain, type Limb } from "./contact.ts";
export type { Boundary, Obstacle, Policy } from "./degeneracy.ts";
export type { EdgeData } from "./edge-data.ts";
export { newtonPolygon, type Point, type PolygonEdge } from "./polygon.ts";
export { seriesSource } from "./sources/series.ts";
export type { Verdict } from "./verdict.ts";
