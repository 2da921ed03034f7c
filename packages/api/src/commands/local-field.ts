import type { Context } from "@unibranch/core";
import { extend, formatUnivariate, rationals } from "@unibranch/fields";
import { line, math } from "@unibranch/formula/internal";
import { extensionsOf } from "@unibranch/places";
import { formatField } from "@unibranch/syntax";
import type { Face, Question } from "../command.ts";
import { byDegrees } from "../describe/branches.ts";
import { counted, type Document, detailed, type Item } from "../document/model.ts";
import { about, degrees, fieldOf, letter, ringOf } from "../document/phrases.ts";
import { PADIC } from "../ground.ts";
import { overLocalField, readOneOverLocalField } from "../local.ts";
import { freshNames, usersNames } from "../names.ts";
import { ONE_POLYNOMIAL, type PolynomialRequest, READING } from "../options.ts";
import type { Input, Problem } from "../problem.ts";
import { namingRepeatedFactor } from "../repeated.ts";

/** The field that an irreducible factor defines. All is relative to the ground field. */
export interface LocalFieldDescription {
  /** The ramification index over the ground field. */
  readonly e: number;
  /** The residue degree over the ground field. */
  readonly f: number;
  /** The valuation of the discriminant of the field, and not of the polynomial. */
  readonly discriminantExponent: number;
  /** The polynomial of the unramified subfield, in `t` or another free letter. If f = 1, it is that letter alone. */
  readonly unramified: string;
  /** That subfield, as `field` takes it. */
  readonly unramifiedField: string;
  /**
   * A polynomial φ over it that defines the field: short, but not canonical. Its variable is the user's, but its root
   * is a uniformiser π.
   */
  readonly eisenstein: string;
  /** The vertices of the Newton polygon of φ(πz + π)/π^e, from i = 1 to e, with v(π) = 1. */
  readonly ramificationPolygon: readonly (readonly [i: number, j: number])[];
  /** The visible Artin slopes, as the LMFDB lists them. */
  readonly slopes: readonly string[];
  /** Their number, which is e·f if the field is Galois. */
  readonly automorphisms: number;
}

export interface LocalFieldResult {
  readonly command: "local-field";
  readonly input: Input;
  /** The degree of the polynomial, which must be square-free. */
  readonly degree: number;
  /** One for each irreducible factor. */
  readonly fields: readonly LocalFieldDescription[];
}

export const LOCAL_FIELD: Question<PolynomialRequest, LocalFieldResult> = {
  name: "local-field",
  operands: ONE_POLYNOMIAL,
  options: READING,
  rings: [PADIC],
  read: readOneOverLocalField,
  answer,
};

export const LOCAL_FIELD_FACE: Face<PolynomialRequest, LocalFieldResult> = {
  summary: "the p-adic field of each factor: Eisenstein polynomial, ramification, automorphisms",
  question: "The p-adic fields of the factors",
  examples: {
    "Eighth roots of unity": { poly: "y^4 + 1", field: "Qp2" },
    "A wild sextic": { poly: "y^6 + 3*y^4 + 9*y + 1", field: "Qp3" },
  },
  document,
};

function answer([problem]: readonly Problem[], _request: PolynomialRequest, context: Context): LocalFieldResult {
  const [{ input }, F] = [problem, overLocalField(problem, context)];
  const [t] = freshNames(usersNames(input), ["t"]);
  const fields = namingRepeatedFactor(problem, () => extensionsOf(F, context), context).map((found) => {
    const U = extend(F.field, found.unramified, t);
    return {
      e: found.e,
      f: found.f,
      discriminantExponent: found.discriminantExponent,
      unramified: formatUnivariate(F.field, found.unramified, t),
      unramifiedField: found.f > 1 ? input.field + formatField(U).slice(formatField(F.field).length) : input.field,
      eisenstein: formatUnivariate(U, found.eisenstein, input.variables[1]),
      ramificationPolygon: found.ramificationPolygon,
      slopes: found.slopes.map((slope) => rationals.format(slope)),
      automorphisms: found.automorphisms,
    };
  });
  return { command: "local-field", input, degree: problem.source.degree, fields: fields.sort(byDegrees) };
}

function fieldLines(input: Input, field: LocalFieldDescription): Item {
  const { e, f, slopes, automorphisms } = field;
  const kind = e === 1 ? "unramified" : slopes.length > 0 ? "wildly ramified" : "tamely ramified";
  const vertices = field.ramificationPolygon.map(([i, j]) => `(${i}, ${j})`).join(", ");
  if (e * f === 1) return line`Degree 1: ${ringOf(input, "")} itself.`;
  return detailed(line`Degree ${e * f}, ${kind}, with ${degrees(input, field)}:`, [
    line`Discriminant exponent: ${field.discriminantExponent}`,
    f > 1 && line`${e > 1 ? "Unramified subfield" : "It is"}: ${fieldOf(field.unramifiedField)}`,
    e > 1 && line`Eisenstein polynomial of a uniformiser${f > 1 ? ", over that" : ""}: ${math(field.eisenstein)}`,
    slopes.length > 0 && line`Ramification polygon: ${math(vertices)}`,
    slopes.length > 0 && line`Visible Artin slopes: ${math(`[${slopes.join(", ")}]`)}`,
    line`Automorphisms: ${automorphisms}, so it is ${automorphisms === e * f ? "" : "not "}Galois`,
  ]);
}

function document({ input, fields }: LocalFieldResult): Document {
  return about(input, [
    line`${letter(input, "F")} defines ${counted(fields.length, "extension")} of ${ringOf(input, "")}${fields.length > 1 ? ", one for each irreducible factor" : ""}.`,
    ...fields.map((field) => fieldLines(input, field)),
  ]);
}
