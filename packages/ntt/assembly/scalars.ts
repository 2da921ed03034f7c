// The finite field that the dense kernels work in, and their one inner loop. An element takes a byte in a field of
// characteristic 2, two bytes as one more than its logarithm, four modulo a prime below 2^31, and eight below 2^63.
import { addMultiple } from "./short";

/** The bytes of an element. */
export let width: usize = 4;
/** The prime, or with logarithms the number of units. */
export let m: u64 = 0;
/** 2^64 modulo m, the quotient for Shoup's product by it, and −1/m modulo 2^64. */
let radix: u64 = 0, radixQuotient: u64 = 0, negatedInverse: u64 = 0;
/** For each byte, its products by the 16 low and 16 high nibbles, then the inverses. Or 1 + g^k, for each k. */
let table: usize = 0;

export function selectPrime(bytes: usize, prime: u64, r: u64, quotient: u64): void {
  width = bytes;
  m = prime;
  radix = r;
  radixQuotient = quotient;
  // Newton's iteration doubles the 3 bits that an odd number shares with its inverse.
  let inverse = prime;
  for (let i = 0; i < 5; i++) inverse *= 2 - prime * inverse;
  negatedInverse = 0 - inverse;
}

export function selectTable(address: usize): void {
  width = 1;
  table = address;
}

export function selectLogarithms(address: usize, units: u32): void {
  width = 2;
  table = address;
  m = units;
}

/** k modulo n, for −n ≤ k < n. */
@inline function wrap(k: i32, n: i32): i32 {
  return k + ((k >> 31) & n);
}

@inline export function element(at: usize): u64 {
  return width == 4 ? u64(load<u32>(at)) : width == 8 ? load<u64>(at) : width == 2 ? u64(load<u16>(at)) : u64(load<u8>(at));
}

@inline export function setElement(at: usize, c: u64): void {
  if (width == 4) store<u32>(at, u32(c));
  else if (width == 8) store<u64>(at, c);
  else if (width == 2) store<u16>(at, u16(c));
  else store<u8>(at, u8(c));
}

function shoup(x: u64, c: u64, quotient: u64): u64 {
  const low = x & 0xffffffff, high = x >> 32;
  const first = high * (quotient & 0xffffffff) + ((low * (quotient & 0xffffffff)) >> 32);
  const second = low * (quotient >> 32) + (first & 0xffffffff);
  const r = x * c - (high * (quotient >> 32) + (first >> 32) + (second >> 32)) * m;
  return r >= m ? r - m : r;
}

/** ⌊c·2^64/m⌋, by exact division once the remainder is known. */
@inline function wideQuotient(c: u64): u64 {
  return shoup(c, radix, radixQuotient) * negatedInverse;
}

/** Requires a, b ≠ 0. */
export function times(a: u64, b: u64): u64 {
  if (width == 2) return 1 + wrap(i32(a + b - m) - 2, i32(m));
  if (width == 4) return (a * b) % m;
  if (width == 8) return shoup(a, b, wideQuotient(b));
  const row = table + 32 * usize(a);
  return u64(load<u8>(row + usize(b & 15)) ^ load<u8>(row + usize(b >> 4), 16));
}

/** Requires a ≠ 0. */
@inline export function negate(a: u64): u64 {
  if (width == 2) return m & 1 ? a : times(a, 1 + m / 2);
  return width == 1 ? a : m - a;
}

/** Requires a ≠ 0. */
export function invert(a: u64): u64 {
  if (width == 1) return u64(load<u8>(table + usize(a), 8192));
  if (width == 2) return 1 + wrap(1 - i32(a), i32(m));
  let s: i64 = 0, t: i64 = 1;
  for (let b = m; a > 1; ) {
    const q = b / a, r = b - q * a, next = s - i64(q) * t;
    b = a;
    a = r;
    s = t;
    t = next;
  }
  return t < 0 ? t + m : t;
}

/** Adds four numbers below 2p to four residues. */
@inline function accumulate(target: usize, r: v128, p: v128): void {
  const sum = i32x4.add(i32x4.min_u(r, i32x4.sub(r, p)), v128.load(target));
  v128.store(target, i32x4.min_u(sum, i32x4.sub(sum, p)));
}

/** Adds c·source to target. It runs on to a whole vector, so 16 bytes of zeros must follow the source. */
export function addScaled(target: usize, source: usize, bytes: usize, c: u64): void {
  if (c == 0) return;
  const end = source + bytes;
  if (width == 4 && m < 1 << 15) {
    // Shoup's product in half-words, where it takes the fastest of the vector products.
    const p = i32x4.splat(u32(m)), w = i32x4.splat(u32(c)), wq = i32x4.splat((u32(c) << 15) / u32(m));
    for (; source < end; source += 16, target += 16) {
      const x = v128.load(source), q = i32x4.shr_u(i32x4.dot_i16x8_s(x, wq), 15);
      accumulate(target, i32x4.sub(i32x4.dot_i16x8_s(x, w), i32x4.dot_i16x8_s(q, p)), p);
    }
  } else if (width == 4) {
    const p = i32x4.splat(u32(m)), w = i32x4.splat(u32(c)), wq = i32x4.splat(u32((c << 32) / m));
    for (; source < end; source += 16, target += 16) {
      const x = v128.load(source);
      const q = v128.shuffle<u32>(i64x2.extmul_low_i32x4_u(x, wq), i64x2.extmul_high_i32x4_u(x, wq), 1, 3, 5, 7);
      accumulate(target, i32x4.sub(i32x4.mul(x, w), i32x4.mul(q, p)), p);
    }
  } else if (width == 8) {
    addMultiple(target, source, bytes >> 3, c, wideQuotient(c), m);
  } else if (width == 2) {
    const n = i32(m), shift = i32(c) - 2 - n, successors = table;
    for (; source < end; source += 2, target += 2) {
      const x = i32(load<u16>(source)), y = i32(load<u16>(target));
      if (x == 0) continue;
      // Zech: g^k + y = g^k·(1 + y/g^k).
      const k = wrap(x + shift, n), ratio = y == 0 ? 1 : i32(load<u16>(successors + 2 * wrap(y - 1 - k, n)));
      store<u16>(target, ratio == 0 ? 0 : 1 + wrap(k + ratio - 1 - n, n));
    }
  } else {
    const low = v128.load(table + 32 * usize(c)), high = v128.load(table + 32 * usize(c), 16), nibble = i8x16.splat(15);
    for (; source < end; source += 16, target += 16) {
      const x = v128.load(source), top = v128.and(i16x8.shr_u(x, 4), nibble);
      const product = v128.xor(i8x16.swizzle(low, v128.and(x, nibble)), i8x16.swizzle(high, top));
      v128.store(target, v128.xor(product, v128.load(target)));
    }
  }
}
