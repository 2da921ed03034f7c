/**
 * A real curve, swept by vertical lines. Between two critical values the real roots in y keep their number and their
 * order, so they are joined by rank, and no grid can step over a thin or a small piece.
 */
import type { Context } from "@unibranch/core";
import { abs } from "@unibranch/integers/internal";
import { BITS, dyadicValue, ONE, outOfScale, realRoots, toFixed, toNumber } from "@unibranch/numeric/internal";

export type Point = readonly [x: number, y: number];
export type Range = readonly [low: number, high: number];

export interface Sweep {
  /** The coprime square-free factors of the equation, by powers of y. None has a factor in x alone. */
  readonly factors: readonly (readonly (readonly bigint[])[])[];
  /** The real roots of its discriminant and its leading coefficient, in increasing order. */
  readonly critical: readonly bigint[];
}

/** All that is needed to draw a curve in any window. */
export interface Course {
  readonly sweep: Sweep;
  /** The x of each vertical line, and of each horizontal tangent. */
  readonly lines: readonly number[];
  readonly turns: readonly number[];
}

/** A fibre is taken this many halvings of a strip away from its critical end. */
export const NEAR = 40n;
/** In parts of the window: the longest step of an arc, and the gap that may be left at its end. */
const [STEP, GAP] = [1 / 120, 1 / 2000];

/** Factor by factor, since the roots of a product come close at each crossing, and are dear to tell apart. */
export function fibreAt({ factors }: Sweep, x: bigint, bits: number, context: Context): bigint[] {
  const roots = factors.flatMap((rows) => {
    const degree = Math.max(...rows.map(({ length }) => length - 1));
    const fibre = rows.map((row) => dyadicValue(row, x, BITS, degree));
    return realRoots(fibre, bits, context);
  });
  return roots.sort((a, b) => Number(a - b));
}

/** A point whose x is exact, and whose y is found from a nearby fibre. */
export interface Meeting {
  readonly x: number;
  readonly y: number;
  /** An estimate, from above, of the error in y. */
  readonly error: number;
}

/** The points at which two real roots are seen to meet. Those with a vertical tangent are among them. */
export function meetingPoints(sweep: Sweep, context: Context): Meeting[] {
  // No root arrives more slowly than the d-th root of the distance, which bounds the way left by the way just made.
  const slowest = 2 ** (-Number(NEAR / 2n) / sweep.factors.reduce((degree, rows) => degree + rows.length - 1, 0));
  const wayLeft = (2 * slowest) / (1 - slowest);
  return sweep.critical.flatMap((c, n, all) => {
    const room = [all[n - 1], all[n + 1]]
      .flatMap((other) => (other === undefined ? [] : [abs(other - c)]))
      .concat(ONE + abs(c))
      .sort((a, b) => Number(a - b))[0];
    if (room >> (2n * NEAR) === 0n) throw outOfScale();
    return [-room, room].flatMap((side) => {
      const [far, near] = [NEAR / 2n, NEAR].map((k) => fibreAt(sweep, c + (side >> k), BITS / 2, context));
      if (far.length !== near.length) throw outOfScale();
      return near.slice(1).flatMap((y, k): Meeting[] => {
        const escapes = 2n * abs(y) > 3n * abs(far[k + 1]) && abs(y - far[k + 1]) > ONE;
        const meets = 5n * (y - near[k]) < 3n * (far[k + 1] - far[k]);
        const error = wayLeft * toNumber(abs(y - far[k + 1]) + abs(near[k] - far[k]));
        return meets && !escapes ? [{ x: toNumber(c), y: toNumber((y + near[k]) / 2n), error }] : [];
      });
    });
  });
}

/** The intervals into which these places cut a range. */
export function stripsOf([low, high]: Range, cuts: readonly bigint[]): (readonly [bigint, bigint])[] {
  const [from, to] = [toFixed(low), toFixed(high)];
  const ends = [from, ...cuts.filter((x) => from < x && x < to), to];
  return ends.slice(1).map((end, n) => [ends[n], end] as const);
}

/**
 * The arcs over `xs`, cut off just outside `ys`. `turns` has the x of each horizontal tangent: between them an arc is
 * monotone, so it stays in the box of any two of its points.
 */
function arcsOf(sweep: Sweep, xs: Range, ys: Range, turns: readonly number[], context: Context): Point[][] {
  const [width, height] = [xs[1] - xs[0], ys[1] - ys[0]];
  const bits = Math.ceil(14 - Math.log2(height));
  const cut = (y: number): number => Math.max(ys[0] - height / 20, Math.min(ys[1] + height / 20, y));
  const sampleAt = (x: bigint) => ({ x, ys: fibreAt(sweep, x, bits, context).map(toNumber).map(cut) });
  type Sample = ReturnType<typeof sampleAt>;
  const moved = (a: Sample, b: Sample): number => {
    if (a.ys.length !== b.ys.length) throw outOfScale();
    return Math.max(0, ...a.ys.map((y, n) => Math.abs(y - b.ys[n]) / height));
  };
  // At a flat vertical tangent, as that of y^10 = x, the roots arrive late.
  const endAt = (x: bigint, side: bigint): Sample => {
    let [offset, last] = [side >> NEAR, sampleAt(x + (side >> (NEAR - 8n)))];
    for (; abs(offset) > 1n << 16n; offset >>= 8n) {
      const [before, next] = [last, sampleAt(x + offset)];
      last = next;
      if (moved(before, next) < GAP) break;
    }
    return last;
  };

  return stripsOf(xs, sweep.critical).flatMap(([from, to]) => {
    const samples = [endAt(from, to - from)];
    if (samples[0].ys.length === 0) return [];
    const pending = [endAt(to, from - to)];
    const inner = turns.map(toFixed).filter((x) => samples[0].x < x && x < pending[0].x);
    pending.push(...inner.sort((a, b) => Number(b - a)).map(sampleAt));
    while (pending.length > 0) {
      const [a, b] = [samples[samples.length - 1], pending[pending.length - 1]];
      const isLong = Math.max(moved(a, b), toNumber(b.x - a.x) / width) > STEP && b.x - a.x > 1n;
      if (isLong) pending.push(sampleAt((a.x + b.x) / 2n));
      else samples.push(...pending.splice(-1));
    }
    const arcs = samples[0].ys.map((_, n) => samples.map(({ x, ys }): Point => [toNumber(x), ys[n]]));
    return arcs.filter((arc) => arc.some(([, y]) => ys[0] <= y && y <= ys[1]));
  });
}

export function arcsIn({ sweep, lines, turns }: Course, [xs, ys]: readonly Range[], context: Context): Point[][] {
  const vertical = lines.filter((x) => xs[0] <= x && x <= xs[1]).map((x) => ys.map((y): Point => [x, y]));
  return [...arcsOf(sweep, xs, ys, turns, context), ...vertical];
}
