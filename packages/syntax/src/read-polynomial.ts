import { type Context, InputError } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { formatPower } from "@unibranch/fields/internal";
import { localField } from "@unibranch/padic";
import type { LazyPolynomial } from "@unibranch/poly";
import { evaluateBalls } from "./evaluate/balls.ts";
import { compile } from "./evaluate/compile.ts";
import { Expansion } from "./evaluate/lazy.ts";
import { isBeyondFractions, type Program } from "./evaluate/program.ts";
import { freeSymbols, resolveConstants } from "./field/constants.ts";
import { noteGeneric } from "./field/parameters.ts";
import { nameOf, readNamedField } from "./field/read-field.ts";
import type { Parsed } from "./grammar/statements.ts";
import { coordinateTexts, extendTo, locate, locateChart, namesInPlace, parseCoordinate } from "./place.ts";
import { checkDistinct, type Prepared, prepare } from "./prepare.ts";
import { expandCurve, inChart } from "./projective.ts";
import { requireText } from "./text/safe.ts";
import { chooseCoordinates, chooseVariable, chooseVariables, readParameter, readVars } from "./variables.ts";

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
  /** Reads a family. Its parameter has this name or, for `true`, is the one name that is no variable, if there is one. */
  readonly parameter?: string | true;
}

/** What `readPolynomial` found, and the choices that it made. */
export interface Reading {
  /** After the move that `at` or `point` asks for, and with its poles cleared. */
  readonly polynomial: LazyPolynomial<unknown>;
  /** The field of `polynomial`, or `Qp5`. It reads back. */
  readonly fieldName: string;
  /** The p of Q_p. The polynomial is then in y alone, over Q or the number field that gives the extension. */
  readonly prime?: bigint;
  /**
   * If the text has an O(p^n): for each power of y, the power of the uniformiser modulo which its coefficient is known,
   * or `Infinity`. `polynomial` is then just one completion.
   */
  readonly precisions?: readonly number[];
  /** The parameter of a family. The field has it. */
  readonly parameter?: string;
  /** For a family at a point `X:Y:Z`, the degree of the form. */
  readonly formDegree?: number;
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

/** The program of each text, and the place that becomes the origin. */
interface Located {
  readonly programs: readonly Program[];
  readonly variables: [string, string];
  /** None, one or two coordinates. */
  readonly origin: readonly unknown[];
  readonly degree?: number;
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
  const program = compile(parsed, parsed.root, { coefficients, variables, isShifted, prime }, context);
  const series = program.steps.find((step) => isBeyondFractions(step) && !("radius" in step));
  if (series && (isShifted || isAtInfinity || prime !== undefined)) {
    const reason =
      prime === undefined
        ? `series are expanded at ${x} = 0 only`
        : "over Qp the coefficients are numbers of the field";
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

/** The names that must be variables in any of the texts, and the text with most of them, at which an error points. */
function namesIn(texts: readonly Prepared[]): [Parsed, Map<string, number>] {
  const each = texts.map(({ parsed, coefficients }) => ({ parsed, free: freeSymbols(parsed, coefficients) }));
  const [{ parsed, free }, ...others] = each.sort((a, b) => b.free.size - a.free.size);
  for (const name of others.flatMap((other) => [...other.free.keys()])) if (!free.has(name)) free.set(name, 0);
  return [parsed, free];
}

function atAffinePlace(
  all: readonly Prepared[],
  place: string[] | "infinity",
  { vars, over }: { vars?: string[]; over?: string },
  context: Context,
): Located {
  const [prepared] = all;
  const { coefficients, prime } = prepared;
  const [parsed, free] = namesIn(all);
  const [x, y] =
    prime === undefined
      ? chooseVariables(parsed, free, vars, place.length === 2, coefficients)
      : [String(prime), chooseVariable(parsed, free, vars)];
  if (!vars && prime === undefined && x + y !== "xy")
    coefficients.notes.push(`${x} is taken as the series variable, and ${y} as the other`);
  if (over !== undefined) extendTo(over, prepared, context);
  checkDistinct([x, y], coefficients);
  const texts = readCoordinates(place === "infinity" ? [] : place, [x, y], prepared, context);
  const origin = locate(texts, [x, y], coefficients, context);
  const programs = all.map((one) => programAt(one, [x, y], origin[0], place === "infinity", context));
  return { programs, variables: [x, y], origin: origin.slice(0, texts.length) };
}

function atProjectivePoint(
  texts: readonly Prepared[],
  place: string[],
  { vars, over }: { vars?: string[]; over?: string },
  context: Context,
): Located {
  const [prepared] = texts;
  const { coefficients } = prepared;
  const { notes, taken, values } = coefficients;
  const names = chooseCoordinates(...namesIn(texts), vars, coefficients);
  if (over !== undefined) extendTo(over, prepared, context);
  checkDistinct(names, coefficients);
  const [chart, origin] = locateChart(readCoordinates(place, [], prepared, context), coefficients, context);
  // A finite point of an affine equation needs no expansion, so its coefficients may be series.
  const isAffine = chart === 2 && names.length === 2 && prepared.parameter === undefined;
  const curves = isAffine ? [] : texts.map((one) => expandCurve(one, texts.length > 1 ? names : vars, context));
  const curve = curves.at(0);
  if (curves.some(({ variables }) => `${variables}` !== `${curve?.variables}`))
    throw new InputError("write both curves as forms in the same three variables, or both in the same two");
  const all = [...(curve?.variables ?? names)];
  if (all.length === 2) {
    const isFree = (name: string): boolean => !all.includes(name) && !taken.has(name) && !values.has(name);
    const z = [...(/^[A-Z]/.test(all[0]) ? "ZWTUV" : "zwtuv")].find(isFree) ?? `${all[1]}_0`;
    if (curve) notes.push(`the equation in ${all.join(", ")} is made homogeneous by ${z}`);
    all.push(z);
  }
  const [x, y] = all.toSpliced(chart, 1);
  notes.push(`the point is read in the chart ${all[chart]} = 1 of (${all.join(" : ")}), with coordinates ${x}, ${y}`);
  const programs = texts.map((one, n) =>
    isAffine ? programAt(one, [x, y], origin[0], false, context) : inChart(one, curves[n], chart),
  );
  return { programs, variables: [x, y], origin, degree: curve?.degree };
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
  return readPolynomials([text], options, context)[0];
}

/**
 * `readPolynomial` for texts that must agree. They get one field, which has the constants of all, one pair of variables,
 * one origin and one list of notes.
 */
export function readPolynomials(texts: readonly string[], options: ReadOptions, context: Context): Reading[] {
  if (!Array.isArray(texts) || texts.length === 0) throw new InputError("expected a list of one or more texts");
  for (const text of texts) requireText(text, "the polynomial");
  using _ = enter({ object: [options], context });
  const given = options.field === undefined ? undefined : readNamedField(options.field, context);
  const place = coordinateTexts(options.at, options.point);
  const isProjective = place !== "infinity" && place.length === 3;
  const vars = readVars(options.vars, given?.prime !== undefined ? [1, 2] : isProjective ? [2, 3] : [2]);
  const inPlace = (): string[] =>
    namesInPlace(place === "infinity" ? [] : place, given?.coefficients.generators ?? [], context);
  const family = options.parameter === undefined ? undefined : { name: readParameter(options.parameter), isProjective };
  const first = prepare(texts[0], given, vars, context, family, inPlace);
  const all = [first, ...texts.slice(1).map((text) => prepare(text, first, vars, context))];
  const { coefficients, prime, parameter } = first;
  if (prime !== undefined && place.length > 0)
    throw new InputError("over Qp there is one fibre, so no place can be given");

  resolveConstants(
    all.map(({ parsed }) => parsed),
    coefficients,
    context,
  );
  const choices = { vars, over: options.over };
  const { programs, variables, origin, degree } = isProjective
    ? atProjectivePoint(all, place, choices, context)
    : atAffinePlace(all, place, choices, context);
  const K = coefficients.field;
  noteGeneric(coefficients, parameter);
  const [x0 = K.zero, y0 = K.zero] = origin;
  const completion = prime === undefined ? undefined : localField(prime, K, context);
  return programs.map((written, n) => {
    const { program, ...inexact } = completion ? evaluateBalls(written, completion, context) : { program: written };
    const polynomial = new Expansion(K, program, origin.length > 0 ? [x0, y0] : undefined, context);
    if (polynomial.poleOrder > 0) {
      const [x] = variables;
      const local = place === "infinity" ? `(1/${x})` : K.isZero(x0) ? x : `(${x} - ${x}0)`;
      const which = texts.length > 1 ? ` polynomial ${n + 1}` : "";
      coefficients.notes.push(
        `poles were cleared by multiplying${which} by ${formatPower(local, polynomial.poleOrder)}`,
      );
    }
    return {
      polynomial,
      fieldName: nameOf(first),
      ...(prime !== undefined && { prime }),
      ...inexact,
      ...(parameter !== undefined && { parameter, formDegree: degree }),
      variables,
      centre: place === "infinity" ? [place] : origin.map((c) => K.format(c)),
      origin: [...origin],
      showsRepeatedFactor: polynomial.isWrittenAsPower,
      echo: all[n].echo,
      notes: coefficients.notes,
    };
  });
}
