import type { Ball, Balls } from "./ball.ts";

/** How exact numbers are handed out, once their balls are tight enough. */
export interface Reading<T> {
  readonly digits: number;
  readonly zero: T;
  /** @throws TooWide if the ball of this nonzero number is not. */
  of(B: Balls, a: Ball): T;
}

export function asDecimals(digits: number): Reading<string> {
  return { digits, zero: "0", of: (B, a) => B.format(a, digits) };
}

export const AS_COMPLEX: Reading<readonly [re: number, im: number]> = {
  digits: 17,
  zero: [0, 0],
  of: (B, a) => B.toComplex(a),
};

/** A decimal, beside the floating-point number that it stands for. */
export interface Written {
  readonly text: string;
  readonly re: number;
  readonly im: number;
}

/** `unit` is the name of √−1. */
export function asWritten(digits: number, unit: string): Reading<Written> {
  return {
    digits,
    zero: { text: "0", re: 0, im: 0 },
    of(B, a) {
      const [re, im] = B.estimate(a);
      return { text: B.format(a, digits, unit), re, im };
    },
  };
}
