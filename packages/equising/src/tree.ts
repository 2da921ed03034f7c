/** Contact trees as equisingularity classes: generic coordinates, a canonical form, and the Eggers–Wall tree. */
import { InputError } from "@unibranch/core";
import { safeInteger } from "@unibranch/core/internal";
import type { ContactNode, ContactTree, Limb } from "@unibranch/edges";
import { expectTree } from "@unibranch/edges/internal";
import { rationals as Q, type Rational, rational } from "@unibranch/fields";

/**
 * The tree of a germ in generic coordinates, from the tree of its roots y(x) of positive valuation and the branch x = 0
 * if there is one (Zariski and Abhyankar's inversion). No change of coordinates is made, so the field need not have a
 * generic direction.
 *
 * The branches tangent to x = 0 leave the trunk at a contact s < 1. Their multiplicity is s times their degree, so the
 * trunk turns around, s becoming 1/s, and what hangs from it is rescaled.
 */
export function inGenericCoordinates<L>(tree: ContactNode<L>, vertical?: ContactTree<L>): ContactTree<L> {
  const trunk = (next?: ContactTree<L>): Limb<L>[] => (next ? [{ count: 1, index: 1, tree: next }] : []);
  let [rest, tangent]: (ContactTree<L> | undefined)[] = [tree, vertical];
  while (rest !== undefined && "contact" in rest && rest.contact.numerator < rest.contact.denominator) {
    const { contact: s, limbs }: ContactNode<L> = rest;
    const rescaled = (limb: Limb<L>): Limb<L> => ({
      count: limb.count,
      index: safeInteger(Q.mul(rational(limb.index), s).numerator),
      tree:
        "leaf" in limb.tree
          ? limb.tree
          : { contact: Q.mul(limb.tree.contact, Q.inverse(Q.mul(s, s))), limbs: limb.tree.limbs.map(rescaled) },
    });
    const hanging = limbs.filter(({ index }) => index > 1).map(rescaled);
    if (hanging.length > 0) tangent = { contact: Q.inverse(s), limbs: [...hanging, ...trunk(tangent)] };
    rest = limbs.find(({ index }) => index === 1)?.tree;
  }
  return { contact: Q.one, limbs: [...trunk(rest), ...trunk(tangent)] };
}

/** A point of the Eggers–Wall tree where branches part, or where their ramification index jumps. */
export interface EggersWallNode {
  /** Unless the node is `wild`, the order in x of the difference of two roots that part here. */
  readonly exponent: string;
  /** Two branches of degrees e and e′ that part here meet with multiplicity e·e′·contact. */
  readonly contact: string;
  readonly limbs: readonly EggersWallLimb[];
  /**
   * Present where the characteristic divides the index of a limb. The exponent is then only what the intersection
   * multiplicities determine: over F_2, that of y² + x⁵·y + x is 1/2, though its roots differ by x⁵.
   */
  readonly wild?: true;
}

/** `count` alike subtrees. Each ends in a further `node`, or in one branch of the group numbered `branch`. */
export interface EggersWallLimb {
  readonly count: number;
  readonly index: number;
  readonly node?: EggersWallNode;
  readonly branch?: number;
}

/**
 * The tree without idle nodes, with alike limbs merged and sorted, so that it depends on the class alone.
 * `characteristic` is that of the residue field, and marks the wild nodes.
 */
export function eggersWall<L>(tree: ContactTree<L>, groupOf: (leaf: L) => number, characteristic = 0n): EggersWallLimb {
  expectTree(tree);
  if (typeof groupOf !== "function" || typeof characteristic !== "bigint") {
    throw new InputError("expected a function that numbers the leaves, and a bigint characteristic");
  }
  const flattened = (node: ContactNode<L>): Limb<L>[] =>
    node.limbs.flatMap((limb) =>
      "contact" in limb.tree && Q.equals(limb.tree.contact, node.contact) ? flattened(limb.tree) : [limb],
    );

  const convert = ({ count, index, tree }: Limb<L>, contact: Rational, exponent: Rational): EggersWallLimb => {
    if ("leaf" in tree) return { count, index, branch: groupOf(tree.leaf) };
    const limbs = flattened(tree);
    if (limbs.length === 1 && limbs[0].count === 1 && limbs[0].index === index) {
      return convert({ count, index, tree: limbs[0].tree }, contact, exponent);
    }
    const here = Q.add(exponent, Q.mul(Q.sub(tree.contact, contact), rational(index)));
    const merged = new Map<string, EggersWallLimb>();
    for (const limb of limbs.map((limb) => convert(limb, tree.contact, here))) {
      const key = canonicalKey({ ...limb, count: 1 }, index);
      merged.set(key, { ...limb, count: limb.count + (merged.get(key)?.count ?? 0) });
    }
    const sorted = [...merged].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, limb]) => limb);
    const wild = characteristic > 0n && sorted.some((limb) => BigInt(limb.index) % characteristic === 0n);
    const node = { exponent: Q.format(here), contact: Q.format(tree.contact), limbs: sorted, ...(wild && { wild }) };
    return { count, index, node };
  };
  return convert({ count: 1, index: 1, tree }, Q.zero, Q.zero);
}

/** A branch is `o`, and a node is `exponent(limbs)`. A limb starts with `count*` if that is not 1, and `index:` if that jumps. */
export function canonicalKey({ count, index, node }: EggersWallLimb, before = 1): string {
  const body = node ? `${node.exponent}(${node.limbs.map((limb) => canonicalKey(limb, index)).join(",")})` : "o";
  return `${count > 1 ? `${count}*` : ""}${index > before ? `${index}:` : ""}${body}`;
}

/** The intersection multiplicities of all the branches, listed group by group. The diagonal is `null`. */
export function intersectionMatrix(root: EggersWallLimb): (number | null)[][] {
  /** Each branch, with the nodes above it and the copy of a limb that it takes at each. */
  const paths = ({
    index,
    node,
    branch = 0,
  }: EggersWallLimb): { e: number; branch: number; turns: [EggersWallNode, string][] }[] =>
    node?.limbs.flatMap((limb, n) =>
      Array.from({ length: limb.count }).flatMap((_, copy) =>
        paths(limb).map((path) => ({
          ...path,
          turns: [[node, `${n} ${copy}`] as [EggersWallNode, string], ...path.turns],
        })),
      ),
    ) ?? [{ e: index, branch, turns: [] }];
  const branches = paths(root).sort((a, b) => a.branch - b.branch);
  return branches.map((a) =>
    branches.map((b) => {
      const parting = a.turns.find(([, turn], depth) => turn !== b.turns[depth][1]);
      if (parting === undefined) return null;
      const [numerator, denominator = 1n] = parting[0].contact.split("/").map(BigInt);
      return safeInteger((numerator * BigInt(a.e) * BigInt(b.e)) / denominator);
    }),
  );
}
