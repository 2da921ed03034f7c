/** Integers of a known size from their images modulo word primes. The bound is the proof, so nothing is checked. */
import type { Context } from "@unibranch/core";
import { mod, wordPrime } from "@unibranch/integers/internal";
import { joined } from "./residues.ts";

/** The integers below 2^bits in absolute value of which `image` gives residues, as many for every prime. */
export function integersFromImages(bits: number, image: (p: bigint) => Int32Array, context: Context): bigint[] {
  // One bit is for the sign, and one for the rounding of the logarithms.
  let count = 0;
  for (let left = bits + 2; left > 0; left -= Math.log2(Number(wordPrime(count++)))) context.checkpoint();
  const [residues, modulus] = joined(0, count, (k) => [Array.from(image(wordPrime(k)), BigInt), wordPrime(k)], context);
  const half = modulus >> 1n;
  return residues.map((r) => mod(r + half, modulus) - half);
}
