// The explicit Chinese remainder theorem. With M the product of the primes and y_i the scaled residues, the integer of
// least size is Σ y_i·(M/p_i) − q·M, where q is the integer nearest to Σ y_i/p_i. Doubles find q, since the caller
// leaves that sum at least 0.004 away from a half-integer. The residues for one prime lie `stride` bytes after those
// for the one before.

/** Adding it rounds a double below 2^51 to an integer, and leaves that integer's low bits in the mantissa. */
const ROUNDER: f64 = 6755399441055744.0;

@inline function round(x: f64): i64 {
  return reinterpret<i64>(x + ROUNDER) - reinterpret<i64>(ROUNDER);
}

/**
 * Writes `count` integers modulo m < 2^63. The constants have a row for each prime and a last one for −M: the double
 * 1/p_i (in the last row, the integer m), the double c/m, and the 64-bit multiplier c, reduced modulo m.
 * The quotient by m, below 2^35, is found in doubles to
 * within 0.51, so the remainder lies in (−m, m) and its low 64 bits determine it.
 */
export function crtModular(
  target: usize, at: usize, count: usize, stride: usize, primes: usize, constants: usize, words: usize,
): void {
  const last = constants + 24 * primes;
  const m = load<i64>(last);
  for (const end = at + 4 * count; at < end; at += 4, target += 4 * words) {
    let fractions = f64x2.splat(0);
    let sum: i64 = 0;
    for (let row = constants, residue = at; row < last; row += 24, residue += stride) {
      const y = f64x2.convert_low_i32x4_s(v128.load32_splat(residue));
      fractions = f64x2.add(fractions, f64x2.mul(y, v128.load(row)));
      sum += load<i64>(row, 16) * i64(load<u32>(residue));
    }
    const q = nearest(f64x2.extract_lane(fractions, 0));
    sum += round(q) * load<i64>(last, 16) - m * round(f64x2.extract_lane(fractions, 1) + q * load<f64>(last, 8));
    // With one word, the next result overwrites the high half.
    store<i64>(target, sum + ((sum >> 63) & m));
  }
}

/**
 * Writes `count` integers in two's complement. The constants are the doubles 1/p_i, then for each word of the result
 * that word of every M/p_i and of −M.
 */
export function crtExact(
  target: usize, at: usize, count: usize, stride: usize, primes: usize, constants: usize, words: usize,
): void {
  const columns = constants + 8 * primes;
  for (const end = at + 4 * count; at < end; at += 4) {
    let fraction: f64 = 0;
    for (let row = constants, residue = at; row < columns; row += 8, residue += stride) {
      fraction += f64(load<i32>(residue)) * load<f64>(row);
    }
    const q = u64(round(fraction));
    let carry: u64 = 0;
    for (let row = columns, stop = target + 4 * words; target < stop; target += 4, row += 4) {
      let low = carry;
      let high: u64 = 0;
      for (let residue = at, next = row + 4 * primes; row < next; row += 4, residue += stride) {
        const product = u64(load<u32>(residue)) * load<u32>(row);
        low += product & 0xffffffff;
        high += product >> 32;
      }
      low += q * load<u32>(row);
      store<u32>(target, u32(low));
      carry = high + (low >> 32);
    }
  }
}
