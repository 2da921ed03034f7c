/** Exact arithmetic on slopes and valuations, which are safe integers. */
import { LimitError } from "./errors.ts";
import type { Slope } from "./valued.ts";

/** The slope whose cuts are precisions "modulo π^below". */
export const FLAT: Slope = { q: 1, m: 0 };

/** @throws LimitError unless n is an integer that a JSON number holds exactly. */
export function safeInteger(n: number | bigint): number {
  if (Number.isSafeInteger(Number(n))) return Number(n);
  throw new LimitError("a valuation or count would pass the limit of 2^53");
}

/** ⌊a·b/c⌋ for integers with c > 0, exact even where a·b is not a safe integer. */
export function floorOfRatio(a: number, b: number, c: number): number {
  if (Math.abs(a * b) < 2 ** 52) return Math.floor((a * b) / c) + 0;
  const [n, d] = [BigInt(a) * BigInt(b), BigInt(c)];
  return safeInteger((n < 0n ? n - d + 1n : n) / d);
}

/** ⌈a·b/c⌉, likewise. */
export function ceilOfRatio(a: number, b: number, c: number): number {
  return 0 - floorOfRatio(-a, b, c);
}

/** The least j for which π^j·y^i has at least this weight. */
export function column({ q, m }: Slope, weight: number, i: number): number {
  return Math.ceil((weight - m * i) / q) + 0;
}
