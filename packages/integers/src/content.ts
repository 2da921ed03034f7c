/** Lists of integers and of fractions, such as the coefficients of a polynomial: contents and common denominators. */
import { integerGcd, integerLcm } from "./euclid.ts";
import type { Rational } from "./fraction.ts";

/** The rationals numerators[k]/denominator. The denominator is positive. */
export interface Fractions {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** The gcd of `start` and the list. Most lists show at once, from their ends, that this is 1. */
export function contentOf(list: readonly bigint[], start = 0n): bigint {
  let g = start;
  for (let i = list.length - 1; i >= 0 && g !== 1n; i--) {
    if (list[i] !== 0n && (g === 0n || list[i] % g !== 0n)) g = integerGcd(g, list[i]);
  }
  return g;
}

/** A nonzero polynomial over its content, with a positive leading coefficient. */
export function primitivePart(f: readonly bigint[]): bigint[] {
  const divisor = f[f.length - 1] < 0n ? -contentOf(f) : contentOf(f);
  return f.map((c) => c / divisor);
}

function commonDenominator(list: readonly Rational[]): bigint {
  return list.reduce((d, c) => integerLcm(d, c.denominator), 1n);
}

function timesMultiple(list: readonly Rational[], multiple: bigint): bigint[] {
  return list.map((c) => (multiple === 1n ? c.numerator : c.numerator * (multiple / c.denominator)));
}

export function overOneDenominator(list: readonly Rational[]): Fractions {
  const denominator = commonDenominator(list);
  return { numerators: timesMultiple(list, denominator), denominator };
}

/** Cancels what the denominator shares with all the numerators. */
export function inLowestTerms(fractions: Fractions): Fractions {
  const { numerators, denominator } = fractions;
  const g = contentOf(numerators, denominator);
  return g === 1n
    ? fractions
    : { numerators: numerators.map((n) => (n === 0n ? n : n / g)), denominator: denominator / g };
}

/** The positive fraction by which the list is a multiple of coprime integers; 1 if all are zero. */
export function rationalContent(list: readonly Rational[]): Rational {
  return { numerator: contentOf(list.map((c) => c.numerator)) || 1n, denominator: commonDenominator(list) };
}

/** A table as `content` times one of coprime integers. */
export function primitiveRows(table: readonly (readonly Rational[])[]): { rows: bigint[][]; content: Rational } {
  const content = rationalContent(table.flat());
  const rows = table.map((row) => timesMultiple(row, content.denominator));
  return { rows: content.numerator === 1n ? rows : rows.map((row) => row.map((c) => c / content.numerator)), content };
}
