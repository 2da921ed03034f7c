/**
 * The state of the descent, and its one step. A *cluster* is the set of the N·d_k roots of a host polynomial that share
 * the edge data found so far (its type). `survey` finds the cluster's Newton polygon at a certified precision, and
 * `narrow` passes to the roots of one residual factor of one edge.
 */
import type { Context, Slope, Source } from "@unibranch/core";
import { ceilOfRatio, FLAT, floorOfRatio, safeInteger } from "@unibranch/core/internal";
import { type Boundary, type EdgeData, newtonPolygon, type PolygonEdge } from "@unibranch/edges";
import { boundaryOf, edgeValue, firstPolygon, isWild, type PrecisionGuard } from "@unibranch/edges/internal";
import { approximateRoot } from "./approximate-root.ts";
import { type DiagramPoint, newtonDiagram } from "./expand.ts";
import { type Host, hostOf } from "./host.ts";
import { Key } from "./key.ts";
import { inflate, lift, monicForm } from "./lift.ts";
import { Residues } from "./residues.ts";
import { Valuation } from "./valuation.ts";

export interface Cluster<E, P> {
  readonly valuation: Valuation<E, P>;
  readonly residues: Residues;
  readonly N: number;
  /** When it has no other roots, it is monic. */
  readonly host: Host<P>;
  /** The value under v_k of the host's other factors. */
  readonly offset: number;
  /** No edge of the cluster's polygon is less steep than this. */
  readonly floor: Slope;
  /** How much more precision, in weights, the next step is expected to need. */
  readonly margin: number;
  /** The steps in a row that have improved the key and parted no roots. */
  readonly refinements: number;
  /** A key polynomial for where there is no approximate root. */
  representative(context: Context): Key<P>;
}

/** The certified edges of a cluster's polygon with respect to a key, the lower edge first. */
export interface Survey<E, P> {
  readonly key: Key<P>;
  /** The points that the precision shows, on the edges or above them. */
  readonly points?: readonly DiagramPoint<E>[];
  readonly edges: readonly PolygonEdge<DiagramPoint<E>>[];
}

/** Each attempt looks at least this many powers of π further: narrower bands cost no less. */
const LEAST_MARGIN = 4;

/** A band of fewer terms is mostly overhead, unless its coefficients grow, so its width is quadrupled and not doubled. */
const SMALL_BAND = 2 ** 13;

/** The N roots of least valuation first: the cluster at level 0, on a band whose slope no root is under. */
export function rootCluster<E, P>(F: Source<E, P>, N: number, slope: Slope): Cluster<E, P> {
  const valuation = new Valuation(F.ring, slope);
  const residues = new Residues(F.ring.residueField);
  const representative = (context: Context): Key<P> => valuation.y(context);
  return {
    valuation,
    residues,
    N,
    host: hostOf(F, slope),
    offset: 0,
    floor: slope,
    margin: 0,
    refinements: 0,
    representative,
  };
}

/** F's own polygon, with respect to y, from its sparse terms. */
export function sparseEdges<E, P>(
  F: Source<E, P>,
  N: number,
  guard: PrecisionGuard,
  context: Context,
): PolygonEdge<DiagramPoint<E>>[] {
  return firstPolygon(F, N, guard, context).map((edge) => ({
    ...edge,
    points: edge.points.map(({ i, j, c }) => ({ i, value: j, terms: [{ B: [j, i], c }] })),
  }));
}

export function isIsolated<E, P>({ host, N, valuation }: Cluster<E, P>): boolean {
  return host.degree === N * valuation.degree;
}

/** The least weight that exceeds the value of the host when the key has the value given by the floor. */
export function heightOf<E, P>({ valuation: v, offset, N, floor }: Cluster<E, P>): number {
  return v.cutThrough(floor.q * (offset + N * v.keyValue) + N * floor.m, floor.q).below;
}

/**
 * Chooses a key, and raises the precision until the lower edge is certified. The key is the approximate root where
 * that exists, to the host's precision if `wholeRoot` is set, and otherwise the representative.
 */
