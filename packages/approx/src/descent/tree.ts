/** The tree of types, as its readers see it. What the descent needs in order to go on from a node is kept aside. */
import { Context, type Field, InputError, type Poly, type Slope, type Source } from "@unibranch/core";
import { enter, safeInteger } from "@unibranch/core/internal";
import type { EdgeData, Obstacle, Policy, Residue } from "@unibranch/edges";
import { contactAfter, edgeValue, type Fibre, type PrecisionGuard } from "@unibranch/edges/internal";
import { type Rational, rational, rationals } from "@unibranch/fields";
import { initialTerms } from "../valuation/digits.ts";
import type { Key } from "../valuation/key.ts";
import type { Valuation } from "../valuation/valuation.ts";
import type { Cluster, Edge } from "./cluster.ts";
import type { KeyPolygon } from "./polygon.ts";

/**
 * A type, in the sense of Mac Lane and Montes: the roots of its parent at which a key polynomial ψ has the value given
 * by one edge of the polygon, and whose residue is a root of one factor of that edge's residual polynomial.
 */
export interface TypeNode<E, P> {
  /** ψ, which is taken as exact whatever its cut. At a root of the tree it is y. */
  readonly key: P;
  /** The paper's m/q, in the units of the parent's level. */
  readonly slope: Slope;
  /** The value of ψ at these roots, with 1 for π. Where `residual` is Z, or is missing, it is a lower bound. */
  readonly keyValue: Rational;
  /** Monic. It is Z for the roots beyond the edge, at which ψ is smaller still, and is missing at a root of the tree. */
  readonly residual?: Poly<Residue>;
  /** The field of the coefficients of `residual`. Under the policy `square-free` it may be a product of fields. */
  readonly residueField: Field<Residue>;
  /** The paper's N: the type has e·f·N roots. At 1 it is a leaf, and isolates an irreducible factor. */
  readonly multiplicity: number;
  /** The ramification index so far. */
  readonly e: number;
  /** The residue degree so far. */
  readonly f: number;
  /** The paper's η: any higher power of π certifies this step, in the factor of F that was expanded. */
  readonly precision: Rational;
  readonly children: readonly TypeNode<E, P>[];
  /**
   * The value of g, taken as exact, under the valuation that gives ψ the value `keyValue`, with 1 for π. It is at most
   * that of g at any root of this type. Costs one expansion of g.
   *
   * @throws InputError if g is zero.
   */
  value(g: P, context?: Context): Rational;
}

/** The types of the roots of a polynomial, as far as a policy follows them. It is immutable. */
export interface TypeTree<E, P> {
  readonly source: Source<E, P>;
  /** The power of the uniformiser that divides it. */
  readonly content: number;
  /** A test follows all the roots together, and stops where they part. `factors` follows each part to its leaves. */
  readonly policy: Policy | "abhyankar" | "factors";
  /** The roots of valuation at least 0. For a test with `square-free`, all of them, after a projective change of y. */
  readonly finite?: TypeNode<E, P>;
  /** The roots of negative valuation, as those of y^d·F(1/y). */
  readonly atInfinity?: TypeNode<E, P>;
  /** Why a test stopped short of a leaf, as a clause. */
  readonly reason?: string;
  readonly reasonParts?: Obstacle["reasonParts"];
}

/** One way on from a polygon. Without `data`, it is the roots to the left of the edge. */
export interface Branching<E, P> {
  readonly edge: Edge<E>;
  readonly data?: EdgeData<Residue>;
  readonly cluster: Cluster<E, P>;
}

export interface NodeState<E, P> {
  cluster: Cluster<E, P>;
  /** The edge data that lead here. */
  readonly data?: EdgeData<Residue>;
  /** The contact at which the node leaves its parent, and that from which the slopes of its level are measured. */
  readonly contact: Rational;
  readonly base: Rational;
  /** The node's own polygon, which a test keeps. */
  polygon?: KeyPolygon<E, P>;
}

export interface TreeState<E, P> {
  readonly fibre: Fibre<E, P>;
  readonly guard: PrecisionGuard;
  /** Whether it has the paper's whole keys, and its Λ. */
  readonly asInPaper: boolean;
}

const states = new WeakMap<object, unknown>();

export function stateOf<E, P>(node: TypeNode<E, P>): NodeState<E, P>;
export function stateOf<E, P>(tree: TypeTree<E, P>): TreeState<E, P>;
export function stateOf(owner: object): unknown {
  if (!states.has(owner)) throw new InputError("expected a tree of types, as descend returns");
  return states.get(owner);
}

export function makeTree<E, P>(tree: Omit<TypeTree<E, P>, "content">, state: TreeState<E, P>): TypeTree<E, P> {
  const made = Object.freeze({ ...tree, content: state.fibre.content });
  states.set(made, state);
  return made;
}

/** A node like this one, whose children are still to come. */
export function makeNode<E, P>(node: Omit<TypeNode<E, P>, "children">, state: NodeState<E, P>): TypeNode<E, P> {
  const made = Object.freeze({ ...node, children: [] });
  states.set(made, { ...state });
  return made;
}

function describe<E, P>(from: Cluster<E, P>, key: Key<P>, { q, m }: Slope, { N, valuation: to }: Cluster<E, P>) {
  const v = from.valuation;
  return {
    key: key.polynomial,
    slope: { q, m },
    keyValue: rational(v.keyValueOn({ q, m }), q * v.e),
    residueField: from.residues.field,
    multiplicity: N,
    e: to.e,
    f: to.degree / to.e,
    value: (g: P, context = new Context()) => valueUnder(v.augment(key, { q, m }, 1), g, context),
  };
}

export function rootNode<E, P>(cluster: Cluster<E, P>, context: Context): TypeNode<E, P> {
  const { zero } = rationals;
  const node = { ...describe(cluster, cluster.valuation.y(context), cluster.floor, cluster), precision: zero };
  return makeNode(node, { cluster, contact: zero, base: zero });
}

export function childNode<E, P>(
  parent: NodeState<E, P>,
  key: Key<P>,
  { edge, data, cluster }: Branching<E, P>,
): TypeNode<E, P> {
  const { valuation: v, residues } = parent.cluster;
  const contact = contactAfter(parent.base, v.e, edge);
  const residual = data?.P ?? [residues.field.zero, residues.field.one];
  const precision = rational(edgeValue(edge), edge.q * v.e);
  return makeNode(
    { ...describe(parent.cluster, key, edge, cluster), residual, precision },
    { cluster, data, contact, base: cluster.valuation === v ? parent.base : contact },
  );
}

function valueUnder<E, P>(v: Valuation<E, P>, g: P, context: Context): Rational {
  using _ = enter({ context });
  const { ring: R, slope } = v;
  const terms = R.leading(g);
  if (terms.length === 0) throw new InputError("zero has no finite value");
  const lowest = terms.reduce((least, { i, j }) => Math.min(least, slope.q * j + slope.m * i), Infinity);
  for (let width = slope.q; ; width = safeInteger(2 * width)) {
    const initial = initialTerms(v, R.recut(g, { slope, below: lowest + width }, context), context);
    if (initial) return rational(initial.value, v.e);
  }
}

/** The nodes of a test's tree, from its root down. */
export function chainOfNodes<E, P>({ finite, atInfinity }: TypeTree<E, P>): TypeNode<E, P>[] {
  const chain = [];
  for (let node = finite ?? atInfinity; node; node = node.children[0]) chain.push(node);
  return chain;
}
