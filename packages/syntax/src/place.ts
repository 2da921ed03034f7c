/** The options that move a polynomial: to another fibre, to another point, or to a larger field. */

import { type Context, FieldError, InputError } from "@unibranch/core";
import { formatUnivariate } from "@unibranch/fields";
import { worded } from "@unibranch/formula/internal";
import { univariate } from "./evaluate/exact.ts";
import type { Coefficients } from "./field/coefficients.ts";
import { namedFields } from "./field/constants.ts";
import type { Constant } from "./field/ground.ts";
import { type NamedField, nameOf, readNamedField, splitAtCommas } from "./field/read-field.ts";
import { type Parsed, parse } from "./grammar/statements.ts";
import { symbolsOf } from "./grammar/tree.ts";
import { isSubfield } from "./prepare.ts";
import { formatField } from "./print/plain.ts";
import { excerpt, requireText } from "./text/safe.ts";

const INFINITY = /^\s*(?:\w+\s*=\s*)?\+?\\?(?:infinity|infty|inf|oo|∞)\s*$/i;

/** `(0:1:0)` loses its brackets, and `(1/2):1:(1/3)` keeps them. */
const unbracketed = (whole: string, inside: string): string =>
  splitAtCommas(whole.replaceAll(":", ",")).length === 1 ? inside : whole;

/** What follows a point in the lists of `curve` and `intersect`: its field, its conjugates and its multiplicity. */
const AFTER_POINT = /(?<=\))(?: +over +(?<over>.+?))?(?:, +\d+ +conjugates)?(?:: +multiplicity +\d+)?\s*$/;

/** A point as it is printed, which is `(a, 0) over Q[a]/(a^2-2), 2 conjugates`, and the field that it names. */
export function printedPoint(text: string): { point: string; over?: string } {
  if (text.includes("…"))
    throw new InputError("the point is cut short at …; print it again with --whole, and paste that");
  const found = AFTER_POINT.exec(text);
  return { point: text.slice(0, found?.index), over: found?.groups?.over };
}

/** The texts of the coordinates that the options give: none, one, two, or three homogeneous ones. */
export function coordinateTexts(at: string | undefined, point: string | undefined): string[] | "infinity" {
  if (point === undefined) {
    if (at === undefined) return [];
    requireText(at, "at");
    if (splitAtCommas(at).length > 1)
      throw new InputError("this command takes one value of x as its place, not a point");
    return INFINITY.test(at) ? "infinity" : [at];
  }
  requireText(point, "the point");
  if (at !== undefined) throw new InputError("give either a fibre or a point, not both");
  const homogeneous = point
    .replace(/\\(?:left|right)|\$/g, "")
    .replace(/^\s*[([](.*)[)\]]\s*$/s, unbracketed)
    .split(":");
  if (homogeneous.length === 3) return homogeneous;
  const pieces = splitAtCommas(point);
  const texts = pieces.length > 1 ? pieces : splitAtCommas(point.replace(/^\s*[([{](.*)[)\]}]\s*$/s, "$1"));
  if (texts.length === 2 && !texts.some((text) => INFINITY.test(text))) return texts;
  throw new InputError(
    `a point is two finite coordinates, as in 1/2,-3, or three homogeneous ones, as in 0:1:0, and not "${excerpt(point)}"`,
  );
}

export function parseCoordinate(
  text: string,
  variables: readonly string[],
  coefficients: Coefficients,
  context: Context,
): Parsed {
  const parsed = parse(text, variables, coefficients.generators, context);
  for (const named of namedFields(parsed)) {
    if (readNamedField(named.text, context).coefficients.field.characteristic === coefficients.field.characteristic)
      continue;
    throw new FieldError(parsed.source.point(named.at, "this modulus contradicts the field"));
  }
  return parsed;
}

/**
 * The coordinates, in a field that grows by a root of each one that is given as a polynomial. The second may use the
 * first, by the name of its variable or of its root. Missing ones are zero.
 */
export function locate(
  texts: readonly Parsed[],
  variables: readonly string[],
  coefficients: Coefficients,
  context: Context,
): [Constant, Constant] {
  const { values } = coefficients;
  for (const [k, parsed] of texts.entries()) {
    const name = variables[k];
    const earlier = new Map(k === 0 ? [] : [[variables[0], coefficients.constant(texts[0].source)]]);
    const f = univariate(parsed, parsed.root, name, coefficients, context, earlier);
    const K = coefficients.field;
    const shown = excerpt(formatUnivariate(K, f, name));
    if (f.length < 2 && symbolsOf(parsed.nodes).has(name)) {
      throw new InputError(
        `the place ${excerpt(parsed.source.text)} is a constant polynomial over this field, and fixes no ${name}`,
      );
    }
    const refuse = (factor: string) =>
      new InputError(
        `${shown} is reducible over ${excerpt(formatField(K))}; choose one of its factors, such as ${factor}`,
      );
    const value = f.length < 2 ? (f[0] ?? K.zero) : coefficients.adjoin(f, undefined, refuse, name);
    values.set(parsed.source, value);
    if (f.length > 2)
      coefficients.notes.add(worded`${`${name} = ${coefficients.field.format(value)}`} is a root of ${shown}`);
  }
  const [x, y] = [0, 1].map((k) =>
    k < texts.length ? coefficients.constant(texts[k].source) : coefficients.field.zero,
  );
  return [x, y];
}

/** The last nonzero coordinate of a projective point, by its position, and the other two divided by it. */
export function locateChart(
  texts: readonly Parsed[],
  coefficients: Coefficients,
  context: Context,
): [chart: number, origin: [Constant, Constant]] {
  const K = coefficients.field;
  const point = texts.map((parsed) => univariate(parsed, parsed.root, undefined, coefficients, context)[0] ?? K.zero);
  const chart = point.findLastIndex((c) => !K.isZero(c));
  if (chart < 0) throw new InputError("the coordinates of a projective point cannot all be zero");
  const [x, y] = point.toSpliced(chart, 1).map((c) => K.mul(c, K.inverse(point[chart])));
  return [chart, [x, y]];
}

/** Replaces the field by the extension of it that the option `over` names. */
export function extendTo(text: string, base: NamedField, context: Context): void {
  const over = readNamedField(text, context);
  if (base.prime !== undefined || over.prime !== undefined || !isSubfield(base, over)) {
    const [from, to] = [base, over].map((named) => excerpt(nameOf(named)));
    throw new FieldError(
      `over takes an extension of the field, written with that field first; it cannot go from ${from} to ${to}`,
    );
  }
  base.coefficients.enlarge(over.coefficients);
}

/** The names in the coordinates. */
export function namesInPlace(place: readonly string[], generators: readonly string[], context: Context): string[] {
  return place.flatMap((text) => [...symbolsOf(parse(text, [], generators, context).nodes).keys()]);
}
