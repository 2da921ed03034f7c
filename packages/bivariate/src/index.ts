export {
  type Bivariate,
  contentInX,
  degreeInX,
  derivativeInX,
  derivativeInY,
  exactQuotient,
  fromSparse,
  termsOf,
  toLazy,
  totalDegree,
  transpose,
} from "./bivariate.ts";
export { bivariateGcd } from "./gcd.ts";
export { distinctPoints, fibresOf, type Roomy, withEnoughPoints } from "./interpolation.ts";
export { discriminantInY, resultantInY } from "./resultant.ts";
export { isSquareFree, type SquareFreePart, squareFreeParts } from "./square-free.ts";
