/** The pictures of a whole curve: its real points, and the tree of each singular point. */
import { fromSparse } from "@unibranch/bivariate";
import type { Context } from "@unibranch/core";
import { realCurves, realPairs } from "@unibranch/curves/internal";
import { intersectionOf } from "../describe/intersection.ts";
import { whyNoDecimals } from "../ground.ts";
import { freshNames, usersNames } from "../names.ts";
import type { Curve } from "../problem.ts";
import { gather, type Illustration } from "./illustration.ts";
import { setAside } from "./window.ts";

/** The real roots of the discriminant, and of each fibre, grow costly with the degree. */
const HIGHEST_DEGREE = 20;

export function realCurve(
  { field: K, polynomial, degree }: Pick<Curve, "field" | "polynomial" | "degree">,
  context: Context,
): Partial<Illustration> | string {
  const obstacle = degree > HIGHEST_DEGREE ? `it is drawn up to degree ${HIGHEST_DEGREE}` : whyNoDecimals(K);
  if (obstacle) return obstacle;
  const found = realCurves(K, fromSparse(K, polynomial, context), degree, context);
  return found.length > 0 ? { realCurves: found.map(setAside) } : "the field has no real embedding";
}

export function illustrateCurve(
  curve: Curve,
  { singularPoints = [] }: Pick<Illustration, "singularPoints">,
  context: Context,
): Illustration {
  const drawn = gather(curve.input, [["real curve", () => realCurve(curve, context)]], context);
  const isEmpty = singularPoints.length === 0 && !drawn.realCurves;
  return {
    ...drawn,
    singularPoints,
    omitted: [...drawn.omitted, ...(isEmpty ? ["The curve has no singular point."] : [])],
  };
}

export function illustratePair(curves: readonly Curve[], context: Context): Illustration {
  const [{ field: K, input }, { input: other }] = curves;
  const draw = (): Partial<Illustration> | string => {
    const degree = curves[0].degree + curves[1].degree;
    const obstacle =
      degree > HIGHEST_DEGREE
        ? `they are drawn if their degrees add up to at most ${HIGHEST_DEGREE}`
        : whyNoDecimals(K);
    if (obstacle) return obstacle;
    const equations = curves.map(({ polynomial }) => fromSparse(K, polynomial, context));
    const found = realPairs(K, equations, intersectionOf(curves, context).points, context);
    const names = freshNames([input, other].flatMap(usersNames), ["F", "G"]);
    return found.length > 0
      ? { realCurves: found.map((pair) => setAside({ ...pair, names })) }
      : "the field has no real embedding";
  };
  return gather({ ...input, poly: `${input.poly}, ${other.poly}` }, [["real curves", draw]], context);
}
