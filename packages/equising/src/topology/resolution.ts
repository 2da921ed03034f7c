/**
 * The minimal embedded resolution, from the Eggers–Wall tree. Along a trunk of constant index the blow-ups are toric:
 * they are the Stern–Brocot ancestors of the slopes of its nodes, so Euclid's algorithm finds them.
 */
import { type Context, LimitError } from "@unibranch/core";
import { safeInteger } from "@unibranch/core/internal";
import type { Rational } from "@unibranch/fields";
import { type Arm, type Rupture, ruptureAt, rupturesOf } from "./splice.ts";

/** An exceptional divisor. */
export interface ResolutionVertex {
  /** The order of F along it. */
  readonly multiplicity: number;
  /** E·E, on the final surface. */
  readonly selfIntersection: number;
  /** The order of the relative canonical divisor along it. */
  readonly discrepancy: number;
  /** How many branches meet it. */
  readonly branches: number;
}

/** The point whose blow-up gave the vertex at the same position. */
export interface InfinitelyNearPoint {
  /** Of the strict transform. */
  readonly multiplicity: number;
  /** The divisors that it lies on, the latest first: none for the origin, one for a free point, two for a satellite. */
  readonly proximateTo: readonly number[];
  /** [group, count] for the branches that meet its divisor. A group is a position in the germ's `branches`. */
  readonly groups: readonly (readonly [number, number])[];
}

/** The blow-ups over the algebraic closure, each after those that it needs. */
export interface Resolution {
  /**
   * The dual graph. An edge is a pair of positions in `vertices`. Position 0 is the first blow-up, which the text
   * calls E1.
   */
  readonly resolution: {
    /** The exceptional divisors. */
    readonly vertices: readonly ResolutionVertex[];
    readonly edges: readonly (readonly [number, number])[];
  };
  /** The Enriques diagram: the centres of the same blow-ups, in the same order. */
  readonly infinitelyNear: readonly InfinitelyNearPoint[];
}

const MOST_VERTICES = 100_000;

/** The lengths of the runs, alternately up and down, of the way from 1 to a slope in the Stern–Brocot tree. */
function wayTo({ numerator, denominator }: Rational): bigint[] {
  const runs: bigint[] = [];
  for (let [a, b] = [numerator, denominator]; b > 0n; [a, b] = [b, a % b]) runs.push(a / b - (a % b === 0n ? 1n : 0n));
  return runs;
}

function commonAncestors(a: Rational, b: Rational): bigint {
  const [first, second] = [wayTo(a), wayTo(b)];
  let count = 1n;
  for (const [n, run] of first.entries()) {
    const other = second[n] ?? 0n;
    count += run < other ? run : other;
    if (run !== other) break;
  }
  return count;
}

/** The number of blow-ups, without making them. */
export function blowUpCount(root: Arm): bigint {
  let count = 0n;
  for (const { copies, slope, previousSlope } of rupturesOf(root)) {
    const shared = previousSlope ? commonAncestors(previousSlope, slope) : 0n;
    count += BigInt(copies) * (commonAncestors(slope, slope) - shared);
  }
  return count;
}

/** The branches that leave a trunk at one node. They meet the two axes at a point with multiplicities a and b. */
interface Bundle {
  readonly a: number;
  readonly b: number;
  readonly node: Rupture;
}

/** The point where two axes cross. An axis is an exceptional divisor, or else is absent from the total transform. */
interface Corner {
  readonly lower?: number;
  readonly upper?: number;
  readonly bundles: readonly Bundle[];
  /** The group of the branch that is the upper axis itself. */
  readonly axis?: number;
}

/** The first point of the trunk that begins with this arm. */
function cornerOf(first: Arm, parent?: Rupture, lower?: number): Corner {
  const bundles: Bundle[] = [];
  for (let [arm, before]: [Arm | undefined, Rupture | undefined] = [first, parent]; ; ) {
    const node: Rupture | undefined = arm && ruptureAt(arm, before);
    if (node === undefined) return { lower, bundles, axis: arm?.branch };
    const a = (node.mass - (node.onward?.mass ?? 0)) / node.index;
    bundles.push({ a, b: safeInteger((BigInt(a) * node.slope.numerator) / node.slope.denominator), node });
    [arm, before] = [node.onward, node];
  }
}

/** @throws LimitError, which gives their number, if the vertices are too many to list. */
export function resolve(root: Arm, context: Context): Resolution {
  const size = blowUpCount(root);
  if (size > MOST_VERTICES) {
    throw new LimitError(`the resolution has ${size} blow-ups, and at most ${MOST_VERTICES} are listed`);
  }
  const vertices: { -readonly [Key in keyof ResolutionVertex]: number }[] = [];
  const points: (InfinitelyNearPoint & { groups: [number, number][] })[] = [];
  const edges: [number, number][] = [];
  const attach = (vertex: number, group: number, count: number): void => {
    vertices[vertex].branches += count;
    points[vertex].groups.push([group, count]);
  };

  const pending = size > 0n ? [cornerOf(root)] : [];
  for (let corner = pending.pop(); corner !== undefined; corner = pending.pop()) {
    const { lower, upper, bundles, axis } = corner;
    const proximateTo = [lower, upper].filter((n) => n !== undefined).sort((m, n) => n - m);
    if (bundles.length === 0) {
      if (proximateTo.length === 2) edges.push([proximateTo[1], proximateTo[0]]);
      if (axis !== undefined) attach(proximateTo[0], axis, 1);
      continue;
    }
    context.checkpoint();
    const multiplicity = bundles.reduce((sum, { a, b }) => sum + Math.min(a, b), axis === undefined ? 0 : 1);
    const vertex = { multiplicity, selfIntersection: -1, discrepancy: 1, branches: 0 };
    for (const through of proximateTo.map((n) => vertices[n])) {
      vertex.multiplicity += through.multiplicity;
      vertex.discrepancy += through.discrepancy;
      through.selfIntersection--;
    }
    const made = vertices.push(vertex) - 1;
    points.push({ multiplicity, proximateTo, groups: [] });

    const reached = bundles.find(({ a, b }) => a === b)?.node;
    for (const arm of reached?.free ?? []) {
      if (arm.node === undefined) attach(made, arm.branch ?? 0, arm.count);
      else for (let copy = 0; copy < arm.count; copy++) pending.push(cornerOf(arm, reached, made));
    }
    const steeper = bundles.filter(({ a, b }) => a < b).map(({ a, b, node }) => ({ a, b: b - a, node }));
    const flatter = bundles.filter(({ a, b }) => a > b).map(({ a, b, node }) => ({ a: a - b, b, node }));
    pending.push({ lower: made, upper, bundles: steeper, axis }, { lower, upper: made, bundles: flatter });
  }
  return { resolution: { vertices, edges: edges.sort(([a, b], [c, d]) => a - c || b - d) }, infinitelyNear: points };
}
