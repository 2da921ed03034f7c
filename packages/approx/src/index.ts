export { type Step, stepsOf } from "./descent/steps.ts";
export { verdictOf } from "./descent/test.ts";
export type { TypeNode, TypeTree } from "./descent/tree.ts";
export { abhyankarTest } from "./paper/abhyankar-test.ts";
export { approximateRoot } from "./paper/approximate-root.ts";
export { type DescentOptions, descend, type TestOptions, testByApproximateRoots } from "./paper/irreducible.ts";
export type { ExpansionTerm } from "./valuation/digits.ts";
