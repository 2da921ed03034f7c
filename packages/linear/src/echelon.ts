/** What one elimination gives. The echelon form is read off the kernel, whose vectors express the columns that are no pivots. */
import type { Context, Field } from "@unibranch/core";
import { activeContext, enter } from "@unibranch/core/internal";
import { relations, unitVectors } from "./forms.ts";
import { acceptedMatrix, acceptedSquare, type Matrix, padded } from "./matrix.ts";

/** A matrix in reduced row echelon form. */
export interface EchelonForm<E> {
  /** The nonzero rows. Their number is the rank. */
  readonly rows: Matrix<E>;
  /** The column of the leading 1 of each. */
  readonly pivots: readonly number[];
}

/**
 * A basis of the vectors v with M·v = 0, as rows.
 *
 * Cost: O(m·n²) operations, for m rows and n columns.
 */
export function kernel<E>(K: Field<E>, M: Matrix<E>, context: Context = activeContext()): Matrix<E> {
  using _ = enter({ ring: K, context });
  const rows = acceptedMatrix(K, M);
  const n = rows[0]?.length ?? 0;
  return relations(K, rows, n, context).map((v) => padded(K, v, n));
}

/**
 * The reduced row echelon form.
 *
 * Cost: that of `kernel`.
 */
export function echelonForm<E>(K: Field<E>, M: Matrix<E>, context: Context = activeContext()): EchelonForm<E> {
  const free = new Map(kernel(K, M, context).map((v) => [v.findLastIndex((c) => !K.isZero(c)), v]));
  const columns = [...(M[0] ?? []).keys()];
  const pivots = columns.filter((j) => !free.has(j));
  const entry = (pivot: number, j: number): E => (j === pivot ? K.one : K.negate(free.get(j)?.[pivot] ?? K.zero));
  return { rows: pivots.map((pivot) => columns.map((j) => entry(pivot, j))), pivots };
}

/**
 * The inverse, or `undefined` if the matrix is singular.
 *
 * Cost: O(n³) operations.
 *
 * @throws InputError unless it is square.
 */
export function inverseMatrix<E>(K: Field<E>, M: Matrix<E>, context: Context = activeContext()): Matrix<E> | undefined {
  using _ = enter({ ring: K, context });
  const given = acceptedSquare(K, M);
  const n = given.length;
  const beside = unitVectors(K, n).map((unit, i) => [...given[i], ...padded(K, unit, n)]);
  const { rows, pivots } = echelonForm(K, beside, context);
  return pivots.every((j) => j < n) ? rows.map((row) => row.slice(n)) : undefined;
}
