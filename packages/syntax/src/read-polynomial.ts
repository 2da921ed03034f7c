import { type Context, InputError } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { formatPower } from "@unibranch/fields/internal";
import type { LazyPolynomial } from "@unibranch/poly";
import { compile } from "./evaluate/compile.ts";
import { Expansion } from "./evaluate/lazy.ts";
import { isBeyondFractions, type Program } from "./evaluate/program.ts";
import { freeSymbols, resolveConstants } from "./field/constants.ts";
import { nameOf, readNamedField } from "./field/read-field.ts";
import { coordinateTexts, extendTo, locate, locateChart, parseCoordinate } from "./place.ts";
import { checkDistinct, type Prepared, prepare } from "./prepare.ts";
import { expandCurve, inChart } from "./projective.ts";
import { requireText } from "./text/safe.ts";
import { chooseCoordinates, chooseVariable, chooseVariables, readVars } from "./variables.ts";

/** Where and over what a text is read. Each is written as on the command line. */
export interface ReadOptions {
  /** Default: the field that the text names or its constants generate, else Q. */
  readonly field?: string;
  /** The series variable and the polynomial variable, as in `t,w`. Default: inferred. */
  readonly vars?: string;
  /** The fibre to move to x = 0: an element, `infinity`, or an irreducible polynomial in x for one of its roots. */
  readonly at?: string;
  /**
   * The point `X0,Y0` to move to the origin. X0 may be an irreducible polynomial in x, and Y0 one in y. A point
   * `X:Y:Z` of the projective curve is read in the chart of its last nonzero coordinate, and the text may be a form.
   */
  readonly point?: string;
  /** An extension of the field to read the coefficients in. */
  readonly over?: string;
}

/** What `readPolynomial` found, and the choices that it made. */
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

/** A program, and the place in it that becomes the origin. */
interface Located {
  readonly program: Program;
  readonly variables: [string, string];
  /** None, one or two coordinates. */
  readonly origin: readonly unknown[];
}

function programAt(
  { parsed, coefficients, prime }: Prepared,
  [x, y]: readonly string[],
  x0: unknown,
  isAtInfinity: boolean,
  context: Context,
): Program {
  const K = coefficients.field;
  const isShifted = !K.isZero(x0);
  const variables = new Map([[y, { i: 1, j: 0, c: K.one }]]);
  if (prime === undefined) variables.set(x, { i: 0, j: isAtInfinity ? -1 : 1, c: K.one });
  const program = compile(parsed, parsed.root, { coefficients, variables, isShifted }, context);
  const series = program.steps.find(isBeyondFractions);
  if (series && (isShifted || isAtInfinity || prime !== undefined)) {
    const reason =
      prime === undefined ? `series are expanded at ${x} = 0 only` : "over Qp the coefficients are rational numbers";
    throw new InputError(parsed.source.point(series.at, reason));
  }
  return program;
}

function readCoordinates(place: readonly string[], names: readonly string[], prepared: Prepared, context: Context) {
  const { coefficients } = prepared;
  const texts = place.map((coordinate) => parseCoordinate(coordinate, names, coefficients, context));
  // The field that was given binds the polynomial alone: a place may lie in an extension of it.
  coefficients.isFixed = false;
  resolveConstants(texts, coefficients, context);
  return texts;
}

function atAffinePlace(
  prepared: Prepared,
  place: string[] | "infinity",
  { vars, over }: { vars?: string[]; over?: string },
  context: Context,
): Located {
  const { parsed, coefficients, prime } = prepared;
  const free = freeSymbols(parsed, coefficients);
  const [x, y] =
    prime === undefined
      ? chooseVariables(parsed, free, vars, place.length === 2)
      : [String(prime), chooseVariable(parsed, free, vars)];
  if (!vars && prime === undefined && x + y !== "xy")
    coefficients.notes.push(`${x} is taken as the series variable, and ${y} as the other`);
  if (over !== undefined) extendTo(over, prepared, context);
  checkDistinct([x, y], coefficients);
  const texts = readCoordinates(place === "infinity" ? [] : place, [x, y], prepared, context);
  const origin = locate(texts, [x, y], coefficients, context);
  const program = programAt(prepared, [x, y], origin[0], place === "infinity", context);
  return { program, variables: [x, y], origin: origin.slice(0, texts.length) };
}

