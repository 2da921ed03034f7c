export { type PadicPolynomial, PadicRing } from "./ring.ts";
export { padicSource } from "./source.ts";
