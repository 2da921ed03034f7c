/**
 * What the playground needs to arrange pictures and to zoom them. It is no part of the public API, and may change in any
 * release.
 *
 * @module
 */

export { grouped, paired } from "./arrangement.ts";
export type { Sight } from "./curve.ts";
export { pictureOf, svgOf, TITLE } from "./document.ts";
export { panelsOf } from "./panels.ts";
export { latexFigureOf } from "./tikz.ts";
export { type View, type Viewed, viewPanel } from "./view.ts";
