/** The real embeddings of Q or a number field, under which its polynomials become polynomials over Z. */
import type { Context, Field, Poly } from "@unibranch/core";
import { type Rational, squareFreeDecomposition, Tower } from "@unibranch/fields";
import { fold } from "@unibranch/fields/internal";
import { abs, primitiveRows } from "@unibranch/integers/internal";
import { BITS, embeddingsOf, evaluation, TooWide, withEnoughBits } from "@unibranch/numeric/internal";
import { Polynomials } from "@unibranch/poly";

export interface RealEmbedding<E> {
  readonly generators: readonly { readonly name: string; readonly value: string; readonly float: number }[];
  numberOf(a: E): number;
  /** A multiple of a table of elements. It is exact over Q. */
  integral(rows: readonly Poly<E>[]): bigint[][];
}

/** In the order of `numericSeries`, with enough digits for the values of a polynomial of this degree near its roots. */
export function underRealEmbeddings<E, T>(
  K: Field<E>,
  degree: number,
  work: (embedding: RealEmbedding<E>) => T,
  context: Context,
): T[] {
  const tower = new Tower<E, Rational>(K);
  return withEnoughBits(
    BITS / 2 + 20 * degree,
    1 + degree * degree,
    (B) =>
      embeddingsOf(B, tower, { real: true, roots: [] }, context)
        .filter(({ real }) => real)
        .map((at) => {
          const image = (a: E) => fold(tower, a, evaluation(B, at));
          const decimal = (a: E): string => (K.isZero(a) ? "0" : B.format(image(a), 17));
          const numberOf = (a: E): number => (K.isZero(a) ? 0 : B.toComplex(image(a))[0]);
          const whole = (a: E): bigint => {
            if (K.isZero(a)) return 0n;
            const { re, radius } = image(a);
            if (radius << (B.bits / 2n) > abs(re)) throw new TooWide();
            return re;
          };
          return work({
            generators: tower
              .generators()
              .map((a, n) => ({ name: tower.levels[n].name, value: decimal(a), float: numberOf(a) })),
            numberOf,
            integral: (rows) =>
              tower.levels.length === 0
                ? primitiveRows(rows.map((row) => row.map((a) => tower.coordinates(a)[0]))).rows
                : rows.map((row) => row.map(whole)),
          });
        }),
    context,
  );
}

/** The polynomial with the roots of all of these, each once. */
export function radicalOf<E>(K: Field<E>, factors: readonly Poly<E>[], context: Context): Poly<E> {
  const R = new Polynomials(K);
  const product = (list: readonly Poly<E>[]): Poly<E> =>
    R.coefficients(list.reduce((p, f) => R.multiply(p, R.from(f), context), R.from([K.one])));
  return product(squareFreeDecomposition(K, product(factors), context).map(({ factor }) => factor));
}
