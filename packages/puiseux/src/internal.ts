/**
 * What the sibling packages share. It is no part of the public API, checks few arguments, and may change in any release.
 *
 * @module
 */
export { add, type Ball, Balls, lowerSize, mayMeet, sub, TooWide, upperSize } from "./numeric/ball.ts";
export { type Embedding, embeddingsOf, evaluation, withEnoughBits } from "./numeric/embeddings.ts";
export { isolateRoots } from "./numeric/roots.ts";
export { substituted } from "./terminating.ts";
