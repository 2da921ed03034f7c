/** Aberth's iteration in machine numbers. It proves nothing, and only spares the slow first rounds of the iteration on balls. */
import type { Context } from "@unibranch/core";
import { type Ball, type Balls, fixedToNumber } from "./ball.ts";

type Complex = readonly [re: number, im: number];

const ROUNDS = 60;
/** The bits after the point that pass between the two forms. */
const KEPT = 60n;

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const plus = ([a, b]: Complex, [c, d]: Complex, sign = 1): Complex => [a + sign * c, b + sign * d];
const inverse = ([a, b]: Complex): Complex => [a / (a * a + b * b), -b / (a * a + b * b)];

/** Better starting points, or the same if machine numbers do not tell the roots apart. */
export function improved(B: Balls, P: readonly Ball[], start: Ball[], context: Context): Ball[] {
  const toNumber = (n: bigint): number => fixedToNumber(n >> (B.bits - KEPT), Number(KEPT));
  const [f, z] = [P, start].map((list) => list.map(({ re, im }): Complex => [toNumber(re), toNumber(im)]));
  for (let round = 0; round < ROUNDS; round++) {
    context.checkpoint();
    let isSettled = true;
    for (const [i, at] of z.entries()) {
      let [value, slope]: Complex[] = [
        [0, 0],
        [0, 0],
      ];
      for (let k = f.length - 1; k >= 0; k--)
        [value, slope] = [plus(times(value, at), f[k]), plus(times(slope, at), value)];
      const repulsion = z.reduce<Complex>(
        (sum, other, j) => (j === i ? sum : plus(sum, inverse(plus(at, other, -1)))),
        [0, 0],
      );
      const step = times(value, inverse(plus(slope, times(value, repulsion), -1)));
      z[i] = plus(at, step, -1);
      isSettled &&= Math.hypot(...step) < 1e-9 * Math.hypot(...at) && Math.hypot(...at) > 1e-6;
    }
    if (!isSettled) continue;
    const fromNumber = (x: number): bigint => BigInt(Math.round(x * 2 ** Number(KEPT))) << (B.bits - KEPT);
    // Distinct nudges keep the points apart, and off the real line.
    return z.map(([re, im], i) => {
      const nudge = 1e-11 * Math.hypot(re, im);
      return { re: fromNumber(re + nudge * Math.cos(i + 1)), im: fromNumber(im + nudge * Math.sin(i + 1)), radius: 0n };
    });
  }
  return start;
}
