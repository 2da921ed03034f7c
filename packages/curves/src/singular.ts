/** The singular points of a reduced projective curve, one for each set of conjugates. */
import {
  type Bivariate,
  bivariateGcd,
  contentInX,
  degreeInX,
  derivativeInX,
  derivativeInY,
  discriminantInY,
  exactQuotient,
  resultantInY,
  termsOf,
  toLazy,
  totalDegree,
} from "@unibranch/bivariate";
import { firstSubresultant, fromTerms, translated } from "@unibranch/bivariate/internal";
import type { Context, Field, Poly, Term } from "@unibranch/core";
import type { Germ } from "@unibranch/equising";
import { type FactorPower, factorPolynomial, type Rational, rationals } from "@unibranch/fields";
import { isRationals } from "@unibranch/fields/internal";
import type { LazyPolynomial } from "@unibranch/poly";
import { type DoubleRoot, doubleRoot } from "./double-root.ts";
import { rootOf, singularOrdinates } from "./fibre.ts";
import { germAt, type Point, type Tangent } from "./point-germ.ts";

/** A singular point, which stands for all its conjugates over K. */
export interface SingularPoint<C = unknown> {
  /** The field that the coordinates generate over K. */
  readonly field: Field<C>;
  /** Its degree over K: the number of conjugate points. */
  readonly conjugates: number;
  /** (x : y : z), with the last nonzero one of x and z equal to 1; or (0 : 1 : 0). */
  readonly coordinates: readonly [C, C, C];
  /** Which of x, y, z are the two local coordinates, by position: the chart sets the third to 1. */
  readonly chart: readonly [number, number];
  /** The equation in that chart, with the point moved to the origin. */
  readonly local: LazyPolynomial<C>;
}

/** A singular point with its invariants. */
export interface StudiedPoint<C = unknown> extends SingularPoint<C> {
  readonly germ: Germ;
  /** The irreducible factors of the lowest form of `local`, as `tangentCone` gives them. */
  readonly tangents: readonly Tangent<C>[];
}

/** An affine chart of a reduced curve: its equation, and the irreducible factors of that. */
interface Chart<E> {
  readonly F: Bivariate<E>;
  readonly components: readonly Bivariate<E>[];
}

type Located<C> = Omit<StudiedPoint<C>, "coordinates" | "chart">;

function located<E, X, C>(
  K: Field<E>,
  { F, components }: Chart<E>,
  point: Point<E, X, C>,
  conjugates: number,
  context: Context,
): Located<C> {
  const { x, y } = point;
  let moved: LazyPolynomial<C> | undefined;
  const local: LazyPolynomial<C> = {
    field: y.field,
    degree: F.length - 1,
    degreeInX: degreeInX(F),
    terms(precision, context) {
      moved ??= toLazy(y.field, translated(y.field, y.up(x.up(F)), y.embed(x.root), y.root, context));
      return moved.terms(precision, context);
    },
  };
  return { field: y.field, conjugates, local, ...germAt(K, F, components, point, local, context) };
}

/** From this degree of the field of x on, one subresultant over K costs less than a gcd over that field. */
const LARGE_FIELD = 12;

/** A node or a cusp counts this often in the discriminant, at most. Where a root counts more, it mostly has several. */
const ONE_POINT = 3;

/** The singular points of a chart whose x is a root of one of these polynomials. */
function* above<E>(
  K: Field<E>,
  chart: Chart<E>,
  abscissas: readonly FactorPower<E>[],
  names: readonly string[],
  context: Context,
) {
  const overQ = isRationals(K) && chart.F.length > 3 ? (chart.F as Bivariate<Rational>) : undefined;
  let subresultant: readonly Poly<Rational>[] | undefined;
  for (const { factor: P, multiplicity } of abscissas) {
    const x = rootOf(K, P, names[0]);
    let alone: DoubleRoot | undefined;
    if (overQ && P.length > LARGE_FIELD && multiplicity <= ONE_POINT) {
      subresultant ??= firstSubresultant(rationals, overQ, context);
      alone = doubleRoot(overQ, subresultant, P as Poly<Rational>, context);
    }
    const L = x.field;
    const ordinates = alone
      ? [[L.negate(alone.y), L.one]]
      : factorsOf(L, singularOrdinates(K, chart.F, L, x.value, context), context).map(({ factor }) => factor);
    for (const factor of ordinates) {
      const y = rootOf(L, factor, names[P.length === 2 ? 0 : 1]);
      const formOf = alone?.formOf as Point<E, unknown, unknown>["formOf"];
      const point = located(K, chart, { x, y, formOf }, (P.length - 1) * (factor.length - 1), context);
      yield { ...point, x: y.embed(x.root), y: y.root };
    }
  }
}

