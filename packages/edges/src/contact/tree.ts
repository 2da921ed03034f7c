/**
 * The contact tree of a fibre: how its branches, the irreducible factors over the algebraic closure, part from one
 * another. It holds all that the edge data say, and every invariant is a function of it.
 *
 * Two branches of degrees e and e′ that part at a node meet with multiplicity e·e′·contact. After the edges 1 to k,
 * the contact is Σ m_i/(e_(i−1)·e_i), which is the paper's M_k/e². Conjugate subtrees are stored once.
 */
import { expectArguments } from "@unibranch/core";
import { expectShape, safeInteger } from "@unibranch/core/internal";
import { rationals as Q, type Rational, rational } from "@unibranch/fields";
import { numberGcd } from "@unibranch/integers/internal";
import { type EdgeData, expectCompleteEdges } from "../polygon/edge-data.ts";
import { foldTree } from "./fold.ts";

export type ContactTree<L> = { readonly leaf: L } | ContactNode<L>;

export interface ContactNode<L> {
  readonly contact: Rational;
  readonly limbs: readonly Subtree<L>[];
}

/** `count` alike subtrees, whose branches have reached the ramification index `index`. */
export interface Subtree<L> {
  readonly count: number;
  readonly index: number;
  readonly tree: ContactTree<L>;
}

/** @deprecated Use `Subtree`. */
export type Limb<L> = Subtree<L>;

/** The `count` conjugate branches of one leaf. */
export interface Branches<L> {
  readonly leaf: L;
  readonly count: number;
  /** The degree of each. */
  readonly e: number;
  /** β_0 = e, β_1, …: the characteristic exponents, where e is prime to the characteristic. */
  readonly characteristic: readonly number[];
  /** The generators of the semigroup that go with them; they are minimal if β_0 < β_1. */
  readonly generators: readonly number[];
  /** [multiplicity, times] over the other branches, by increasing multiplicity. */
  readonly intersections: readonly (readonly [number, number])[];
}

/** The contact reached from `contact`, at ramification index e, along an edge of slope m/q. */
export function contactAfter(contact: Rational, e: number, { q, m }: { q: number; m: number }): Rational {
  return Q.add(contact, rational(m, BigInt(q) * BigInt(e) ** 2n));
}

/**
 * The tree of a polynomial whose descent ran through these edges.
 * @throws InputError unless they end at N = 1.
 */
export function contactChain<L>(edges: readonly EdgeData[], leaf: L): ContactTree<L> {
  expectCompleteEdges(edges);
  return chainOf(edges, leaf);
}

/** The tree of one factor whose type has these edges. */
export function chainOf<L>(edges: readonly EdgeData[], leaf: L): ContactTree<L> {
  const from = (k: number, contact: Rational, e: number): ContactTree<L> => {
    if (k === edges.length) return { leaf };
    const [next, index] = [contactAfter(contact, e, edges[k]), e * edges[k].q];
    return { contact: next, limbs: [{ count: edges[k].P.length - 1, index, tree: from(k + 1, next, index) }] };
  };
  return from(0, Q.zero, 1);
}

export function expectTree(tree: ContactTree<unknown>): void {
  expectArguments({ object: [tree] });
  if (!("leaf" in tree)) expectShape("a contact tree", tree, "contact", "limbs");
}

export function limbsOf<L>({ tree }: Subtree<L>): readonly Subtree<L>[] {
  return "leaf" in tree ? [] : tree.limbs;
}

export function mapLeaves<L, M>(root: ContactTree<L>, map: (leaf: L) => M): ContactTree<M> {
  return foldTree<Subtree<L>, Subtree<M>>(
    { count: 1, index: 1, tree: root },
    limbsOf,
    ({ count, index, tree }, limbs) => ({
      count,
      index,
      tree: "leaf" in tree ? { leaf: map(tree.leaf) } : { contact: tree.contact, limbs },
    }),
  ).tree;
}

/** Branches being followed from their leaf towards the root. */
interface Climb<L> {
  readonly leaf: L;
  readonly e: number;
  count: number;
  /** The contacts at which the index jumps, with the index before each; deepest first. */
  readonly jumps: [Rational, number][];
  readonly intersections: Map<number, number>;
}

function times(a: Rational, b: number, c: number): number {
  return safeInteger((a.numerator * BigInt(b) * BigInt(c)) / a.denominator);
}

function climb<L>({ tree, index }: Subtree<L>, groups: Climb<L>[][]): Climb<L>[] {
  if ("leaf" in tree) return [{ leaf: tree.leaf, e: index, count: 1, jumps: [], intersections: new Map() }];
  const census = (into: Map<number, number>, group: Climb<L>[], copies: number): Map<number, number> => {
    for (const { e, count } of group) into.set(e, (into.get(e) ?? 0) + copies * count);
    return into;
  };
  const all = groups.reduce((sum, group, n) => census(sum, group, tree.limbs[n].count), new Map<number, number>());
  return groups.flatMap((group, n) => {
    const others = [...census(new Map(all), group, -1)].filter(([, count]) => count > 0);
    for (const branch of group) {
      for (const [e, count] of others) {
        const multiplicity = times(tree.contact, branch.e, e);
        branch.intersections.set(multiplicity, (branch.intersections.get(multiplicity) ?? 0) + count);
      }
      if (tree.limbs[n].index > index) branch.jumps.push([tree.contact, index]);
      branch.count *= tree.limbs[n].count;
    }
    return group;
  });
}

/** The invariants of the branches at each leaf, in the order of the leaves. Costs a step for each leaf under each node. */
export function branchesOf<L>(tree: ContactTree<L>): Branches<L>[] {
  expectTree(tree);
  return foldTree<Subtree<L>, Climb<L>[]>({ count: 1, index: 1, tree }, limbsOf, climb).map(
    ({ leaf, e, count, jumps, intersections }) => {
      const [characteristic, generators] = [[e], [e]];
      let [reached, exponent] = [Q.zero, 0];
      for (const [contact, index] of jumps.reverse()) {
        exponent = safeInteger(exponent + times(Q.sub(contact, reached), e, index));
        reached = contact;
        characteristic.push(exponent);
        generators.push(times(contact, e, index));
      }
      return {
        leaf,
        count,
        e,
        characteristic,
        generators,
        intersections: [...intersections].sort(([a], [b]) => a - b),
      };
    },
  );
}

/** Σ (ê_(k−1) − ê_k)·β_k: the valuation of the discriminant of one tame branch. */
export function branchDiscriminant(characteristic: readonly number[]): number {
  let [sum, common] = [0, characteristic[0]];
  for (const exponent of characteristic.slice(1)) {
    const next = numberGcd(common, exponent);
    [sum, common] = [sum + (common - next) * exponent, next];
  }
  return safeInteger(sum);
}

/** The valuation of the discriminant, if no branch is wildly ramified; otherwise a strict lower bound. */
export function tameDiscriminant<L>(branches: readonly Branches<L>[]): number {
  let sum = 0;
  for (const { count, characteristic, intersections } of branches) {
    sum += count * intersections.reduce((total, [m, n]) => total + m * n, branchDiscriminant(characteristic));
  }
  return safeInteger(sum);
}
