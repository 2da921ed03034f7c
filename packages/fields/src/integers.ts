/** The ring Z, and the arithmetic of BigInt that JavaScript lacks. */
import { InputError, packedVectors, type Ring, type Vectors } from "@unibranch/core";
import { multiplyIntegers } from "@unibranch/ntt";
import { arrayVectors } from "@unibranch/poly";

/** The leading bits on which Lehmer's method simulates Euclid; sums of two of them stay exact in a double. */
const LEHMER_BITS = 50;
const WORD = 2n ** 32n;
const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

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

/** Zeros are skipped, as every BigInt operation allocates and padding makes half of most vectors zero. */
function combine(a: readonly bigint[], b: readonly bigint[], subtract: boolean): bigint[] {
  const result = a.slice();
  while (result.length < b.length) result.push(0n);
  for (let i = 0; i < b.length; i++) if (b[i] !== 0n) result[i] = subtract ? result[i] - b[i] : result[i] + b[i];
  return result;
}

export const integerVectors: Vectors<bigint, readonly bigint[]> = {
  ...arrayVectors(elements),
  from(values) {
    if (!values.every((n) => typeof n === "bigint")) throw new InputError("an element of Z is a bigint, such as 1n");
    return values;
  },
  add: (a, b) => combine(a, b, false),
  sub: (a, b) => combine(a, b, true),
  scale: (v, c) => (c === 1n ? v : v.map((n) => (n === 0n ? n : n * c))),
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

/**
 * Euclid's algorithm on a ≥ b ≥ 0 until b < bound, by Lehmer's method: the quotients that the leading bits determine
 * are found in doubles and applied at once. Returns the last two remainders, each with its multiplier of the first b
 * modulo the first a, or with 0 if `cofactors` is false.
 */
function euclid(first: bigint, second: bigint, bound: bigint, cofactors: boolean): [bigint, bigint, bigint, bigint] {
  let a = first;
  let b = second;
  let s = 0n;
  let t = cofactors ? 1n : 0n;
  // A batch shortens the remainders by less than LEHMER_BITS, so that none passes the bound unseen.
  const cutoff = bound << BigInt(LEHMER_BITS + 2);
  let bits = 0;
  while (b >= cutoff) {
    const top = bits > LEHMER_BITS ? Number(a >> BigInt(bits - LEHMER_BITS)) : 0;
    bits = top === 0 ? bitLength(a) : bits - LEHMER_BITS + Math.floor(Math.log2(top)) + 1;
    const shift = BigInt(bits - LEHMER_BITS);
    let u = Number(a >> shift);
    let v = Number(b >> shift);
    let [A, B, C, D] = [1, 0, 0, 1];
    while (v + C !== 0 && v + D !== 0) {
      const quotient = Math.floor((u + A) / (v + C));
      if (quotient !== Math.floor((u + B) / (v + D))) break;
      const nextV = u - quotient * v;
      const nextC = A - quotient * C;
      const nextD = B - quotient * D;
      u = v;
      A = C;
      B = D;
      v = nextV;
      C = nextC;
      D = nextD;
    }
    if (B === 0) [a, b, s, t] = [b, a % b, t, cofactors ? s - (a / b) * t : t];
    else {
      const [w, x, y, z] = [BigInt(A), BigInt(B), BigInt(C), BigInt(D)];
      [a, b] = [w * a + x * b, y * a + z * b];
      if (cofactors) [s, t] = [w * s + x * t, y * s + z * t];
    }
  }
  while (b >= bound) {
    const rest = a % b;
    if (cofactors) [s, t] = [t, s - (a / b) * t];
    a = b;
    b = rest;
  }
  return [a, s, b, t];
}

/** The gcd of two words, and its multiplier of the second modulo the first. */
function wordEuclid(first: number, second: number): [bigint, bigint] {
  let [a, b, s, t] = [first, second, 0, 1];
  while (b !== 0) {
    const quotient = Math.floor(a / b);
    const rest = a - quotient * b;
    const next = s - quotient * t;
    a = b;
    b = rest;
    s = t;
    t = next;
  }
  return [BigInt(a), BigInt(s)];
}

/**
 * The nonnegative greatest common divisor.
 *
 * Cost: quadratic in the number of digits.
 */
export function integerGcd(x: bigint, y: bigint): bigint {
  if (typeof x !== "bigint" || typeof y !== "bigint") throw new InputError("expected two bigints");
  const a = abs(x);
  const b = abs(y);
  if (a === 1n || b === 1n) return 1n;
  if (a <= SAFE && b <= SAFE) {
    let u = Number(a);
    let v = Number(b);
    while (v !== 0) {
      const rest = u - Math.floor(u / v) * v;
      u = v;
      v = rest;
    }
    return BigInt(u);
  }
  // Denominators are often powers of two, whose gcd with anything is its lowest bit.
  if (b !== 0n && BigInt.asUintN(32, b) === 0n && (b & -b) === b) return (a | b) & -(a | b);
  return (a < b ? euclid(b, a, 1n, false) : euclid(a, b, 1n, false))[0];
}

/** The least common multiple of positive integers. It is quickest when b divides a, as in a running one. */
export function integerLcm(a: bigint, b: bigint): bigint {
  return b === 1n || a % b === 0n ? a : a * (b / integerGcd(a, b));
}

/** The first remainder r < bound in Euclid's algorithm on n and a, and t with r ≡ t·a modulo n. Requires bound ≥ 1. */
export function remainderBelow(a: bigint, n: bigint, bound: bigint): [r: bigint, t: bigint] {
  const [, , r, t] = euclid(n, mod(a, n), bound, true);
  return [r, t];
}

/**
 * The inverse of a modulo n, in [0, n).
 *
 * Cost: quadratic in the number of digits.
 *
 * @throws InputError unless n is positive, and a is a unit modulo n.
 */
export function inverseModulo(a: bigint, n: bigint): bigint {
  if (typeof a !== "bigint" || typeof n !== "bigint" || n < 1n)
    throw new InputError("expected a bigint and a positive modulus");
  const [g, s] = n <= WORD ? wordEuclid(Number(n), Number(mod(a, n))) : euclid(n, mod(a, n), 1n, true);
  if (g !== 1n) throw new InputError(`division by ${a}, which is not a unit modulo ${n}`);
  return mod(s, n);
}
