export { abhyankarTest } from "./abhyankar.ts";
export { approximateRoot } from "./approximate-root.ts";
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
export { type Step, type TestOptions, testByApproximateRoots } from "./descent.ts";
export type { DiagramPoint, ExpansionTerm } from "./expand.ts";
export type { Host } from "./host.ts";
export { type EdgeValuation, type InitialForm, inflate, lift, monicForm } from "./lift.ts";
export { timesPower } from "./residues.ts";
export { truncateByValue } from "./truncate.ts";
