/** The real points of an affine curve, as arcs and singular points in a window. */
import { type Bivariate, exactQuotient, totalDegree, transpose } from "@unibranch/bivariate";
import { irreducibleFactors, product } from "@unibranch/bivariate/internal";
import type { Context, Field } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { BITS, realRoots, toNumber } from "@unibranch/numeric/internal";
import { numericPoints } from "@unibranch/puiseux";
import { piecesOf } from "../critical.ts";
import { singularitiesOf } from "../family/singularities.ts";
import type { CommonPoint } from "../intersections.ts";
import { type RealEmbedding, radicalOf, underRealEmbeddings } from "./embeddings.ts";
import { realConjugates, realPlaces } from "./points.ts";
import { arcsIn, type Course, meetingPoints, type Point, type Range } from "./sweep.ts";
import { windowOf, withEstimates } from "./window.ts";

/** A curve under one real embedding of its field. */
export interface RealCurve {
  readonly embedding: RealEmbedding<never>["generators"];
  /** The ranges of x and of y. */
  readonly window: readonly (readonly [low: number, high: number])[];
  readonly arcs: readonly (readonly (readonly [x: number, y: number])[])[];
  /** From which the arcs of the curve, or of each of two, can be swept again. */
  readonly courses: readonly Course[];
  /** The real singular points. No real branch passes through one that is `isolated`. */
  readonly points: readonly {
    readonly at: readonly [x: number, y: number];
    readonly type?: string;
    readonly isolated: boolean;
  }[];
  /** How many singular points are left out. */
  readonly unseen: { readonly notReal: number; readonly atInfinity: number };
  /** If it is not, all this is about the reduced curve. */
  readonly reduced: boolean;
}

/** What the sweep along x needs of the irreducible factors of a curve, computed once for all the embeddings. */
function projection<E>(K: Field<E>, factors: readonly Bivariate<E>[], context: Context) {
  const across = factors.filter((H) => H.length > 1);
  const linesOf = (list: readonly Bivariate<E>[]) =>
    radicalOf(
      K,
      list.flatMap((H) => (H.length === 1 ? H : [])),
      context,
    );
  const poles = radicalOf(
    K,
    across.map((H) => H[H.length - 1]),
    context,
  );
  const pieces = piecesOf(K, across, context);
  const critical = radicalOf(K, [poles, ...pieces.map(({ polynomial }) => polynomial)], context);
  return ({ integral }: RealEmbedding<E>) => {
    const rootsOf = (f: readonly E[]): bigint[] => realRoots(integral([f])[0], BITS, context);
    const sweep = { factors: across.map(integral), critical: rootsOf(critical) };
    const [parallels, asymptotes] = [linesOf(factors), poles].map((f) => rootsOf(f).map(toNumber));
    const only = (owns: (factor: Bivariate<E>) => boolean) => ({
      sweep: { ...sweep, factors: sweep.factors.filter((_, n) => owns(across[n])) },
      lines: rootsOf(linesOf(factors.filter(owns))).map(toNumber),
    });
    return { sweep, lines: parallels, asymptotes, turns: meetingPoints(sweep, context), only };
  };
}

const countOf = (list: readonly { conjugates: number }[]): number =>
  list.reduce((sum, { conjugates }) => sum + conjugates, 0);

