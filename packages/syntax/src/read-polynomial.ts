import { type Context, InputError } from "@unibranch/core";
import type { LazyPolynomial } from "@unibranch/poly";
import { compile } from "./evaluate/compile.ts";
import { Expansion } from "./evaluate/lazy.ts";
import { isRemainder } from "./evaluate/program.ts";
import { freeSymbols, resolveConstants } from "./field/constants.ts";
import { nameOf, readNamedField } from "./field/read-field.ts";
import { coordinateTexts, extendTo, locate, parseCoordinate } from "./place.ts";
import { checkArguments, checkDistinct, prepare } from "./prepare.ts";
import { echo } from "./print/echo.ts";
import { formatPower } from "./print/plain.ts";
import { chooseVariable, chooseVariables, readVars } from "./variables.ts";

export interface ReadOptions {
  /** Default: the field that the text names or its constants generate, else Q. */
  readonly field?: string;
  /** The series variable and the polynomial variable, as in `t,w`. Default: inferred. */
  readonly vars?: string;
  /** The fibre to move to x = 0: an element, `infinity`, or an irreducible polynomial in x for one of its roots. */
  readonly at?: string;
  /** The point `X0,Y0` to move to the origin. X0 may be an irreducible polynomial in x, and Y0 one in y. */
  readonly point?: string;
  /** An extension of the field to read the coefficients in. */
  readonly over?: string;
}

export interface Reading {
  /** After the move that `at` or `point` asks for, and with its poles cleared. */
  readonly polynomial: LazyPolynomial<unknown>;
  /** The field of `polynomial`, or `Qp5`. It reads back. */
  readonly fieldName: string;
  /** The p of Q_p. The polynomial is then over Q, in y alone. */
  readonly prime?: bigint;
  /** Over Q_p, the first is p. */
  readonly variables: [string, string];
  /** The coordinates that were moved to 0, as elements of the field: none, one (which may be `infinity`) or two. */
  readonly centre: string[];
  /** The finite ones among them, as elements of the field of `polynomial`. */
  readonly origin: unknown[];
  /** Whether the text itself shows a repeated factor, as `(x + y + 1)^1000000` does. If not, there may still be one. */
  readonly showsRepeatedFactor: boolean;
  /** What was read, in plain spelling, shortened if long. */
  readonly echo: string;
  /** The choices that were made, and the poles that were cleared. */
  readonly notes: string[];
}

/**
 * Reads a nonzero polynomial in y whose coefficients are power series in x, and proves its degree in y. The rest is
 * computed when `polynomial.terms` asks for it.
 *
 * @throws ParseError if the text cannot be read, or can be read in two ways.
 * @throws FieldError for a bad field, or a constant that is not in it.
 * @throws InputError if the text is zero, or is not such a polynomial.
 * @throws PrecisionError if an O(x^n) hides the degree.
 * @throws LimitError past one of the `LIMITS`.
 */
export function readPolynomial(text: string, options: ReadOptions, context: Context): Reading {
  checkArguments(text, options, context);
  const given = options.field === undefined ? undefined : readNamedField(options.field, context);
  const vars = readVars(options.vars, given?.prime === undefined ? [2] : [1, 2]);
  const place = coordinateTexts(options.at, options.point);
  const prepared = prepare(text, given, vars, context);
  const { parsed, coefficients, prime } = prepared;
  if (prime !== undefined && place.length > 0)
    throw new InputError("over Qp there is one fibre, so no place can be given");

  resolveConstants([parsed], coefficients, context);
  const free = freeSymbols(parsed, coefficients);
  const [x, y] =
    prime === undefined ? chooseVariables(parsed, free, vars) : [String(prime), chooseVariable(parsed, free, vars)];
  if (!vars && prime === undefined && x + y !== "xy")
    coefficients.notes.push(`${x} is taken as the series variable, and ${y} as the other`);
  if (options.over !== undefined) extendTo(options.over, prepared, context);
  checkDistinct([x, y], coefficients);

  const texts =
    place === "infinity" ? [] : place.map((coordinate) => parseCoordinate(coordinate, [x, y], coefficients, context));
  // The field that was given binds the polynomial alone: a place may lie in an extension of it.
  coefficients.isFixed = false;
  resolveConstants(texts, coefficients, context);
  const origin = locate(texts, [x, y], coefficients, context);
  const K = coefficients.field;
  const isShifted = !K.isZero(origin[0]);

  const variables = new Map([[y, { i: 1, j: 0, c: K.one }]]);
  if (prime === undefined) variables.set(x, { i: 0, j: place === "infinity" ? -1 : 1, c: K.one });
  const program = compile(parsed, parsed.root, { coefficients, variables, isShifted }, context);
  const series = program.steps.find((step) => isRemainder(step) || step.kind === "call" || step.kind === "root");
  if (series && (isShifted || place === "infinity" || prime !== undefined)) {
    const reason =
      prime === undefined ? `series are expanded at ${x} = 0 only` : "over Qp the coefficients are rational numbers";
    throw new InputError(parsed.source.point(series.at, reason));
  }
  const polynomial = new Expansion(K, program, texts.length > 0 ? origin : undefined, context);
  if (polynomial.poleOrder > 0) {
    const local = place === "infinity" ? `(1/${x})` : isShifted ? `(${x} - ${x}0)` : x;
    coefficients.notes.push(`poles were cleared by multiplying by ${formatPower(local, polynomial.poleOrder)}`);
  }
  return {
    polynomial,
    fieldName: nameOf(prepared),
    ...(prime !== undefined && { prime }),
    variables: [x, y],
    centre: place === "infinity" ? [place] : texts.map((_, k) => K.format(origin[k])),
    origin: texts.map((_, k) => origin[k]),
    showsRepeatedFactor: polynomial.isWrittenAsPower,
    echo: echo(parsed),
    notes: coefficients.notes,
  };
}
