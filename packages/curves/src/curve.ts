import { type Bivariate, contentInX, discriminantInY, squareFreeParts, totalDegree } from "@unibranch/bivariate";
import { accepted, fromLazy, isLazy, product } from "@unibranch/bivariate/internal";
import { type Context, type Field, InputError, InternalError } from "@unibranch/core";
import { activeContext, enter, expectInteger } from "@unibranch/core/internal";
import { type Germ, germAtOrigin } from "@unibranch/equising";
import { type FactorPower, factorPolynomial, squareFreeDecomposition } from "@unibranch/fields";
import { requireField } from "@unibranch/fields/internal";
import type { LazyPolynomial } from "@unibranch/poly";
import { isAbsolutelyIrreducible } from "./absolute.ts";
import { type SingularPoint, singularPoints } from "./singular.ts";

/** The global invariants of a projective plane curve. */
export interface PlaneCurve<E> {
  /** If it is not, the points and critical values are those of the reduced curve. */
  readonly reduced: boolean;
  readonly absolutelyIrreducible: boolean;
  readonly singularPoints: readonly (SingularPoint & { readonly germ: Germ })[];
  /** The monic irreducible factors of the discriminant in y. It is left out if that is zero, or y does not occur. */
  readonly criticalValues?: readonly FactorPower<E>[];
  /** The geometric genus, of an absolutely irreducible curve. */
  readonly genus?: number;
}

/** How `planeCurve` reads an equation and names its points. */
export interface CurveOptions {
  /** The degree of the form, if z divides it. Default: the total degree of F. */
  readonly degree?: number;
  /** Names for the generators of the fields of the points. Default: a and b. */
  readonly names?: readonly [string, string];
}

/**
 * The projective curve whose chart z = 1 is F = 0.
 *
 * Requires: an exact polynomial, over a field in which `factorPolynomial` works.
 *
 * Cost: computing and factoring the discriminant, of degree up to d², and one germ for each set of conjugate singular
 * points.
 *
 * @throws InputError if the equation is constant.
 * @example
 * ```ts
 * import { planeCurve } from "@unibranch/curves";
 * import { polynomial, primeField } from "@unibranch/fields";
 *
 * const cusp = polynomial(primeField(101n), [{ x: 0, y: 2, c: 1n }, { x: 3, y: 0, c: -1n }]);
 * const { genus, singularPoints } = planeCurve(cusp);
 * console.log(genus, singularPoints.length); // 0 1
 * ```
 */
export function planeCurve<E>(F: LazyPolynomial<E>, context?: Context, options?: CurveOptions): PlaneCurve<E>;
/** The same, for a table of coefficients over K. */
export function planeCurve<E>(K: Field<E>, F: Bivariate<E>, context?: Context, options?: CurveOptions): PlaneCurve<E>;
export function planeCurve<E>(first: LazyPolynomial<E> | Field<E>, ...rest: unknown[]): PlaneCurve<E> {
  const [context = activeContext(), options] = rest.slice(isLazy(first) ? 0 : 1) as [Context?, CurveOptions?];
  if (isLazy(first)) return curveOf(first.field, fromLazy(first, context), context, options);
  return curveOf(first, rest[0] as Bivariate<E>, context, options);
}

function curveOf<E>(K: Field<E>, equation: Bivariate<E>, context: Context, options: CurveOptions = {}): PlaneCurve<E> {
  using _ = enter({ object: [options], context });
  const F = accepted(K, equation);
  requireField(K, context);
  if (F.length === 0) throw new InputError("a curve needs a nonzero equation");

  const { degree: given = totalDegree(F), names = ["a", "b"] } = options;
  expectInteger("the degree", given);
  if (given < totalDegree(F)) throw new InputError("the degree of the form cannot be less than that of F");
  if (given < 1) throw new InputError("a constant does not define a curve");

  const vertical = squareFreeDecomposition(K, contentInX(K, F, context), context).map(({ factor }) => [factor]);
  const radical = product(K, [...vertical, ...squareFreeParts(K, F, context).map(({ factor }) => factor)], context);
  const atInfinity = Math.min(1, given - totalDegree(F));
  const degree = totalDegree(radical) + atInfinity;
  const reduced = degree === given;

  context.report("factoring the discriminant");
  const discriminant = radical.length > 1 ? discriminantInY(K, radical, context) : [];
  const criticalValues = discriminant.length === 0 ? undefined : factorPolynomial(K, discriminant, context);
  context.report("finding the singular points");
  const points = singularPoints(K, radical, degree, criticalValues, names, context).map((point) => ({
    ...point,
    germ: germAtOrigin(point.local, context),
  }));

  context.report("testing absolute irreducibility");
  const genus =
    (degree * (degree - 3)) / 2 + 1 - points.reduce((sum, point) => sum + point.conjugates * point.germ.delta, 0);
  // By Bézout, two components meet at least degree − 1 times, and they can only do so where branches meet.
  const meetings = points.reduce((sum, { conjugates, germ }) => sum + conjugates * crossings(germ), 0);
  const absolutelyIrreducible =
    reduced &&
    (degree === 1 ||
      meetings < degree - 1 ||
      (genus >= 0 && atInfinity === 0 && isAbsolutelyIrreducible(K, radical, context)));
  if (absolutelyIrreducible && genus < 0) throw new InternalError("an irreducible curve has a negative genus");
  return {
    reduced,
    absolutelyIrreducible,
    singularPoints: points,
    ...(criticalValues && { criticalValues }),
    ...(absolutelyIrreducible && { genus }),
  };
}

/** The sum of the intersection multiplicities over all pairs of branches. */
function crossings({ delta, branches }: Germ): number {
  return delta - branches.reduce((sum, { count, conductor }) => sum + (count * conductor) / 2, 0);
}
