import { isPrime } from "../primality.ts";

const primes: bigint[] = [];

/** The primes just below 2^31, in decreasing order. */
export function wordPrime(index: number): bigint {
  for (let p = primes.at(-1) ?? 2n ** 31n + 1n; primes.length <= index; ) {
    p -= 2n;
    if (isPrime(p)) primes.push(p);
  }
  return primes[index];
}
