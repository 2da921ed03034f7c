/** What every test does around the loop: the reduction to monic before it, and the verdict after it. */
import { Context, InputError, RepeatedFactorError, type Source } from "@unibranch/core";
import { enter, FLAT } from "@unibranch/core/internal";
import type { EdgeData, Obstacle, Policy, Verdict } from "@unibranch/edges";
import { conclude, fibreOf, isWild, modelForTest, PrecisionGuard, REPEATED_ROOT } from "@unibranch/edges/internal";
import { type Cluster, rootCluster } from "./cluster.ts";
import { discriminantOfFactor } from "./leaf.ts";
import { type DescentPolicy, grow } from "./loop.ts";
import { sparseEdges } from "./polygon.ts";
import { chainOfNodes, makeTree, rootNode, stateOf, type TypeNode, type TypeTree } from "./tree.ts";

/** All the roots of a monic polynomial, on the band along its first edge. */
export function allRoots<E, P>(monic: Source<E, P>, guard: PrecisionGuard, context: Context): Cluster<E, P> {
  const [{ q, m }] = monic.degree === 1 ? [FLAT] : sparseEdges(monic, monic.degree, guard, context);
  return rootCluster(monic, monic.degree, { q, m });
}

/** Follows all the roots of F together. `first` may adapt the cluster that this starts from. */
export function growTest<E, P>(
  source: Source<E, P>,
  name: Policy | "abhyankar",
  policy: DescentPolicy<E, P>,
  context: Context,
  first = (cluster: Cluster<E, P>) => cluster,
): TypeTree<E, P> {
  using _ = enter({ context });
  const fibre = fibreOf(source, context);
  const guard = new PrecisionGuard(source, { unsplit: true });
  const model = modelForTest(fibre, name === "abhyankar" ? "linear" : name, context);
  let [root, obstacle]: [TypeNode<E, P>?, Obstacle?] = [];
  try {
    if ("reason" in model) obstacle = model;
    else {
      root = rootNode(first(allRoots(model, guard, context)), context);
      obstacle = grow(root, policy, guard, context);
    }
  } catch (error) {
    if (!(error instanceof RepeatedFactorError)) throw error;
    obstacle = { reason: REPEATED_ROOT };
  }
  const side = fibre.atInfinity === source.degree ? "atInfinity" : "finite";
  const tree = { source, policy: name, ...(root && { [side]: root }), ...obstacle };
  return makeTree(tree, { fibre, guard, asInPaper: policy.paperWidth !== undefined });
}

/** For the edges of each verdict that lack the paper's normalisation, the tree that they were read from. */
export const rescaledEdges: WeakMap<readonly EdgeData[], TypeTree<unknown, unknown>> = new WeakMap();

/**
 * Whether a test holds, with the edge data that prove it. Costs nothing more, except under wild ramification, where the
 * discriminant takes one expansion of the derivative.
 *
 * @throws InputError for the tree of a factorisation.
 */
export function verdictOf<E, P>(tree: TypeTree<E, P>, context: Context = new Context()): Verdict {
  using _ = enter({ context });
  const { fibre, guard, asInPaper } = stateOf(tree);
  if (tree.policy === "factors") throw new InputError("a verdict is read from the tree of a test");
  const chain = tree.reason === REPEATED_ROOT ? [] : chainOfNodes(tree).map((node) => stateOf(node));
  const edges = chain.flatMap(({ data }, k) => (data && data.N < chain[k - 1].cluster.N ? [data] : []));
  const leaf = chain.at(-1)?.cluster;
  const isWildLeaf = leaf && isWild(tree.source.ring.residueField, leaf.valuation.e);
  const wildDiscriminant = isWildLeaf ? () => discriminantOfFactor(tree.source, leaf, guard, context) : undefined;
  if (!asInPaper) rescaledEdges.set(edges, tree);
  return conclude(fibre, { edges, reason: tree.reason, reasonParts: tree.reasonParts, wildDiscriminant }, context);
}
