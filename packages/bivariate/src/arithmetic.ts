/**
 * Products and translations in K[x, y]. Rows are often ragged, as in y^n − x^n, so the work is done on the terms, where
 * a Kronecker substitution is chosen only if it pays.
 */
import type { Context, Field } from "@unibranch/core";
import { SparsePolynomials, translate } from "@unibranch/poly";
import { type Bivariate, fromSparse, normalised, toSparse } from "./bivariate.ts";

export function product<E>(K: Field<E>, factors: readonly Bivariate<E>[], context: Context): Bivariate<E> {
  const R = new SparsePolynomials(K);
  const whole = factors.reduce((f, G) => R.mul(f, toSparse(K, G), Infinity, context), toSparse(K, [[K.one]]));
  return fromSparse(K, whole, context);
}

/** A·D − B·C, for the entries A, B, C, D. */
export function determinant<E>(K: Field<E>, entries: readonly Bivariate<E>[], context: Context): Bivariate<E> {
  const R = new SparsePolynomials(K);
  const [a, b, c, d] = entries.map((F) => toSparse(K, F));
  const negated = R.mul(R.scale(b, K.negate(K.one)), c, Infinity, context);
  return fromSparse(K, R.add(R.mul(a, d, Infinity, context), negated), context);
}

/** F(x + x0, y + y0). */
export function translated<E>(K: Field<E>, F: Bivariate<E>, x0: E, y0: E, context: Context): Bivariate<E> {
  if (K.isZero(x0) && K.isZero(y0)) return normalised(K, F);
  const R = new SparsePolynomials(K);
  const shifted = translate(R, toSparse(K, F), "x", x0, Infinity, context);
  return fromSparse(K, translate(R, shifted, "y", y0, Infinity, context), context);
}
