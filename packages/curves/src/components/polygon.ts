/** What the Newton polygon of F says of its factors: it is the Minkowski sum of theirs (Ostrowski). */
import type { Bivariate } from "@unibranch/bivariate";

type Vertex = readonly [i: number, j: number];

export function commonDivisor(numbers: readonly number[]): number {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  return numbers.reduce(gcd, 0);
}

/** The vertices on the side of the high powers of x, by increasing power of y. */
function outline<E>(F: Bivariate<E>): Vertex[] {
  const hull: Vertex[] = [];
  for (const [i, row] of F.entries()) {
    if (row.length === 0) continue;
    const j = row.length - 1;
    for (; hull.length > 1; hull.pop()) {
      const [[i0, j0], [i1, j1]] = hull.slice(-2);
      if ((j1 - j0) * (i - i0) > (j - j0) * (i1 - i0)) break;
    }
    hull.push([i, j]);
  }
  return hull;
}

/** A multiple of the number of absolute factors of an irreducible F, since conjugates have the same polygon. */
export function polygonDivisor<E>(F: Bivariate<E>): number {
  return commonDivisor(outline(F).flat());
}

/** For each i, a bound on the degree in x of the coefficient of y^i in (F/G)·∂G/∂y, whichever factor G is. */
export function derivativeWidths<E>(F: Bivariate<E>): number[] {
  const hull = outline(F);
  const widths = new Array<number>(F.length).fill(-1);
  for (const [k, [i1, j1]] of hull.entries()) {
    const [i0, j0] = hull[k - 1] ?? [i1 - 1, j1];
    for (let i = i0 + 1; i <= i1; i++) widths[i] = j0 + Math.floor(((j1 - j0) * (i - i0)) / (i1 - i0));
  }
  return widths.slice(1);
}
