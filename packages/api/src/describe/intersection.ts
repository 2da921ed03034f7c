/** The common points of two projective curves, as JSON. */
import { fromSparse, totalDegree } from "@unibranch/bivariate";
import { integralScale, product } from "@unibranch/bivariate/internal";
import type { Context } from "@unibranch/core";
import { type Intersection, intersectionPoints } from "@unibranch/curves/internal";
import { formatPower } from "@unibranch/fields/internal";
import { formatField } from "@unibranch/syntax";
import { formatComponent } from "../commands/components.ts";
import { whyNoDecimals } from "../ground.ts";
import { type Curve, type Input, withNotes } from "../problem.ts";
import { type DecimalPoints, decimalPoints, namesFor } from "./curve.ts";

/** A set of conjugate common points. */
export interface CommonPointDescription {
  /** (x : y : z), in `field`. */
  readonly coordinates: readonly string[];
  /** The field that the coordinates generate. */
  readonly field: string;
  /** The number of conjugate points that this one stands for, itself included. */
  readonly conjugates: number;
  /** The multiplicity at each. */
  readonly intersection: number;
}

/** What `all` adds to the result of `intersect`. */
export interface WholeIntersection {
  /** The greatest common divisor, if the curves share a component. The other keys are then about the two quotients by it. */
  readonly common?: string;
  /** With `all`: one for each set of conjugate common points. */
  readonly points: readonly CommonPointDescription[];
  /** The sum of the multiplicities, which is the product of the degrees. */
  readonly total: number;
  /** With `numeric`: `point` is a position in `points`. */
  readonly numeric?: readonly DecimalPoints[];
}

/** The names of both curves are the user's. */
const jointInput = ([F, G]: readonly Curve[]): Input => ({ ...F.input, poly: `${F.input.poly} + ${G.input.poly}` });

export function intersectionOf<E>(curves: readonly Curve<E>[], context: Context): Intersection<E> {
  const forms = curves.map(({ field, polynomial, degree }) => ({ F: fromSparse(field, polynomial, context), degree }));
  return intersectionPoints(curves[0].field, forms, namesFor(jointInput(curves)).generators, context);
}

export function describeIntersection(
  curves: readonly Curve[],
  digits: number | undefined,
  context: Context,
): WholeIntersection & { other: Input } {
  const [{ field: K, variables }, { input: other }] = curves;
  const [{ common, points }, obstacle] = [intersectionOf(curves, context), whyNoDecimals(K)];
  const H = K.characteristic === 0n ? product(K, [common.F, [[integralScale(K, common.F.flat())]]], context) : common.F;
  const [affine, line] = [formatComponent(K, H, variables), formatPower(variables[2], common.degree - totalDegree(H))];
  return {
    other: digits && obstacle ? withNotes(other, [{ notes: [obstacle] }]) : other,
    ...(common.degree > 0 && { common: line === "" ? affine : totalDegree(H) === 0 ? line : `${line}*(${affine})` }),
    points: points.map(({ field: L, coordinates, conjugates, intersection }) => ({
      coordinates: coordinates.map((c) => L.format(c)),
      field: formatField(L),
      conjugates,
      intersection,
    })),
    total: points.reduce((sum, { conjugates, intersection }) => sum + conjugates * intersection, 0),
    ...(digits && !obstacle && { numeric: decimalPoints(jointInput(curves), K, points, digits, context) }),
  };
}
