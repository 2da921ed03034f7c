/** The real embeddings of Q or a number field, under which its polynomials become polynomials over Z. */
import type { Context, Field, Poly } from "@unibranch/core";
import { type Rational, squareFreeDecomposition, Tower } from "@unibranch/fields";
import { abs, fold } from "@unibranch/fields/internal";
import { Polynomials } from "@unibranch/poly";
import { embeddingsOf, evaluation, TooWide, withEnoughBits } from "@unibranch/puiseux/internal";
import { BITS } from "./roots.ts";

export interface RealEmbedding {
  readonly generators: readonly { readonly name: string; readonly value: string }[];
  numberOf(a: unknown): number;
  /** A multiple of a table of elements. It is exact over Q. */
  integral(rows: readonly Poly<unknown>[]): bigint[][];
}

const gcd = (a: bigint, b: bigint): bigint => {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
};

function cleared(rows: readonly Poly<Rational>[]): bigint[][] {
  const common = rows.flat().reduce((lcm, { denominator }) => (lcm / gcd(lcm, denominator)) * denominator, 1n);
  return rows.map((row) => row.map(({ numerator, denominator }) => numerator * (common / denominator)));
}

/** In the order of `numericSeries`, with enough digits for the values of a polynomial of this degree near its roots. */
export function underRealEmbeddings<T>(
  K: Field<unknown>,
  degree: number,
  work: (embedding: RealEmbedding) => T,
  context: Context,
): T[] {
  const tower = new Tower<unknown, Rational>(K);
  return withEnoughBits(
    BITS / 2 + 20 * degree,
    1 + degree * degree,
    (B) =>
      embeddingsOf(B, tower, { real: true, roots: [] }, context)
        .filter(({ real }) => real)
        .map((at) => {
          const image = (a: unknown) => fold(tower, a, evaluation(B, at));
          const decimal = (a: unknown): string => (K.isZero(a) ? "0" : B.format(image(a), 17));
          const whole = (a: unknown): bigint => {
            if (K.isZero(a)) return 0n;
            const { re, radius } = image(a);
            if (radius << (B.bits / 2n) > abs(re)) throw new TooWide();
            return re;
          };
          return work({
            generators: tower.generators().map((a, n) => ({ name: tower.levels[n].name, value: decimal(a) })),
            numberOf: (a) => Number(decimal(a)),
            integral: (rows) =>
              tower.levels.length === 0 ? cleared(rows as Poly<Rational>[]) : rows.map((row) => row.map(whole)),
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
