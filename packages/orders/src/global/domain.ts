/** The two Euclidean domains over which local bases are glued. */
import type { Context, Field, Packed } from "@unibranch/core";
import { integerGcd, inverseModulo } from "@unibranch/fields";
import { inverseModuloPolynomial } from "@unibranch/fields/internal";
import { mod } from "@unibranch/integers/internal";
import { divide, gcd, Polynomials } from "@unibranch/poly";

export interface Domain<T> {
  readonly zero: T;
  readonly one: T;
  isZero(a: T): boolean;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  /** By a positive or monic b, with the smallest remainder. */
  divide(a: T, b: T): [quotient: T, remainder: T];
  /** Positive or monic. */
  gcd(a: T, b: T): T;
  inverse(a: T, modulus: T): T;
}

export const INTEGERS: Domain<bigint> = {
  zero: 0n,
  one: 1n,
  isZero: (a) => a === 0n,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  divide(a, b) {
    const positive = mod(a, b);
    const remainder = 2n * positive > b ? positive - b : positive;
    return [(a - remainder) / b, remainder];
  },
  gcd: integerGcd,
  inverse: inverseModulo,
};

export function polynomialsOver<E>(K: Field<E>, context: Context): Domain<Packed<E>> {
  const R = new Polynomials(K);
  return {
    zero: R.zero,
    one: R.one,
    isZero: (a) => R.degree(a) < 0,
    add: (a, b) => R.add(a, b),
    sub: (a, b) => R.sub(a, b),
    mul: (a, b) => R.multiply(a, b, context),
    divide: (a, b) => (R.degree(a) < R.degree(b) ? [R.zero, a] : divide(R, a, b, context)),
    gcd: (a, b) => gcd(R, a, b, context),
    inverse: (a, modulus) => R.from(inverseModuloPolynomial(K, R.coefficients(a), R.coefficients(modulus), context)),
  };
}

export function powerIn<T>(D: Domain<T>, a: T, n: number): T {
  if (n <= 1) return n === 0 ? D.one : a;
  const half = powerIn(D, D.mul(a, a), n >> 1);
  return n % 2 ? D.mul(half, a) : half;
}
