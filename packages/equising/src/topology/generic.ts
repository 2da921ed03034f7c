import { safeInteger } from "@unibranch/core/internal";
import type { ContactNode, ContactTree, Subtree } from "@unibranch/edges";
import { foldTree, limbsOf } from "@unibranch/edges/internal";
import { rationals as Q, rational } from "@unibranch/fields";

/**
 * The tree of a germ in generic coordinates, from the tree of its roots y(x) of positive valuation and the branch x = 0
 * if there is one (Zariski and Abhyankar's inversion). No change of coordinates is made, so the field need not have a
 * generic direction.
 *
 * The branches tangent to x = 0 leave the trunk at a contact s < 1. Their multiplicity is s times their degree, so the
 * trunk turns around, s becoming 1/s, and what hangs from it is rescaled.
 */
export function inGenericCoordinates<L>(tree: ContactNode<L>, vertical?: ContactTree<L>): ContactTree<L> {
  const trunk = (next?: ContactTree<L>): Subtree<L>[] => (next ? [{ count: 1, index: 1, tree: next }] : []);
  let [rest, tangent]: (ContactTree<L> | undefined)[] = [tree, vertical];
  while (rest !== undefined && "contact" in rest && rest.contact.numerator < rest.contact.denominator) {
    const { contact: s, limbs }: ContactNode<L> = rest;
    const rescale = ({ count, index, tree }: Subtree<L>, limbs: Subtree<L>[]): Subtree<L> => ({
      count,
      index: safeInteger(Q.mul(rational(index), s).numerator),
      tree: "leaf" in tree ? tree : { contact: Q.mul(tree.contact, Q.inverse(Q.mul(s, s))), limbs },
    });
    const hanging = limbs.filter(({ index }) => index > 1).map((limb) => foldTree(limb, limbsOf, rescale));
    if (hanging.length > 0) tangent = { contact: Q.inverse(s), limbs: [...hanging, ...trunk(tangent)] };
    rest = limbs.find(({ index }) => index === 1)?.tree;
  }
  return { contact: Q.one, limbs: [...trunk(rest), ...trunk(tangent)] };
}
