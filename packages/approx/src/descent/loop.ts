/** The one descent. A policy says which ways to take from each polygon. */
import type { Context } from "@unibranch/core";
import type { Obstacle } from "@unibranch/edges";
import { isWild, type PrecisionGuard } from "@unibranch/edges/internal";
import { type Cluster, isIsolated, isolated } from "./cluster.ts";
import { lookAhead } from "./look-ahead.ts";
import { certifiedPolygon, type KeyPolygon } from "./polygon.ts";
import { type Branching, childNode, stateOf, type TypeNode } from "./tree.ts";

export interface DescentPolicy<E, P> {
  /**
   * Asks for the paper's keys, which are whole approximate roots, on a band at least this many powers of π wide. Each
   * refinement then gets a node of its own.
   */
  readonly paperWidth?: number;
  /** The clusters to go on with, or why to stop. */
  follow(cluster: Cluster<E, P>, polygon: KeyPolygon<E, P>, context: Context): readonly Branching<E, P>[] | Obstacle;
  /** Called for each node once its children are known, or the descent has stopped at it. */
  onNode?(node: TypeNode<E, P>): void;
}

/** After this many refinements in a row that shed no root, a lift and an approximate root are the cheaper way. */
const PATIENCE = 4;

/**
 * A cluster with at most half of its parent's roots is lifted out, and goes on with its own approximate roots. A larger
 * one stays where it is, as in Montes's algorithm, so that shedding a small factor costs no lift.
 */
function prepared<E, P>(cluster: Cluster<E, P>, { paperWidth }: DescentPolicy<E, P>, context: Context): Cluster<E, P> {
  const { valuation: v, N, refinements, patience = Infinity } = cluster;
  if (paperWidth !== undefined) return { ...cluster, sparse: undefined, margin: v.scale.weightOf(paperWidth) };
  if (cluster.sparse || isIsolated(cluster)) return cluster;
  const isStuck = refinements >= PATIENCE && (v.ring.guessRoot !== undefined || !isWild(v.ring.residueField, N));
  return isStuck || patience <= 0 ? isolated(cluster) : lookAhead(cluster, context);
}

/** Gives each node under `start` its children, until all are leaves or the policy stops. */
export function grow<E, P>(
  start: TypeNode<E, P>,
  policy: DescentPolicy<E, P>,
  guard: PrecisionGuard,
  context: Context,
): Obstacle | undefined {
  const asInPaper = policy.paperWidth !== undefined;
  const pending = [start];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const state = stateOf(node);
    const children = node.children as TypeNode<E, P>[];
    while (node.multiplicity > 1 && children.length === 0) {
      if (!state.polygon) state.cluster = prepared(state.cluster, policy, context);
      const polygon = state.polygon ?? certifiedPolygon(state.cluster, guard, context, asInPaper);
      const ways = policy.follow(state.cluster, polygon, context);
      state.polygon = "reason" in ways || (ways.length === 1 && isIsolated(state.cluster)) ? polygon : undefined;
      if ("reason" in ways) {
        policy.onNode?.(node);
        Object.freeze(children);
        return ways;
      }
      if (ways[0].cluster.N === node.multiplicity && !asInPaper)
        [state.cluster, state.polygon] = [ways[0].cluster, undefined];
      else for (const way of ways) children.push(childNode(state, polygon.key, way));
    }
    Object.freeze(children);
    if (children.length > 0) policy.onNode?.(node);
    for (const child of children) pending.push(child);
  }
  return undefined;
}
