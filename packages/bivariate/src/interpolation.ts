/** Evaluation and interpolation in x. */
import { type Context, expectArguments, type Field, type Packed, type Poly } from "@unibranch/core";
import { extend, isIrreducible } from "@unibranch/fields";
import { Polynomials } from "@unibranch/poly";
import { type Bivariate, normalised, transpose } from "./bivariate.ts";

/** K or an extension of it, with the way there, and the way back for what lies in K. */
export interface Roomy<E> {
  readonly field: Field<unknown>;
  up(F: Bivariate<E>): Bivariate<unknown>;
  down(F: Bivariate<unknown>): Bivariate<E>;
}

/** A field in which a random element avoids any `count` given ones at least half of the time. */
export function withEnoughPoints<E>(K: Field<E>, count: number, context: Context): Roomy<E> {
  expectArguments({ ring: K, context });
  let degree = 1;
  while (K.cardinality !== undefined && K.cardinality ** BigInt(degree) < 2 * count) degree++;
  if (degree === 1) return { field: K, up: (F) => F, down: (F) => F as Bivariate<E> };
  let modulus: E[];
  do modulus = [...Array.from({ length: degree }, () => K.random(context)), K.one];
  while (!isIrreducible(K, modulus, context));
  const field = extend(K, modulus, "t");
  return {
    field,
    up: (F) => F.map((row) => row.map((c) => field.embed(c))),
    down: (F) => F.map((row) => row.map((c) => (c as Poly<E>)[0] ?? K.zero)),
  };
}

/** Each call gives a new element: small integers in characteristic 0, random ones in a finite field. */
export function distinctPoints<E>(K: Field<E>, context: Context): () => E {
  expectArguments({ ring: K, context });
  const used = new Set<string>();
  return () => {
    for (;;) {
      context.checkpoint();
      const n = BigInt(used.size);
      const a = K.cardinality === undefined ? K.fromInteger(n % 2n ? (n + 1n) / 2n : -n / 2n) : K.random(context);
      if (used.size < used.add(K.format(a)).size) return a;
    }
  };
}

function horner<E>(R: Polynomials<E>, columns: readonly Packed<E>[], a: E): Packed<E> {
  return columns.reduceRight((sum, column) => R.add(R.scale(sum, a), column), R.zero);
}

/** a ↦ F(a, y). */
export function fibresOf<E>(K: Field<E>, F: Bivariate<E>): (a: E) => Packed<E> {
  expectArguments({ ring: K, list: [F] });
  const R = new Polynomials(K);
  const columns = transpose(K, F).map((column) => R.from(column));
  return (a) => horner(R, columns, a);
}

/** Newton's interpolation of a polynomial from its fibres, one at a time. */
export class Interpolation<E> {
  readonly #R: Polynomials<E>;
  /** The coefficient of each power of y, a polynomial in x. */
  #rows: Packed<E>[] = [];
  /** ∏ (x − a) over the points so far. */
  #nodes: Packed<E>;

  constructor(K: Field<E>) {
    this.#R = new Polynomials(K);
    this.#nodes = this.#R.one;
  }

  /** Takes in the fibre at a new point, and tells whether that changed the polynomial. */
  add(a: E, fibre: Packed<E>, context: Context): boolean {
    const R = this.#R;
    const K = R.ring;
    const scale = K.inverse(R.evaluate(this.#nodes, a));
    let changed = false;
    this.#rows = Array.from({ length: Math.max(this.#rows.length, R.degree(fibre) + 1) }, (_, i) => {
      const row = this.#rows[i] ?? R.zero;
      const error = K.sub(R.coefficient(fibre, i), R.evaluate(row, a));
      changed ||= !K.isZero(error);
      return R.add(row, R.scale(this.#nodes, K.mul(error, scale)));
    });
    this.#nodes = R.multiply(this.#nodes, R.from([K.negate(a), K.one]), context);
    return changed;
  }

  result(): Bivariate<E> {
    return normalised(
      this.#R.ring,
      this.#rows.map((row) => this.#R.coefficients(row)),
    );
  }
}
