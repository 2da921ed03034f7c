export { formatSum, formatUnivariate } from "./format.ts";
export { integerGcd, integers, inverseModulo } from "./integers.ts";
export { isPrime } from "./primality.ts";
export { primeField } from "./prime-field.ts";
export { type Rational, rational, rationals } from "./rationals.ts";
export { type Component, inverseOfUnit, onEachComponent } from "./tower/dynamic.ts";
export { Extension, extend, ZeroDivisorFound } from "./tower/extension.ts";
