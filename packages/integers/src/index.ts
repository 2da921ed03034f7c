export { integerGcd, inverseModulo } from "./euclid.ts";
export { factorInteger, type IntegerFactors } from "./factor/factor.ts";
export type { Rational } from "./fraction.ts";
export { isPrime } from "./primality.ts";
