/** The geometric genus alone: the arithmetic genus in P¹ × P¹, less the sum of δ. */
import {
  type Bivariate,
  contentInX,
  degreeInX,
  derivativeInY,
  discriminantInY,
  squareFreeParts,
  totalDegree,
  transpose,
} from "@unibranch/bivariate";
import { fromLazy, MOST_AREA } from "@unibranch/bivariate/internal";
import { type Context, type Field, InternalError, LimitError, type Trailing } from "@unibranch/core";
import { enter, trailing } from "@unibranch/core/internal";
import { squareFreeDecomposition } from "@unibranch/fields";
import type { LazyPolynomial } from "@unibranch/poly";
import { isAbsolutelyIrreducible } from "./absolute.ts";
import { totalDelta } from "./delta.ts";
import { checkedEquation } from "./equation.ts";
import { goodReduction } from "./good-reduction.ts";
import { genusByPolygon } from "./nondegenerate.ts";

/** The genus of a projective plane curve, or why it has none. */
export interface CurveGenus {
  readonly reduced: boolean;
  readonly absolutelyIrreducible: boolean;
  /** The geometric genus, of an absolutely irreducible curve. */
  readonly genus?: number;
}

/** The genus of each of some conjugate curves, given the arithmetic genus of their disjoint normalisations. */
export function genusOfEach(arithmetic: number, conjugates: number): number {
  const genus = (arithmetic - 1) / conjugates + 1;
  if (!Number.isInteger(genus) || genus < 0) throw new InternalError("a genus is not a natural number");
  return genus;
}

/** The genus of one absolute factor of an irreducible F, which has this many. */
export function genusOf<E>(K: Field<E>, irreducible: Bivariate<E>, conjugates: number, context: Context): number {
  if (totalDegree(irreducible) <= 2 * conjugates) return 0;
  // Of the two projections, at least one is separable, and that of lower degree is the cheaper.
  const [F] = [irreducible, transpose(K, irreducible)]
    .filter((G) => derivativeInY(K, G).length > 0)
    .sort((a, b) => a.length - b.length);
  const d = F.length - 1;
  if (d === conjugates) return 0;
  context.report("computing the discriminant");
  const cover = goodReduction({ K, F, discriminant: discriminantInY(K, F, context) }, context);
  context.report("summing δ over the critical values");
  return genusOfEach((d - 1) * (degreeInX(F) - 1) - totalDelta(cover, context), conjugates);
}

/**
 * The genus of the projective curve whose chart z = 1 is F = 0, as `planeCurve` gives it, but without its points.
 * `degree` is that of the form, if z divides it.
 *
 * Requires: an exact polynomial, over a field in which `factorPolynomial` works.
 *
 * Cost: the discriminant and one gcd with its derivative. Over Q and number fields, the rest is done modulo one prime that
 * is proved to be good. Most curves of three or four terms need only their Newton polygon.
 *
 * @throws InputError if the equation is constant.
 * @throws LimitError if both degrees are above 1, and their product is over 2^20.
 * @example
 * ```ts
 * import { curveGenus } from "@unibranch/curves";
 * import { polynomial, rationals } from "@unibranch/fields";
 *
 * const F = polynomial(rationals, [{ x: 0, y: 2, c: 1n }, { x: 7, y: 0, c: 1n }, { x: 2, y: 0, c: 1n }]);
 * console.log(curveGenus(F).genus); // 2
 * ```
 */
export function curveGenus<E>(
  equation: LazyPolynomial<E>,
  ...rest: Trailing<{ readonly degree?: number }>
): CurveGenus {
  const [options, context] = trailing(rest);
  using _ = enter({ lazy: equation, object: [options], context });
  const K = equation.field;
  const { F, atInfinity } = checkedEquation(K, fromLazy(equation, context), options.degree, context);
  const [d, n] = [F.length - 1, degreeInX(F)];
  if (Math.min(d, n) > 1 && d * n > MOST_AREA)
    throw new LimitError(`the degrees ${n} and ${d} are too high for a genus: their product is over ${MOST_AREA}`);
  const genus = atInfinity === 0 ? genusByPolygon(K, F, context) : undefined;
  if (genus !== undefined) return { reduced: true, absolutelyIrreducible: true, genus };
  const isLine = totalDegree(F) + atInfinity === 1;
  if (isLine || (atInfinity === 0 && isAbsolutelyIrreducible(K, F, context)))
    return { reduced: true, absolutelyIrreducible: true, genus: genusOf(K, F, 1, context) };
  const parts = [...squareFreeDecomposition(K, contentInX(K, F, context), context), ...squareFreeParts(K, F, context)];
  return {
    reduced: atInfinity <= 1 && parts.every(({ multiplicity }) => multiplicity === 1),
    absolutelyIrreducible: false,
  };
}
