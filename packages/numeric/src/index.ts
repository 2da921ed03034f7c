export { type AlgebraicNumber, algebraicRoots, type Disc } from "./algebraic.ts";
