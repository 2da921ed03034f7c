/** The classical invariants of one branch, and the grouping of alike branches. */
import { expectArguments } from "@unibranch/core";
import { expectInteger, expectShape, safeInteger } from "@unibranch/core/internal";
import type { Branches } from "@unibranch/edges";
import { branchDiscriminant } from "@unibranch/edges/internal";
import { numberGcd } from "@unibranch/integers/internal";

/** Branches with the same semigroup and the same intersection multiplicities with the rest. */
export interface BranchGroup<L> extends Omit<Branches<L>, "leaf"> {
  readonly leaves: readonly L[];
}

function compareLists(a: readonly number[], b: readonly number[]): number {
  const n = a.findIndex((value, i) => value !== b[i]);
  return n < 0 || n >= b.length ? a.length - b.length : a[n] - b[n];
}

/** Merges alike branches, and sorts the groups. A polynomial is *balanced* exactly when there is one group. */
export function groupBranches<L>(branches: readonly Branches<L>[]): BranchGroup<L>[] {
  expectArguments({ list: [branches] });
  const groups = new Map<string, Omit<Branches<L>, "leaf" | "count"> & { count: number; leaves: L[] }>();
  for (const entry of branches) {
    expectShape("branches, as branchesOf returns", entry, "generators", "intersections");
    const { leaf, ...branch } = entry;
    const key = `${branch.generators};${branch.intersections}`;
    const group = groups.get(key) ?? { ...branch, count: 0, leaves: [] };
    group.count += branch.count;
    group.leaves.push(leaf);
    groups.set(key, group);
  }
  return [...groups.values()].sort(
    (a, b) => compareLists(a.generators, b.generators) || compareLists(a.intersections.flat(), b.intersections.flat()),
  );
}

/** The minimal generators of the semigroup, from those that go with the characteristic exponents in any coordinates. */
export function minimalGenerators(generators: readonly number[]): number[] {
  expectArguments({ list: [generators] });
  for (const n of generators) expectInteger("a generator", n, 1);
  const [e, first, ...rest] = generators;
  if (first === undefined || e < first) return [...generators];
  return e % first === 0 ? [first, ...rest] : [first, e, ...rest];
}

/** The least integer from which on the semigroup has no gap: twice the δ-invariant of the branch. */
export function conductor(characteristic: readonly number[]): number {
  return safeInteger(branchDiscriminant(characteristic) - characteristic[0] + 1);
}

/**
 * The multiplicities of the successive blow-ups, as runs [multiplicity, times], up to the first 1. They are the divisors
 * in Euclid's algorithm on the generic characteristic exponents (Enriques).
 */
export function multiplicityRuns(characteristic: readonly number[]): [number, number][] {
  const runs: [number, number][] = [];
  let common = characteristic[0];
  for (let k = 1; k < characteristic.length; k++) {
    let [a, b] = [characteristic[k] - (k === 1 ? 0 : characteristic[k - 1]), common];
    for (; b > 1; [a, b] = [b, a % b]) {
      const [last, times] = [runs.at(-1), Math.floor(a / b)];
      if (last?.[0] === b) last[1] += times;
      else if (times > 0) runs.push([b, times]);
    }
    common = a;
  }
  return [...runs, [1, 1]];
}

/** The pairs (m_k, n_k) with β_k/β_0 = m_k/(n_1⋯n_k) and gcd(m_k, n_k) = 1. */
export function puiseuxPairs(characteristic: readonly number[]): [number, number][] {
  let common = characteristic[0];
  return characteristic.slice(1).map((exponent) => {
    const previous = common;
    common = numberGcd(common, exponent);
    return [exponent / common, previous / common];
  });
}
