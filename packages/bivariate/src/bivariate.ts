/** K[x, y], densely: the list of the coefficients of the powers of y, each a polynomial in x; no trailing zeros. */
import {
  type Context,
  expectArguments,
  type Field,
  type Packed,
  type Poly,
  type Ring,
  type Term,
} from "@unibranch/core";
import { divide, gcd, type LazyPolynomial, Polynomials, type SparsePolynomial, vectorsOf } from "@unibranch/poly";

export type Bivariate<E> = readonly Poly<E>[];

/** Counting the Kronecker substitutions and the images that a gcd makes of it. */
const BYTES_PER_COEFFICIENT = 128;

function trimmed<T>(list: readonly T[], isZero: (item: T) => boolean): T[] {
  return list.slice(0, list.findLastIndex((item) => !isZero(item)) + 1);
}

/** Drops the trailing zeros of a table of coefficients. */
export function normalised<E>(K: Ring<E>, rows: readonly (readonly E[])[]): Bivariate<E> {
  const tidy = rows.map((row) => trimmed(row, (c) => K.isZero(c)));
  return trimmed(tidy, (row) => row.length === 0);
}

export function degreeInX<E>(F: Bivariate<E>): number {
  expectArguments({ list: [F] });
  return F.reduce((greatest, row) => Math.max(greatest, row.length), 0) - 1;
}

export function totalDegree<E>(F: Bivariate<E>): number {
  expectArguments({ list: [F] });
  return F.reduce((greatest, row, i) => (row.length === 0 ? greatest : Math.max(greatest, i + row.length - 1)), 0);
}

/** @throws LimitError if the dense form is over the memory budget. */
export function fromSparse<E>(K: Field<E>, f: SparsePolynomial<E>, context: Context): Bivariate<E> {
  expectArguments({ ring: K, object: [f], context });
  const { i, j, coefficients } = f;
  const height = i.length === 0 ? 0 : i[i.length - 1] + 1;
  context.reserve(BYTES_PER_COEFFICIENT * height * j.reduce((width, n) => Math.max(width, n + 1), 0));
  const V = vectorsOf(K);
  const rows = Array.from({ length: height }, (): E[] => []);
  for (let t = 0; t < i.length; t++) {
    const row = rows[i[t]];
    while (row.length < j[t]) row.push(K.zero);
    row.push(V.get(coefficients, t));
  }
  return rows;
}

/** The nonzero terms, by increasing power of y, then of x. */
export function termsOf<E>(K: Field<E>, F: Bivariate<E>): Term<E>[] {
  expectArguments({ ring: K, list: [F] });
  return F.flatMap((row, i) => row.flatMap((c, j) => (K.isZero(c) ? [] : [{ i, j, c }])));
}

/** A nonzero polynomial, in the form that the local algorithms take. */
export function toLazy<E>(K: Field<E>, F: Bivariate<E>): LazyPolynomial<E> {
  expectArguments({ ring: K, list: [F] });
  const terms = termsOf(K, F);
  const sparse: SparsePolynomial<E> = {
    i: Float64Array.from(terms, ({ i }) => i),
    j: Float64Array.from(terms, ({ j }) => j),
    coefficients: vectorsOf(K).from(terms.map(({ c }) => c)),
    precision: Infinity,
  };
  return { field: K, degree: F.length - 1, degreeInX: degreeInX(F), terms: () => sparse };
}

/** F(y, x). */
export function transpose<E>(K: Field<E>, F: Bivariate<E>): Bivariate<E> {
  expectArguments({ ring: K, list: [F] });
  const columns = Array.from({ length: degreeInX(F) + 1 }, (_, j) => F.map((row) => row[j] ?? K.zero));
  return normalised(K, columns);
}

export function derivativeInY<E>(K: Field<E>, F: Bivariate<E>): Bivariate<E> {
  expectArguments({ ring: K, list: [F] });
  const rows = F.slice(1).map((row, i) => row.map((c) => K.mul(c, K.fromInteger(BigInt(i + 1)))));
  return normalised(K, rows);
}

export function derivativeInX<E>(K: Field<E>, F: Bivariate<E>): Bivariate<E> {
  expectArguments({ ring: K, list: [F] });
  return transpose(K, derivativeInY(K, transpose(K, F)));
}

/** The monic gcd of the coefficients of F: its factor in x alone. */
export function contentInX<E>(K: Field<E>, F: Bivariate<E>, context: Context): Poly<E> {
  expectArguments({ ring: K, list: [F], context });
  const R = new Polynomials(K);
  return R.coefficients(F.reduceRight((g, row) => (R.degree(g) === 0 ? g : gcd(R, g, R.from(row), context)), R.zero));
}

/** A nonzero F without its factors in x alone, scaled so that the coefficient of its top power of y is monic in x. */
export function primitivePart<E>(K: Field<E>, F: Bivariate<E>, context: Context): Bivariate<E> {
  const R = new Polynomials(K);
  const rows = F.map((row) => R.from(row));
  const content = R.scale(R.from(contentInX(K, F, context)), R.leadingCoefficient(rows[rows.length - 1]));
  return rows.map((row) => R.coefficients(divide(R, row, content, context)[0]));
}

/** F/G if G, which is nonzero, divides F. */
export function exactQuotient<E>(
  K: Field<E>,
  F: Bivariate<E>,
  G: Bivariate<E>,
  context: Context,
): Bivariate<E> | undefined {
  expectArguments({ ring: K, list: [F, G], context });
  if (F.length === 0) return F;
  const stride = degreeInX(F) + 1;
  if (degreeInX(G) >= stride) return undefined;
  const R = new Polynomials(K);
  const substituted = (H: Bivariate<E>): Packed<E> =>
    R.from(H.flatMap((row) => Array.from({ length: stride }, (_, j) => row[j] ?? K.zero)));
  const [quotient, remainder] = divide(R, substituted(F), substituted(G), context);
  if (R.degree(remainder) >= 0) return undefined;
  const rows = F.map((_, i) => R.coefficients(R.slice(quotient, i * stride, (i + 1) * stride)));
  // The substitution y = x^stride is faithful only if the product does not overflow it.
  return degreeInX(rows) + degreeInX(G) < stride ? normalised(K, rows) : undefined;
}
