/** The frame of a panel with two axes. */
import type { Formula } from "@unibranch/formula";
import { fitted, GREEK_LETTERS, math, plainOf, power } from "@unibranch/formula/internal";
import { widthOf } from "./measure.ts";
import { type Box, label, type Mark, PANEL_HEIGHT, PANEL_WIDTH, type Position, polyline, type Range } from "./scene.ts";

export const BOX = { left: 52, right: PANEL_WIDTH - 30, top: 22, bottom: PANEL_HEIGHT - 24 } as const;

export const SQUARE: Box = { ...BOX, bottom: BOX.top + BOX.right - BOX.left };

const TICK_SIZE = 11;
/** In pixels: the width that a tick may have, and the least space from one to the next on each axis. */
const [LONGEST_TICK, LEAST_ACROSS, LEAST_UP] = [50, 34, 27];

export const sizeOf = ([low, high]: Range): number => high - low;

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

/** Where the ticks would be too long, the axis shows the difference from a round number, and is named so. */
function offset(range: Range, name: Formula): { range: Range; name: Formula } {
  const isLong = ticks(range, 8, 0).some((tick) => widthOf(tickText(tick), TICK_SIZE) > LONGEST_TICK);
  const decade = 10 ** Math.ceil(Math.log10(sizeOf(range)));
  const shift = isLong ? Math.round((range[0] + range[1]) / 2 / decade) * decade : 0;
  if (shift === 0 || range[0] * range[1] <= 0) return { range, name };
  return {
    range: [range[0] - shift, range[1] - shift],
    name: math(name, shift > 0 ? " - " : " + ", decimal(Math.abs(shift), 14)),
  };
}

/** Requires ranges of positive length. Ticks are at least `least` apart. */
export function axes(xs: Range, ys: Range, names: readonly Formula[], { least = 0, box = BOX as Box } = {}): Axes {
  const { left, right, top, bottom } = box;
  const [first, second] = [xs, ys].map((range, n) => offset(range, fitted(names[n], 24)));
  const [x, y] = [first.name, second.name];
  const isBeside = plainOf(x).length <= 3 || GREEK_LETTERS.has(plainOf(x));
  const across = (x: number, range = first.range): number => left + ((x - range[0]) / sizeOf(range)) * (right - left);
  const up = (y: number, range = second.range): number => bottom - ((y - range[0]) / sizeOf(range)) * (bottom - top);
  const rule = (...ends: Position[]): Mark => polyline(ends, { opacity: 0.14, width: 0.75 });
  const isShort = ticks(first.range, 8, least).every((x) => plainOf(tickText(x)).length <= "-0.5".length);
  const apart = isShort ? LEAST_ACROSS : LONGEST_TICK + 5;
  // Axes with one scale get one step, so that the cells of the grid are square.
  const isEven = Math.abs(stretchOf([xs, ys], box) - 1) < 0.01;
  const frame = [
    ...ticks(first.range, (right - left) / apart, least).flatMap((x) => [
      rule([across(x), top], [across(x), bottom]),
      label([across(x), bottom + 16], tickText(x), TICK_SIZE, { anchor: "middle" }),
    ]),
    ...ticks(second.range, (bottom - top) / (isEven ? apart : LEAST_UP), least).flatMap((y) => [
      rule([left, up(y)], [right, up(y)]),
      label([left - 5, up(y) + 4], tickText(y), TICK_SIZE, { anchor: "end" }),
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
    label([left, top - 10], y, 14, plainOf(y).length <= 10 ? { anchor: "middle" } : {}),
  ];
  return { frame, foot: bottom + (isBeside ? 24 : 40), place: (x, y) => [across(x, xs), up(y, ys)] };
}

/** How many times longer a unit is drawn upwards than across. */
export function stretchOf([xs, ys]: readonly Range[], { left, right, top, bottom }: Box): number {
  return ((bottom - top) / sizeOf(ys)) * (sizeOf(xs) / (right - left));
}
