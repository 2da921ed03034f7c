/** Which leaf of an Eggers–Wall tree a branch is, found from its semigroup and its intersections with the others. */
import { InternalError } from "@unibranch/core";
import type { EggersWallLimb } from "@unibranch/equising";

/** A group of alike branches, as results list them. */
export interface Group {
  readonly semigroup: readonly number[];
  readonly intersections: readonly (readonly [multiplicity: number, times: number])[];
}

/** A group, and a position among its leaves from the top of the tree. */
export type Place = readonly [group: number, member: number];

/** Beyond this many branches, the members of a group are not told apart. */
const MOST_APART = 8;

interface Leaf {
  readonly group: number;
  readonly index: number;
  /** From the root: the contact at each node, and which limb is taken there. */
  readonly way: readonly (readonly [contact: number, limb: number])[];
}

function leavesOf(root: EggersWallLimb): Leaf[] {
  const leaves: Leaf[] = [];
  const pending = [{ limb: root, way: [] as Leaf["way"] }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { limb, way } = next;
    if (limb.node === undefined) {
      leaves.push({ group: limb.branch ?? 0, index: limb.index, way });
      continue;
    }
    if (limb.node.exact === undefined) throw new InternalError("a copy of a tree has lost its exact contacts");
    const { numerator, denominator } = limb.node.exact.contact;
    const contact = Number(numerator) / Number(denominator);
    const limbs = limb.node.limbs.flatMap((one) => new Array<EggersWallLimb>(one.count).fill(one));
    pending.push(...limbs.map((one, n) => ({ limb: one, way: [...way, [contact, n] as const] })).reverse());
  }
  return leaves;
}

const meeting = (a: Leaf, b: Leaf): number =>
  Math.round(a.index * b.index * (a.way.find(([, limb], n) => limb !== b.way[n][1])?.[0] ?? 0));

/** `fits` says whether a branch has the shape of a group. A branch that fits none has no place. */
export function placesOf<G extends Group>(
  meets: readonly (readonly number[])[],
  fits: (branch: number, group: G) => boolean,
  tree: EggersWallLimb,
  groups: readonly G[],
): (Place | undefined)[] {
  const listed = (values: readonly number[]): string => `${values.filter((m) => m > 0).sort((a, b) => a - b)}`;
  const keys = groups.map(({ intersections }) =>
    listed(intersections.flatMap(([m, times]) => new Array(times).fill(m))),
  );
  const found = meets.map((row, n) => groups.findIndex((group, g) => fits(n, group) && keys[g] === listed(row)));
  const leaves = meets.length <= MOST_APART ? leavesOf(tree) : [];
  const extended = (chosen: readonly Leaf[]): readonly Leaf[] | undefined => {
    const n = chosen.length;
    if (n === meets.length) return chosen;
    for (const leaf of leaves) {
      if (leaf.group !== found[n] || chosen.some((other, k) => other === leaf || meeting(leaf, other) !== meets[n][k]))
        continue;
      const whole = extended([...chosen, leaf]);
      if (whole) return whole;
    }
    return undefined;
  };
  const chosen = extended([]);
  return found.map((group, n) => {
    if (group < 0 || (!chosen && leaves.length > 0)) return undefined;
    return [group, chosen ? leaves.filter((leaf) => leaf.group === group).indexOf(chosen[n]) : 0];
  });
}
