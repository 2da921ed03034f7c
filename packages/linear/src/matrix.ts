import { expectArguments, type Field, InputError } from "@unibranch/core";
import { canonical } from "@unibranch/core/internal";

/** A matrix is the array of its rows, which are equally long. */
export type Matrix<E> = readonly (readonly E[])[];

/** The row, with zeros up to this length. */
export function padded<E>(K: Field<E>, row: readonly E[], length: number): E[] {
  return Array.from({ length }, (_, j) => (j < row.length ? row[j] : K.zero));
}

/** A copy of a caller's matrix, with canonical entries. */
export function acceptedMatrix<E>(K: Field<E>, M: Matrix<E>): E[][] {
  expectArguments({ list: [M] });
  expectArguments({ list: [...M] });
  if (M.some(({ length }) => length !== M[0].length)) throw new InputError("the rows of a matrix must be equally long");
  return M.map((row) => padded(K, canonical(K, row), row.length));
}

export function acceptedSquare<E>(K: Field<E>, M: Matrix<E>): E[][] {
  const rows = acceptedMatrix(K, M);
  if (rows.some(({ length }) => length !== rows.length)) throw new InputError("the matrix must be square");
  return rows;
}
