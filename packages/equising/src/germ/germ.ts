import { Context, type Field, InputError, RepeatedFactorError } from "@unibranch/core";
import { enter, safeInteger } from "@unibranch/core/internal";
import { branchesOf, seriesSource } from "@unibranch/edges";
import { exactInput, isWild, mapLeaves } from "@unibranch/edges/internal";
import { factorLocally, type LocalFactors } from "@unibranch/factor";
import type { Band, LazyPolynomial } from "@unibranch/poly";
import { arnoldName } from "../topology/arnold.ts";
import { conductor, groupBranches, multiplicityRuns, puiseuxPairs } from "../topology/branches.ts";
import { classOf, intersectionMatrix } from "../topology/class.ts";
import { describeClass, type EggersWallLimb } from "../topology/eggers-wall.ts";
import { inGenericCoordinates } from "../topology/generic.ts";
import { type GermTree, shortDescent } from "./short-descent.ts";

/** Alike branches of a germ. */
export interface GermBranches {
  /** The number of branches in the group. */
  readonly count: number;
  /**
   * [β₀, β₁, …], in generic coordinates. Like `puiseuxPairs`, it is left out if the characteristic divides the
   * multiplicity.
   */
  readonly characteristic?: readonly number[];
  /** [m, n] for each characteristic exponent, which is m over the product of the n so far. */
  readonly puiseuxPairs?: readonly (readonly [number, number])[];
  /** The minimal generators of the semigroup. */
  readonly semigroup: readonly number[];
  /** The least integer from which on the semigroup has no gap. */
  readonly conductor: number;
  /** The multiplicities of its successive blow-ups, up to the first 1. It is left out if it is longer than 100,000. */
  readonly multiplicitySequence?: readonly number[];
  /** For one branch of the group, [multiplicity, times] over all the other branches. */
  readonly intersections: readonly (readonly [number, number])[];
}

/** The equisingularity invariants, which are those over the algebraic closure, and irreducibility over K. */
export interface Germ {
  /** The least total degree of a term of F. */
  readonly multiplicity: number;
  /** δ, the codimension of the local ring in its normalisation. */
  readonly delta: number;
  /**
   * μ, the dimension of K[[x, y]]/(F_x, F_y). The class gives it where 2δ = μ + r − 1 is a theorem: in characteristic
   * 0, or above 2δ + multiplicity.
   */
  readonly milnor?: number;
  /** In K[[x, y]]. */
  readonly irreducible: boolean;
  /** The branches over the algebraic closure, in groups of alike ones. */
  readonly branches: readonly GermBranches[];
  /** Of all the branches, in the order of `branches`, with `null` on the diagonal. It is left out beyond 200 branches. */
  readonly intersectionMatrix?: readonly (readonly (number | null)[])[];
  /** The Eggers–Wall tree with respect to a generic line. */
  readonly tree: EggersWallLimb;
  /** The class key: the tree in one line. It is equal for two germs exactly when they are equisingular. */
  readonly key: string;
  /** The name of a simple singularity, in characteristic 0 or above 5. */
  readonly type?: string;
  /** Arnold's name, in characteristic 0, for a class of modality at most 2: `A3`, `E12`, `J2,0`, `W#1,3`, `Y5,6`. */
  readonly arnold?: string;
  /** The number of moduli of the class that `arnold` names. */
  readonly modality?: number;
}

const LONGEST_SEQUENCE = 100_000;
const LARGEST_MATRIX = 200;

/**
 * The germ of F = 0 at the origin. F may be divisible by x, and may have repeated factors away from the origin.
 * Costs one descent on the roots that pass through it.
 *
 * @throws InputError if F does not vanish there.
 * @throws RepeatedFactorError if a repeated factor does.
 * @example
 * ```ts
 * import { germAtOrigin } from "@unibranch/equising";
 * import { polynomial, rationals } from "@unibranch/fields";
 *
 * const F = polynomial(rationals, [{ x: 3, y: 0, c: 1n }, { x: 0, y: 5, c: 1n }]);
 * console.log(germAtOrigin(F).type); // E8
 * ```
 */
export function germAtOrigin<E>(F: LazyPolynomial<E>, context: Context = new Context()): Germ {
  using _ = enter({ lazy: F, context });
  return germOfFactors(F.field, shortDescent(F, context) ?? factorsAtOrigin(F, context));
}

export function factorsAtOrigin<E>(F: LazyPolynomial<E>, context: Context): LocalFactors<E, Band<E>> {
  const found = factorLocally({ ...seriesSource(F), exact: exactInput(F, true) }, context, { roots: "positive" });
  if (found.content > 1) throw new RepeatedFactorError("the polynomial has a repeated factor");
  return found;
}

export function germOfFactors<E>(K: Field<E>, { content, tree }: GermTree): Germ {
  let leaves = 0;
  const roots = {
    contact: tree.contact,
    limbs: tree.limbs.map((limb) => ({ ...limb, tree: mapLeaves(limb.tree, () => ++leaves) })),
  };
  if (content + leaves === 0) throw new InputError("the point is not on the curve");
  const generic = inGenericCoordinates(roots, content === 1 ? { leaf: 0 } : undefined);
  const groups = groupBranches(branchesOf(generic));
  const numbers = new Map(groups.flatMap((group, n) => group.leaves.map((leaf) => [leaf, n])));
  const root = classOf(generic, (leaf) => numbers.get(leaf) ?? 0);

  const total = (of: (group: (typeof groups)[number]) => number): number =>
    safeInteger(groups.reduce((sum, group) => sum + group.count * of(group), 0));
  const [r, multiplicity] = [total(() => 1), total(({ e }) => e)];
  const twiceDelta = total((group) =>
    group.intersections.reduce((sum, [m, n]) => sum + m * n, conductor(group.characteristic)),
  );
  const milnor = twiceDelta - r + 1;
  const isAbove = (n: number): boolean => K.characteristic === 0n || K.characteristic > n;
  const name = isAbove(5) && multiplicity <= 4 ? arnoldName(root, milnor) : undefined;

  const branches = groups.map(({ count, e, characteristic, generators, intersections }): GermBranches => {
    const runs = multiplicityRuns(characteristic);
    const short = runs.reduce((length, [, times]) => length + times, 0) <= LONGEST_SEQUENCE;
    return {
      count,
      ...(!isWild(K, e) && { characteristic, puiseuxPairs: puiseuxPairs(characteristic) }),
      semigroup: generators,
      conductor: conductor(characteristic),
      ...(short && { multiplicitySequence: runs.flatMap(([m, times]) => new Array<number>(times).fill(m)) }),
      intersections,
    };
  });
  return {
    multiplicity,
    delta: twiceDelta / 2,
    ...(isAbove(twiceDelta + multiplicity) && { milnor }),
    irreducible: content + leaves === 1,
    branches,
    ...(r <= LARGEST_MATRIX && { intersectionMatrix: intersectionMatrix(root) }),
    tree: describeClass(root, K.characteristic),
    key: root.key,
    ...(name?.modality === 0 && { type: name.arnold }),
    ...(K.characteristic === 0n && name),
  };
}
