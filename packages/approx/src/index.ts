export { abhyankarTest } from "./abhyankar.ts";
export { approximateRoot } from "./approximate-root.ts";
export { type Step, type TestOptions, testByApproximateRoots } from "./descent.ts";
export type { ExpansionTerm } from "./expand.ts";
