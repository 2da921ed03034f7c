/** Evaluation and interpolation in x. */
import { type Context, expectArguments, type Field, InputError, type Packed, type Poly } from "@unibranch/core";
import { activeContext, degreeWithPoints, enter, fixedRandom, pointsOf } from "@unibranch/core/internal";
import { extend, isIrreducible } from "@unibranch/fields";
import { freshName, recordIrreducible } from "@unibranch/fields/internal";
import { Polynomials } from "@unibranch/poly";
import { accepted, type Bivariate, normalised, transpose } from "./bivariate.ts";

/** K or an extension of it, with the way there, and the way back for what lies in K. */
export interface Enlargement<E, T = unknown> {
  readonly field: Field<T>;
  up(F: Bivariate<E>): Bivariate<T>;
  down(F: Bivariate<T>): Bivariate<E>;
}

/** @deprecated Use `Enlargement`. */
export type Roomy<E> = Enlargement<E>;

/**
 * A field in which a random element avoids any `count` given ones at least half of the time.
 *
 * Cost: none if K is large enough, and otherwise the search for an irreducible polynomial of degree O(log count).
 */
export function withEnoughPoints<E>(K: Field<E>, count: number, context: Context = activeContext()): Enlargement<E> {
  using _ = enter({ ring: K, context });
  if (!(Number.isFinite(count) && count >= 0)) throw new InputError("the count must be a natural number");
  const degree = degreeWithPoints(K, 2 * count);
  if (degree === 1) return { field: K, up: (F) => F, down: (F) => F as Bivariate<E> };
  const random = fixedRandom();
  let modulus: E[];
  do modulus = [...Array.from({ length: degree }, () => K.random(random)), K.one];
  while (!isIrreducible(K, modulus, context));
  recordIrreducible(K, modulus);
  const field = extend(K, modulus, freshName(K, "t"));
  return {
    field,
    up: (F) => accepted(K, F).map((row) => row.map((c) => field.embed(c))),
    down: (F) => F.map((row) => row.map((c) => (c as Poly<E>)[0] ?? K.zero)),
  };
}

/**
 * Each call gives a new element, small integers first.
 *
 * Cost: constant for each point, until a finite field is nearly exhausted.
 *
 * @throws InputError from the call that finds a finite field exhausted.
 */
export function distinctPoints<E>(K: Field<E>, context: Context = activeContext()): () => E {
  expectArguments({ ring: K, context });
  const points = pointsOf(K, context);
  return () => {
    const next = points.next();
    if (next.done) throw new InputError("the field has no more elements");
    return next.value;
  };
}

/**
 * a ↦ F(a, y).
 *
 * Cost: the product of the two degrees, for each fibre.
 */
export function fibresOf<E>(K: Field<E>, F: Bivariate<E>): (a: E) => Packed<E> {
  const R = new Polynomials(K);
  const columns = transpose(K, F).map((column) => R.from(column));
  return (a) => columns.reduceRight((sum, column) => R.add(R.scale(sum, a), column), R.zero);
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
    const rows = this.#rows.map((row) => this.#R.coefficients(row));
    return normalised(this.#R.ring, rows);
  }
}
