import type { Context } from "./context.ts";

/** A commutative ring with elements `E`. */
export interface Ring<E> {
  readonly characteristic: bigint;
  readonly zero: E;
  readonly one: E;
  /** Bulk operations on a packed representation. Without them, plain arrays are used. */
  readonly vectors?: Vectors<E>;
  add(a: E, b: E): E;
  sub(a: E, b: E): E;
  negate(a: E): E;
  mul(a: E, b: E): E;
  /**
   * @throws InputError for zero.
   * @throws ZeroDivisorFound in a tower that turns out not to be a field.
   */
  inverse(a: E): E;
  isZero(a: E): boolean;
  equals(a: E, b: E): boolean;
  fromInteger(n: bigint): E;
  /** Uniform in a finite ring, and of small height in an infinite one. */
  random(context: Context): E;
  /** As an expression such as `-3/4` or `2*a^2 + 1`. */
  format(a: E): string;
}

/**
 * A perfect field, or a finite product of such that dynamic evaluation treats as one. The optional methods are
 * capabilities: a field that lacks one gets a default.
 */
export interface Field<E> extends Ring<E> {
  /** The number of elements, or `undefined` in characteristic 0. */
  readonly cardinality: bigint | undefined;
  /** The monic gcd of two nonzero polynomials, where the field knows better than Euclid. */
  gcd?(f: Poly<E>, g: Poly<E>, context: Context): Poly<E>;
  /** f/g for a monic g, or `undefined` if that leaves a remainder, where the field knows better than to divide. */
  polynomialQuotient?(f: Poly<E>, g: Poly<E>, context: Context): Poly<E> | undefined;
  /** The field is Q, and its elements are those of `rationals`. It and its towers are then served modulo primes. */
  readonly hasPlainFractions?: boolean;
  /**
   * The distinct monic irreducible factors, in any order, of a monic polynomial of degree at least 2. The default
   * covers finite fields, Q and the towers over Q.
   */
  factor?(f: Poly<E>, context: Context): readonly FactorPower<E>[];
  /** In characteristic p, the element whose p-th power is `a`. The default iterates Frobenius. */
  pthRoot?(a: E, context: Context): E;
  /**
   * Distinct elements, in the same order in every run: all those of a finite field, and endlessly many otherwise. The
   * default gives 0, 1, −1, 2, … and then draws from `random`.
   */
  points?(context: Context): Iterable<E>;
}

/** A monic factor, and the power to which it divides. */
export interface FactorPower<E> {
  readonly factor: Poly<E>;
  readonly multiplicity: number;
}

/** The coefficients of a polynomial in one variable, constant first, the last one nonzero. */
export type Poly<E> = readonly E[];

declare const packed: unique symbol;

/** An immutable sequence of elements `E`, in a layout that only its ring's `Vectors` knows. */
export type Packed<E> = { readonly [packed]: E };

/** Operations on whole sequences, so that polynomial arithmetic makes no call for each coefficient. */
export interface Vectors<E, V = Packed<E>> {
  /** Every polynomial is built here, so this is the place to reduce a caller's elements, or to refuse them. */
  from(elements: readonly E[]): V;
  length(v: V): number;
  /** Requires 0 ≤ index < length. */
  get(v: V, index: number): E;
  /** The least index in [from, to) of a nonzero entry, or `to`. Requires `to` ≤ length. */
  firstNonzero(v: V, from: number, to: number): number;
  /** The greatest index in [from, to) of a nonzero entry, or `from` − 1. Requires `to` ≤ length. */
  lastNonzero(v: V, from: number, to: number): number;
  /** A vector of zeros, into which each triple (target, source, count) of `runs` copies a run of `v`. */
  gather(v: V, length: number, runs: ArrayLike<number>): V;
  /** The shorter operand is padded with zeros. */
  add(a: V, b: V): V;
  sub(a: V, b: V): V;
  scale(v: V, c: E): V;
  /** The coefficients `from` to `to` − 1 of the product of two polynomials: exactly `to` − `from` entries. */
  convolve(a: V, b: V, from: number, to: number, context: Context): V;
}

/**
 * Hides a ring's own layout `V` behind the opaque type `Packed`.
 *
 * Cost: none; only the type changes.
 */
export function packedVectors<E, V>(vectors: Vectors<E, V>): Vectors<E> {
  return vectors as unknown as Vectors<E>;
}
