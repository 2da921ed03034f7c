// Products by a short operand, modulo m < 2^63, one multiple of the long operand at a time.

/** Adds c·source to target, given ⌊c·2^64/m⌋ for Shoup's product. All are 64-bit residues. */
export function addMultiple(target: usize, source: usize, count: usize, c: u64, quotient: u64, m: u64): void {
  const quotientLow = quotient & 0xffffffff, quotientHigh = quotient >> 32;
  for (const end = target + 8 * count; target < end; target += 8, source += 8) {
    const x = load<u64>(source), low = x & 0xffffffff, high = x >> 32;
    const first = high * quotientLow + ((low * quotientLow) >> 32);
    const second = low * quotientHigh + (first & 0xffffffff);
    let r = i64(x * c - (high * quotientHigh + (first >> 32) + (second >> 32)) * m - m);
    r += ((r >> 63) & m) + load<i64>(target) - m;
    store<i64>(target, r + ((r >> 63) & m));
  }
}
