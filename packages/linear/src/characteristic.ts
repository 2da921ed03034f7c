/** The characteristic polynomial, through Hessenberg's form (Cohen, *A Course in Computational Algebraic Number Theory*, 2.2.9). */
import type { Context, Field, Poly } from "@unibranch/core";
import { activeContext, enter } from "@unibranch/core/internal";
import { Polynomials } from "@unibranch/poly";
import { acceptedSquare, type Matrix } from "./matrix.ts";

/** Conjugates H, in place, until it is zero below its subdiagonal. */
function toHessenberg<E>(K: Field<E>, H: E[][], context: Context): void {
  for (let m = 1; m < H.length - 1; m++) {
    const found = H.findIndex((row, i) => i >= m && !K.isZero(row[m - 1]));
    if (found < 0) continue;
    [H[m], H[found]] = [H[found], H[m]];
    for (const row of H) [row[m], row[found]] = [row[found], row[m]];
    const unit = K.inverse(H[m][m - 1]);
    for (let i = m + 1; i < H.length; i++) {
      context.checkpoint();
      const u = K.mul(H[i][m - 1], unit);
      H[i] = H[i].map((c, j) => K.sub(c, K.mul(u, H[m][j])));
      for (const row of H) row[m] = K.add(row[m], K.mul(u, row[i]));
    }
  }
}

/**
 * det(x·I − M), constant first, in any characteristic.
 *
 * Cost: O(n³) operations.
 *
 * @throws InputError unless the matrix is square.
 */
export function characteristicPolynomial<E>(K: Field<E>, M: Matrix<E>, context: Context = activeContext()): Poly<E> {
  using _ = enter({ ring: K, context });
  const [H, R] = [acceptedSquare(K, M), new Polynomials(K)];
  toHessenberg(K, H, context);
  // Those of the leading blocks, each expanded along its last column.
  const minors = [R.one];
  for (let m = 0; m < H.length; m++) {
    context.checkpoint();
    let next = R.multiply(R.from([K.negate(H[m][m]), K.one]), minors[m], context);
    for (let [i, product] = [m - 1, K.one]; i >= 0; i--) {
      product = K.mul(product, H[i + 1][i]);
      next = R.sub(next, R.scale(minors[i], K.mul(product, H[i][m])));
    }
    minors.push(next);
  }
  return R.coefficients(minors[H.length]);
}
