/** The arithmetic of BigInt that JavaScript lacks. */

export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

/** a modulo a positive n, in [0, n). */
export function mod(a: bigint, n: bigint): bigint {
  const r = a % n;
  return r < 0n ? r + n : r;
}

/** The number of bits of |a|. */
export function bitLength(a: bigint): number {
  const hex = abs(a).toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}
