/** Absolute irreducibility: one component, with no conjugate but itself. */
import { type Bivariate, bivariateGcd, contentInX, derivativeInY, totalDegree } from "@unibranch/bivariate";
import {
  accepted,
  fromLazy,
  goodFibres,
  isLazy,
  isPlainlySeparable,
  isPrimitiveSimplex,
  ofSeparable,
  oriented,
  translated,
} from "@unibranch/bivariate/internal";
import type { Context, Field } from "@unibranch/core";
import { activeContext, enter } from "@unibranch/core/internal";
import { freshName, hasImages, requireField } from "@unibranch/fields/internal";
import type { LazyPolynomial } from "@unibranch/poly";
import { conjugatesOf } from "./components/conjugates.ts";
import { constantsOf } from "./components/constants.ts";
import { isPlainlyAbsolute } from "./components/survey.ts";

/**
 * Whether a polynomial is irreducible over the algebraic closure, in any characteristic. A constant is not.
 *
 * Requires: an exact polynomial, and not a power series.
 *
 * Cost: for degrees d ≤ n, factoring one fibre of degree d, and a Hensel lifting, usually to a precision well under n and
 * at worst to 2·d·n.
 *
 * @example
 * ```ts
 * import { isAbsolutelyIrreducible } from "@unibranch/curves";
 * import { polynomial, primeField } from "@unibranch/fields";
 *
 * // x² + y² is irreducible over F7, and splits over F49.
 * const F = polynomial(primeField(7n), [{ x: 2, y: 0, c: 1n }, { x: 0, y: 2, c: 1n }]);
 * console.log(isAbsolutelyIrreducible(F)); // false
 * ```
 */
export function isAbsolutelyIrreducible<E>(F: LazyPolynomial<E>, context?: Context): boolean;
/** The same, for a table of coefficients over K. */
export function isAbsolutelyIrreducible<E>(K: Field<E>, F: Bivariate<E>, context?: Context): boolean;
export function isAbsolutelyIrreducible<E>(first: LazyPolynomial<E> | Field<E>, ...rest: unknown[]): boolean {
  const [context = activeContext()] = rest.slice(isLazy(first) ? 0 : 1) as [Context?];
  if (isLazy(first)) return testAbsolutely(first.field, fromLazy(first, context), context);
  return testAbsolutely(first, rest[0] as Bivariate<E>, context);
}

function testAbsolutely<E>(K: Field<E>, polynomial: Bivariate<E>, context: Context): boolean {
  using _ = enter({ context });
  const given = accepted(K, polynomial);
  requireField(K, context);
  if (totalDegree(given) === 0) return false;
  const [F] = oriented(K, given);
  if (contentInX(K, F, context).length > 1) return false;
  if (F.length === 2 || (F[0].length > 0 && isPrimitiveSimplex(K, F))) return true;
  if (isPlainlyAbsolute(K, F, context)) return true;
  if (!isPlainlySeparable(K, F, context) && bivariateGcd(K, F, derivativeInY(K, F), context).length > 1) return false;

  if (K.cardinality === undefined && !hasImages(K)) {
    // Such a field may be unable to factor, which the constants do not ask of it.
    const [{ at }] = goodFibres(K, F, Infinity, context);
    return constantsOf(K, translated(K, F, at, K.zero, context), K.characteristic === 0n, context).basis.length === 1;
  }
  const factors = ofSeparable(K, F, context);
  return factors.length === 1 && conjugatesOf(K, factors[0], freshName(K, "a"), context).conjugates === 1;
}
