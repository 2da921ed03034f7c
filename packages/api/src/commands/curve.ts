import { fromSparse } from "@unibranch/bivariate";
import type { Context } from "@unibranch/core";
import { planeCurve } from "@unibranch/curves";
import { formatUnivariate } from "@unibranch/fields";
import { type CurveReading, formatField, readCurve } from "@unibranch/syntax";
import type { Declaration } from "../command.ts";
import { type SingularPointDescription, withTangents } from "../describe/germ.ts";
import { germSummary } from "../document/germ.ts";
import { counted, type Document, detailed, line, math, type Sentence, shortened, table } from "../document/model.ts";
import { about, fieldOf, letter, ringOf } from "../document/phrases.ts";
import { SERIES } from "../ground.ts";
import { freshNames, usersNames } from "../names.ts";
import { ONE_POLYNOMIAL, type PolynomialRequest, READING } from "../options.ts";
import type { Input } from "../problem.ts";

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

type Curve = CurveReading & { readonly input: Input };

export const CURVE: Declaration<PolynomialRequest, CurveResult, Curve> = {
  name: "curve",
  summary: "singular points, critical values and genus of a projective plane curve",
  question: "Singular points and genus",
  operands: ONE_POLYNOMIAL,
  options: READING,
  rings: [SERIES],
  examples: { "Genus of a rose": { poly: "(x^2 + y^2)^3 = 4*x^2*y^2" } },
  read(text, { field, vars }, context) {
    const curve = readCurve(text, { field, vars }, context);
    return {
      ...curve,
      input: { poly: curve.echo, field: curve.fieldName, variables: curve.variables, notes: curve.notes },
    };
  },
  answer,
  document,
  illustrate(_curve, { input, singularPoints }) {
    return { input, singularPoints, omitted: singularPoints.length === 0 ? ["The curve has no singular point."] : [] };
  },
};

function answer([curve]: readonly Curve[], _request: PolynomialRequest, context: Context): CurveResult {
  const { field: K, polynomial, degree, variables, input } = curve;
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
    singularPoints: found.singularPoints.map(({ field: L, coordinates, conjugates, chart, local, germ, tangents }) => ({
      coordinates: coordinates.map((c) => L.format(c)),
      field: formatField(L),
      conjugates,
      ...withTangents(germ, local, [names[chart[0]], names[chart[1]]], context, tangents),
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

/** A factor of the discriminant is cut to this many characters; the JSON has it whole. */
const FACTOR_LENGTH = 400;

function pointLine(input: Input, point: SingularPointDescription): Sentence {
  const projective = input.variables.length === 3;
  const { coordinates, conjugates, field, branches } = point;
  const place = math(
    projective || coordinates[2] === "0" ? `(${coordinates.join(" : ")})` : `(${coordinates.slice(0, 2).join(", ")})`,
  );
  const others = conjugates > 1 ? line` over ${fieldOf(field)}, ${conjugates} conjugates` : "";
  const count = branches.reduce((sum, { count }) => sum + count, 0);
  return line`${place}${others}: ${germSummary(input, point)}, ${counted(count, "branch", "branches")}`;
}

function document({ input, degree, reduced, singularPoints, criticalValues = [], genus }: CurveResult): Document {
  const count = singularPoints.reduce((sum, { conjugates }) => sum + conjugates, 0);
  const subject = reduced ? `The projective curve, of degree ${degree},` : "The reduced curve";
  const [x, y] = input.variables;
  const ring = ringOf(input, `[${input.variables.join(", ")}]`, true);
  const points = singularPoints.map((point) => pointLine(input, point));
  const rows = criticalValues.map(({ poly, multiplicity }) => [
    [math(shortened(poly, FACTOR_LENGTH))],
    multiplicity > 1 ? line`(${multiplicity} times in the discriminant)` : [],
  ]);
  return about(input, [
    count === 0
      ? line`${subject} is smooth.`
      : detailed(line`${subject} has ${counted(count, "singular point")}:`, points),
    rows.length > 0 && detailed(line`Roots in ${math(y)} meet where ${math(x)} is a root of:`, [table(rows)]),
    genus === undefined
      ? line`There is no genus: ${letter(input, "F")} ${reduced ? "is reducible" : "has a repeated factor"} in ${ring}.`
      : line`It is irreducible in ${ring}, and has genus ${genus}.`,
  ]);
}
