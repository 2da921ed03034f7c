import { type Context, type Field, FieldError } from "@unibranch/core";
import { activeContext, enter } from "@unibranch/core/internal";
import type { SparsePolynomial } from "@unibranch/poly";
import { resolveConstants } from "./field/constants.ts";
import { familyOf, noteGeneric } from "./field/parameters.ts";
import { checkFieldKept, givenField, nameOf } from "./field/read-field.ts";
import { namesIn } from "./locate.ts";
import { extendTo } from "./place.ts";
import { ownRing, prepare } from "./prepare.ts";
import { affineCurve, expandCurve } from "./projective.ts";
import { readPlain } from "./read-plain.ts";
import type { OverField, ReadOptions } from "./read-polynomial.ts";
import type { Noted } from "./text/notes.ts";
import { requireText } from "./text/safe.ts";
import { chooseCoordinates, readParameter, readVars } from "./variables.ts";

type CurveOptions = Pick<ReadOptions, "field" | "vars" | "parameter">;

const NOT_PADIC = "a curve is read over Q, a number field or a finite field, and not over Qp";

/** What `readCurve` found. */
export interface CurveReading<E = unknown> extends Noted {
  readonly field: Field<E>;
  readonly fieldName: string;
  /** The parameter of a family. The field has it. */
  readonly parameter?: string;
  /** The exact, nonzero equation in the chart z = 1. */
  readonly polynomial: SparsePolynomial<E>;
  /** The degree of the projective curve. It exceeds that of `polynomial` when z divides the form. */
  readonly degree: number;
  /** Two names for an affine equation, three for a form. */
  readonly variables: string[];
  readonly echo: string;
}

/**
 * Reads a plane curve, as an affine equation in x, y or a form in x, y, z, and expands it. A rational expression in
 * x, y is read as its numerator in lowest terms.
 *
 * Cost: that of expanding the expression, with a gcd for each operation on fractions.
 *
 * @throws as `readPolynomial` does, and InputError for a series, or three variables that make no form.
 */
export function readCurve(text: string, options?: CurveOptions, context?: Context): CurveReading;
/** The same over a field that is given as such, so that the coefficients have its type. */
export function readCurve<E>(text: string, options: OverField<E, CurveOptions>, context?: Context): CurveReading<E>;
export function readCurve<E>(
  text: string,
  options: CurveOptions | OverField<E, CurveOptions> = {},
  context: Context = activeContext(),
): CurveReading {
  requireText(text, "the polynomial");
  using _ = enter({ object: [options], context });
  return readCurveOver(text, { ...options, over: undefined }, context);
}

/** `readCurve`, after which the field grows to the one that `over` names. */
export function readCurveOver<E>(
  text: string,
  options: (CurveOptions | OverField<E, CurveOptions>) & Pick<ReadOptions, "over">,
  context: Context,
): CurveReading {
  using _ = enter({ context });
  const given = givenField(options.field, context);
  const plain = (options.vars ?? options.parameter ?? options.over) === undefined && readPlain(text, given, context);
  if (plain && plain.prime === undefined) {
    const { coefficients, polynomial, echo } = plain;
    return {
      field: coefficients.field,
      fieldName: nameOf(plain),
      ...affineCurve(polynomial, ["x", "y"]),
      echo,
      ...coefficients.notes.noted,
    };
  }
  const vars = readVars(options.vars, [2, 3]);
  const family =
    options.parameter === undefined ? undefined : { name: readParameter(options.parameter), isProjective: true };
  const prepared = prepare(text, given, vars, context, family && familyOf(family));
  const { parsed, coefficients, echo, parameter } = prepared;
  if (prepared.prime !== undefined) throw new FieldError(NOT_PADIC);
  resolveConstants([parsed], coefficients, context);
  if (options.over !== undefined) extendTo(options.over, prepared, context);
  const curve = expandCurve(prepared, vars, context, parameter !== undefined);
  noteGeneric(coefficients, parameter);
  checkFieldKept(options.field, coefficients.field);
  return {
    field: coefficients.field,
    fieldName: nameOf(prepared),
    ...(parameter !== undefined && { parameter }),
    ...curve,
    echo,
    ...coefficients.notes.noted,
  };
}

/** `readCurve` for texts that must agree. They get one field, which has the constants of all, and the same coordinates. */
export function readCurves(
  texts: readonly string[],
  options: Pick<ReadOptions, "field" | "vars">,
  context: Context,
): CurveReading[] {
  for (const text of texts) requireText(text, "the polynomial");
  const given =
    givenField(options.field, context) ?? texts.flatMap((text) => ownRing(text, [], context).field ?? []).at(0);
  const vars = readVars(options.vars, [2, 3]);
  const first = prepare(texts[0], given, vars, context);
  const all = [first, ...texts.slice(1).map((text) => prepare(text, first, vars, context))];
  const { coefficients, prime } = first;
  if (prime !== undefined) throw new FieldError(NOT_PADIC);
  resolveConstants(
    all.map(({ parsed }) => parsed),
    coefficients,
    context,
  );
  const names = chooseCoordinates(...namesIn(all), vars, coefficients);
  return all
    .map((one) => ({ ...expandCurve(one, names, context), echo: one.echo }))
    .map((curve) => ({ field: coefficients.field, fieldName: nameOf(first), ...curve, ...coefficients.notes.noted }));
}
