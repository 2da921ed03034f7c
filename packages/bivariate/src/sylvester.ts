/** Sylvester's matrix, and what is known of its minors before they are computed. */
import type { Field } from "@unibranch/core";
import { bitLength, numberGcd } from "@unibranch/integers/internal";
import type { Bivariate } from "./bivariate.ts";

/**
 * The matrix of the subresultant of index j: n − j shifts of F above m − j shifts of G. The degrees m and n are formal,
 * one less than the lengths, so the top of G may be zero. Requires: m ≥ j and n ≥ j, not both with equality.
 */
export interface Sylvester<E> {
  readonly F: Bivariate<E>;
  readonly G: Bivariate<E>;
  readonly index: number;
}

/** The numbers of shifts of F and of G. */
export function shifts<E>({ F, G, index }: Sylvester<E>): [number, number] {
  return [G.length - 1 - index, F.length - 1 - index];
}

/** The greatest k for which F and G are polynomials in x^k, or 1 if x does not occur. */
export function strideInX<E>(K: Field<E>, { F, G }: Sylvester<E>): number {
  return [...F, ...G].reduce((k, row) => row.reduce((g, c, j) => (K.isZero(c) ? g : numberGcd(j, g)), k), 0) || 1;
}

/**
 * A bound on the degree in x of the subresultant. Whatever weight y is given, every product in a determinant weighs at
 * most what its rows do, less its columns. Weight 0 gives the bound from the bidegrees, and weight 1 that of Bézout.
 */
export function degreeBound<E>(matrix: Sylvester<E>): number {
  const { F, G, index } = matrix;
  const [r, s] = shifts(matrix);
  const bound = ([ofY, ofX]: readonly number[]): number => {
    const weight = (H: Bivariate<E>): number =>
      H.reduce((most, row, i) => (row.length === 0 ? most : Math.max(most, ofX * (row.length - 1) + ofY * i)), 0);
    return Math.floor((r * weight(F) + s * weight(G) - ofY * (r * s + index * (r + s - 1))) / ofX);
  };
  // The slope of the diagonal of the Newton polygon suits an equation such as p(y) = q(x).
  const diagonal = (H: Bivariate<E>): number[] => [Math.max(0, H[0].length - 1), Math.max(1, H.length - 1)];
  return Math.max(0, Math.min(...[[0, 1], [1, 1], diagonal(F), diagonal(G)].map(bound)));
}

/**
 * A bound on the bits of a coefficient of the subresultant over Z (Goldstein and Graham). No coefficient exceeds the
 * greatest value on the circle |x| = 1, where Hadamard's inequality holds with the 1-norms of the entries.
 */
export function heightBound(matrix: Sylvester<bigint>): number {
  const norm = (row: readonly bigint[]): bigint => row.reduce((sum, c) => (c < 0n ? sum - c : sum + c), 0n);
  const bits = (H: Bivariate<bigint>): number => bitLength(H.reduce((sum, row) => sum + norm(row) ** 2n, 1n)) / 2;
  const [r, s] = shifts(matrix);
  return r * bits(matrix.F) + s * bits(matrix.G);
}
