import { type Cluster, discriminantOfFactor, hostModulo } from "@unibranch/approx/kernel";
import { type Context, PrecisionError, type Source } from "@unibranch/core";
import { enter, expectChoice, expectInteger, FLAT, safeInteger } from "@unibranch/core/internal";
import { type Branches, branchesOf, type ContactNode, type ContactTree, type Limb } from "@unibranch/edges";
import {
  chainOf,
  fibreOf,
  isWild,
  mapLeaves,
  PrecisionGuard,
  reciprocal,
  reserveIfEndless,
  resultantValuation,
  tameDiscriminant,
} from "@unibranch/edges/internal";
import { rationals } from "@unibranch/fields";
import { type Leaf, treeOfTypes } from "./tree.ts";

/** An irreducible factor of positive degree. */
export interface LocalFactor<P> {
  /** The ramification index. */
  readonly e: number;
  /** The residue degree. */
  readonly f: number;
  /** Whether its roots have negative valuation. */
  readonly atInfinity: boolean;
  /**
   * The factor modulo π^precision, under a cut of slope 0: monic or, if it is at infinity, with constant term 1.
   * @throws PrecisionError if the input is not known far enough.
   */
  lift(precision: number, context: Context): P;
}

export interface Factorisation<P> {
  /** The power of the uniformiser that divides F. */
  readonly content: number;
  readonly tree: ContactNode<LocalFactor<P>>;
  /** One entry for each irreducible factor, which is its `leaf`. */
  readonly branches: readonly Branches<LocalFactor<P>>[];
  /**
   * val Res(F, F_y), from the tree: no resultant is computed. It is `undefined` if F is inseparable, or if the input's
   * precision leaves it open. With `roots: "positive"`, it is that of the product of the factors found.
   */
  discriminantValuation(context: Context): number | undefined;
}

export interface FactorOptions {
  /** `positive` keeps to the roots of positive valuation: the factors that vanish at the origin. Default: `all`. */
  readonly roots?: "all" | "positive";
}

/**
 * The irreducible factors of a square-free F over the field of fractions, in any residue characteristic.
 *
 * @throws RepeatedFactorError if F has one.
 * @throws PrecisionError if F ends in O(π^n), and that does not separate its roots.
 * @throws LimitError if F is a power series whose roots do not separate, or the context says so.
 */
export function factorLocally<E, P>(F: Source<E, P>, context: Context, options: FactorOptions = {}): Factorisation<P> {
  using _ = enter({ source: F, object: [options], context });
  const roots = expectChoice("roots", options.roots ?? "all", ["all", "positive"]);
  const fibre = fibreOf(F, context);
  const { content, primitive, reduction, atZero, atInfinity } = fibre;
  const guard = new PrecisionGuard(F, { unsplit: false });
  const clusters = new Map<LocalFactor<P>, Cluster<E, P>>();
  const limbs: Limb<LocalFactor<P>>[] = [];
  const addLimb = (tree: ContactTree<Leaf<E, P>>, reversed: boolean): void => {
    const toFactor = (leaf: Leaf<E, P>): LocalFactor<P> => {
      const factor = localFactor(F, leaf, reversed);
      clusters.set(factor, leaf.cluster);
      return factor;
    };
    limbs.push({ count: 1, index: 1, tree: mapLeaves(tree, toFactor) });
  };
  if (roots === "all" ? atInfinity < F.degree : atZero > 0) {
    addLimb(treeOfTypes(primitive, reduction, roots !== "all", guard, context), false);
  }
  if (roots === "all" && atInfinity > 0) {
    const mirrored = reduction.map((term) => ({ ...term, i: F.degree - term.i })).reverse();
    addLimb(treeOfTypes(reciprocal(primitive), mirrored, true, guard, context), true);
  }
  const tree = { contact: rationals.zero, limbs };
  const branches = branchesOf(tree);

  function discriminantValuation(context: Context): number | undefined {
    using _ = enter({ context });
    let sum = tameDiscriminant(branches);
    for (const [factor, cluster] of clusters) {
      if (!isWild(F.ring.residueField, factor.e)) continue;
      const own = discriminantOfFactor(F, cluster, guard, context, roots === "all");
      if (own === undefined) return undefined;
      const edges = cluster.residues.levels.map(({ edge }) => edge);
      sum += own - tameDiscriminant(branchesOf(chainOf(edges, undefined)));
    }
    return roots === "all" ? resultantValuation(fibre, sum, context) : safeInteger(sum);
  }
  return { content, tree, branches, discriminantValuation };
}

function localFactor<E, P>(F: Source<E, P>, { cluster, least }: Leaf<E, P>, atInfinity: boolean): LocalFactor<P> {
  const { ring: R, e, degree } = cluster.valuation;
  function lift(precision: number, context: Context): P {
    using _ = enter({ context });
    expectInteger("the precision", precision, 1);
    const reaches = (probe: number, power: number): boolean => {
      const G = hostModulo(cluster, probe, context);
      const head = R.recut(R.recut(G, { slope: FLAT, below: power }, context), R.cutOf(G), context);
      return R.degree(R.sub(G, head)) >= 0;
    };
    reserveIfEndless(F, precision, reaches, context);
    // Roots that vanish to this order leave a power of y, however far away the edge lies.
    const factor =
      least.m > (precision - 1) * least.q
        ? R.lift([{ i: degree, j: 0, c: R.residueField.one }], { slope: FLAT, below: precision }, context)
        : hostModulo(cluster, precision, context);
    const known = R.cutOf(factor).below;
    if (known < precision) {
      throw new PrecisionError(`the precision of the input proves its factors to order ${Math.max(0, known)} only`);
    }
    return atInfinity ? R.reverse(factor, degree) : factor;
  }
  return { e, f: degree / e, atInfinity, lift };
}
