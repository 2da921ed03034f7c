/** What is computed once of a problem over K[[x]] or of a curve, by the commands that need it. */

import { fromSparse } from "@unibranch/bivariate";
import type { Context } from "@unibranch/core";
import { type PlaneCurve, planeCurve } from "@unibranch/curves";
import { seriesSource } from "@unibranch/edges";
import { type Germ, germAtOrigin } from "@unibranch/equising";
import { puiseuxExpansions } from "@unibranch/puiseux";
import { namesFor } from "./describe/curve.ts";
import { once } from "./once.ts";
import type { Curve, Problem } from "./problem.ts";
import { namingRepeatedFactor } from "./repeated.ts";

export const germOf: (problem: Problem, context: Context) => Germ = /* @__PURE__ */ once((problem, context) =>
  namingRepeatedFactor(problem, () => germAtOrigin(problem.reading.polynomial, context), context, true),
);

/** The least power of x modulo which the roots differ. */
export const separationOf: (problem: Problem, context: Context) => number = /* @__PURE__ */ once(
  ({ reading }, context) =>
    Math.max(
      0,
      ...puiseuxExpansions(seriesSource(reading.polynomial), context).map(({ order, e }) => Math.ceil(order / e)),
    ),
);

/** The singular points, components and critical values of a whole curve. */
export const planeCurveOf: (curve: Curve, context: Context) => PlaneCurve<unknown> = /* @__PURE__ */ once(
  ({ field: K, polynomial, degree, input }, context) =>
    planeCurve(K, fromSparse(K, polynomial, context), context, { degree, names: namesFor(input).generators }),
);

export function missesPoint({ reading }: Problem, context: Context): boolean {
  const { i, j } = reading.polynomial.terms(1, context);
  return i[0] + j[0] === 0;
}
