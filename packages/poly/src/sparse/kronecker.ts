/**
 * Products of sparse polynomials through one convolution.
 *
 * After dividing the exponents by their common strides, the terms of each factor lie in a strip
 * low ≤ j + slope·i ≤ high, and those of the product in the sum of the two strips. The map (i, j) ↦ width·i + j is
 * additive, and it is one to one on that sum once width − slope exceeds its height. The slope follows the lower ends
 * of the rows, so that the powers of y² − x³ fill a narrow band and not a rectangle.
 */
import type { Context, Vectors } from "@unibranch/core";
import { numberGcd } from "@unibranch/integers/internal";
import { Runs } from "./runs.ts";
import { isNonzero, range } from "./terms.ts";
import type { SparsePolynomial } from "./types.ts";

/** Exponents relative to the first term, over the strides. */
interface Grid {
  readonly i: Float64Array;
  readonly j: Float64Array;
}

/** A way to multiply, whose cost is known before anything large is allocated. */
export interface Substitution<E> {
  /** The length of the convolution. */
  readonly length: number;
  /** The terms of the product below x^precision. */
  multiply(precision: number, context: Context): SparsePolynomial<E>;
}

function commonStride(...lists: Float64Array[]): number {
  let stride = 0;
  for (const list of lists) {
    for (let t = 1; t < list.length && stride !== 1; t++) stride = numberGcd(stride, list[t] - list[0]);
  }
  return stride || 1;
}

function strip(grids: readonly Grid[], slope: number): { slope: number; low: number; width: number } {
  const [[a, b], [c, d]] = grids.map(({ i, j }) => range(j.map((column, t) => column + slope * i[t])));
  // The two spare columns absorb the rounding of the slope.
  return { slope, low: a + c, width: Math.max(1, Math.ceil(b + d - a - c + slope) + 2) };
}

/** Plans the product of two nonzero polynomials. */
export function substitution<E>(V: Vectors<E>, f: SparsePolynomial<E>, g: SparsePolynomial<E>): Substitution<E> {
  const [strideI, strideJ] = [commonStride(f.i, g.i), commonStride(f.j, g.j)];
  const grids = [f, g].map(({ i, j }) => ({
    i: i.map((row) => (row - i[0]) / strideI),
    j: j.map((column) => (column - j[0]) / strideJ),
  }));
  const [top, other] = grids.map(({ i, j }) => ({ i: i[i.length - 1], j: j[i.indexOf(i[i.length - 1])] }));
  const rows = top.i + other.i;
  const [flat, slanted] = [strip(grids, 0), strip(grids, rows === 0 ? 0 : -(top.j + other.j) / rows)];
  const { slope, low, width } = slanted.width - slanted.slope < flat.width ? slanted : flat;
  const position = ({ i, j }: Grid, t: number): number => width * i[t] + j[t];
  const [m, n] = grids.map((grid) => position(grid, grid.i.length - 1) + 1);

  function multiply(precision: number, context: Context): SparsePolynomial<E> {
    const spread = (h: SparsePolynomial<E>, grid: Grid, length: number) => {
      const runs = new Runs();
      for (let t = 0; t < h.i.length; t++) runs.copy(position(grid, t), t);
      return V.gather(h.coefficients, length, runs.triples);
    };
    const a = spread(f, grids[0], m);
    const length = rows === 0 ? Math.min(m + n - 1, Math.ceil((precision - f.j[0] - g.j[0]) / strideJ)) : m + n - 1;
    const product = V.convolve(a, f === g ? a : spread(g, grids[1], n), 0, length, context);
    const [i, j, runs] = [new Float64Array(length), new Float64Array(length), new Runs()];
    let count = 0;
    for (let at = 0; at < length; at++) {
      if (!isNonzero(V, product, at)) continue;
      const row = Math.floor((at - low + 0.5) / (width - slope));
      i[count] = f.i[0] + g.i[0] + strideI * row;
      j[count] = f.j[0] + g.j[0] + strideJ * (at - width * row);
      if (j[count] < precision) runs.copy(count++, at);
    }
    return {
      i: i.slice(0, count),
      j: j.slice(0, count),
      coefficients: V.gather(product, count, runs.triples),
      precision,
    };
  }

  return { length: Number.isSafeInteger(4 * width * (rows + 1)) ? m + n - 1 : Infinity, multiply };
}
