/** From fractions to residues, and back by rational reconstruction. */
import type { Context } from "@unibranch/core";
import { inverseModulo, type Rational } from "@unibranch/integers";
import { abs, bitLength, reducer, remainderBelow } from "@unibranch/integers/internal";

/** A fraction is believed if it leaves this many bits of the modulus unused. */
const SPARE_BITS = 12;

export type Residues = readonly [residues: readonly bigint[], modulus: bigint];

/** The Chinese remainder theorem on a balanced tree, so that long products are few. The results may be negative. */
export function joined(from: number, to: number, part: (index: number) => Residues, context: Context): Residues {
  if (to - from === 1) return part(from);
  const middle = (from + to) >> 1;
  const [[left, m], [right, n]] = [joined(from, middle, part, context), joined(middle, to, part, context)];
  const inverse = inverseModulo(m, n);
  const residues = left.map((r, i) => {
    context.checkpoint();
    return r + m * (((right[i] - r) * inverse) % n);
  });
  return [residues, m * n];
}

/** Small fractions with these residues. They tend to share denominators, so each starts from those found so far. */
export function reconstruct(residues: readonly bigint[], modulus: bigint, context: Context): Rational[] | undefined {
  const bound = 1n << BigInt((bitLength(modulus) - SPARE_BITS) >> 1);
  if (bound === 0n) return undefined;
  const fractions: Rational[] = [];
  let common = 1n;
  for (const residue of residues) {
    context.checkpoint();
    const [numerator, cofactor] = remainderBelow(residue * common, modulus, bound);
    common *= abs(cofactor);
    if (common > bound) return undefined;
    fractions.push({ numerator: cofactor < 0n ? -numerator : numerator, denominator: common });
  }
  const numerators = fractions.map(({ numerator, denominator }) => numerator * (common / denominator));
  return numerators.map(reducer(numerators, common));
}
