/**
 * What the sibling packages share. It is no part of the public API, checks few arguments, and may change in any release.
 *
 * @module
 */
export { namesClass } from "./design/shapes.ts";
export { printedPoint } from "./place.ts";
export { readCurveOver, readCurves } from "./read-curve.ts";
export { coordinatesIn, isInfinity, readDivisor } from "./read-divisor.ts";
export { type ElementReading, itemsOf, readElement } from "./read-elements.ts";
export { readAboveFibre, readCompared } from "./read-polynomial.ts";
export { type FormulaReading, readSeries, type SeriesOptions } from "./read-series.ts";
