/** The frame of a panel with two axes. */
import type { Formula } from "@unibranch/formula";
import { fitted, GREEK_LETTERS, math, plainOf, power } from "@unibranch/formula/internal";
import { type Box, label, type Mark, PANEL_HEIGHT, PANEL_WIDTH, type Position, polyline } from "./scene.ts";

export type Range = readonly [low: number, high: number];

export const BOX = { left: 52, right: PANEL_WIDTH - 30, top: 22, bottom: PANEL_HEIGHT - 24 } as const;

const TICK_SIZE = 11;

/** The multiples of 1, 2 or 5 times a power of ten in a range: at most `most` + 1, and at least `least` apart. */
function ticks([low, high]: Range, most: number, least: number): number[] {
  const wanted = Math.max(least, (high - low) / most);
  const decade = 10 ** Math.floor(Math.log10(wanted));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= wanted) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, n) => (first + n) * step);
}

/** A double, with a power of ten where it is far from 1. */
export function decimal(value: number, digits: number): Formula {
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  if (exponent >= -3 && exponent < 5) return math(`${Number(value.toPrecision(digits))}`);
  return math(mantissa === 1 ? "" : mantissa === -1 ? "-" : `${mantissa}·`, power("10", `${exponent}`));
}

const tickText = (value: number): Formula => decimal(value, 10);

export interface Axes {
  /** The grid, the ticks and the names. */
  readonly frame: readonly Mark[];
  /** Where the ticks and the name under the box end. */
  readonly foot: number;
  place(x: number, y: number): Position;
}

/** Whether the ticks of a range, once it is moved by `shift`, would still be short enough to read. */
export function isReadable([low, high]: Range, shift: number): boolean {
  return Math.abs(shift) < 2000 * (high - low);
}

/** Requires ranges of positive length. Ticks are at least `least` apart. */
export function axes(xs: Range, ys: Range, names: readonly Formula[], { least = 0, box = BOX as Box } = {}): Axes {
  const { left, right, top, bottom } = box;
  const [x, y] = names.map((name) => fitted(name, 24));
  const isBeside = plainOf(x).length <= 3 || GREEK_LETTERS.has(plainOf(x));
  const across = (x: number): number => left + ((x - xs[0]) / (xs[1] - xs[0])) * (right - left);
  const up = (y: number): number => bottom - ((y - ys[0]) / (ys[1] - ys[0])) * (bottom - top);
  const rule = (...ends: Position[]): Mark => polyline(ends, { opacity: 0.14, width: 0.75 });
  const isShort = ticks(xs, 8, least).every((x) => plainOf(tickText(x)).length <= "-0.5".length);
  const frame = [
    ...ticks(xs, isShort ? 8 : 5, least).flatMap((x) => [
      rule([across(x), top], [across(x), bottom]),
      label([across(x), bottom + 16], tickText(x), TICK_SIZE, { anchor: "middle" }),
    ]),
    ...ticks(ys, 7, least).flatMap((y) => [
      rule([left, up(y)], [right, up(y)]),
      label([left - 7, up(y) + 4], tickText(y), TICK_SIZE, { anchor: "end" }),
    ]),
    polyline(
      [
        [left, top],
        [left, bottom],
        [right, bottom],
      ],
      { opacity: 0.7 },
    ),
    isBeside ? label([right + 7, bottom + 4], x, 14) : label([right, bottom + 32], x, 14, { anchor: "end" }),
    label([left, top - 8], y, 14, plainOf(y).length <= 10 ? { anchor: "middle" } : {}),
  ];
  return { frame, foot: bottom + (isBeside ? 24 : 40), place: (x, y) => [across(x), up(y)] };
}
