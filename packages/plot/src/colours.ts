/** One colour for a branch, in every picture of it. */
import type { Limb } from "./plottable.ts";
import { COLOURS, colourOf } from "./scene.ts";

/** Up to this many branches, each has its own arrow in a tree, and its own colour. */
export const MOST_APART = COLOURS.length;

/** Visits each limb that ends in a branch, with the number of branches that it stands for. */
function eachLeaf(limbs: readonly Limb[], visit: (leaf: Limb, count: number) => void): void {
  // A tree may be deeper than the stack.
  for (const pending = limbs.map((limb) => ({ limb, times: 1 })).reverse(); pending.length > 0; ) {
    const [{ limb, times }] = pending.splice(-1);
    if (limb.node === undefined) visit(limb, times * limb.count);
    for (const next of limb.node?.limbs.toReversed() ?? []) pending.push({ limb: next, times: times * limb.count });
  }
}

export function branchCount(limbs: readonly Limb[]): number {
  let total = 0;
  eachLeaf(limbs, (_, count) => {
    total += count;
  });
  return total;
}

/** The colour of a branch, from its group and its position in that, counted from the top of the tree. */
export type Palette = (group: number | undefined, member?: number) => string | undefined;

export function paletteOf(tree: Limb | undefined): Palette {
  // The resolution names only the group, so members that lie on unlike limbs share one colour.
  const groups = new Map<number | undefined, number>();
  eachLeaf(tree ? [tree] : [], ({ branch }, count) => groups.set(branch, groups.has(branch) ? 1 : count));
  const isApart = tree !== undefined && branchCount([tree]) <= MOST_APART;
  const ranges = new Map<number | undefined, { first: number; size: number }>();
  let first = 0;
  for (const [group, count] of groups) {
    const size = isApart ? count : 1;
    ranges.set(group, { first, size });
    first += size;
  }
  return (group, member = 0) => {
    const range = group === undefined ? undefined : ranges.get(group);
    return range && colourOf(range.first + (member % range.size));
  };
}

/** Gives the colours of the branches as they are met in a walk through the tree, or through the resolution. */
export function inTurn(palette: Palette): (group: number | undefined) => string | undefined {
  const met = new Map<number | undefined, number>();
  return (group) => {
    const member = met.get(group) ?? 0;
    met.set(group, member + 1);
    return palette(group, member);
  };
}
