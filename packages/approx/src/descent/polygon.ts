/** The Newton polygon of order k of a cluster, at a precision that certifies its lower edge (Lemma 6). */
import type { Context, Source } from "@unibranch/core";
import { ceilOfRatio, safeInteger } from "@unibranch/core/internal";
import { newtonPolygon } from "@unibranch/edges";
import { edgeValue, firstPolygon, isWild, type PrecisionGuard } from "@unibranch/edges/internal";
import type { Order, Weight } from "@unibranch/poly/internal";
import { approximateRoot } from "../paper/approximate-root.ts";
import { type DiagramPoint, expand } from "../paper/expand.ts";
import { initialTerms } from "../valuation/digits.ts";
import { Key } from "../valuation/key.ts";
import { type Cluster, type Edge, heightOf, isIsolated } from "./cluster.ts";

export type Guard = Pick<PrecisionGuard, "beforeRaising">;

/** The certified edges of a cluster's polygon with respect to a key, the lower edge first. */
export interface KeyPolygon<E, P> {
  readonly key: Key<P>;
  /** The points that the precision shows, on the edges or above them. */
  readonly points?: readonly DiagramPoint<E>[];
  readonly edges: readonly Edge<E>[];
}

/** Each attempt looks at least this much further: narrower bands cost no less. */
const LEAST_MARGIN: Order = 4;

/** A band of fewer terms is mostly overhead, unless its coefficients grow, so its width is quadrupled and not doubled. */
const SMALL_BAND = 2 ** 13;

/** Where p | N, a root is guessed after this many refinements in a row, and again each time that their number doubles. */
const GUESS_AFTER = 2;

/** F's own polygon, with respect to y, from its sparse terms. */
export function sparseEdges<E, P>(F: Source<E, P>, N: number, guard: Guard, context: Context): Edge<E>[] {
  return firstPolygon(F, N, guard, context).map((edge) => ({
    ...edge,
    points: edge.points.map(({ i, j, c }) => ({ i, value: j, terms: [{ B: [j, i], c }] })),
  }));
}

/**
 * Chooses a key, and raises the precision until the lower edge is certified. The key is the approximate root where
 * that exists, to the whole precision of the step if `isWhole` is set, and otherwise the representative.
 */
export function certifiedPolygon<E, P>(
  cluster: Cluster<E, P>,
  guard: Guard,
  context: Context,
  isWhole = false,
): KeyPolygon<E, P> {
  const { valuation: v, N, polynomial, floor, refinements } = cluster;
  const { ring: R, slope, scale } = v;
  if (cluster.sparse) return { key: v.y(context), edges: sparseEdges(cluster.sparse, N, guard, context) };
  const [lowest, height]: Weight[] = [polynomial.degree * slope.m, heightOf(cluster)];
  const attempt = (below: Weight) => ({ reached: scale.orderOf(below), width: scale.orderOf(below - lowest) });
  // Refinements can creep towards a repeated root without ever lacking precision, so the guard sees every step.
  guard.beforeRaising({ ...attempt(height - 1), exhausted: false, refinements }, context);
  context.report(`level ${v.keys.length}, N = ${N}`);
  const hasRoot = isIsolated(cluster) && !isWild(R.residueField, N);
  const representative = hasRoot ? undefined : cluster.representative(context);
  // One refinement is the rule where p | N, and says nothing of a long run.
  const mayGuess =
    !hasRoot &&
    !isWhole &&
    isIsolated(cluster) &&
    refinements >= GUESS_AFTER &&
    (refinements & (refinements - 1)) === 0;
  for (
    let asked = height + Math.max(cluster.margin, Math.ceil((height - lowest) / 8), scale.weightOf(LEAST_MARGIN));
    ;
  ) {
    const F = polynomial.at(asked, context);
    const { below } = R.cutOf(F);
    if (below >= height) {
      // On a certified edge, the key has a value under 1/N of the cut, so the rest of the root is not needed.
      const top = isWhole ? F : R.recut(F, { slope, below: lowest + ceilOfRatio(below - lowest, 1, N) }, context);
      const key = representative
        ? (mayGuess && guessedKey(cluster, representative, F, context)) || representative
        : new Key(R, approximateRoot(R, top, N, context));
      const points = expand(v, key, F, N, floor, context);
      const edges = newtonPolygon(points).filter((edge) => scale.refined(edge.q).floorWeight(edgeValue(edge)) < below);
      // A fresh key lets go of the powers that the expansion cached, which a deep tree would otherwise pile up.
      if (edges.length > 0 && points[points.length - 1].i === N)
        return { key: new Key(R, key.polynomial), points, edges };
    }
    guard.beforeRaising({ ...attempt(below), exhausted: below < asked }, context);
    const isSmall = polynomial.degree * attempt(asked).width < SMALL_BAND && R.residueField.characteristic !== 0n;
    asked = safeInteger(lowest + (isSmall ? 4 : 2) * (asked - lowest));
  }
}

/** The ring's guess at the N-th root of F, if it is a key for this cluster: equivalent to the representative. */
function guessedKey<E, P>(
  { valuation: v, N, floor }: Cluster<E, P>,
  representative: Key<P>,
  F: P,
  context: Context,
): Key<P> | undefined {
  const R = v.ring;
  const root = R.guessRoot?.(F, N, context);
  const cut = v.scale.refined(floor.q).cutThrough(v.keyValueOn(floor));
  if (root === undefined || R.cutOf(root).below < cut.below) return undefined;
  const difference = R.sub(R.recut(root, cut, context), R.recut(representative.polynomial, cut, context));
  if (R.degree(root) !== v.degree || R.degree(difference) >= v.degree) return undefined;
  // A term under the band would break the accounts of precision, whatever its value.
  if (R.weight(root) < v.degree * v.slope.m) return undefined;
  const lowest = initialTerms(v, difference, context)?.value ?? Infinity;
  return floor.q * lowest > v.keyValueOn(floor) ? new Key(R, root) : undefined;
}
