/** The primes of the number-theoretic transform, and the Chinese remainder theorem for the first few of them. */

import { InternalError } from "@unibranch/core";
import { powerModulo } from "@unibranch/core/internal";

/** The largest primes below 2^30 that are 1 modulo 2^22. */
export const PRIMES: readonly number[] = [
  998244353, 985661441, 943718401, 935329793, 918552577, 897581057, 880803841, 754974721,
];
export const ROOT_ORDER: number = 2 ** 22;

/** An element of order `ROOT_ORDER` modulo p. */
export function rootOfUnity(p: number): number {
  let nonResidue = 2n;
  while (powerModulo(nonResidue, (p - 1) / 2, BigInt(p)) === 1n) nonResidue++;
  return Number(powerModulo(nonResidue, (p - 1) / ROOT_ORDER, BigInt(p)));
}

/** How many primes determine a signed sum of `terms` products, each at most 2^bits in size, with 1% to spare. */
export function primesNeeded(bits: number, terms: number): number {
  let missing = bits + Math.log2(2.02 * terms);
  for (let count = 1; count <= PRIMES.length; count++) {
    missing -= Math.log2(PRIMES[count - 1]);
    if (missing < 0) return count;
  }
  throw new InternalError("too few primes for an exact product");
}

/** An integer with residues r_i is Σ (r_i·inverses[i] mod p_i)·cofactors[i], modulo `product`. */
export interface Basis {
  readonly product: bigint;
  readonly cofactors: readonly bigint[];
  readonly inverses: readonly number[];
}

const bases: Basis[] = [];

export function basisOf(count: number): Basis {
  if (!bases[count]) {
    const primes = PRIMES.slice(0, count).map(BigInt);
    const product = primes.reduce((m, p) => m * p);
    const cofactors = primes.map((p) => product / p);
    const inverses = primes.map((p, i) => Number(powerModulo(cofactors[i] % p, Number(p) - 2, p)));
    bases[count] = { product, cofactors, inverses };
  }
  return bases[count];
}
