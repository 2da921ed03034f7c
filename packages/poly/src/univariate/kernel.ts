/** An optional capability of a field's vectors: the quadratic algorithms, with no call for each coefficient. */
import type { Context, Packed, Ring } from "@unibranch/core";

export interface Kernel<V> {
  /** Up to this degree, modular products are faster here than by transforms. */
  readonly productCutoff: number;
  /** Up to this degree, `euclid` is faster than a half-gcd. */
  readonly euclidCutoff: number;
  /** Requires b ≠ 0. */
  divide(a: V, b: V, context: Context): [quotient: V, remainder: V];
  /**
   * Divides until the second remainder has a degree below `stop`. Returns the pair of remainders, and then what the
   * same steps make of each pair of `constants`.
   */
  euclid(pair: readonly [V, V], constants: readonly (readonly [V, V])[], stop: number, context: Context): [V, V][];
  /** a·b modulo f, for remainders a and b. */
  multiplyModulo(a: V, b: V, f: V, context: Context): V;
  /** a^n modulo f, for a remainder a and n ≥ 1. */
  powerModulo(a: V, n: bigint, f: V, context: Context): V;
  /**
   * Products modulo a monic f of degree n ≥ 2 by kept transforms, given x^(2n − 1) quo f. Neither has trailing zeros,
   * and operands have at most n coefficients. It may decline f, or any one product.
   */
  prepare?(f: V, reciprocal: V): ((a: V, b: V, context: Context) => V | undefined) | undefined;
  /**
   * The roots of a nonconstant product of distinct linear factors, without trailing zeros and of a degree up to
   * `productCutoff`. It may decline.
   */
  roots?(f: V, context: Context): V | undefined;
  /** For each run of as many coefficients as there are rows, that combination of the rows. */
  combine(rows: readonly V[], coefficients: V, context: Context): V[];
}

export function kernelOf<E>(ring: Ring<E>): Kernel<Packed<E>> | undefined {
  return (ring.vectors as { kernel?: Kernel<Packed<E>> } | undefined)?.kernel;
}
