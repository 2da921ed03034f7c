/**
 * Whether a stored result without a fingerprint may answer a request. All that it tells of its question is its
 * `command` and its `input`, which another version may have worded otherwise, with other generators. So where the
 * texts differ, both are read and their meanings are compared. What cannot be compared is taken to agree.
 */
import type { Input } from "@unibranch/api";
import { commandNamed } from "@unibranch/api/internal";
import { Context, type Field, FieldError, LimitError, typedError, UnibranchError } from "@unibranch/core";
import { type CurveReading, readCurve, readField, readPolynomial } from "@unibranch/syntax";
import type { Fields } from "./keys.ts";

/** Series are compared up to this power of x, and then as far past the greatest exponent that they spell. */
const DEPTH = 32;

/** Ends a shortened echo, and stands for the middle of a long number. */
const ELLIPSIS = "…";

const NAME = /[\p{L}_][\p{L}\d_]*/gu;
const LEVEL = /\[([^\]]+)\]\/\(([^[]*)\)/g;

/** Spaces count only between two names or numbers. */
const squeezed = (text: string): string => text.replace(/(?<!\w) +| +(?!\w)/g, "");

const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, n) => item === b[n]);

/** The origin is the same centre as none. */
const centreOf = ({ centre = [] }: Input): readonly string[] => (centre.every((c) => c === "0") ? [] : centre);

/** What a result for this request would say today. */
function inputOf(poly: string, fields: Fields, context: Context): Input {
  const { options, read } = commandNamed(fields.command);
  const request = Object.fromEntries(Object.keys(options).map((key) => [key, options[key].type.read(fields[key])]));
  return { centre: [], ...read(poly, request, context).input };
}

/** The generator and the modulus of each level of a field's name, from the lowest. */
const levelsOf = (field: string): string[][] => [...field.matchAll(LEVEL)].map((match) => match.slice(1));

/** The stored input with the generators named as in `field`. */
function renamed(stored: Input, field: string): Input {
  const [from, to] = [stored.field, field].map((name) => levelsOf(name).map(([generator]) => generator));
  const rename = (text: string): string => text.replace(NAME, (name) => to[from.indexOf(name)] ?? name);
  return { ...stored, field: rename(stored.field), poly: rename(stored.poly), centre: stored.centre?.map(rename) };
}

/** Whether two differently presented fields may be isomorphic. */
function mayBeIsomorphic(a: string, b: string, context: Context): boolean {
  const [K, L] = [a, b].map((name) => readField(name, context));
  const degree = (name: string): number =>
    levelsOf(name).reduce((n, [, modulus]) => n * Number(/^[^^+-]+\^(\d+)/.exec(modulus)?.[1] ?? 1), 1);
  if (K.prime !== L.prime || K.field.characteristic !== L.field.characteristic) return false;
  if (degree(K.name) !== degree(L.name)) return false;
  const splits = (name: string, field: string): boolean => {
    const [[generator, modulus] = []] = levelsOf(name);
    if (!generator) return true;
    try {
      readField(`${field}[root_]/(${modulus.replace(NAME, "root_")})`, context);
      return false;
    } catch (error) {
      if (error instanceof FieldError) return true;
      throw error;
    }
  };
  // Over an isomorphic field, the lowest modulus is reducible.
  return splits(K.name, L.name) && splits(L.name, K.name);
}

/** The terms under x^below, as text. */
function spell(K: Field<unknown>, { i, j, coefficients }: CurveReading["polynomial"], below: number): string {
  const get = (t: number): unknown => K.vectors?.get(coefficients, t) ?? (coefficients as unknown as unknown[])[t];
  return [...j].flatMap((power, t) => (power < below ? `${i[t]} ${power} ${K.format(get(t))}` : [])).join();
}

