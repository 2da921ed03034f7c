export {
  type Bivariate,
  contentInX,
  degreeInX,
  derivativeInX,
  derivativeInY,
  fromSparse,
  termsOf,
  toLazy,
  totalDegree,
  transpose,
} from "./bivariate.ts";
export { bivariateGcd } from "./gcd.ts";
export { distinctPoints, type Enlargement, fibresOf, type Roomy, withEnoughPoints } from "./interpolation.ts";
export { rationalFunctions } from "./parameters/field.ts";
export type { ParameterValue } from "./parameters/members.ts";
export { exactQuotient } from "./quotient.ts";
export { discriminantInY, resultantInY } from "./resultant.ts";
export { isSquareFree, type SquareFreePart, squareFreeParts } from "./square-free.ts";
