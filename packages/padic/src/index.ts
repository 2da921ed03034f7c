export { type PadicPolynomial, PadicRing } from "@unibranch/fields/internal";
export type { LocalField } from "./completion.ts";
export { type PadicFactor, padicFactors } from "./factors.ts";
export { localField } from "./local-field.ts";
export { padicSource } from "./source.ts";
