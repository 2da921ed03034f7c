/** The singular points of a reduced projective curve, one for each set of conjugates. */
import {
  type Bivariate,
  bivariateGcd,
  contentInX,
  derivativeInX,
  derivativeInY,
  discriminantInY,
  exactQuotient,
  fibresOf,
  resultantInY,
  termsOf,
  toLazy,
} from "@unibranch/bivariate";
import { fromTerms, translated } from "@unibranch/bivariate/internal";
import type { Context, Field, Poly, Term } from "@unibranch/core";
import { extend, type FactorPower, factorPolynomial } from "@unibranch/fields";
import { gcd, type LazyPolynomial, Polynomials } from "@unibranch/poly";

/** A singular point, which stands for all its conjugates over K. */
export interface SingularPoint {
  /** The field that the coordinates generate over K. */
  readonly field: Field<unknown>;
  /** Its degree over K: the number of conjugate points. */
  readonly conjugates: number;
  /** (x : y : z), with the last nonzero one of x and z equal to 1; or (0 : 1 : 0). */
  readonly coordinates: readonly [unknown, unknown, unknown];
  /** Which of x, y, z are the two local coordinates, by position: the chart sets the third to 1. */
  readonly chart: readonly [number, number];
  /** The equation in that chart, with the point moved to the origin. */
  readonly local: LazyPolynomial<unknown>;
}

/** The field of a root of an irreducible polynomial, and the way there. */
function rootOf<E>(
  K: Field<E>,
  P: Poly<E>,
  name: string,
): { field: Field<unknown>; root: unknown; up(F: Bivariate<E>): Bivariate<unknown>; embed(c: E): unknown } {
  if (P.length === 2) return { field: K, root: K.negate(P[0]), up: (F) => F, embed: (c) => c };
  const field = extend(K, P, name);
  const embed = (c: E): unknown => field.embed(c);
  return { field, root: field.generator, embed, up: (F) => F.map((row) => row.map(embed)) };
}

/** The singular points of F = 0 whose x is a root of P. */
function* above<E>(K: Field<E>, F: Bivariate<E>, P: Poly<E>, names: readonly string[], context: Context) {
  const x = rootOf(K, P, names[0]);
  const R = new Polynomials(x.field);
  let common = R.zero;
  for (const G of [F, derivativeInY(K, F), derivativeInX(K, F)])
    common = gcd(R, common, fibresOf(x.field, x.up(G))(x.root), context);
  if (R.degree(common) < 1) return;
  for (const { factor } of factorPolynomial(x.field, R.coefficients(common), context)) {
    const { field, root, up, embed } = rootOf(x.field, factor, names[P.length === 2 ? 0 : 1]);
    const local = toLazy(field, translated(field, up(x.up(F)), embed(x.root), root, context));
    yield { field, conjugates: (P.length - 1) * (factor.length - 1), x: embed(x.root), y: root, local };
  }
}

/** Irreducible polynomials among whose roots is the x of every affine singular point. */
function candidates<E>(
  K: Field<E>,
  F: Bivariate<E>,
  critical: readonly FactorPower<E>[] | undefined,
  context: Context,
): Poly<E>[] {
  const factorsOf = (P: Poly<E>): Poly<E>[] =>
    P.length > 1 ? factorPolynomial(K, P, context).map(({ factor }) => factor) : [];
  const found = factorsOf(contentInX(K, F, context));
  // A singular point counts at least twice in the discriminant.
  if (critical) found.push(...critical.filter(({ multiplicity }) => multiplicity > 1).map(({ factor }) => factor));
  else if (F.length > 1) {
    // The discriminant is zero. The components on which F_y vanishes are handled through F_x.
    const A = bivariateGcd(K, F, derivativeInY(K, F), context);
    const B = exactQuotient(K, F, A, context) ?? [];
    found.push(...factorsOf(resultantInY(K, A, derivativeInX(K, A), context)));
    if (B.length > 1)
      found.push(...factorsOf(discriminantInY(K, B, context)), ...factorsOf(resultantInY(K, A, B, context)));
  }
  return [...new Map(found.map((P) => [P.map((c) => K.format(c)).join(), P])).values()];
}

/**
 * For the reduced curve of this degree with the chart F at z = 1. `critical` is the factored discriminant of F in y, or
 * `undefined` if there is none or it is zero. `names` are two names for new generators.
 */
export function singularPoints<E>(
  K: Field<E>,
  F: Bivariate<E>,
  degree: number,
  critical: readonly FactorPower<E>[] | undefined,
  names: readonly string[],
  context: Context,
): SingularPoint[] {
  const points: SingularPoint[] = [];
  for (const P of candidates(K, F, critical, context)) {
    for (const { x, y, ...point } of above(K, F, P, names, context)) {
      points.push({ ...point, coordinates: [x, y, point.field.one], chart: [0, 1] });
    }
  }
  const chart = (place: (term: Term<E>) => Term<E>): Bivariate<E> => fromTerms(K, termsOf(K, F).map(place), context);
  const chartOfX = chart(({ i, j, c }) => ({ i, j: degree - i - j, c }));
  for (const { x: z, y, ...point } of above(K, chartOfX, [K.zero, K.one], names, context)) {
    points.push({ ...point, coordinates: [point.field.one, y, z], chart: [2, 1] });
  }
  if (degree - (F.length - 1) > 1) {
    const chartOfY = chart(({ i, j, c }) => ({ i: degree - i - j, j, c }));
    points.push({
      field: K,
      conjugates: 1,
      coordinates: [K.zero, K.one, K.zero],
      chart: [0, 2],
      local: toLazy(K, chartOfY),
    });
  }
  return points;
}
