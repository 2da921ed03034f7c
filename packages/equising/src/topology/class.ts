/** Contact trees as equisingularity classes. Every invariant of the topology is a function of a `ClassTree`. */
import { safeInteger } from "@unibranch/core/internal";
import type { ContactNode, ContactTree, Subtree } from "@unibranch/edges";
import { foldTree } from "@unibranch/edges/internal";
import { rationals as Q, type Rational, rational } from "@unibranch/fields";

/** A point of the Eggers–Wall tree, and the limbs that leave it. */
export interface ClassNode {
  readonly exponent: Rational;
  readonly contact: Rational;
  readonly limbs: readonly ClassTree[];
}

/** `count` alike subtrees. Each ends in a further `node`, or in one branch of the group numbered `branch`. */
export interface ClassTree {
  readonly count: number;
  readonly index: number;
  readonly node?: ClassNode;
  readonly branch?: number;
  /** Equal for two ends exactly when they are alike. A branch is `o`, and a node is `exponent(limbs)`. */
  readonly key: string;
}

/** A subtree, with the point that it leaves from. */
type Placed<L> = Subtree<L> & { readonly from: Omit<ClassNode, "limbs"> };

function exponentOf<L>({ from, index }: Placed<L>, { contact }: ContactNode<L>): Rational {
  return Q.add(from.exponent, Q.mul(Q.sub(contact, from.contact), rational(index)));
}

/** The limbs of a node, with those of the nodes at the same contact. */
function limbsAt<L>({ contact, limbs }: ContactNode<L>): Subtree<L>[] {
  return limbs.flatMap((limb) =>
    "contact" in limb.tree && Q.equals(limb.tree.contact, contact) ? limbsAt(limb.tree) : [limb],
  );
}

/** The tree without idle nodes, with alike limbs merged and sorted. */
export function classOf<L>(root: ContactTree<L>, groupOf: (leaf: L) => number): ClassTree {
  const below = (placed: Placed<L>): Placed<L>[] => {
    if ("leaf" in placed.tree) return [];
    const from = { contact: placed.tree.contact, exponent: exponentOf(placed, placed.tree) };
    return limbsAt(placed.tree).map((limb) => ({ ...limb, from }));
  };
  const combine = (placed: Placed<L>, subtrees: ClassTree[]): ClassTree => {
    const { count, index, tree } = placed;
    if ("leaf" in tree) return { count, index, branch: groupOf(tree.leaf), key: "o" };
    if (subtrees.length === 1 && subtrees[0].count === 1 && subtrees[0].index === index)
      return { ...subtrees[0], count };
    // In a key, a limb starts with `count*` if that is not 1, and with `index:` if that jumps.
    const nameOf = (limb: ClassTree): string => (limb.index > index ? `${limb.index}:${limb.key}` : limb.key);
    const merged = new Map<string, ClassTree>();
    for (const limb of subtrees)
      merged.set(nameOf(limb), { ...limb, count: limb.count + (merged.get(nameOf(limb))?.count ?? 0) });
    const limbs = [...merged].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, limb]) => limb);
    const exponent = exponentOf(placed, tree);
    const names = limbs.map((limb) => (limb.count > 1 ? `${limb.count}*${nameOf(limb)}` : nameOf(limb)));
    return {
      count,
      index,
      node: { exponent, contact: tree.contact, limbs },
      key: `${Q.format(exponent)}(${names.join(",")})`,
    };
  };
  return foldTree<Placed<L>, ClassTree>(
    { count: 1, index: 1, tree: root, from: { contact: Q.zero, exponent: Q.zero } },
    below,
    combine,
  );
}

/** The intersection multiplicities of all the branches, listed group by group. The diagonal is `null`. */
export function intersectionMatrix(root: ClassTree): (number | null)[][] {
  /** Each branch, with the nodes above it and the copy of a limb that it takes at each. */
  type Path = { e: number; branch: number; turns: (readonly [ClassNode, string])[] };
  const paths = ({ index, node, branch = 0 }: ClassTree): Path[] =>
    node?.limbs.flatMap((limb, n) =>
      Array.from({ length: limb.count }).flatMap((_, copy) =>
        paths(limb).map((path): Path => ({ ...path, turns: [[node, `${n} ${copy}`], ...path.turns] })),
      ),
    ) ?? [{ e: index, branch, turns: [] }];
  const branches = paths(root).sort((a, b) => a.branch - b.branch);
  return branches.map((a) =>
    branches.map((b) => {
      const contact = a.turns.find(([, turn], depth) => turn !== b.turns[depth][1])?.[0].contact;
      return contact ? safeInteger((contact.numerator * BigInt(a.e) * BigInt(b.e)) / contact.denominator) : null;
    }),
  );
}