/** Under each real embedding: a window that shows the factors and the points, and the arcs of those that each `owner` has. */
function sweptOut<E, Marked extends { generators: readonly number[]; at: Point }>(
  K: Field<E>,
  factors: readonly Bivariate<E>[],
  owners: readonly ((factor: Bivariate<E>) => boolean)[],
  conjugates: readonly Marked[],
  context: Context,
) {
  const projections = [factors, factors.map((H) => transpose(K, H))].map((list) => projection(K, list, context));
  const draw = (embedding: RealEmbedding<E>) => {
    const values = embedding.generators.map(({ float }) => float);
    const points = conjugates
      .filter(({ generators }) =>
        values.every((value, n) => Math.abs(value - generators[n]) <= 1e-14 * Math.abs(value)),
      )
      .map(({ generators: _, ...point }) => point);
    const [across, up] = projections.map((project) => project(embedding));
    const [xs, ys] = [across, up].map(({ lines, asymptotes, turns }, n) => {
      const exact = [...points.map(({ at }) => at[n]), ...turns.map(({ x }) => x), ...lines, ...asymptotes];
      return withEstimates(exact, [up, across][n].turns);
    });
    const window: Range[] = windowOf(across.sweep, xs, ys, context);
    const turns = up.turns.map(({ y }) => y);
    const courses = owners.map((owns) => ({ ...across.only(owns), turns }));
    const arcs = courses.map((course) => arcsIn(course, window, context));
    return { embedding: embedding.generators, window, arcs, courses, points };
  };
  return underRealEmbeddings(
    K,
    factors.reduce((degree, H) => degree + totalDegree(H), 1),
    draw,
    context,
  );
}

/**
 * One for each real embedding of K, which is Q or a number field. F is the chart z = 1 of a form of this degree.
 *
 * Cost: the singular points, two discriminants, and the real roots of some hundreds of fibres.
 */
export function realCurves<E>(K: Field<E>, F: Bivariate<E>, degree: number, context: Context): RealCurve[] {
  using _ = enter({ ring: K, context });
  if (!numericPoints(K, [], 1, context).some(({ real }) => real)) return [];
  const factors = totalDegree(F) > 0 ? irreducibleFactors(K, F, context).map(({ factor }) => factor) : [];
  const G = product(K, factors, context);
  const lineAtInfinity = degree - totalDegree(F);
  const reduced = lineAtInfinity <= 1 && totalDegree(G) === totalDegree(F);
  const d = totalDegree(G) + Math.min(1, lineAtInfinity);
  const singular =
    totalDegree(G) > 0 ? (singularitiesOf(K, G, factors, d, ["#a", "#b"], context)?.singularPoints ?? []) : [];
  const affine = singular.filter(({ field, coordinates }) => !field.isZero(coordinates[2]));
  const conjugates = affine.flatMap((point) => realConjugates(K, factors, point, context));
  return sweptOut(K, factors, [() => true], conjugates, context).map(({ arcs: [arcs], ...drawn }) => ({
    ...drawn,
    arcs,
    unseen: { notReal: countOf(affine) - drawn.points.length, atInfinity: countOf(singular) - countOf(affine) },
    reduced,
  }));
}

/** The same for two curves in one window, with their common points in place of the singular ones. */
export function realPairs<E>(
  K: Field<E>,
  curves: readonly Bivariate<E>[],
  common: readonly CommonPoint[],
  context: Context,
): (RealCurve & { otherArcs: RealCurve["arcs"] })[] {
  using _ = enter({ ring: K, context });
  if (!numericPoints(K, [], 1, context).some(({ real }) => real)) return [];
  const whole = product(K, curves, context);
  const found = totalDegree(whole) > 0 ? irreducibleFactors(K, whole, context) : [];
  const affine = common.filter(({ field, coordinates }) => !field.isZero(coordinates[2]));
  const conjugates = affine.flatMap(({ field, coordinates, intersection }) =>
    realPlaces(field, coordinates, [], context).map((point) => ({ ...point, isolated: false, intersection })),
  );
  const owners = curves.map((F) => (H: Bivariate<E>) => exactQuotient(K, F, H, context) !== undefined);
  const factors = found.map(({ factor }) => factor);
  return sweptOut(K, factors, owners, conjugates, context).map(({ arcs: [arcs, otherArcs], ...drawn }) => ({
    ...drawn,
    arcs,
    otherArcs,
    unseen: { notReal: countOf(affine) - drawn.points.length, atInfinity: countOf(common) - countOf(affine) },
    reduced: found.every(({ multiplicity }) => multiplicity === 1),
  }));
}