export function survey<E, P>(
  cluster: Cluster<E, P>,
  guard: PrecisionGuard,
  context: Context,
  wholeRoot = false,
): Survey<E, P> {
  const { valuation: v, N, host, floor, refinements } = cluster;
  const { ring: R, slope } = v;
  const [lowest, height] = [host.degree * slope.m, heightOf(cluster)];
  let asked = height + Math.max(cluster.margin, Math.ceil((height - lowest) / 8), LEAST_MARGIN * slope.q);
  // Refinements can creep towards a repeated root without ever lacking precision, so the guard sees every step.
  guard.beforeRaising(
    { reached: (height - 1) / slope.q, width: (height - 1 - lowest) / slope.q, exhausted: false, refinements },
    context,
  );
  const representative =
    isIsolated(cluster) && !isWild(R.residueField, N) ? undefined : cluster.representative(context);
  context.report(`level ${v.keys.length}, N = ${N}`);
  for (;;) {
    const F = host.at(asked, context);
    const { below } = R.cutOf(F);
    if (below >= height) {
      // On a certified edge, the key has a value under 1/N of the cut, so the rest of the root is not needed.
      const top = wholeRoot ? F : R.recut(F, { slope, below: lowest + ceilOfRatio(below - lowest, 1, N) }, context);
      const key = representative ?? new Key(R, approximateRoot(R, top, N, context));
      const points = newtonDiagram(v, key, F, N, floor, context);
      const edges = newtonPolygon(points).filter(
        (edge) => floorOfRatio(edgeValue(edge), slope.q, edge.q * v.e) < below,
      );
      if (edges.length > 0 && points[points.length - 1].i === N) {
        // A fresh key lets go of the powers that the expansion cached, which a deep tree would otherwise pile up.
        return { key: new Key(R, key.polynomial), points, edges };
      }
    }
    guard.beforeRaising(
      { reached: below / slope.q, width: (below - lowest) / slope.q, exhausted: below < asked },
      context,
    );
    const isSmall = (host.degree * (asked - lowest)) / slope.q < SMALL_BAND && R.residueField.characteristic !== 0n;
    asked = safeInteger(lowest + (isSmall ? 4 : 2) * (asked - lowest));
  }
}

/** The paper's BoundaryPol on one edge. It is monic on the lower edge of an isolated cluster. */
export function boundaryPolynomial<E>(residues: Residues, edge: PolygonEdge<DiagramPoint<E>>): Boundary {
  const divisor = residues.monomial(edge.points[edge.points.length - 1].terms[0].B);
  return boundaryOf(residues.field, edge, ({ terms }) => residues.coefficient(terms, divisor));
}

/**
 * The roots that belong to the factor P^N of an edge's residual polynomial. If q·ℓ = 1 this is a *refinement*: the level
 * stays, and gets a better key. `literal` keeps the key whole, and normalises Λ as the paper does.
 */
export function narrow<E, P>(
  cluster: Cluster<E, P>,
  key: Key<P>,
  edge: PolygonEdge<DiagramPoint<E>>,
  data: EdgeData,
  context: Context,
  literal = false,
): Cluster<E, P> {
  const { valuation: v, residues, host } = cluster;
  const { q, m, P, N } = data;
  const l = P.length - 1;
  const offset = edgeValue(edge) - N * q * l * (q * v.keyValue + m);
  const gain = v.weightOf(edgeValue(edge), q) + 1 - heightOf(cluster);
  const shared = {
    N,
    host,
    offset,
    refinements: N === cluster.N ? cluster.refinements + 1 : 0,
    margin: Math.ceil((gain * N) / cluster.N),
    representative(context: Context): Key<P> {
      const along = { valuation: v, residues, key: v.shorten(key, data, context), q, m };
      return new Key(v.ring, lift(along, monicForm(along, inflate(residues.field.zero, P, q)), context));
    },
  };
  if (q * l === 1) return { ...shared, valuation: v, residues, floor: { q, m } };
  const valuation = v.augment(literal ? key : v.shorten(key, data, context), data, l);
  return { ...shared, valuation, residues: residues.extend(data, v.V, literal, context), floor: FLAT };
}

/** The roots to the left of an edge: those at which the key has a greater value than on the edge. */
export function leftOf<E, P>(cluster: Cluster<E, P>, key: Key<P>, edge: PolygonEdge<DiagramPoint<E>>): Cluster<E, P> {
  const [{ i: N, value }] = edge.points;
  const offset = value - N * cluster.valuation.keyValue;
  return { ...cluster, N, offset, refinements: 0, floor: { q: edge.q, m: edge.m }, representative: () => key };
}
