/** Products by the definition, for operands that are short or sparse. */
import type { Context } from "@unibranch/core";

/** The most products of a word and a half-word whose sum, after one more such, is still exact in a double. */
export const MOST_TERMS = 31;

/** Modulo m < 2^32. Requires that no coefficient wanted be a sum of more than `MOST_TERMS` products. */
export function schoolbookWords(a: Uint32Array, b: Uint32Array, from: number, to: number, m: number): Uint32Array {
  const result = new Uint32Array(to - from);
  const end = Math.min(to, a.length + b.length - 1);
  // Floor of a quotient of integers below 2^53 is exact, and several times faster than `%` on doubles.
  for (let k = from; k < end; k++) {
    const last = Math.min(k, a.length - 1);
    let low = 0;
    if (m <= 2 ** 24) {
      for (let i = Math.max(0, k - b.length + 1); i <= last; i++) low += a[i] * b[k - i];
    } else {
      let high = 0;
      for (let i = Math.max(0, k - b.length + 1); i <= last; i++) {
        low += (a[i] & 0xffff) * b[k - i];
        high += (a[i] >>> 16) * b[k - i];
      }
      low += (high - Math.floor(high / m) * m) * 0x10000;
    }
    result[k - from] = low - Math.floor(low / m) * m;
  }
  return result;
}

/** Adds the coefficients of a·b from `from` on to `sums`, skipping zeros. */
export function addSchoolbook(
  sums: bigint[],
  a: readonly bigint[],
  b: readonly bigint[],
  from: number,
  context: Context,
): bigint[] {
  const nonzero: number[] = [];
  for (let j = 0; j < b.length; j++) if (b[j] !== 0n) nonzero.push(j);
  // The entries of b that take a[i] into the window are nonzero[first..end), a range that only moves down.
  let first = nonzero.length;
  let end = nonzero.length;
  for (let i = 0; i < a.length; i++) {
    const c = a[i];
    if (c === 0n) continue;
    while (first > 0 && i + nonzero[first - 1] >= from) first--;
    while (end > 0 && i + nonzero[end - 1] >= from + sums.length) end--;
    if (end - first > MOST_TERMS) context.checkpoint();
    for (let n = first; n < end; n++) sums[i + nonzero[n] - from] += c * b[nonzero[n]];
  }
  return sums;
}
