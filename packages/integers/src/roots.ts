import type { Rational } from "./fraction.ts";

/** The n-th root of a natural number, if that is an integer. */
export function integerRoot(a: bigint, n: number): bigint | undefined {
  if (a < 2n || n === 1) return a;
  const hex = a.toString(16);
  const dropped = Math.max(0, hex.length - 13);
  const log = (Math.log2(Number.parseInt(hex.slice(0, 13), 16)) + 4 * dropped) / n;
  const shift = Math.max(0, Math.floor(log) - 40);
  // Newton's iteration falls to the floor of the root from any start above it.
  let root = BigInt(Math.ceil(2 ** (log - shift) * (1 + 1e-6))) << BigInt(shift);
  const N = BigInt(n);
  for (;;) {
    const next = ((N - 1n) * root + a / root ** (N - 1n)) / N;
    if (next >= root) return root ** N === a ? root : undefined;
    root = next;
  }
}

/** The nonnegative n-th root of a rational number, if there is one in Q. */
export function rationalRoot(a: Rational, n: number): Rational | undefined {
  const numerator = a.numerator < 0n ? undefined : integerRoot(a.numerator, n);
  const denominator = numerator === undefined ? undefined : integerRoot(a.denominator, n);
  return numerator === undefined || denominator === undefined ? undefined : { numerator, denominator };
}
