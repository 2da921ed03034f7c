import { type Context, InputError, RepeatedFactorError, type Term } from "@unibranch/core";
import { enter, expectInteger, expectShape, safeInteger } from "@unibranch/core/internal";
import { branchesOf, seriesSource } from "@unibranch/edges";
import { exactInput, isWild, mapLeaves } from "@unibranch/edges/internal";
import { factorLocally } from "@unibranch/factor";
import { factorPolynomial } from "@unibranch/fields";
import { type LazyPolynomial, vectorsOf } from "@unibranch/poly";
import { conductor, groupBranches, multiplicityRuns, puiseuxPairs } from "./branches.ts";
import { canonicalKey, type EggersWallLimb, eggersWall, inGenericCoordinates, intersectionMatrix } from "./tree.ts";

/** Alike branches of a germ. */
export interface GermBranches {
  readonly count: number;
  /** In generic coordinates. Like `puiseuxPairs`, it is left out if the characteristic divides the multiplicity. */
  readonly characteristic?: readonly number[];
  readonly puiseuxPairs?: readonly (readonly [number, number])[];
  /** The minimal generators. */
  readonly semigroup: readonly number[];
  readonly conductor: number;
  /** Up to its first 1. It is left out if it is longer than 100,000. */
  readonly multiplicitySequence?: readonly number[];
  /** For one branch of the group, [multiplicity, times] over all the other branches. */
  readonly intersections: readonly (readonly [number, number])[];
}

/** The equisingularity invariants, which are those over the algebraic closure, and irreducibility over K. */
export interface Germ {
  readonly multiplicity: number;
  readonly delta: number;
  /** Where 2δ = μ + r − 1 is a theorem: in characteristic 0, or above 2δ + multiplicity. */
  readonly milnor?: number;
  /** In K[[x, y]]. */
  readonly irreducible: boolean;
  readonly branches: readonly GermBranches[];
  /** In the order of `branches`. It is left out beyond 200 branches. */
  readonly intersectionMatrix?: readonly (readonly (number | null)[])[];
  /** The Eggers–Wall tree with respect to a generic line. */
  readonly tree: EggersWallLimb;
  /** Equal for two germs exactly when they are equisingular. */
  readonly key: string;
  /** The name of a simple singularity, in characteristic 0 or above 5. */
  readonly type?: string;
}

const LONGEST_SEQUENCE = 100_000;
const LARGEST_MATRIX = 200;

/**
 * The germ of F = 0 at the origin. F may be divisible by x, and may have repeated factors away from the origin.
 * @throws InputError if F does not vanish there.
 * @throws RepeatedFactorError if a repeated factor does.
 */
export function germAtOrigin<E>(F: LazyPolynomial<E>, context: Context): Germ {
  using _ = enter({ lazy: F, context });
  const K = F.field;
  const source = seriesSource(F);
  const exact = exactInput(F, true);
  const { content, tree, branches: factors } = factorLocally({ ...source, exact }, context, { roots: "positive" });
  if (content > 1) throw new RepeatedFactorError("the polynomial has a repeated factor");
  if (content + factors.length === 0) throw new InputError("the point is not on the curve");

  let leaves = 0;
  const roots = {
    contact: tree.contact,
    limbs: tree.limbs.map((limb) => ({ ...limb, tree: mapLeaves(limb.tree, () => ++leaves) })),
  };
  const generic = inGenericCoordinates(roots, content === 1 ? { leaf: 0 } : undefined);
  const groups = groupBranches(branchesOf(generic));
  const numbers = new Map(groups.flatMap((group, n) => group.leaves.map((leaf) => [leaf, n])));
  const root = eggersWall(generic, (leaf) => numbers.get(leaf) ?? 0, K.characteristic);

  const total = (of: (group: (typeof groups)[number]) => number): number =>
    safeInteger(groups.reduce((sum, group) => sum + group.count * of(group), 0));
  const [r, multiplicity] = [total(() => 1), total(({ e }) => e)];
  const twiceDelta = total((group) =>
    group.intersections.reduce((sum, [m, n]) => sum + m * n, conductor(group.characteristic)),
  );
  const milnor = twiceDelta - r + 1;
  const isAbove = (n: number): boolean => K.characteristic === 0n || K.characteristic > n;
  const type = isAbove(5) ? simpleType(multiplicity, milnor, root.node?.exponent !== "1") : undefined;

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
    irreducible: content + factors.length === 1,
    branches,
    ...(r <= LARGEST_MATRIX && { intersectionMatrix: intersectionMatrix(root) }),
    tree: root,
    key: canonicalKey(root),
    ...(type && { type }),
  };
}

