/** The ring Z, and the arithmetic of BigInt that JavaScript lacks. */
import { InputError, packedVectors, type Ring, type Vectors } from "@unibranch/core";
import { multiplyIntegers } from "@unibranch/ntt";
import { arrayVectors } from "@unibranch/poly";

/** The leading bits on which Lehmer's method simulates Euclid; sums of two of them stay exact in a double. */
const LEHMER_BITS = 50;
const LEHMER_CUTOFF = 1n << 64n;

const elements: Ring<bigint> = {
  characteristic: 0n,
  zero: 0n,
  one: 1n,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  negate: (a) => -a,
  mul: (a, b) => a * b,
  inverse(a) {
    if (a !== 1n && a !== -1n) throw new InputError(`${a} is not a unit of Z`);
    return a;
  },
  isZero: (a) => a === 0n,
  equals: (a, b) => a === b,
  fromInteger: (n) => n,
  random: (context) => BigInt((context.random() % 199) - 99),
  format: (a) => a.toString(),
};

export const integerVectors: Vectors<bigint, readonly bigint[]> = {
  ...arrayVectors(elements),
  convolve: multiplyIntegers,
};

/** The ring Z. */
export const integers: Ring<bigint> = { ...elements, vectors: packedVectors(integerVectors) };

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

/** The nonnegative greatest common divisor, by Lehmer's method. */
export function integerGcd(x: bigint, y: bigint): bigint {
  let [a, b] = [abs(x), abs(y)];
  if (a < b) [a, b] = [b, a];
  let bits = 0;
  while (b >= LEHMER_CUTOFF) {
    const top = bits > LEHMER_BITS ? a >> BigInt(bits - LEHMER_BITS) : 0n;
    bits = top === 0n ? bitLength(a) : bits - LEHMER_BITS + bitLength(top);
    const shift = BigInt(bits - LEHMER_BITS);
    let [u, v, A, B, C, D] = [Number(a >> shift), Number(b >> shift), 1, 0, 0, 1];
    while (v + C !== 0 && v + D !== 0) {
      const quotient = Math.floor((u + A) / (v + C));
      if (quotient !== Math.floor((u + B) / (v + D))) break;
      [u, v, A, B, C, D] = [v, u - quotient * v, C, D, A - quotient * C, B - quotient * D];
    }
    [a, b] = B === 0 ? [b, a % b] : [BigInt(A) * a + BigInt(B) * b, BigInt(C) * a + BigInt(D) * b];
  }
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** @throws InputError if a is not a unit modulo n. */
export function inverseModulo(a: bigint, n: bigint): bigint {
  let [r, s, u, v] = [n, mod(a, n), 0n, 1n];
  while (s !== 0n) {
    const quotient = r / s;
    [r, s, u, v] = [s, r - quotient * s, v, u - quotient * v];
  }
  if (r !== 1n) throw new InputError(`division by ${a}, which is not a unit modulo ${n}`);
  return mod(u, n);
}
