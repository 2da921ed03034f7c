export type { ClassText } from "./design/class.ts";
export type { RationalFunction } from "./design/parametrisation.ts";
export { type FieldReading, readField } from "./field/read-field.ts";
export { LIMITS } from "./limits.ts";
export { toLatex } from "./print/latex.ts";
export { formatField, formatPolynomial } from "./print/plain.ts";
export { type CurveReading, readCurve } from "./read-curve.ts";


export { type Reading, type ReadOptions, readPolynomial, readPolynomials } from "./read-polynomial.ts";


export { type DesignReading, readDesign } from "./read-design.ts";


export { decodeText, detectEncoding } from "./text/decode.ts";
export { terminalSafe } from "./text/safe.ts";
