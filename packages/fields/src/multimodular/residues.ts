/** From fractions to residues, and back by rational reconstruction. */
import type { Context } from "@unibranch/core";
import type { Rational } from "../fraction.ts";
import { abs, bitLength, integerGcd, inverseModulo, mod, remainderBelow } from "../integers.ts";

/** A fraction is believed if it leaves this many bits of the modulus unused. */
const SPARE_BITS = 12;

/** @throws InputError if the denominator is not a unit. */
export function fractionModulo({ numerator, denominator }: Rational, n: bigint): bigint {
  return mod(denominator === 1n ? numerator : (numerator % n) * inverseModulo(denominator, n), n);
}

/** Small fractions with these residues. They tend to share denominators, so each starts from those found so far. */
export function reconstruct(residues: readonly bigint[], modulus: bigint, context: Context): Rational[] | undefined {
  const bound = 1n << BigInt((bitLength(modulus) - SPARE_BITS) >> 1);
  const fractions: Rational[] = [];
  let common = 1n;
  for (const residue of residues) {
    context.checkpoint();
    const [numerator, cofactor] = remainderBelow(residue * common, modulus, bound);
    common *= abs(cofactor);
    if (common > bound) return undefined;
    fractions.push({ numerator: cofactor < 0n ? -numerator : numerator, denominator: common });
  }
  return fractions.map(({ numerator, denominator }) => {
    const g = integerGcd(numerator, denominator);
    return { numerator: numerator / g, denominator: denominator / g };
  });
}
