/** Products of polynomials over Z: by the definition or by transforms, whichever a cost model expects to be faster. */

import { type Context, expectArguments } from "@unibranch/core";
import { activeContext, bitLength } from "@unibranch/core/internal";
import { exactProduct, type Operand } from "./exact.ts";
import { addSchoolbook } from "./schoolbook.ts";
import { checkWindow, DEFAULT_SETTINGS, type Settings } from "./window.ts";
import { checkIntegers, packSigned } from "./words.ts";

/** Measured nanoseconds: of one BigInt product and sum, and more for each word and each pair of words. */
const PAIR = { fixed: 35, word: 1.5, wordPair: 0.3 };
/** Of a product by transforms, and more for each coefficient and each word of the whole product. */
const TRANSFORM = { fixed: 6000, coefficient: 40, word: 110 };
/** So few products are not worth measuring first. */
const FEW_PAIRS = 16;
/** A coefficient stands out if the others have this many times fewer bits. */
const OUTLIER_RATIO = 4;

interface Measured {
  readonly values: readonly bigint[];
  readonly nonzero: number;
  readonly bits: number;
}

function measure(values: readonly bigint[]): Measured {
  let [least, greatest, nonzero] = [0n, 0n, 0];
  for (const value of values) {
    if (value === 0n) continue;
    nonzero++;
    if (value > greatest) greatest = value;
    else if (value < least) least = value;
  }
  return { values, nonzero, bits: bitLength(greatest > -least ? greatest : -least) };
}

/** Nanoseconds for `pairs` BigInt products and sums. */
export function schoolbookCost(pairs: number, aBits: number, bBits: number): number {
  return pairs * (PAIR.fixed + (PAIR.word * (aBits + bBits)) / 32 + (PAIR.wordPair * aBits * bBits) / 1024);
}

/** Nanoseconds for a product by transforms with `length` coefficients of `bits` bits. */
export function transformCost(length: number, bits: number): number {
  return TRANSFORM.fixed + length * (TRANSFORM.coefficient + (TRANSFORM.word * bits) / 32);
}

function pack({ values, bits }: Measured, context: Context): Operand {
  const words = Math.ceil((bits + 2) / 32);
  context.reserve(4 * words * values.length);
  return { data: packSigned(values, words), words, bits };
}

/** `multiplyIntegers`, with the choice of backend left open. */
export function multiplyIntegersWith(
  settings: Settings,
  a: readonly bigint[],
  b: readonly bigint[],
  from: number,
  to: number,
  context: Context,
): bigint[] {
  checkWindow(from, to);
  context.reserve(8 * (to - from));
  const zeros = (): bigint[] => new Array<bigint>(to - from).fill(0n);
  if (a.length * b.length <= FEW_PAIRS) return addSchoolbook(zeros(), a, b, from, context);
  const end = Math.min(to, a.length + b.length - 1);
  if (end <= from) return zeros();

  const u = measure(a.length > end ? a.slice(0, end) : a);
  const v = a === b ? u : measure(b.length > end ? b.slice(0, end) : b);
  const pairs = Math.min(u.nonzero * v.nonzero, (end - from) * Math.min(u.nonzero, v.nonzero));
  const byTransform = transformCost(u.values.length + v.values.length, u.bits + v.bits);
  if (schoolbookCost(pairs, u.bits, v.bits) <= byTransform) {
    context.reserve((Math.min(pairs, end - from) * (u.bits + v.bits)) / 8);
    return addSchoolbook(zeros(), u.values, v.values, from, context);
  }

  // A transform pads every coefficient to the widest, so a few huge ones are better multiplied apart.
  const [wide, narrow] = u.bits >= v.bits ? [u, v] : [v, u];
  if (wide.bits > 64 * OUTLIER_RATIO) {
    const high = 1n << BigInt(Math.floor(wide.bits / OUTLIER_RATIO));
    const low = -high;
    const outliers = wide.values.map((c) => (c > high || c < low ? c : 0n));
    const count = outliers.reduce((n, c) => (c === 0n ? n : n + 1), 0);
    const typical = narrow.bits > wide.bits / OUTLIER_RATIO ? averageBits(narrow) : narrow.bits;
    if (schoolbookCost(count * narrow.nonzero, wide.bits, typical) < byTransform / 3) {
      context.reserve((Math.min(count * narrow.nonzero, end - from) * (u.bits + v.bits)) / 8);
      const rest = wide.values.map((c, i) => (outliers[i] === 0n ? c : 0n));
      const sums = multiplyIntegersWith(settings, rest, narrow.values, from, to, context);
      return addSchoolbook(sums, outliers, narrow.values, from, context);
    }
  }

  const packed = pack(u, context);
  const product = exactProduct(packed, u === v ? packed : pack(v, context), true, from, end, settings, context);
  while (product.length < to - from) product.push(0n);
  return product;
}

/** An upper estimate of the mean size of the nonzero values. */
function averageBits({ values, nonzero, bits }: Measured): number {
  const small = Math.floor(bits / OUTLIER_RATIO ** 3);
  const high = 1n << BigInt(small);
  const low = -high;
  return small + (bits * values.reduce((n, c) => (c > high || c < low ? n + 1 : n), 0)) / nonzero;
}

/**
 * The coefficients `from` to `to` − 1 of the product of two polynomials over Z, padded with zeros.
 * No integer larger than a coefficient of the product is formed.
 *
 * Cost: quasi-linear in the length times the bits of the largest coefficient.
 *
 * @throws InputError unless 0 ≤ from ≤ to.
 * @example
 * ```ts
 * import { Context } from "@unibranch/core";
 * import { multiplyIntegers } from "@unibranch/ntt";
 *
 * console.log(multiplyIntegers([1n, 2n], [3n, 4n], 0, 3, new Context()).join()); // 3,10,8
 * ```
 */
export function multiplyIntegers(
  a: readonly bigint[],
  b: readonly bigint[],
  from: number,
  to: number,
  context: Context = activeContext(),
): bigint[] {
  expectArguments({ context });
  checkIntegers(a);
  checkIntegers(b);
  return multiplyIntegersWith(DEFAULT_SETTINGS, a, b, from, to, context);
}
