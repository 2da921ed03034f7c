/** The parts into which one edge divides the roots of a cluster. */
import {
  boundaryPolynomial,
  type Cluster,
  type DiagramPoint,
  type Host,
  inflate,
  leftOf,
  narrow,
  type Survey,
} from "@unibranch/approx/kernel";
import type { Context } from "@unibranch/core";
import type { EdgeData, PolygonEdge } from "@unibranch/edges";
import { edgeValue } from "@unibranch/edges/internal";
import { factorPolynomial } from "@unibranch/fields";
import { Polynomials, powerSeries } from "@unibranch/poly";
import { type Piece, split } from "./split.ts";

/** A cluster, still in the host where it was found, and the factor that has exactly its roots. */
export interface Part<E, P> {
  readonly cluster: Cluster<E, P>;
  readonly factor: Host<P>;
  /** Whether it has at most half the roots of the cluster that it came from. */
  readonly light?: boolean;
}

/** The cluster of a part, in its own factor. */
export function isolated<E, P>({ cluster, factor }: Part<E, P>): Cluster<E, P> {
  return { ...cluster, host: factor, offset: 0 };
}

/** Which parts of an edge are wanted. */
interface Wanted {
  /** One for each irreducible factor of the residual polynomial; or, if `"together"`, one for all roots so far. */
  readonly residual: boolean | "together";
  /** The roots to the left of the edge, if there are any. */
  readonly left: boolean;
}

export function partsOf<E, P>(
  cluster: Cluster<E, P>,
  key: Survey<E, P>["key"],
  edge: PolygonEdge<DiagramPoint<E>>,
  wanted: Wanted,
  context: Context,
): { residual: (Part<E, P> & { readonly data: EdgeData })[]; left?: Part<E, P>; together?: Part<E, P> } {
  const { valuation, residues, host } = cluster;
  const { field, q, m, left, residual } = boundaryPolynomial(residues, edge);
  const R = new Polynomials(field);
  const inY = (P: readonly unknown[]) => R.from(inflate(field.zero, P, q));
  const whole = () => R.shift(inY(residual), left);
  const form = () => ({
    coefficients: R.coefficients(whole()),
    value: edgeValue(edge),
    divisor: residues.monomial(edge.points[edge.points.length - 1].terms[0].B),
  });
  const lifted = (pieces: readonly Piece[]): Host<P>[] =>
    split({ valuation, residues, key, q, m }, { host, form }, pieces);
  if (wanted.residual === "together") {
    const [factor] = lifted([{ degree: cluster.N, polynomial: () => R.monic(whole()) }]);
    return { residual: [], together: { cluster, factor } };
  }

  const found = wanted.residual ? factorPolynomial(field, residual, context) : [];
  const pieces: Piece[] = found.map(({ factor, multiplicity }) => ({
    degree: q * (factor.length - 1) * multiplicity,
    polynomial: (context) => powerSeries(R, inY(factor), multiplicity, Infinity, context),
  }));
  if (wanted.left && left > 0) pieces.push({ degree: left, polynomial: () => R.shift(R.one, left) });
  const own = lifted(pieces).map((factor, n) => ({ factor, light: 2 * pieces[n].degree <= cluster.N }));
  return {
    residual: found.map(({ factor: P, multiplicity: N }, n) => {
      const data = { q, m, P, N, field };
      return { data, cluster: narrow(cluster, key, edge, data, context), ...own[n] };
    }),
    left: pieces.length > found.length ? { cluster: leftOf(cluster, key, edge), ...own[found.length] } : undefined,
  };
}
