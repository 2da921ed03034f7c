export {
  type Branches,
  branchesOf,
  type ContactNode,
  type ContactTree,
  contactChain,
  type Limb,
  type Subtree,
} from "./contact/tree.ts";
export type { Boundary, Obstacle, Policy } from "./polygon/degeneracy.ts";
export type { EdgeData } from "./polygon/edge-data.ts";
export { newtonPolygon, type Point, type PolygonEdge } from "./polygon/polygon.ts";
export type { Residue } from "./polygon/residue.ts";
export { seriesSource } from "./source/series.ts";
export type { Verdict } from "./verdict.ts";
