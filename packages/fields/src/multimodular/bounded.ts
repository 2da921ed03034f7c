/** Integers of a known size from their images modulo word primes. The bound is the proof, so nothing is checked. */
import type { Context } from "@unibranch/core";
import { inverseModulo, mod } from "../integers.ts";
import { wordPrime } from "./primes.ts";

/** The integers below 2^bits in absolute value of which `image` gives residues, as many for every prime. */
export function integersFromImages(bits: number, image: (p: bigint) => Int32Array, context: Context): bigint[] {
  /** The Chinese remainder theorem on a balanced tree, so that long products are few. */
  const join = (from: number, to: number): [residues: bigint[], modulus: bigint] => {
    if (to - from === 1) {
      const p = wordPrime(from);
      return [Array.from(image(p), BigInt), p];
    }
    const middle = (from + to) >> 1;
    const [[left, m], [right, n]] = [join(from, middle), join(middle, to)];
    const inverse = inverseModulo(m, n);
    const residues = left.map((r, i) => {
      context.checkpoint();
      return r + m * (((right[i] - r) * inverse) % n);
    });
    return [residues, m * n];
  };
  // One bit is for the sign, and one for the rounding of the logarithms.
  let count = 0;
  for (let left = bits + 2; left > 0; left -= Math.log2(Number(wordPrime(count++)))) context.checkpoint();
  const [residues, modulus] = join(0, count);
  const half = modulus >> 1n;
  return residues.map((r) => mod(r + half, modulus) - half);
}