function factorsOf<E>(K: Field<E>, P: Poly<E>, context: Context): FactorPower<E>[] {
  return P.length > 1 ? factorPolynomial(K, P, context) : [];
}

/** Irreducible polynomials among whose roots is the x of every affine singular point, with any multiplicity in `critical`. */
function candidates<E>(
  K: Field<E>,
  F: Bivariate<E>,
  critical: readonly FactorPower<E>[] | undefined,
  context: Context,
): FactorPower<E>[] {
  const rootsOf = (P: Poly<E>): FactorPower<E>[] =>
    factorsOf(K, P, context).map(({ factor }) => ({ factor, multiplicity: Infinity }));
  const found = rootsOf(contentInX(K, F, context));
  // A singular point counts at least twice in the discriminant.
  if (critical) found.push(...critical.filter(({ multiplicity }) => multiplicity > 1));
  else if (F.length > 1) {
    // The discriminant is zero. The components on which F_y vanishes are handled through F_x.
    const A = bivariateGcd(K, F, derivativeInY(K, F), context);
    const B = exactQuotient(K, F, A, context) ?? [];
    found.push(...rootsOf(resultantInY(K, A, derivativeInX(K, A), context)));
    if (B.length > 1)
      found.push(...rootsOf(discriminantInY(K, B, context)), ...rootsOf(resultantInY(K, A, B, context)));
  }
  return [...new Map(found.map((P) => [P.factor.map((c) => K.format(c)).join(), P])).values()];
}

/**
 * For the reduced curve whose chart z = 1 is `affine`, with the line at infinity if that is asked for. `critical` is the
 * factored discriminant in y, or `undefined` if there is none or it is zero. `names` are two names for new generators.
 */
export function singularPoints<E>(
  K: Field<E>,
  affine: Chart<E>,
  hasLineAtInfinity: boolean,
  critical: readonly FactorPower<E>[] | undefined,
  names: readonly string[],
  context: Context,
): StudiedPoint[] {
  const { F, components } = affine;
  const degree = totalDegree(F) + Number(hasLineAtInfinity);
  const chartWith = (place: (term: Term<E>, z: number) => Term<E>): Chart<E> => {
    const moved = (G: Bivariate<E>, n = totalDegree(G)): Bivariate<E> =>
      fromTerms(
        K,
        termsOf(K, G).map((term) => place(term, n - term.i - term.j)),
        context,
      );
    const line = hasLineAtInfinity ? [moved([[K.one]], 1)] : [];
    return { F: moved(F, degree), components: [...components.map((G) => moved(G)), ...line] };
  };
  const zero = [K.zero, K.one];

  const points: StudiedPoint[] = [];
  for (const { x, y, ...point } of above(K, affine, candidates(K, F, critical, context), names, context))
    points.push({ ...point, coordinates: [x, y, point.field.one], chart: [0, 1] });
  for (const { x: z, y, ...point } of above(
    K,
    chartWith((term, j) => ({ ...term, j })),
    [{ factor: zero, multiplicity: Infinity }],
    names,
    context,
  ))
    points.push({ ...point, coordinates: [point.field.one, y, z], chart: [2, 1] });
  if (degree - (F.length - 1) > 1) {
    const origin = rootOf(K, zero, names[0]);
    const point = located(
      K,
      chartWith((term, i) => ({ ...term, i })),
      { x: origin, y: origin },
      1,
      context,
    );
    points.push({ ...point, coordinates: [K.zero, K.one, K.zero], chart: [0, 2] });
  }
  return points;
}
