import { Context, expectArguments, InputError } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { exactForm } from "@unibranch/edges/internal";
import type { LazyPolynomial } from "@unibranch/poly";
import { colength } from "./colength.ts";

/**
 * The intersection multiplicity of F = 0 and G = 0 at the origin: 0 if one of them misses it, and `Infinity` if they
 * share a branch there. They need not be reduced. Requires: one and the same `field` object.
 *
 * Cost: that of the Newton polygons, if those decide. Otherwise a few products of truncated series for each step of
 * Euclid's algorithm, and there are at most as many as a curve has roots through the origin.
 *
 * @throws PrecisionError if an O(x^n) leaves it open.
 * @throws LimitError if true power series seem to share a branch.
 * @example
 * ```ts
 * import { intersectionMultiplicity } from "@unibranch/equising";
 * import { polynomial, rationals } from "@unibranch/fields";
 *
 * const cusp = polynomial(rationals, [{ x: 3, y: 0, c: 1n }, { x: 0, y: 2, c: 1n }]);
 * console.log(intersectionMultiplicity(cusp, polynomial(rationals, [{ x: 0, y: 1, c: 1n }]))); // 3
 * ```
 */
export function intersectionMultiplicity<E>(
  F: LazyPolynomial<E>,
  G: LazyPolynomial<E>,
  context: Context = new Context(),
): number {
  using _ = enter({ lazy: F, context });
  expectArguments({ lazy: G });
  if (F.field !== G.field) throw new InputError("the two polynomials must have the same field");
  const [A, B] = [exactForm(F), exactForm(G)];
  const exact = A &&
    B && {
      size: (Math.max(A.degree, B.degree) + 1) * (Math.max(A.degreeInX, B.degreeInX) + 1),
      pair: () => [A, B].map((H) => H.terms(Infinity, context)),
    };
  return colength({ field: F.field, at: (n) => [F, G].map((H) => H.terms(n, context)), exact }, context);
}
