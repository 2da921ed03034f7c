/** Integers and integer polynomials, as digits to a p-adic or a polynomial base. */
import type { PrimePowers } from "@unibranch/integers/internal";

/** The residue of least absolute value, and the positive one of two. */
export function leastResidue(c: bigint, modulus: bigint): bigint {
  const rest = c % modulus;
  return 2n * rest > modulus ? rest - modulus : 2n * rest <= -modulus ? rest + modulus : rest;
}

/** A nonzero integer as unit·p^order. */
export function splitPower(powers: PrimePowers, c: bigint): [unit: bigint, order: number] {
  const order = powers.valuation(c);
  return [c / powers.of(order), order];
}

/** Rewrites the polynomial in `c`, from `at` on, as `count` digits in the monic base U, the lowest first. */
export function expandInPlace(c: bigint[], at: number, U: readonly bigint[], count: number): void {
  const f = U.length - 1;
  for (let t = isPowerOfVariable(U) ? count : 1; t < count; t++) {
    for (let k = at + count * f - 1; k >= at + t * f; k--) {
      if (c[k] !== 0n) for (let s = 0; s < f; s++) c[k - f + s] -= c[k] * U[s];
    }
  }
}

/** The inverse of `expandInPlace`. */
export function combineInPlace(c: bigint[], at: number, U: readonly bigint[], count: number): void {
  const f = U.length - 1;
  for (let t = isPowerOfVariable(U) ? 0 : count - 1; t >= 1; t--) {
    for (let k = at + t * f; k < at + count * f; k++) {
      if (c[k] !== 0n) for (let s = 0; s < f; s++) c[k - f + s] += c[k] * U[s];
    }
  }
}

const isPowerOfVariable = (U: readonly bigint[]): boolean => U.findIndex((c) => c !== 0n) === U.length - 1;
