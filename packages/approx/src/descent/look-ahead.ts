/**
 * Where a cluster sheds a few roots at each of many successive orders, one step at a time costs an expansion each. But a
 * key that already follows most of the roots far down shows all those edges in one polygon.
 *
 * Such a key is found on a smaller polynomial. In a disc with n roots of F, the j-th derivative has n − j (Kuo and Lu),
 * so the one of order N − m follows the same path until m roots are shed, with about m roots and a precision to match.
 * Its own descent looks ahead in turn. What comes of it is only a choice of key: the polygon of F is certified as ever.
 */
import type { Context, Slope } from "@unibranch/core";
import { squareFreeDecomposition } from "@unibranch/fields";
import { Divisor, powerSeries } from "@unibranch/poly";
import type { Value } from "@unibranch/poly/internal";
import { boundaryPolynomial } from "../paper/boundary-pol.ts";
import { augmented, type Cluster, type Edge, heightOf, leftOf } from "./cluster.ts";
import { certifiedPolygon, type Guard, type KeyPolygon } from "./polygon.ts";

/** A streak of this many polygons is likely to go on, and fewer roots than this are not worth looking past. */
const [LEAST_STREAK, LEAST_REACH] = [2, 4];

/** A look goes this many times as far as the streak has come, so a wasted one costs a bounded multiple of that. */
const BOLDNESS = 7;

/** Past this multiple of a cluster's degree, a polynomial is cut down to twice that degree. */
const DILUTION = 3;

class OutOfSight extends Error {}

/** The smaller polynomial is known to one precision only. */
const FIXED_PRECISION: Guard = {
  beforeRaising({ exhausted }) {
    if (exhausted) throw new OutOfSight();
  },
};

const ratio = ({ m, q }: Slope): number => m / q;

/** The least order of a derivative, from `wanted` on, whose binomial coefficients up to N are units (Lucas). */
function orderOfDerivative(N: number, wanted: number, characteristic: bigint): number {
  const p = Number(characteristic);
  if (p === 0 || p > N) return wanted;
  let best = N;
  for (let place = 1; place <= N; place *= p) {
    const order = Math.max(Math.ceil(wanted / place) * place, N - (N % (p * place)));
    if (order <= N) best = Math.min(best, order);
  }
  return best;
}

/** The cluster with a better key, if its streak promises one, and otherwise as it is. */
export function lookAhead<E, P>(cluster: Cluster<E, P>, context: Context): Cluster<E, P> {
  const { valuation: v, N, streak, floor } = cluster;
  if (!streak || streak.steps < LEAST_STREAK || cluster.sparse || !v.ring.hasseDerivative) return cluster;
  const shed = streak.N - N;
  // Among many more roots than its own, a cluster is made smaller by dropping those, and the look can go to its end.
  const isDiluted = cluster.polynomial.degree > DILUTION * N * v.degree;
  const wanted = Math.min(isDiluted ? N : Math.ceil(N / 2), BOLDNESS * shed);
  const reach = N - orderOfDerivative(N, N - wanted, v.ring.residueField.characteristic);
  if (reach < LEAST_REACH) return cluster;
  // At the pace so far, the polygon of `reach` roots is a parabola of this height.
  const height = Math.ceil((((ratio(floor) - streak.slope) / shed) * reach * (reach + 3)) / 2);
  const end = heaviestPath(derived(cluster, reach, height, context), context);
  const rise = ratio(end.floor) - ratio(floor);
  if (rise <= 0) return cluster;
  // The roots that are shed on the way count for about half of it.
  const gain = Math.ceil(rise * (N - (reach - end.N) / 3));
  return {
    ...cluster,
    representative: end.representative,
    margin: v.scale.floorWeight(gain) + 1,
    streak: { ...streak, steps: LEAST_STREAK - 1 },
  };
}

/** The cluster of `reach` roots in the derivative of order N − reach, known to `height` above its value. */
function derived<E, P>(cluster: Cluster<E, P>, reach: number, height: Value, context: Context): Cluster<E, P> {
  const { valuation: v, N, polynomial, offset } = cluster;
  const { ring: R, slope } = v;
  // Each derivative takes a factor ψ, and leaves a ψ′.
  const smaller = {
    ...cluster,
    N: reach,
    offset: offset + (N - reach) * v.digitBound,
    own: undefined,
    margin: 0,
    refinements: 0,
  };
  const spare = v.scale.floorWeight(height) + 1;
  const F = polynomial.at(heightOf(smaller) + spare + (N - reach) * slope.m, context);
  let G = (reach < N && R.hasseDerivative?.(F, N - reach, context)) || F;
  // The digits further up belong to roots that have long been shed, and hardly count.
  if (polynomial.degree - (N - reach) > DILUTION * reach * v.degree) {
    const key = R.recut(
      cluster.representative(context).polynomial,
      { slope, below: v.degree * slope.m + R.cutOf(G).below - R.weight(G) },
      context,
    );
    G = new Divisor(R, powerSeries(R, key, 2 * reach, Infinity, context)).remainder(G, context);
  }
  const at = (below: number): P => R.recut(G, { slope, below: Math.min(below, R.cutOf(G).below) }, context);
  const { streak } = cluster;
  return {
    ...smaller,
    // It is not monic, so it must not pass for isolated.
    polynomial: { degree: Math.max(R.degree(G), reach * v.degree + 1), at },
    streak: streak && { ...streak, N: streak.N - N + reach },
  };
}

/** Refines the key along the largest part, for as long as there is one at this level that the precision shows. */
function heaviestPath<E, P>(start: Cluster<E, P>, context: Context): Cluster<E, P> {
  let cluster = start;
  try {
    while (cluster.N > 1) {
      cluster = lookAhead(cluster, context);
      const next = heaviestPart(cluster, certifiedPolygon(cluster, FIXED_PRECISION, context), context);
      if (next === undefined) break;
      cluster = next;
    }
  } catch (error) {
    if (!(error instanceof OutOfSight)) throw error;
  }
  return cluster;
}

function heaviestPart<E, P>(
  cluster: Cluster<E, P>,
  { key, edges }: KeyPolygon<E, P>,
  context: Context,
): Cluster<E, P> | undefined {
  if (ratio(edges[0]) <= ratio(cluster.floor)) return undefined;
  const last = edges[edges.length - 1];
  const width = ({ points }: Edge<E>): number => points[points.length - 1].i - points[0].i;
  const widest = edges.reduce((best, edge) => (width(edge) >= width(best) ? edge : best));
  if (last.points[0].i >= width(widest)) return leftOf(cluster, key, last);
  const { field, q, m, residual } = boundaryPolynomial(cluster.residues, widest);
  const [{ factor: P, multiplicity: N }] = squareFreeDecomposition(field, residual, context).slice(-1);
  if (q === 1 && P.length === 2) return augmented(cluster, key, widest, { q, m, P, N, field }, context);
  // The path leaves this level at that edge, or ends there.
  const before = edges[edges.indexOf(widest) - 1];
  return before && { ...leftOf(cluster, key, before), N: 1 };
}
