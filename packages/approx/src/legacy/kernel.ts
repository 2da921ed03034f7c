/** The names of `@unibranch/approx/kernel`, for programs that use them. They do not check their arguments. */
import type { Context, Cut, Slope, Source } from "@unibranch/core";
import type { EdgeData, Residue } from "@unibranch/edges";
import type { PrecisionGuard } from "@unibranch/edges/internal";
import type { LazyFactor } from "@unibranch/poly/internal";
import * as clusters from "../descent/cluster.ts";
import * as leaves from "../descent/leaf.ts";
import { certifiedPolygon, type KeyPolygon } from "../descent/polygon.ts";
import type { Key } from "../valuation/key.ts";
import type { Residues } from "../valuation/residues.ts";
import type { Valuation } from "../valuation/valuation.ts";

export {
  /** @deprecated Read a `TypeTree` from `descend`. */
  sparseEdges,
} from "../descent/polygon.ts";
export {
  /** @deprecated Read a `TypeTree` from `descend`. */
  boundaryPolynomial,
} from "../paper/boundary-pol.ts";
export type {
  /** @deprecated Read a `TypeTree` from `descend`. */
  DiagramPoint,
} from "../paper/expand.ts";
export {
  /** @deprecated Read a `TypeTree` from `descend`. */
  type EdgeValuation,
  /** @deprecated Read a `TypeTree` from `descend`. */
  type InitialForm,
  /** @deprecated Read a `TypeTree` from `descend`. */
  inflate,
  /** @deprecated Read a `TypeTree` from `descend`. */
  lift,
  /** @deprecated Read a `TypeTree` from `descend`. */
  monicForm,
} from "../valuation/lift.ts";
export {
  /** @deprecated Read a `TypeTree` from `descend`. */
  timesPower,
} from "../valuation/residues.ts";
export {
  /** @deprecated Read a `TypeTree` from `descend`. */
  truncateByValue,
} from "../valuation/truncate.ts";

/** @deprecated Read a `TypeTree` from `descend`. */
export type Host<P> = LazyFactor<P>;

/** @deprecated Read a `TypeTree` from `descend`. */
export type Survey<E, P> = KeyPolygon<E, P>;

interface Conversions {
  weightOf(value: number, q?: number): number;
  cutThrough(value: number, q?: number): Cut;
  valueLimit(below: number): number;
}

/** @deprecated Read a `TypeTree` from `descend`. */
export interface Cluster<E, P>
  extends Pick<clusters.Cluster<E, P>, "N" | "offset" | "floor" | "margin" | "refinements" | "representative"> {
  readonly valuation: Valuation<E, P> & Conversions;
  readonly residues: Residues<E, unknown>;
  readonly host: Host<P>;
}

function inward<E, P>({ host, residues, ...rest }: Cluster<E, P>): clusters.Cluster<E, P> {
  return { ...rest, polynomial: host, residues: residues as Residues<E, Residue>, least: rest.valuation.slope };
}

function outward<E, P>({
  polynomial,
  valuation: v,
  residues,
  N,
  offset,
  floor,
  margin,
  refinements,
  representative,
}: clusters.Cluster<E, P>): Cluster<E, P> {
  const conversions: Conversions = {
    weightOf: (value, q = 1) => v.scale.refined(q).floorWeight(value),
    cutThrough: (value, q = 1) => v.scale.refined(q).cutThrough(value),
    valueLimit: (below) => v.scale.ceilValue(below),
  };
  return {
    valuation: Object.assign(v, conversions),
    residues,
    N,
    host: polynomial,
    offset,
    floor,
    margin,
    refinements,
    representative,
  };
}

/** @deprecated Read a `TypeTree` from `descend`. */
export function rootCluster<E, P>(F: Source<E, P>, N: number, slope: Slope): Cluster<E, P> {
  return outward(clusters.rootCluster(F, N, slope));
}

/** @deprecated Read a `TypeTree` from `descend`. */
export function isIsolated<E, P>(cluster: Cluster<E, P>): boolean {
  return clusters.isIsolated(inward(cluster));
}

/** @deprecated Read a `TypeTree` from `descend`. */
export function survey<E, P>(
  cluster: Cluster<E, P>,
  guard: PrecisionGuard,
  context: Context,
  wholeRoot = false,
): Survey<E, P> {
  return certifiedPolygon(inward(cluster), guard, context, wholeRoot);
}

/** @deprecated Read a `TypeTree` from `descend`. */
export function narrow<E, P>(
  cluster: Cluster<E, P>,
  key: Key<P>,
  edge: clusters.Edge<E>,
  data: EdgeData,
  context: Context,
  literal = false,
): Cluster<E, P> {
  return outward(clusters.augmented(inward(cluster), key, edge, data as EdgeData<Residue>, context, literal));
}

/** @deprecated Read a `TypeTree` from `descend`. */
export function leftOf<E, P>(cluster: Cluster<E, P>, key: Key<P>, edge: clusters.Edge<E>): Cluster<E, P> {
  return outward(clusters.leftOf(inward(cluster), key, edge));
}

/** @deprecated Read a `TypeTree` from `descend`. */
export function hostModulo<E, P>(cluster: Cluster<E, P>, precision: number, context: Context): P {
  return leaves.factorModulo(inward(cluster), precision, context);
}

/** @deprecated Read a `TypeTree` from `descend`. */
export function discriminantOfFactor<E, P>(
  F: Source<E, P>,
  cluster: Cluster<E, P>,
  guard: PrecisionGuard,
  context: Context,
): number | undefined {
  return leaves.discriminantOfFactor(F, inward(cluster), guard, context, false);
}
