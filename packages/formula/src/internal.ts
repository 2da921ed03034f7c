/**
 * What the sibling packages share. It is no part of the public API, checks few arguments, and may change in any release.
 *
 * @module
 */
export { asBase, asFactor, Chart, quotient, variableOfKeys } from "./chart.ts";
export { abridged, abridgedField, atMost, clipped, fitted, partsOf, shortened, wholly } from "./cut.ts";
export { latexOf } from "./latex.ts";
export { latexOfProse } from "./latex-signs.ts";
export {
  isNumeral,
  isPadicName,
  isWord,
  itemsOf,
  namesIn,
  readArnoldName,
  readDecimal,
  readEcho,
  readFieldName,
  readMarked,
  readRatio,
  renamed,
} from "./read.ts";
export { joined, line, type Sentence, sentenceOf, textOf, worded, wordedList } from "./sentence.ts";
export { GREEK, GREEK_LETTERS } from "./signs.ts";
export { svgOf } from "./svg.ts";
export { brackets, indexed, listOf, math, plainOf, power, sign, spelled } from "./tree.ts";
export { element, escaped, rounded } from "./xml.ts";
