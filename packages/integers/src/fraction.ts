import { InputError } from "@unibranch/core";
import { mod } from "./arithmetic.ts";
import { integerGcd, inverseModulo } from "./euclid.ts";

/** A fraction in lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** `rational`, without the checks of type. */
export function reduced(numerator: bigint, denominator: bigint): Rational {
  if (denominator === 1n) return { numerator, denominator };
  if (denominator === 0n) throw new InputError("division by zero");
  const g = denominator < 0n ? -integerGcd(numerator, denominator) : integerGcd(numerator, denominator);
  return g === 1n ? { numerator, denominator } : { numerator: numerator / g, denominator: denominator / g };
}

/** With a shorter denominator, a gcd for each numerator costs too little to save. */
export const LONG_DENOMINATOR = 1n << 1024n;

/** n ↦ n/denominator, for these numerators. One long gcd, with their product, finds all that any of them can cancel. */
export function reducer(numerators: readonly bigint[], denominator: bigint): (n: bigint) => Rational {
  if (denominator < LONG_DENOMINATOR) return (n) => reduced(n, denominator);
  const product = numerators.reduce((rest, n) => (rest * (n % denominator || 1n)) % denominator, 1n);
  const shared = integerGcd(product, denominator);
  return (n) => {
    const g = n % denominator === 0n ? denominator : integerGcd(n, shared);
    return { numerator: n / g, denominator: denominator / g };
  };
}

/** @throws NotAUnit if the denominator is not a unit. */
export function fractionModulo({ numerator, denominator }: Rational, n: bigint): bigint {
  return mod(denominator === 1n ? numerator : (numerator % n) * inverseModulo(denominator, n), n);
}
