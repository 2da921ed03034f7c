/** The Eggers–Wall tree as results give it. */

import { InputError } from "@unibranch/core";
import type { ContactTree } from "@unibranch/edges";
import { expectTree, foldTree } from "@unibranch/edges/internal";
import { rationals as Q, type Rational } from "@unibranch/fields";
import { type ClassTree, classOf } from "./class.ts";
import { withExact } from "./exact.ts";

/** A point of the Eggers–Wall tree where branches part, or where their ramification index jumps. */
export interface EggersWallNode {
  /** Unless the node is `wild`, the order in x of the difference of two roots that part here. */
  readonly exponent: string;
  /** Two branches of degrees e and e′ that part here meet with multiplicity e·e′·contact. */
  readonly contact: string;
  /** The two as rationals. This key is not enumerable, so a copy or a stored tree lacks it. */
  readonly exact?: { readonly exponent: Rational; readonly contact: Rational };
  /** The subtrees that leave here. */
  readonly limbs: readonly EggersWallLimb[];
  /**
   * Present where the characteristic divides the index of a limb. The exponent is then only what the intersection
   * multiplicities determine: over F_2, that of y² + x⁵·y + x is 1/2, though its roots differ by x⁵.
   */
  readonly wild?: true;
}

/** `count` alike subtrees. Each ends in a further `node`, or in one branch of the group numbered `branch`. */
export interface EggersWallLimb {
  /** The number of alike subtrees that it stands for. */
  readonly count: number;
  /** The ramification index along it. */
  readonly index: number;
  /** Where it ends, unless it ends in a branch. */
  readonly node?: EggersWallNode;
  /** If it ends in a branch: a position in `branches`. */
  readonly branch?: number;
}

/**
 * The tree without idle nodes, with alike limbs merged and sorted, so that it depends on the class alone.
 * `characteristic` is that of the residue field, and marks the wild nodes. Costs a sort of the limbs at each node.
 */
export function eggersWall<L>(tree: ContactTree<L>, groupOf: (leaf: L) => number, characteristic = 0n): EggersWallLimb {
  expectTree(tree);
  if (typeof groupOf !== "function" || typeof characteristic !== "bigint") {
    throw new InputError("expected a function that numbers the leaves, and a bigint characteristic");
  }
  return describeClass(classOf(tree, groupOf), characteristic);
}

export function describeClass(root: ClassTree, p: bigint): EggersWallLimb {
  const describe = ({ count, index, node, branch }: ClassTree, limbs: EggersWallLimb[]): EggersWallLimb => {
    if (node === undefined) return { count, index, branch };
    const wild = p > 0n && limbs.some((limb) => BigInt(limb.index) % p === 0n);
    const { exponent, contact } = node;
    const text = { exponent: Q.format(exponent), contact: Q.format(contact), limbs, ...(wild && { wild }) };
    return { count, index, node: withExact(text, { exponent, contact }) };
  };
  return foldTree(root, ({ node }) => node?.limbs ?? [], describe);
}
