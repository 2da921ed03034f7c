/** The members of a family, as JSON. */
import type { ParameterValue } from "@unibranch/bivariate";
import { integralScale } from "@unibranch/bivariate/internal";
import type { Context, Field } from "@unibranch/core";
import type { CurveSingularities } from "@unibranch/curves";
import { type FunctionField, formatUnivariate } from "@unibranch/fields";
import type { NumericPoints } from "@unibranch/puiseux";
import { asWritten, embeddedPoints, type Written } from "@unibranch/puiseux/internal";
import { formatField } from "@unibranch/syntax";
import { whyNoDecimals } from "../ground.ts";
import { generatorNames, imaginaryUnit } from "../names.ts";
import type { Input } from "../problem.ts";
import {
  type ClassCount,
  type DecimalPoints,
  describeGenus,
  describePoints,
  type GenusDescription,
  namesFor,
  tallyOf,
} from "./curve.ts";
import type { GermDescription, SingularPointDescription } from "./germ.ts";

/** The singular points of one projective curve of a family, as `curve` gives them. */
export interface MemberDescription extends GenusDescription {
  /** The number of singular points of each class. */
  readonly tally: readonly ClassCount[];
  /** One for each set of conjugates. */
  readonly singularPoints: readonly SingularPointDescription[];
}

/** The roots of one irreducible polynomial in the parameter, and the member there. */
export interface SpecialValue {
  /** The irreducible polynomial in the parameter, expanded, with coprime integral coefficients. */
  readonly minpoly: string;
  /** Its degree: the number of conjugate values. */
  readonly degree: number;
  /** The field of the member. Unless `minpoly` is linear, its last generator is the parameter. */
  readonly field: string;
  /** The root of a linear `minpoly`. */
  readonly value?: string;
  /** The roots, to 6 digits, the real ones first. It is left out if there are other parameters. */
  readonly decimals?: readonly string[];
  /** The germ at a root of `minpoly`. */
  readonly germ?: GermDescription;
  /** The first invariant of `germ` that is not the generic one, as a clause. */
  readonly difference?: string;
  /** With `global`, in place of `germ`. */
  readonly curve?: MemberDescription;
  /**
   * Why there is no reduced germ or curve: a coefficient or the point has a pole, the polynomial vanishes, or it has a
   * repeated factor.
   */
  readonly reason?: string;
}

const DIGITS = 6;

export function describeMember(input: Input, curve: CurveSingularities, context: Context): MemberDescription {
  const singularPoints = describePoints(curve.singularPoints, namesFor(input).coordinates, context);
  return { ...describeGenus(curve), tally: tallyOf(singularPoints), singularPoints };
}

/** The conjugates of the values, under the embedding of the constants in which √2 and i are the positive ones. */
export function locateValues<B>(
  input: Input,
  C: Field<B>,
  values: readonly ParameterValue<B>[],
  context: Context,
): NumericPoints<Written> | undefined {
  if (whyNoDecimals(C)) return undefined;
  const points = values.map(({ field, value }) => ({ field, coordinates: [value] }));
  const all = embeddedPoints(C, points, asWritten(DIGITS, imaginaryUnit(input, C)), context);
  return all.find(({ generators }) => generators.every(({ re, im }) => re >= 0 && im >= 0)) ?? all.at(0);
}

/** The values, with the embedding of the constants in C under which their decimals are given. */
export function describeValues<B>(
  input: Input,
  { constants: C, name }: FunctionField<B>,
  values: readonly ParameterValue<B>[],
  context: Context,
): { values: SpecialValue[]; embedding: DecimalPoints["embedding"] } {
  const chosen = locateValues(input, C, values, context);
  const roots = chosen?.points.toSorted((a, b) => Number(b.real ?? false) - Number(a.real ?? false));
  const described = values.map(({ minpoly, field, value }, n) => {
    const scale = integralScale(C, minpoly);
    return {
      minpoly: formatUnivariate(
        C,
        minpoly.map((c) => C.mul(c, scale)),
        name,
      ),
      degree: minpoly.length - 1,
      field: formatField(field),
      ...(minpoly.length === 2 && { value: field.format(value) }),
      ...(roots && {
        decimals: roots.filter(({ point }) => point === n).map(({ coordinates }) => coordinates[0].text),
      }),
    };
  });
  const names = generatorNames(C);
  return {
    values: described,
    embedding: chosen?.generators.map(({ text }, n) => ({ name: names[n], value: text })) ?? [],
  };
}

export interface FamilyResult {
  readonly command: "family";
  readonly input: Input;
  /** Its name. It is left out if the input has none. */
  readonly parameter?: string;
  /** A germ or, with `global`, the singular points of a curve. */
  readonly generic?: GermDescription | MemberDescription;
  /** Why there is no generic germ. `special` then has the values at which the curve meets the point. */
  readonly reason?: string;
  /** The values at which the member differs from the generic one, and no others. */
  readonly special: readonly SpecialValue[];
  /** Over a number field, the values of its generators to which the decimals belong. */
  readonly embedding?: DecimalPoints["embedding"];
}
