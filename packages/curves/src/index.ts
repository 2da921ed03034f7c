export { isAbsolutelyIrreducible } from "./absolute.ts";
export { type CurveOptions, type PlaneCurve, planeCurve } from "./curve.ts";
export { type CurveGenus, curveGenus } from "./genus.ts";
export type { SingularPoint } from "./singular.ts";
