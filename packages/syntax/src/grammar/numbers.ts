/** Numerals, read exactly. */
import { type Rational, rational } from "@unibranch/fields";
import { checkLimit } from "../limits.ts";

const BITS_PER_DIGIT = Math.log2(10);

export function readInteger(digits: string): bigint {
  checkLimit("bits", digits.length * BITS_PER_DIGIT);
  return BigInt(digits);
}

/** whole.fraction × 10^exponent. */
export function readDecimal(whole: string, fraction: string, exponent: number): Rational {
  const [digits, scale] = [readInteger(whole + fraction), exponent - fraction.length];
  if (scale === 0) return { numerator: digits, denominator: 1n };
  checkLimit("bits", Math.abs(scale) * BITS_PER_DIGIT);
  const shift = 10n ** BigInt(Math.abs(scale));
  return scale > 0 ? rational(digits * shift) : rational(digits, shift);
}
