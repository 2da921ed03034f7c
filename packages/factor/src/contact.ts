import type { TypeNode } from "@unibranch/approx";
import { stateOf } from "@unibranch/approx/internal";
import type { ContactTree, Subtree } from "@unibranch/edges";
import { foldTree } from "@unibranch/edges/internal";
import { rationals } from "@unibranch/fields";

/** The contact tree under a node. Each edge of a polygon is a point of it, from which the steeper ones hang. */
export function contactTreeOf<E, P, L>(root: TypeNode<E, P>, leafOf: (node: TypeNode<E, P>) => L): ContactTree<L> {
  const combine = (node: TypeNode<E, P>, below: ContactTree<L>[]): ContactTree<L> => {
    const contacts = node.children.map((child) => stateOf(child).contact);
    let [steeper, limbs]: [Subtree<L>[], Subtree<L>[]] = [[], []];
    for (let t = below.length - 1; t >= 0; t--) {
      const { residual = [], e } = node.children[t];
      limbs.push({ count: residual.length - 1, index: e, tree: below[t] });
      if (t > 0 && rationals.equals(contacts[t - 1], contacts[t])) continue;
      [steeper, limbs] = [
        [{ count: 1, index: node.e, tree: { contact: contacts[t], limbs: [...limbs.reverse(), ...steeper] } }],
        [],
      ];
    }
    return steeper[0]?.tree ?? { leaf: leafOf(node) };
  };
  return foldTree(root, ({ children }) => children, combine);
}
