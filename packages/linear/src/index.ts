export { characteristicPolynomial } from "./characteristic.ts";
export { type EchelonForm, echelonForm, inverseMatrix, kernel } from "./echelon.ts";
export type { Matrix } from "./matrix.ts";
