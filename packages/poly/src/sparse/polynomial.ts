import { expectArguments, type Field, InputError } from "@unibranch/core";
import { SparsePolynomials } from "./polynomials.ts";
import type { LazyPolynomial, SparsePolynomial } from "./types.ts";

/** The term c·x^x·y^y. */
export interface Monomial<E> {
  readonly x: number;
  readonly y: number;
  readonly c: E;
}

/**
 * The polynomial in K[x, y] with these terms, in the form that every question takes. The terms may come in any order,
 * and a `bigint` coefficient stands for that integer in any field. Costs a sort, whatever the exponents.
 *
 * @throws InputError if the sum is zero, or an exponent is not a natural number.
 * @example
 * ```ts
 * import { polynomial, rationals } from "@unibranch/fields";
 *
 * const cusp = polynomial(rationals, [{ x: 0, y: 2, c: 1n }, { x: 3, y: 0, c: -1n }]);
 * console.log(cusp.degree); // 2
 * ```
 */
export function polynomial<E>(field: Field<E>, terms: readonly Monomial<NoInfer<E> | bigint>[]): LazyPolynomial<E> {
  expectArguments({ ring: field, list: [terms] });
  const converted = terms.map((term) => {
    if (!(term?.x >= 0 && term.y >= 0)) throw new InputError("a term is { x, y, c }, with natural numbers x and y");
    return { i: term.y, j: term.x, c: typeof term.c === "bigint" ? field.fromInteger(term.c) : term.c };
  });
  return lazyOf(field, new SparsePolynomials(field).from(converted));
}

/** An exact polynomial, in that form. */
export function lazyOf<E>(field: Field<E>, f: SparsePolynomial<E>): LazyPolynomial<E> {
  if (f.i.length === 0) throw new InputError("the polynomial must not be zero");
  const degreeInX = f.j.reduce((greatest, j) => Math.max(greatest, j), 0);
  return { field, degree: f.i[f.i.length - 1], degreeInX, terms: () => f };
}
