import { expectArguments, type Field, InputError, type Term } from "@unibranch/core";
import { canonical, enter } from "@unibranch/core/internal";
import { SparsePolynomials } from "./polynomials.ts";
import type { LazyPolynomial } from "./types.ts";

/** The working memory for each coefficient asked for. */
const BYTES_PER_TERM = 96;

/**
 * The polynomial in K[[x]][y] whose coefficient of x^j·y^i is `coefficient(i, j)`. The function is called once for each
 * pair, by increasing j, and only as far as an answer needs. The caller vouches that the series of y^degree is not zero.
 *
 * Cost: (degree + 1)·n calls for the precision n.
 *
 * @throws InputError unless the degree is a natural number and `coefficient` is a function.
 */
export function fromCoefficients<E>(
  field: Field<E>,
  degree: number,
  coefficient: (i: number, j: number) => E,
): LazyPolynomial<E> {
  expectArguments({ ring: field });
  if (!Number.isSafeInteger(degree) || degree < 0 || typeof coefficient !== "function") {
    throw new InputError("expected a degree, and a function that gives the coefficients");
  }
  const R = new SparsePolynomials(field);
  const known: Term<E>[] = [];
  let j = 0;
  return {
    field,
    degree,
    terms(precision, context) {
      using _ = enter({ context });
      if (!(precision >= 0)) throw new InputError("the precision must be a natural number");
      context.reserve(BYTES_PER_TERM * (degree + 1) * precision);
      for (; j < precision; j++) {
        context.checkpoint();
        const column = Array.from({ length: degree + 1 }, (_, i) => coefficient(i, j));
        for (const [i, c] of canonical(field, column).entries()) known.push({ i, j, c });
      }
      return { ...R.from(known), precision: j };
    },
  };
}
