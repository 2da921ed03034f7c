/** A polynomial in one variable over Q, as the commands about number fields read it. */

import { type Context, InputError, type Poly } from "@unibranch/core";
import { recalled } from "@unibranch/core/internal";
import { type Rational, rationals } from "@unibranch/fields";
import { atMost, shortened } from "@unibranch/formula/internal";
import { type ReadOptions, readUnivariate, type UnivariateReading } from "@unibranch/syntax";
import { PLACE, type ValueType } from "./options.ts";
import { type Curve, type Input, notesOf, readWholeCurve } from "./problem.ts";

export interface Algebra {
  readonly input: Input;
  readonly coefficients: Poly<Rational>;
}

/** Requires a reading over Q. */
export function algebraOf(found: UnivariateReading): Algebra {
  const { fieldName, coefficients, variable, echo } = found;
  return {
    input: { poly: echo, field: fieldName, variables: [variable], ...notesOf(found) },
    coefficients: coefficients as Poly<Rational>,
  };
}

/** A number field, for one variable, or else a curve. */
export function readGlobalField(text: string, options: ReadOptions, context: Context): Algebra | Curve {
  const key = ["algebra", text, options.field, options.vars, atMost(0)];
  const algebra = options.vars?.includes(",")
    ? undefined
    : recalled(context, key, () => readAlgebra(text, options, context));
  return algebra ?? readWholeCurve(text, options, context);
}

function readAlgebra(text: string, options: ReadOptions, context: Context): Algebra | undefined {
  const found = readUnivariate(text, options, context);
  if (found === undefined) return undefined;
  context.report("reading the polynomial");
  if (found.field === rationals) return algebraOf(found);
  throw new InputError(
    `a number field is given over Q, and not over ${shortened(found.fieldName, 60)}; a curve has two variables`,
  );
}

/** Text, for which an integer or a list of them may stand. */
export const PRIMES: ValueType<string> = {
  ...PLACE,
  schema: { anyOf: [PLACE.schema, { type: "array", items: PLACE.schema }] },
  read: (value) =>
    Array.isArray(value) && value.every((p) => PLACE.read(p) !== undefined) ? value.join() : PLACE.read(value),
};

export function readPrimes(text: string): bigint[] {
  const words = text
    .replace(/^\s*[[({]|[\])}]\s*$/g, "")
    .split(/[\s,;]+/)
    .filter(Boolean);
  if (words.length > 0 && words.every((word) => /^\d{1,4000}$/.test(word))) return words.map(BigInt);
  throw new InputError("primes takes a list of primes, as in 2,3,5");
}
