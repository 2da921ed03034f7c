export { type PadicPolynomial, PadicRing } from "@unibranch/fields/internal";
export { type PadicFactor, padicFactors } from "./factors.ts";
export { padicSource } from "./source.ts";
