/**
 * The tree of types: the descent, continued in each part wherever the roots of F part.
 *
 * A part that holds at most half of its cluster's roots is lifted out of the host, and goes on with its own approximate
 * roots. A larger one stays in the host, as in Montes's algorithm, so that shedding small factors one by one costs an
 * expansion each, and no lift.
 */
import { type Cluster, isIsolated, rootCluster, sparseEdges, survey } from "@unibranch/approx/kernel";
import { type Context, LimitError, type Slope, type Source, type Term } from "@unibranch/core";
import { FLAT } from "@unibranch/core/internal";
import type { ContactTree, Limb } from "@unibranch/edges";
import { contactAfter, isWild, monic, type PrecisionGuard } from "@unibranch/edges/internal";
import { rationals as Q, type Rational } from "@unibranch/fields";
import { isolated, type Part, partsOf } from "./parts.ts";

/** An irreducible factor: a cluster with N = 1, isolated in it. */
export interface Leaf<E, P> {
  readonly cluster: Cluster<E, P>;
  /** Its roots have at least this valuation. */
  readonly least: Slope;
}

/** After this many refinements in a row that shed no root, a lift and an approximate root are the cheaper way. */
const PATIENCE = 4;

/** A deeper tree would overflow the stack of whoever walks it, JSON.stringify included. */
const DEEPEST = 1000;

/**
 * The tree of the roots of F that have valuation at least 0 or, if `positive`, above 0.
 * `reduction` is F modulo π, and shows that there is such a root.
 */
export function treeOfTypes<E, P>(
  F: Source<E, P>,
  reduction: readonly Term<E>[],
  positive: boolean,
  guard: PrecisionGuard,
  context: Context,
): ContactTree<Leaf<E, P>> {
  const top = reduction[reduction.length - 1];
  const N = positive ? reduction[0].i : top.i;
  if (N === F.degree) {
    const source = monic(F, top.c);
    const [{ q, m }] = N === 1 ? [FLAT] : sparseEdges(source, N, guard, context);
    const cluster = rootCluster(source, N, { q, m });
    return grow({ cluster, factor: cluster.host }, Q.zero, 0, FLAT, source, guard, context);
  }
  const cluster = rootCluster(F, top.i, FLAT);
  const edge = { ...FLAT, points: reduction.map(({ i, c }) => ({ i, value: 0, terms: [{ B: [0, i], c }] })) };
  const wanted = { residual: !positive && ("together" as const), left: positive };
  const { left, together } = partsOf(cluster, cluster.representative(context), edge, wanted, context);
  return grow(left ?? together ?? { cluster, factor: cluster.host }, Q.zero, 0, FLAT, F, guard, context);
}

/** `contact` is that of the cluster's level, and `depth` counts the nodes above it. `sparse` is the host, as long as the key is y. */
function grow<E, P>(
  start: Part<E, P>,
  contact: Rational,
  depth: number,
  floor: Slope,
  sparse: Source<E, P> | undefined,
  guard: PrecisionGuard,
  context: Context,
): ContactTree<Leaf<E, P>> {
  for (let [part, source, least] = [start, sparse, floor]; ; ) {
    let { cluster } = part;
    const { valuation: v, N } = cluster;
    if (N === 1) return { leaf: { cluster: isolated(part), least } };
    const stuck = cluster.refinements >= PATIENCE && !isWild(v.ring.residueField, N);
    if (source === undefined && !isIsolated(cluster) && (part.light || stuck)) cluster = isolated(part);

    const { key, edges } = source
      ? { key: v.y(context), edges: sparseEdges(source, N, guard, context) }
      : survey(cluster, guard, context);
    if (depth + edges.length > DEEPEST) {
      throw new LimitError(
        `the roots part at more than ${DEEPEST} successive orders, the limit on the depth of their tree`,
      );
    }
    const parts = edges.map((edge, n) =>
      partsOf(cluster, key, edge, { residual: true, left: n === edges.length - 1 }, context),
    );
    const leastOn = (n: number): Slope => (source ? edges[n] : least);
    const [only] = parts[0].residual;
    if (only.data.N === N) {
      [part, source, least] = [only, undefined, leastOn(0)];
      continue;
    }

    const { left } = parts[parts.length - 1];
    let steeper = left && grow(left, contact, depth + edges.length, leastOn(edges.length - 1), source, guard, context);
    for (let n = edges.length - 1; ; n--) {
      const here = contactAfter(contact, v.e, edges[n]);
      const limbs: Limb<Leaf<E, P>>[] = parts[n].residual.map((child) => ({
        count: child.data.P.length - 1,
        index: child.cluster.valuation.e,
        tree: grow(
          child,
          child.cluster.valuation === v ? contact : here,
          depth + n + 1,
          leastOn(n),
          undefined,
          guard,
          context,
        ),
      }));
      steeper = { contact: here, limbs: steeper ? [...limbs, { count: 1, index: v.e, tree: steeper }] : limbs };
      if (n === 0) return steeper;
    }
  }
}
