import type { Boundary, PolygonEdge } from "@unibranch/edges";
import { boundaryOf } from "@unibranch/edges/internal";
import type { Monomial, Residues } from "../valuation/residues.ts";
import type { DiagramPoint } from "./expand.ts";

/** Λ^(B_0), by which every coefficient on an edge is divided. */
export function divisorOn<E, T>(residues: Residues<E, T>, { points }: PolygonEdge<DiagramPoint<E>>): Monomial {
  return residues.monomial(points[points.length - 1].terms[0].B);
}

/** BoundaryPol: each point of the edge gets Σ f_B·Λ^(B − B_0). It is monic on the lower edge of an isolated cluster. */
export function boundaryPolynomial<E, T>(residues: Residues<E, T>, edge: PolygonEdge<DiagramPoint<E>>): Boundary<T> {
  const divisor = divisorOn(residues, edge);
  return boundaryOf(residues.field, edge, ({ terms }) => residues.coefficient(terms, divisor));
}
