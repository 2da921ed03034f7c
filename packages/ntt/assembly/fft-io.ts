// Between residues modulo m < 2^30 and the real or imaginary parts of a transform, four coefficients at a time.

/** Adding it rounds a double below 2^51 to an integer, and leaves that integer's low bits in the mantissa. */
const ROUNDER: f64 = 6755399441055744.0;

/**
 * Reads `count` residues, centres them, and writes them whole (digit 0), or their balanced low (1) or high (2) digit in
 * base 2^shift. Then pads with zeros up to `room`. Returns the sum of the squares of what it wrote.
 */
export function fftLoad(at: usize, source: usize, count: usize, room: usize, m: i32, digit: i32, shift: i32): f64 {
  const modulus = i32x4.splat(m), half = i32x4.splat(m >> 1), bias = i32x4.splat(1 << (shift - 1));
  const zero = f64x2.splat(0);
  const stop = at + 16 * room;
  let lowSquares = zero, highSquares = zero;
  v128.store(source + 4 * count, zero);
  for (const end = source + 4 * count; source < end; source += 16, at += 64) {
    let x = v128.load(source);
    x = i32x4.sub(x, v128.and(i32x4.gt_s(x, half), modulus));
    if (digit) {
      const top = i32x4.shr_s(i32x4.add(x, bias), shift);
      x = digit == 2 ? top : i32x4.sub(x, i32x4.shl(top, shift));
    }
    const low = f64x2.convert_low_i32x4_s(x), high = f64x2.convert_low_i32x4_s(v128.shuffle<i32>(x, x, 2, 3, 2, 3));
    v128.store(at, low);
    v128.store(at, high, 32);
    lowSquares = f64x2.add(lowSquares, f64x2.mul(low, low));
    highSquares = f64x2.add(highSquares, f64x2.mul(high, high));
  }
  for (; at < stop; at += 64) {
    v128.store(at, zero);
    v128.store(at, zero, 32);
  }
  const squares = f64x2.add(lowSquares, highSquares);
  return f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1);
}

@inline function remainder(x: v128, m: v128, inverse: v128): v128 {
  return f64x2.add(f64x2.sub(x, f64x2.mul(f64x2.nearest(f64x2.mul(x, inverse)), m)), f64x2.splat(ROUNDER));
}

/**
 * Rounds `count` coefficients times `scale` to integers, adds `weight` times the residues already at `target`, and
 * stores the sums there, modulo m. The sums must be below 2^51. Returns the greatest distance that rounding covered.
 */
export function fftStore(target: usize, at: usize, count: usize, m: i32, scale: f64, weight: f64): f64 {
  const modulus = f64x2.splat(m), inverse = f64x2.splat(1.0 / m), wordModulus = i32x4.splat(m);
  const scales = f64x2.splat(scale), weights = f64x2.splat(weight);
  let worst = f64x2.splat(0);
  for (const end = target + 4 * count; target < end; target += 16, at += 64) {
    const x = f64x2.mul(v128.load(at), scales), y = f64x2.mul(v128.load(at, 32), scales);
    let low = f64x2.nearest(x), high = f64x2.nearest(y);
    worst = f64x2.pmax(worst, f64x2.pmax(f64x2.abs(f64x2.sub(x, low)), f64x2.abs(f64x2.sub(y, high))));
    if (weight != 0) {
      low = f64x2.add(low, f64x2.mul(weights, f64x2.convert_low_i32x4_s(v128.load64_zero(target))));
      high = f64x2.add(high, f64x2.mul(weights, f64x2.convert_low_i32x4_s(v128.load64_zero(target, 8))));
    }
    const r = v128.shuffle<i32>(remainder(low, modulus, inverse), remainder(high, modulus, inverse), 0, 2, 4, 6);
    v128.store(target, i32x4.min_u(r, i32x4.add(r, wordModulus)));
  }
  return max(f64x2.extract_lane(worst, 0), f64x2.extract_lane(worst, 1));
}
