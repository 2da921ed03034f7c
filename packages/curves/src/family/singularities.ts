/** The singular points and the genus alone. Unlike `planeCurve`, this factors neither F nor its simple critical values. */
import { type Bivariate, contentInX, discriminantInY, totalDegree } from "@unibranch/bivariate";
import type { Context, Field } from "@unibranch/core";
import { factorPolynomial, squareFreeDecomposition } from "@unibranch/fields";
import { isAbsolutelyIrreducible } from "../absolute.ts";
import type { CurveGenus } from "../genus.ts";
import { type StudiedPoint, singularPoints } from "../singular.ts";

/** The singular points of a reduced projective curve, and its genus. */
export interface CurveSingularities extends CurveGenus {
  readonly singularPoints: readonly StudiedPoint[];
}

/** For a nonzero form of this degree in characteristic 0, given in the chart z = 1. There are none unless it is reduced. */
export function singularitiesOf<E>(
  K: Field<E>,
  F: Bivariate<E>,
  degree: number,
  names: readonly string[],
  context: Context,
): CurveSingularities | undefined {
  const atInfinity = degree - totalDegree(F);
  const discriminant = F.length > 1 ? discriminantInY(K, F, context) : [K.one];
  const vertical = squareFreeDecomposition(K, contentInX(K, F, context), context);
  if (atInfinity > 1 || discriminant.length === 0 || vertical.some(({ multiplicity }) => multiplicity > 1))
    return undefined;
  const critical = squareFreeDecomposition(K, discriminant, context).flatMap(({ factor, multiplicity }) =>
    multiplicity > 1 ? factorPolynomial(K, factor, context).map(({ factor }) => ({ factor, multiplicity })) : [],
  );
  const points = singularPoints(K, { F, components: [F] }, atInfinity > 0, critical, names, context);
  // Two components would meet, so a smooth curve has one.
  const absolutelyIrreducible = points.length === 0 || (atInfinity === 0 && isAbsolutelyIrreducible(K, F, context));
  const delta = points.reduce((sum, { conjugates, germ }) => sum + conjugates * germ.delta, 0);
  const genus = Math.abs((degree - 1) * (degree - 2)) / 2 - delta;
  return { reduced: true, absolutelyIrreducible, ...(absolutelyIrreducible && { genus }), singularPoints: points };
}