/** Arnold's names. Among triple points with one tangent, only E6, E7 and E8 have 2δ − r + 1 under 10. */
function simpleType(multiplicity: number, milnor: number, oneTangent: boolean): string | undefined {
  if (multiplicity === 2) return `A${milnor}`;
  if (multiplicity !== 3) return undefined;
  if (!oneTangent) return `D${milnor}`;
  return milnor <= 8 ? `E${milnor}` : undefined;
}

/** The irreducible factors over K of the lowest form of F, whose degree is the multiplicity, if F is known that far. */
export function tangentCone<E>(
  F: LazyPolynomial<E>,
  multiplicity: number,
  context: Context,
): { readonly form: readonly Term<E>[]; readonly multiplicity: number }[] | undefined {
  using _ = enter({ lazy: F, context });
  const K = F.field;
  expectInteger("the multiplicity", multiplicity, 0);
  const { i, j, coefficients, precision } = F.terms(multiplicity + 1, context);
  const lowest = [...i.keys()].filter((t) => i[t] + j[t] === multiplicity);
  if (precision <= multiplicity) return undefined;
  if (lowest.length === 0 || i.some((row, t) => row + j[t] < multiplicity)) {
    throw new InputError("the multiplicity must be the degree of the lowest form");
  }
  const [ys, xs] = [i[lowest[0]], j[lowest[lowest.length - 1]]];
  const rest = new Array<E>(multiplicity - ys - xs + 1).fill(K.zero);
  for (const t of lowest) rest[i[t] - ys] = vectorsOf(K).get(coefficients, t);
  const others = factorPolynomial(K, rest, context).map(({ factor, multiplicity }) => ({
    form: factor.map((c, i) => ({ i, j: factor.length - 1 - i, c })).filter(({ c }) => !K.isZero(c)),
    multiplicity,
  }));
  const axes = [
    { form: [{ i: 0, j: 1, c: K.one }], multiplicity: xs },
    { form: [{ i: 1, j: 0, c: K.one }], multiplicity: ys },
  ];
  return [...axes.filter((axis) => axis.multiplicity > 0), ...others];
}

/** The first invariant that tells two germs apart, as a clause; `undefined` if they are equisingular. */
export function firstDifference(a: Germ, b: Germ): string | undefined {
  for (const germ of [a, b]) expectShape("a germ, as germAtOrigin returns", germ, "branches", "key");
  const listed = (germ: Germ, of: (group: GermBranches) => string): string => {
    const counts = new Map<string, number>();
    for (const group of germ.branches) counts.set(of(group), (counts.get(of(group)) ?? 0) + group.count);
    return [...counts].map(([text, count]) => (count > 1 ? `${text} × ${count}` : text)).join(", ");
  };
  const meetings = ({ intersections }: GermBranches): string =>
    `{${intersections.map(([m, times]) => (times > 1 ? `${m} × ${times}` : m)).join(", ")}}`;
  const invariants: [string, (germ: Germ) => string | number][] = [
    ["multiplicities", (germ) => germ.multiplicity],
    ["numbers of branches", (germ) => germ.branches.reduce((sum, { count }) => sum + count, 0)],
    ["δ-invariants", (germ) => germ.delta],
    ["semigroups of the branches", (germ) => listed(germ, ({ semigroup }) => `⟨${semigroup.join(", ")}⟩`)],
    [
      "intersection multiplicities of the branches",
      (germ) => listed(germ, (group) => `⟨${group.semigroup.join(", ")}⟩ ${meetings(group)}`),
    ],
    ["Eggers–Wall trees", (germ) => germ.key],
  ];
  const found = invariants.find(([, of]) => of(a) !== of(b));
  return found && `the ${found[0]} differ: ${found[1](a)} against ${found[1](b)}`;
}