function atProjectivePoint(
  prepared: Prepared,
  place: string[],
  { vars, over }: { vars?: string[]; over?: string },
  context: Context,
): Located {
  const { parsed, coefficients } = prepared;
  const { notes, taken, values } = coefficients;
  const names = chooseCoordinates(parsed, freeSymbols(parsed, coefficients), vars);
  if (over !== undefined) extendTo(over, prepared, context);
  checkDistinct(names, coefficients);
  const [chart, origin] = locateChart(readCoordinates(place, [], prepared, context), coefficients, context);
  // A finite point of an affine equation needs no expansion, so its coefficients may be series.
  const curve = chart === 2 && names.length === 2 ? undefined : expandCurve(prepared, vars, context);
  const all = [...(curve?.variables ?? names)];
  if (all.length === 2) {
    const isFree = (name: string): boolean => !all.includes(name) && !taken.has(name) && !values.has(name);
    const z = [...(/^[A-Z]/.test(all[0]) ? "ZWTUV" : "zwtuv")].find(isFree) ?? `${all[1]}_0`;
    if (curve) notes.push(`the equation in ${all.join(", ")} is made homogeneous by ${z}`);
    all.push(z);
  }
  const [x, y] = all.toSpliced(chart, 1);
  notes.push(`the point is read in the chart ${all[chart]} = 1 of (${all.join(" : ")}), with coordinates ${x}, ${y}`);
  const program = curve ? inChart(prepared, curve, chart) : programAt(prepared, [x, y], origin[0], false, context);
  return { program, variables: [x, y], origin };
}

/**
 * Reads a nonzero polynomial in y whose coefficients are power series in x, and proves its degree in y. The rest is
 * computed when `polynomial.terms` asks for it.
 *
 * Cost: usually linear in the length of the text, as powers and products are not expanded.
 *
 * @throws ParseError if the text cannot be read, or can be read in two ways.
 * @throws FieldError for a bad field, or a constant that is not in it.
 * @throws InputError if the text is zero, or is not such a polynomial.
 * @throws PrecisionError if an O(x^n) hides the degree.
 * @throws LimitError past one of the `LIMITS`.
 * @example
 * ```ts
 * import { Context } from "@unibranch/core";
 * import { readPolynomial } from "@unibranch/syntax";
 *
 * const { polynomial, fieldName } = readPolynomial("(y^2 - x^3)^2 - x^7", { field: "GF(7)" }, new Context());
 * console.log(polynomial.degree, fieldName); // 4 F7
 * ```
 */
export function readPolynomial(text: string, options: ReadOptions, context: Context): Reading {
  requireText(text, "the polynomial");
  using _ = enter({ object: [options], context });
  const given = options.field === undefined ? undefined : readNamedField(options.field, context);
  const place = coordinateTexts(options.at, options.point);
  const isProjective = place !== "infinity" && place.length === 3;
  const vars = readVars(options.vars, given?.prime !== undefined ? [1, 2] : isProjective ? [2, 3] : [2]);
  const prepared = prepare(text, given, vars, context);
  const { parsed, coefficients, prime, echo } = prepared;
  if (prime !== undefined && place.length > 0)
    throw new InputError("over Qp there is one fibre, so no place can be given");

  resolveConstants([parsed], coefficients, context);
  const choices = { vars, over: options.over };
  const { program, variables, origin } = isProjective
    ? atProjectivePoint(prepared, place, choices, context)
    : atAffinePlace(prepared, place, choices, context);
  const K = coefficients.field;
  const [x0 = K.zero, y0 = K.zero] = origin;
  const polynomial = new Expansion(K, program, origin.length > 0 ? [x0, y0] : undefined, context);
  if (polynomial.poleOrder > 0) {
    const [x] = variables;
    const local = place === "infinity" ? `(1/${x})` : K.isZero(x0) ? x : `(${x} - ${x}0)`;
    coefficients.notes.push(`poles were cleared by multiplying by ${formatPower(local, polynomial.poleOrder)}`);
  }
  return {
    polynomial,
    fieldName: nameOf(prepared),
    ...(prime !== undefined && { prime }),
    variables,
    centre: place === "infinity" ? [place] : origin.map((c) => K.format(c)),
    origin: [...origin],
    showsRepeatedFactor: polynomial.isWrittenAsPower,
    echo,
    notes: coefficients.notes,
  };
}
