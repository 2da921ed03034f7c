export { isAbsolutelyIrreducible } from "./absolute.ts";
export { type CurveOptions, type PlaneCurve, planeCurve } from "./curve.ts";
export type { SingularPoint } from "./singular.ts";
