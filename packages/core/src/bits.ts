/** What both `ntt` and `integers` need of the binary digits of a BigInt. */
import type { Context } from "./context.ts";

/** The number of bits of |a|. */
export function bitLength(a: bigint): number {
  const hex = (a < 0n ? -a : a).toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** base^exponent modulo n, for a base and an exponent that are not negative. */
export function powerModulo(base: bigint, exponent: number | bigint, n: bigint, context?: Context): bigint {
  let x = 1n;
  for (const bit of exponent.toString(2)) {
    context?.checkpoint();
    x = (bit === "1" ? x * x * base : x * x) % n;
  }
  return x;
}
