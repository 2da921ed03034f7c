/** The factors and branches of a fibre, as JSON. */
import type { Context, Field } from "@unibranch/core";
import { isWild } from "@unibranch/edges/internal";
import {
  type BranchGroup,
  type EggersWallLimb,
  eggersWall,
  groupBranches,
  minimalGenerators,
} from "@unibranch/equising";
import type { Problem } from "../problem.ts";
import { namingRepeatedFactor } from "../repeated.ts";

/** Alike factors over the algebraic closure. */
export interface FibreBranches {
  /** The number of branches in the group. */
  readonly count: number;
  /** [β₀, β₁, …], with respect to x. It is left out for a wildly ramified branch. */
  readonly characteristic?: readonly number[];
  /** The minimal generators of the semigroup. */
  readonly semigroup: readonly number[];
  /** For one branch of the group, [multiplicity, times] over all the other branches, zeros included. */
  readonly intersections: readonly (readonly [number, number])[];
}

export function describeGroup<E, L>(
  K: Field<E>,
  { count, e, characteristic, generators, intersections }: BranchGroup<L>,
): FibreBranches {
  return { count, ...(!isWild(K, e) && { characteristic }), semigroup: minimalGenerators(generators), intersections };
}

/** The branches of a square-free fibre over K[[x]], and their tree if there are any. */
export function describeBranches(
  problem: Problem,
  context: Context,
): { branches: FibreBranches[]; tree?: EggersWallLimb } {
  const K = problem.source.ring.residueField;
  const { branches, tree } = namingRepeatedFactor(problem, () => problem.factorisation(context), context);
  const groups = groupBranches(branches);
  const numbers = new Map(groups.flatMap((group, n) => group.leaves.map((leaf) => [leaf, n])));
  return {
    branches: groups.map((group) => describeGroup(K, group)),
    ...(groups.length > 0 && { tree: eggersWall(tree, (leaf) => numbers.get(leaf) ?? 0, K.characteristic) }),
  };
}

export function byDegrees(a: { e: number; f: number }, b: { e: number; f: number }): number {
  return a.e - b.e || a.f - b.f;
}

export function withDelta(discriminantValuation: number | undefined): { discriminantValuation?: number } {
  return discriminantValuation === undefined ? {} : { discriminantValuation };
}