/** Whether two echoes, over the same field, may be of one polynomial. */
function mayBeEqual(a: string, b: string, { field, variables }: Input, context: Context): boolean {
  if (squeezed(a) === squeezed(b)) return true;
  if (a.includes(ELLIPSIS) || b.includes(ELLIPSIS)) {
    // What is left of them cannot be read. Its words and signs are compared, as far as both go.
    const [s, t] = [a, b].map((echo) => echo.replace(/[\s*(){}]/g, "").split(ELLIPSIS));
    const isCutFrom = (short: string[], long: string[], n: number): boolean =>
      n < short.length - 1 && long[n].startsWith(short[n]);
    const shared = s.length === t.length ? s.length : 1;
    return s.slice(0, shared).every((piece, n) => piece === t[n] || isCutFrom(s, t, n) || isCutFrom(t, s, n));
  }
  const vars = variables.slice(field.startsWith("Qp") ? 1 : 0).join();
  if (variables.length === 3) {
    const [f, g] = [a, b].map((echo) => readCurve(echo, { field, vars }, context));
    return f.degree === g.degree && spell(f.field, f.polynomial, Infinity) === spell(g.field, g.polynomial, Infinity);
  }
  const readings = [a, b].map((echo) => readPolynomial(echo, { field, vars }, context));
  if (!isSameList(readings[0].precisions ?? [], readings[1].precisions ?? [])) return false;
  const [F, G] = readings.map(({ polynomial }) => polynomial);
  const agreeBelow = (depth: number): boolean => {
    const [f, g] = [F.terms(depth, context), G.terms(depth, context)];
    const [s, t] = [Math.min(depth, f.precision), Math.min(depth, g.precision)];
    return s === t && spell(F.field, f, s) === spell(G.field, g, t);
  };
  const exponents = [...`${a} ${b}`.matchAll(/\^(\d+)/g)].map(([, n]) => Number(n));
  const isExact = F.degreeInX !== undefined && G.degreeInX !== undefined;
  return (
    F.degree === G.degree && agreeBelow(DEPTH) && agreeBelow(isExact ? Infinity : DEPTH + Math.max(0, ...exponents))
  );
}

function mayAgree(stored: Input, now: Input, context: Context): boolean {
  if (!isSameList(stored.variables, now.variables)) return false;
  const then = renamed(stored, now.field);
  const [from, to] = [centreOf(then), centreOf(now)];
  if (from.length !== to.length) return false;
  const isSameField = squeezed(then.field) === squeezed(now.field);
  if (!isSameField && !mayBeIsomorphic(stored.field, now.field, context)) return false;
  // Where the presentations differ, nothing that is written with a generator can be compared.
  const generators = new Set(isSameField ? [] : levelsOf(`${stored.field}${now.field}`).map(([name]) => name));
  const isOpaque = (text: string): boolean => text.match(NAME)?.some((name) => generators.has(name)) ?? false;
  const agree = (a: string, b: string): boolean => isOpaque(a) || isOpaque(b) || mayBeEqual(a, b, now, context);
  // A coordinate is read as the constant term of a polynomial.
  const asPolynomial = (c: string): string => `${now.variables.join("*")} + (${c})`;
  const agreeAsPlaces = (a: string, b: string): boolean =>
    a === "infinity" || b === "infinity" ? a === b : agree(asPolynomial(a), asPolynomial(b));
  // A generator that the user named keeps its name in the echo.
  const isSamePoly = stored.poly === now.poly || agree(then.poly, now.poly);
  return isSamePoly && from.every((c, n) => agreeAsPlaces(c, to[n]));
}

/** Whether the request spells out just what is stored, as in most sweeps. This needs no reading. */
function isVerbatim(stored: Partial<Input>, poly: string, { field = "Q", vars, at, over }: Fields): boolean {
  const isPlain = (vars ?? at ?? over ?? stored.centre) === undefined && stored.variables?.join() === "x,y";
  return isPlain && stored.field === field && squeezed(stored.poly ?? "") === squeezed(poly);
}

/** Whether these are some of the keys of an `Input`. */
function isInput(value: unknown): value is Partial<Input> {
  const { poly = "", field = "", variables = [], centre = [] } = value as Partial<Input>;
  return typeof poly === "string" && typeof field === "string" && Array.isArray(variables) && Array.isArray(centre);
}

/** @param result its `input` and `other`, or as much of them as a torn line holds. */
export function mayAnswer(result: Fields, fields: Fields): boolean {
  return [
    [result.input, fields.poly],
    [result.other, fields.other],
  ].every(([stored, poly]) => {
    if (stored === undefined) return true;
    if (!isInput(stored) || typeof poly !== "string") return false;
    if (isVerbatim(stored, poly, fields)) return true;
    try {
      const context = new Context({ timeout: (fields.timeout ?? undefined) as number | undefined });
      const now = inputOf(poly, fields, context);
      // The notes come last. In a line torn before them, a centre may be yet to come.
      return mayAgree({ ...now, ...(stored.notes && { centre: [] }), ...stored }, now, context);
    } catch (error) {
      const typed = typedError(error);
      if (!(typed instanceof UnibranchError)) throw error;
      // A request that cannot be read has no result.
      return typed instanceof LimitError;
    }
  });
}
