/**
 * The state of the descent. A *cluster* is the set of the N·d_k roots of F that have one type: the same edge data so far.
 * An *augmentation* passes to those of them that belong to one factor of the residual polynomial of one edge.
 */
import type { Context, Slope, Source } from "@unibranch/core";
import { FLAT, remembered } from "@unibranch/core/internal";
import type { EdgeData, PolygonEdge, Residue } from "@unibranch/edges";
import { edgeValue } from "@unibranch/edges/internal";
import type { LazyFactor, Value, Weight } from "@unibranch/poly/internal";
import type { DiagramPoint } from "../paper/expand.ts";
import { Key } from "../valuation/key.ts";
import { inflate, lift, monicForm } from "../valuation/lift.ts";
import { Residues } from "../valuation/residues.ts";
import { Valuation } from "../valuation/valuation.ts";

export type Edge<E> = PolygonEdge<DiagramPoint<E>>;

/** The polygons in a row that have shed a few roots each: how many, and the N and the slope that they began with. */
export interface Streak {
  readonly steps: number;
  readonly N: number;
  readonly slope: number;
}

export interface Cluster<E, P> {
  readonly valuation: Valuation<E, P>;
  readonly residues: Residues<E, Residue>;
  readonly N: number;
  /** What is expanded: F, or a factor of it that has these roots. When it has no others, it is monic. */
  readonly polynomial: LazyFactor<P>;
  /** The value under v_k of its other factors. */
  readonly offset: Value;
  /** The factor with exactly these roots, if it is another. It is lifted only when asked for. */
  readonly own?: LazyFactor<P>;
  /** The steps that it may still take before it is lifted out. Without it, any number. */
  readonly patience?: number;
  /** F, as long as y is the key and the polygon can be read from the sparse terms. */
  readonly sparse?: Source<E, P>;
  /** No edge of the cluster's polygon is less steep than this. */
  readonly floor: Slope;
  /** No root has a lower valuation than this. */
  readonly least: Slope;
  /** How much more precision the next step is expected to need. */
  readonly margin: Weight;
  /** The steps in a row that have improved the key and parted no roots. */
  readonly refinements: number;
  /** Present while step after step leaves most of the roots together, at one level. */
  readonly streak?: Streak;
  /** A key polynomial for where there is no approximate root. */
  representative(context: Context): Key<P>;
}

/** The N roots of least valuation first: the cluster at level 0, on a band whose slope no root is under. */
export function rootCluster<E, P>(F: Source<E, P>, N: number, slope: Slope): Cluster<E, P> {
  const valuation = new Valuation(F.ring, slope);
  return {
    valuation,
    residues: new Residues(F.ring.residueField),
    N,
    polynomial: {
      degree: F.degree,
      at: remembered(F.ring, slope, F.degree * slope.m, (below, context) => F.at({ slope, below }, context)),
      modulo: (below, context) => F.at({ slope: FLAT, below }, context),
    },
    offset: 0,
    sparse: F,
    floor: slope,
    least: slope,
    margin: 0,
    refinements: 0,
    representative: (context) => valuation.y(context),
  };
}

export function isIsolated<E, P>({ polynomial, N, valuation }: Cluster<E, P>): boolean {
  return polynomial.degree === N * valuation.degree;
}

/** The cluster in its own factor. */
export function isolated<E, P>(cluster: Cluster<E, P>): Cluster<E, P> {
  return cluster.own ? { ...cluster, polynomial: cluster.own, offset: 0, patience: undefined } : cluster;
}

/** The least weight that exceeds the value of the polynomial when the key has the value given by the floor. */
export function heightOf<E, P>({ valuation: v, offset, N, floor }: Cluster<E, P>): Weight {
  return v.scale.refined(floor.q).cutThrough(floor.q * offset + N * v.keyValueOn(floor)).below;
}

/** A cluster's streak goes on in a part that keeps a third of its roots. */
function streakTo<E, P>({ streak, N, floor }: Cluster<E, P>, kept: number): Streak | undefined {
  if (kept === N || 3 * kept < N) return kept === N ? streak : undefined;
  return streak ? { ...streak, steps: streak.steps + 1 } : { steps: 1, N, slope: floor.m / floor.q };
}

/**
 * The roots that belong to the factor P^N of an edge's residual polynomial. If q·ℓ = 1 this is a *refinement*: the level
 * stays, and gets a better key. `asInPaper` keeps the key whole, and normalises Λ as the paper does.
 */
export function augmented<E, P>(
  cluster: Cluster<E, P>,
  key: Key<P>,
  edge: Edge<E>,
  data: EdgeData<Residue>,
  context: Context,
  asInPaper = false,
): Cluster<E, P> {
  const { valuation: v, residues, polynomial } = cluster;
  const { q, m, P, N } = data;
  const l = P.length - 1;
  const gain = v.scale.refined(q).cutThrough(edgeValue(edge)).below - heightOf(cluster);
  const shared = {
    N,
    polynomial,
    offset: edgeValue(edge) - N * q * l * v.keyValueOn(edge),
    own: N === cluster.N ? cluster.own : undefined,
    patience: cluster.patience === undefined ? undefined : cluster.patience - 1,
    least: cluster.sparse ? { q, m } : cluster.least,
    refinements: N === cluster.N ? cluster.refinements + 1 : 0,
    margin: Math.ceil((gain * N) / cluster.N),
    representative(context: Context): Key<P> {
      const along = { valuation: v, residues, key: v.shorten(key, data, context), q, m };
      return new Key(v.ring, lift(along, monicForm(along, inflate(residues.field.zero, P, q)), context));
    },
  };
  if (q * l === 1) return { ...shared, valuation: v, residues, floor: { q, m }, streak: streakTo(cluster, N) };
  const valuation = v.augment(asInPaper ? key : v.shorten(key, data, context), data, l);
  return { ...shared, valuation, residues: residues.extend(data, v.V, asInPaper, context), floor: FLAT };
}

/** The roots to the left of an edge: those at which the key has a greater value than on the edge. */
export function leftOf<E, P>(cluster: Cluster<E, P>, key: Key<P>, { q, m, points }: Edge<E>): Cluster<E, P> {
  const [{ i: N, value }] = points;
  const [offset, least] = [value - N * cluster.valuation.keyValue, cluster.sparse ? { q, m } : cluster.least];
  return {
    ...cluster,
    N,
    offset,
    own: undefined,
    streak: streakTo(cluster, N),
    least,
    refinements: 0,
    floor: { q, m },
    representative: () => key,
  };
}
