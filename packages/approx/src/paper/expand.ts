/** Expand, reduced to what BoundaryPol reads: of each digit a_i of F = Σ a_i·ψ_k^i, the terms of least value. */
import type { Context, Slope } from "@unibranch/core";
import type { Point } from "@unibranch/edges";
import type { Weight } from "@unibranch/poly/internal";
import { type ExpansionTerm, forEachDigit, initialTerms } from "../valuation/digits.ts";
import type { Key } from "../valuation/key.ts";
import type { Valuation } from "../valuation/valuation.ts";

/** The point (i, v_k(a_i·ψ_k^i)) of the generalised Newton diagram, and the terms that reach it. */
export interface DiagramPoint<E> extends Point {
  readonly terms: readonly ExpansionTerm<E>[];
}

/**
 * The points i ≤ N of the Newton diagram of F with respect to ψ_k that can lie on a certified edge, given that no edge
 * is less steep than `floor`.
 */
export function expand<E, P>(
  v: Valuation<E, P>,
  key: Key<P>,
  F: P,
  N: number,
  floor: Slope,
  context: Context,
): DiagramPoint<E>[] {
  const { below } = v.ring.cutOf(F);
  const needed = (i: number): Weight => below - v.scale.refined(floor.q).floorWeight(i * v.keyValueOn(floor));
  const points: DiagramPoint<E>[] = [];
  const visit = (i: number, digit: P): void => {
    const initial = initialTerms(v, digit, context);
    if (initial === undefined) return;
    const terms = initial.terms.map(({ B, c }) => ({ B: [...B, i], c }));
    points.push({ i, value: initial.value + i * v.keyValue, terms });
  };
  forEachDigit(v, key, F, N, needed, visit, context);
  return points;
}
