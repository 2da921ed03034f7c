export { type Bivariate, fromSparse, termsOf, toLazy } from "./bivariate.ts";
export { bivariateGcd } from "./gcd.ts";
export { isSquareFree, type SquareFreePart, squareFreeParts } from "./square-free.ts";
