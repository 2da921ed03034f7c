/** A window that holds every bounded piece of a real curve whole, and a part of every other. */
import type { Context } from "@unibranch/core";
import { BITS, outOfScale, toFixed, toNumber } from "@unibranch/numeric/internal";
import { fibreAt, type Meeting, NEAR, type Range, type Sweep, stripsOf } from "./sweep.ts";

/** On each side, as a part of what must be shown. */
const MARGIN = 0.25;
/** The two axes have one scale, unless one would have to grow more than this for it, and the curve would be a sliver. */
const MOST_STRETCH = 12;
/** Doubles cannot draw a window that is narrower than this, relative to its place. */
const RESOLUTION = 1e-9;
/** What is smaller than this is the error of a point that was found by its neighbours. */
const NOISE = 1e-24;

const hull = (values: readonly number[]): Range =>
  values.length === 0 ? [0, 0] : [Math.min(...values), Math.max(...values)];
const sizeOf = ([low, high]: Range): number => high - low;
const resized = ([low, high]: Range, size: number): Range => [(low + high - size) / 2, (low + high + size) / 2];
const leastSize = ([low, high]: Range): number => Math.max(NOISE, RESOLUTION * Math.max(-low, high));

function framed(hulls: readonly Range[]): Range[] {
  const largest = Math.max(...hulls.map((range) => (sizeOf(range) > leastSize(range) ? sizeOf(range) : 0))) || 2;
  return hulls.map((range) => {
    const isPoint = sizeOf(range) <= Math.max(leastSize(range), RESOLUTION * largest);
    return resized(range, (1 + 2 * MARGIN) * (isPoint ? Math.max(largest, leastSize(range)) : sizeOf(range)));
  });
}

function evened(ranges: Range[]): Range[] {
  const [least, most] = hull(ranges.map(sizeOf));
  return most > MOST_STRETCH * least ? ranges : ranges.map((range) => resized(range, most));
}

/** The exact values, and each height that surely is another one. Else its error would be taken for the curve's size. */
export function withEstimates(exact: readonly number[], meetings: readonly Meeting[]): number[] {
  const kept = exact.map((y) => ({ y, error: 0 }));
  for (const one of meetings.toSorted((a, b) => a.error - b.error))
    if (kept.every(({ y, error }) => Math.abs(one.y - y) > one.error + error)) kept.push(one);
  return kept.map(({ y }) => y);
}

/** `xs` and `ys` must be shown: those of the singular points, the turning points, and the lines parallel to an axis. */
export function windowOf(sweep: Sweep, xs: readonly number[], ys: readonly number[], context: Context): Range[] {
  if (![...xs, ...ys].every((value) => Math.abs(value) < 1e100)) throw outOfScale();
  const [across, up] = framed([hull(xs), hull(ys)]);
  const cuts = sweep.critical.filter((c) => xs.some((x) => toFixed(x) === toFixed(toNumber(c))));
  // An arc that has no point of note, such as a line, may miss the window. So a height is taken from each.
  const passing = stripsOf(across, cuts).flatMap(([from, to]) => {
    const step = (to - from) >> NEAR;
    const places = [from + step, (from + to) / 2n + step, to - step];
    const [left, middle, right] = places.map((x) => fibreAt(sweep, x, BITS / 2, context).map(toNumber));
    return middle.map((y, n) => {
      const [low, high] = hull([left[n] ?? y, y, right[n] ?? y]);
      return low > up[1] || high < up[0] ? y : Math.max(up[0], Math.min(up[1], y));
    });
  });
  if (!passing.every((value) => Math.abs(value) < 1e100)) throw outOfScale();
  return evened([
    across,
    passing.every((y) => up[0] <= y && y <= up[1]) ? up : framed([hull(xs), hull([...ys, ...passing])])[1],
  ]);
}

/** One that holds all of these. */
export function commonWindow(windows: readonly (readonly Range[])[]): Range[] {
  return evened([0, 1].map((axis) => hull(windows.flatMap((window) => window[axis]))));
}
