import { fromSparse } from "@unibranch/bivariate";
import { Context } from "@unibranch/core";
import { planeCurve } from "@unibranch/curves";
import { formatUnivariate } from "@unibranch/fields";
import { formatField, readCurve } from "@unibranch/syntax";
import { freshNames, usersNames } from "../names.ts";
import type { Input } from "../problem.ts";
import { checked, type PolynomialRequest } from "../request.ts";
import { type GermDescription, withTangents } from "./germ.ts";

export interface SingularPointDescription extends GermDescription {
  /** (x : y : z), with z = 1 for an affine point. */
  readonly coordinates: readonly string[];
  /** The field that the coordinates generate; `irreducible` and `tangents` are over it. */
  readonly field: string;
  /** The number of conjugate points that this one stands for, itself included. */
  readonly conjugates: number;
}

export interface CurveResult {
  readonly command: "curve";
  readonly input: Input;
  readonly degree: number;
  /** If it is not, the points and the critical values are those of the reduced curve. */
  readonly reduced: boolean;
  readonly absolutelyIrreducible: boolean;
  readonly singularPoints: readonly SingularPointDescription[];
  /** The monic irreducible factors of the discriminant in y. It is left out if that is zero, or y does not occur. */
  readonly criticalValues?: readonly { readonly poly: string; readonly multiplicity: number }[];
  /** The geometric genus. */
  readonly genus?: number;
  /** Why there is no genus. */
  readonly reason?: string;
}

/** The singular points, critical values and genus of a projective plane curve, given by an equation in x, y or a form in x, y, z. */
export function curve(request: PolynomialRequest, context: Context = new Context()): CurveResult {
  const { poly, field, vars } = checked(request);
  const { field: K, fieldName, polynomial, degree, variables, echo, notes } = readCurve(poly, { field, vars }, context);
  const input = { poly: echo, field: fieldName, variables, notes };
  const [z, ...generators] = freshNames(usersNames(input), ["z", "a", "b"]);
  const names = variables.length === 3 ? variables : [...variables, z];
  const found = planeCurve(K, fromSparse(K, polynomial, context), context, {
    degree,
    names: [generators[0], generators[1]],
  });
  const { reduced, absolutelyIrreducible, criticalValues, genus } = found;
  return {
    command: "curve",
    input,
    degree,
    reduced,
    absolutelyIrreducible,
    singularPoints: found.singularPoints.map(({ field: L, coordinates, conjugates, chart, local, germ }) => ({
      coordinates: coordinates.map((c) => L.format(c)),
      field: formatField(L),
      conjugates,
      ...withTangents(germ, local, [names[chart[0]], names[chart[1]]], context),
    })),
    ...(criticalValues && {
      criticalValues: criticalValues.map(({ factor, multiplicity }) => ({
        poly: formatUnivariate(K, factor, names[0]),
        multiplicity,
      })),
    }),
    ...(genus === undefined
      ? { reason: `the curve is not ${reduced ? "absolutely irreducible" : "reduced"}` }
      : { genus }),
  };
}
