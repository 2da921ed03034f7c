import type { Context, Field, Packed } from "@unibranch/core";

/** Σ c·x^j·y^i + O(x^precision). The terms are nonzero, distinct, and sorted by i, then by j. */
export interface SparsePolynomial<E> {
  readonly i: Float64Array;
  readonly j: Float64Array;
  /** Packed by `vectorsOf(field)`. */
  readonly coefficients: Packed<E>;
  /** Every j is below it. It is infinite when the polynomial is exact. */
  readonly precision: number;
}

/** A nonzero F in K[[x]][y] that is expanded only as far as it is asked for. */
export interface LazyPolynomial<E> {
  readonly field: Field<E>;
  /** The degree in y, proved. */
  readonly degree: number;
  /** A bound on the degree in x, present exactly when F is an exact polynomial. */
  readonly degreeInX?: number;
  /** Where the coefficients are rational functions: F times a polynomial in x, as an exact polynomial. */
  readonly cleared?: LazyPolynomial<E>;
  /**
   * F modulo x^precision or a higher power, but a lower one where the input ends in O(x^n). An exact polynomial may
   * be asked for with an infinite precision.
   */
  terms(precision: number, context: Context): SparsePolynomial<E>;
}
