/**
 * What the sibling packages share. It is no part of the public API, checks few arguments, and may change in any release.
 *
 * @module
 */
export { chainOf, expectTree } from "./contact.ts";
export { expectCompleteEdges, expectEdges } from "./edge-data.ts";
export { reserveIfEndless } from "./endless.ts";
export { exactForm, exactInput } from "./sources/exact.ts";
export { withFreePoint } from "./sources/extended.ts";
