/** Euclid's algorithm, and what follows from it: gcds, inverses and short remainders. */
import { InputError } from "@unibranch/core";
import { abs, bitLength, mod } from "./arithmetic.ts";
import { NotAUnit } from "./not-a-unit.ts";

/** The leading bits on which Lehmer's method simulates Euclid; sums of two of them stay exact in a double. */
const LEHMER_BITS = 50;
const WORD = 2n ** 32n;
const SAFE = 2n ** 53n - 1n;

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

/** The nonnegative gcd of two safe integers. */
export function numberGcd(a: number, b: number): number {
  let u = Math.abs(a);
  let v = Math.abs(b);
  while (v !== 0) {
    const rest = u - Math.floor(u / v) * v;
    u = v;
    v = rest;
  }
  return u;
}

/** Of positive safe integers. */
export function numberLcm(a: number, b: number): number {
  return a * (b / numberGcd(a, b));
}

/** The gcd of a list of safe integers; 0 if there is none. */
export function commonDivisor(numbers: readonly number[]): number {
  return numbers.reduce(numberGcd, 0);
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
  if (a <= SAFE && b <= SAFE) return BigInt(numberGcd(Number(a), Number(b)));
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
  if (g !== 1n) throw new NotAUnit(`division by ${a}, which is not a unit modulo ${n}`);
  return mod(s, n);
}
