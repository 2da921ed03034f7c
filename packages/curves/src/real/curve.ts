/** The real points of an affine curve, as arcs and singular points in a window. */
import { type Bivariate, contentInX, discriminantInY, totalDegree, transpose } from "@unibranch/bivariate";
import { primitivePart } from "@unibranch/bivariate/internal";
import type { Context, Field } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { AS_COMPLEX, BITS, realRoots, toNumber } from "@unibranch/numeric/internal";
import { numericPoints, puiseuxExpansions } from "@unibranch/puiseux";
import { embeddedPoints } from "@unibranch/puiseux/internal";
import { singularitiesOf } from "../family/singularities.ts";
import type { StudiedPoint } from "../singular.ts";
import { type RealEmbedding, radicalOf, underRealEmbeddings } from "./embeddings.ts";
import { reducedEquation } from "./reduced.ts";
import { arcsOf, meetingPoints, type Point, type Range } from "./sweep.ts";
import { windowOf, withEstimates } from "./window.ts";

/** A curve under one real embedding of its field. */
export interface RealCurve {
  readonly embedding: RealEmbedding<never>["generators"];
  /** The ranges of x and of y. */
  readonly window: readonly (readonly [low: number, high: number])[];
  readonly arcs: readonly (readonly (readonly [x: number, y: number])[])[];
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

/** The real conjugates of an affine singular point, each with the values of the generators of its field. */
function realConjugates({ field: L, coordinates, local, germ }: StudiedPoint, context: Context) {
  const point = { field: L, coordinates: coordinates.slice(0, 2) };
  if (!numericPoints(L, [], 1, context).some(({ real }) => real)) return [];
  // Branches that are not real come in pairs.
  const isOdd = germ.multiplicity % 2 === 1;
  const through = isOdd ? [] : puiseuxExpansions(local, context, { beginning: { terms: [], through: 0 } });
  const hasVertical = !isOdd && local.terms(1, context).i.length === 0;
  const branches = through.map(({ field }) => ({ field, coordinates: [] }));
  return embeddedPoints(L, [point, ...branches], AS_COMPLEX, context)
    .filter(({ real }) => real)
    .map(({ generators, points: [{ coordinates }, ...branches] }) => ({
      generators: generators.map(([re]) => re),
      at: [coordinates[0][0], coordinates[1][0]] as const,
      ...(germ.arnold && { type: germ.arnold }),
      isolated: !isOdd && !hasVertical && !branches.some(({ real }) => real),
    }));
}

/** What the sweep along x needs of a reduced curve, computed once for all the embeddings. */
function projection<E>(K: Field<E>, F: Bivariate<E>, context: Context) {
  const G = primitivePart(K, F, context);
  const [lines, poles] = [contentInX(K, F, context), radicalOf(K, [G[G.length - 1]], context)];
  const critical = radicalOf(K, G.length > 2 ? [poles, discriminantInY(K, G, context)] : [poles], context);
  return ({ integral }: RealEmbedding<E>) => {
    const rootsOf = (f: readonly E[]): bigint[] => realRoots(integral([f])[0], BITS, context);
    const sweep = { rows: integral(G), critical: rootsOf(critical) };
    const [parallels, asymptotes] = [lines, poles].map((f) => rootsOf(f).map(toNumber));
    return { sweep, lines: parallels, asymptotes, turns: meetingPoints(sweep, context) };
  };
}

/**
 * One for each real embedding of K, which is Q or a number field. F is the chart z = 1 of a form of this degree.
 *
 * Cost: the singular points, two discriminants, and the real roots of some hundreds of fibres.
 */
export function realCurves<E>(K: Field<E>, F: Bivariate<E>, degree: number, context: Context): RealCurve[] {
  using _ = enter({ ring: K, context });
  if (!numericPoints(K, [], 1, context).some(({ real }) => real)) return [];
  const G = reducedEquation(K, F, context);
  const lineAtInfinity = degree - totalDegree(F);
  const reduced = lineAtInfinity <= 1 && totalDegree(G) === totalDegree(F);
  const d = totalDegree(G) + Math.min(1, lineAtInfinity);
  const singular = totalDegree(G) > 0 ? (singularitiesOf(K, G, d, ["#a", "#b"], context)?.singularPoints ?? []) : [];
  const affine = singular.filter(({ field, coordinates }) => !field.isZero(coordinates[2]));
  const countOf = (list: readonly StudiedPoint[]): number => list.reduce((sum, { conjugates }) => sum + conjugates, 0);
  const conjugates = affine.flatMap((point) => realConjugates(point, context));
  const projections = [G, transpose(K, G)].map((H) => projection(K, H, context));

  const draw = (embedding: RealEmbedding<E>): RealCurve => {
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
    const vertical = across.lines.map((x) => window[1].map((y): Point => [x, y]));
    return {
      embedding: embedding.generators,
      window,
      arcs: [...arcsOf(across.sweep, window[0], window[1], turns, context), ...vertical],
      points,
      unseen: { notReal: countOf(affine) - points.length, atInfinity: countOf(singular) - countOf(affine) },
      reduced,
    };
  };
  return underRealEmbeddings(K, d, draw, context);
}
