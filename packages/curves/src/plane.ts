/** K[x, y] in both of its forms: sparse for products and translations, dense for gcds and resultants. */
import { type Bivariate, fromSparse, termsOf } from "@unibranch/bivariate";
import type { Context, Field, Term } from "@unibranch/core";
import { type SparsePolynomial, SparsePolynomials, translate } from "@unibranch/poly";

export class Plane<E> {
  readonly field: Field<E>;
  readonly #R: SparsePolynomials<E>;
  readonly #context: Context;

  constructor(field: Field<E>, context: Context) {
    this.field = field;
    this.#R = new SparsePolynomials(field);
    this.#context = context;
  }

  from(terms: readonly Term<E>[]): Bivariate<E> {
    return this.#dense(this.#R.from(terms));
  }

  product(F: Bivariate<E>, G: Bivariate<E>): Bivariate<E> {
    if (F.length === 0 || G.length === 0) return [];
    return this.#dense(this.#R.mul(this.#sparse(F), this.#sparse(G), Infinity, this.#context));
  }

  /** A·D − B·C. */
  determinant(A: Bivariate<E>, B: Bivariate<E>, C: Bivariate<E>, D: Bivariate<E>): Bivariate<E> {
    const K = this.field;
    const negated = termsOf(K, this.product(B, C)).map((term) => ({ ...term, c: K.negate(term.c) }));
    return this.from([...termsOf(K, this.product(A, D)), ...negated]);
  }

  /** F(x + x0, y + y0). */
  centred(F: Bivariate<E>, x0: E, y0: E): Bivariate<E> {
    const shifted = translate(this.#R, this.#sparse(F), "x", x0, Infinity, this.#context);
    return this.#dense(translate(this.#R, shifted, "y", y0, Infinity, this.#context));
  }

  #sparse(F: Bivariate<E>): SparsePolynomial<E> {
    return this.#R.from(termsOf(this.field, F));
  }

  #dense(f: SparsePolynomial<E>): Bivariate<E> {
    return fromSparse(this.field, f, this.#context);
  }
}
