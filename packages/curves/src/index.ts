export { isAbsolutelyIrreducible } from "./absolute.ts";
export { type Components, type ComponentsOptions, type CurveComponent, components } from "./components/components.ts";
export type { AbsoluteFactor } from "./components/splitting.ts";
export { type CurveOptions, type PlaneCurve, planeCurve } from "./curve.ts";
export { type CurveFamily, type CurveFamilyOptions, curveFamily, type SpecialCurve } from "./family/family.ts";
export type { CurveSingularities } from "./family/singularities.ts";
export { type CurveGenus, curveGenus } from "./genus.ts";
export type { Tangent } from "./point-germ.ts";
export type { SingularPoint, StudiedPoint } from "./singular.ts";
