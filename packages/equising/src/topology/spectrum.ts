/**
 * The jumping numbers in (0, 1), which less 1 are the negative half of the spectrum.
 *
 * Let D be the total transform, and E the union of the divisors whose multiplicity times α is an integer. Then α − 1 is
 * in the spectrum {αD}·E − χ(O_E) times (Steenbrink). The inside of a chain adds nothing to that, so only the nodes count,
 * and of their neighbours only the multiplicities modulo their own.
 */
import { type Context, LimitError } from "@unibranch/core";
import { inverseModulo, type Rational, rational } from "@unibranch/fields";
import type { Rupture } from "./splice.ts";

const MOST_VALUES = 500_000;

/** [multiplicity, how many] for the divisors and branches that meet a node. The one towards the root comes first. */
function neighboursOf({ index, mass, multiplicity, slope, free, onward }: Rupture): [number, number][] {
  const [N, q] = [BigInt(multiplicity), slope.denominator];
  // The order of F is linear on each side of the node's ray, and a neighbour's ray has determinant ±1 with it.
  const inverse = q > 1n ? inverseModulo(slope.numerator, q) : 0n;
  const lower = (inverse * N - BigInt(mass / index)) / q;
  const upper = ((q - inverse) * N + BigInt((onward?.mass ?? 0) / index)) / q;
  const around = free.map((arm): [bigint, number] => [BigInt(arm.mass / arm.index), arm.count]);
  const residues = new Map<number, number>();
  for (const [order, count] of q > 1n ? [...around, [upper, 1] as const] : around) {
    residues.set(Number(order % N), (residues.get(Number(order % N)) ?? 0) + count);
  }
  return [[Number(((lower % N) + N) % N), 1], ...residues];
}

/**
 * With their multiplicities in the spectrum, increasing.
 * @throws LimitError, which gives the Milnor number, if the spectrum may be too long to list.
 */
export function jumpsOf(ruptures: readonly Rupture[], milnor: number, context: Context): [Rational, number][] {
  const candidates = ruptures.reduce((sum, { multiplicity }) => sum + multiplicity, 0);
  if (Math.min(milnor, 2 * candidates) > MOST_VALUES) {
    throw new LimitError(
      `the spectrum and the jumping numbers, since the spectrum has ${milnor} members, and at most ${MOST_VALUES} are listed`,
    );
  }
  // Fractions this small are equal exactly when their doubles are.
  const jumps = new Map<number, { s: number; N: number; times: number }>();
  for (const node of ruptures) {
    const [N, neighbours] = [node.multiplicity, neighboursOf(node)];
    for (let s = 1; s < N; s++) {
      if (s % 4096 === 1) context.checkpoint();
      let sum = -N;
      for (const [order, count] of neighbours) sum += count * ((s * order) % N);
      // The chain to the node before lies in E, and joins two of its components.
      if (!node.isFirst && (s * neighbours[0][0]) % N === 0) sum += N;
      if (sum === 0) continue;
      const jump = jumps.get(s / N) ?? { s, N, times: 0 };
      jump.times += (node.copies * sum) / N;
      jumps.set(s / N, jump);
    }
  }
  return [...jumps]
    .filter(([, { times }]) => times !== 0)
    .sort(([a], [b]) => a - b)
    .map(([, { s, N, times }]) => [rational(s, N), times]);
}
