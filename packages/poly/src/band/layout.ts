/**
 * The band representation of K[[x]][y]. The nonzero terms x^j·y^i lie in a window: i < rows, low ≤ weight < high.
 * Within it, the coefficient of x^j·y^i is entry offset + i·step + j of a packed vector; entries outside it mean
 * nothing. That position is linear in (i, j), so a product of polynomials is one product of vectors (Kronecker
 * substitution), and slices, shifts and reversals are views that copy nothing.
 */
import type { Cut, Packed, Slope, Vectors } from "@unibranch/core";
import { column } from "@unibranch/core/internal";

export interface Window {
  readonly slope: Slope;
  readonly rows: number;
  readonly low: number;
  readonly high: number;
}

/** A polynomial over K[[x]], known to a cut. Only its `SeriesRing` reads the fields. */
export interface Band<E> extends Window, Cut {
  readonly data: Packed<E>;
  readonly offset: number;
  readonly step: number;
}

/** The least step at which the rows of a window do not overlap. */
export function stepFor({ slope, low, high }: Omit<Window, "rows">): number {
  return Math.ceil((high - low + slope.m) / slope.q);
}

/** The number of entries from the start of a window's first row to the end of its last. */
export function extent({ slope, rows, low, high }: Window, step: number): number {
  return (rows - 1) * step + column(slope, high, rows - 1) - column(slope, low, 0);
}

export function band<E>(window: Window, below: number, data: Packed<E>, offset: number, step: number): Band<E> {
  return { slope: window.slope, rows: window.rows, low: window.low, high: window.high, below, data, offset, step };
}

/** Calls `visit` on each nonzero row with its least and greatest exponents of x. */
export function forEachRow<E>(
  V: Vectors<E>,
  f: Band<E>,
  visit: (i: number, first: number, last: number) => void,
): void {
  for (let i = 0; i < f.rows; i++) {
    const origin = f.offset + i * f.step;
    const end = origin + column(f.slope, f.high, i);
    const first = V.firstNonzero(f.data, origin + column(f.slope, f.low, i), end);
    if (first < end) visit(i, first - origin, V.lastNonzero(f.data, first, end) - origin);
  }
}

/** The same polynomial in the smallest window, cut included. For zero, rows = 0 and low = high = below. */
export function tighten<E>(V: Vectors<E>, f: Band<E>): Band<E> {
  const { slope, below } = f;
  let [rows, low, high] = [0, below, -Infinity];
  if (f.low < Math.min(f.high, below)) {
    const known =
      f.high <= below ? f : band({ slope, rows: f.rows, low: f.low, high: below }, below, f.data, f.offset, f.step);
    forEachRow(V, known, (i, first, last) => {
      rows = i + 1;
      low = Math.min(low, slope.q * first + slope.m * i);
      high = Math.max(high, slope.q * last + slope.m * i + 1);
    });
  }
  return band({ slope, rows, low, high: Math.max(low, high) }, below, f.data, f.offset, f.step);
}

/** The terms of f within a window, of any slope, laid out with this step from the start of the window's first row. */
export function pack<E>(V: Vectors<E>, f: Band<E>, window: Window, step: number): Packed<E> {
  const rows = Math.min(f.rows, window.rows);
  const start = column(window.slope, window.low, 0);
  const runs: number[] = [];
  for (let i = 0; i < rows; i++) {
    const from = Math.max(column(f.slope, f.low, i), column(window.slope, window.low, i));
    const to = Math.min(column(f.slope, f.high, i), column(window.slope, window.high, i));
    if (from < to) runs.push(i * step + from - start, f.offset + i * f.step + from, to - from);
  }
  return V.gather(f.data, extent(window, step), runs);
}

/** The polynomial whose terms were laid out as `pack` does. */
export function unpack<E>(V: Vectors<E>, data: Packed<E>, window: Window, step: number, below: number): Band<E> {
  return tighten(V, band(window, below, data, -column(window.slope, window.low, 0), step));
}
