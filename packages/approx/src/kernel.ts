/**
 * The parts from which the other packages build their algorithms. They sit in inner loops, so they assume their stated
 * requirements and do not check them.
 *
 * @module
 */
export {
  boundaryPolynomial,
  type Cluster,
  isIsolated,
  leftOf,
  narrow,
  rootCluster,
  type Survey,
  sparseEdges,
  survey,
} from "./cluster.ts";
export { discriminantOfFactor, hostModulo } from "./derivative.ts";
export type { DiagramPoint } from "./expand.ts";
export type { Host } from "./host.ts";
export { type EdgeValuation, type InitialForm, inflate, lift, monicForm } from "./lift.ts";
export { timesPower } from "./residues.ts";
export { truncateByValue } from "./truncate.ts";
