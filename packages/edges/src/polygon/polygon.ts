import { expectArguments, InputError, type Slope } from "@unibranch/core";
import { lowerHull, safeInteger } from "@unibranch/core/internal";
import { numberGcd } from "@unibranch/integers/internal";

/** A point (i, value) of a Newton diagram. */
export interface Point {
  readonly i: number;
  readonly value: number;
}

/** An edge of slope −m/q, with the points that lie on it from left to right, both ends included. */
export interface PolygonEdge<T extends Point> extends Slope {
  readonly points: readonly T[];
}

function slopeBetween(left: Point, right: Point): Slope {
  const [rise, run] = [left.value - right.value, right.i - left.i];
  const a = numberGcd(rise, run);
  return { q: run / a, m: rise / a };
}

/**
 * The lower convex hull of points sorted by i. The edges come from right to left, so the first is the paper's
 * *lower edge*: the one that ends at the last point, and the least steep.
 */
export function newtonPolygon<T extends Point>(points: readonly T[]): PolygonEdge<T>[] {
  expectArguments({ list: [points] });
  let previous = -Infinity;
  for (const point of points) {
    if (!Number.isInteger(point?.i) || !Number.isInteger(point.value) || point.i <= previous) {
      throw new InputError("the points of a Newton diagram need integer coordinates, and increasing i");
    }
    previous = point.i;
  }
  const hull = lowerHull(points);
  const edges: (Slope & { points: T[] })[] = [];
  for (let n = 1; n < hull.length; n++) {
    const { q, m } = slopeBetween(hull[n - 1], hull[n]);
    const last = edges.at(-1);
    if (last?.q === q && last.m === m) last.points.push(hull[n]);
    else edges.push({ q, m, points: [hull[n - 1], hull[n]] });
  }
  return edges.reverse();
}

/** The constant value of q·value + m·i along an edge: q times the height at which its line meets i = 0. */
export function edgeValue({ q, m, points }: PolygonEdge<Point>): number {
  return safeInteger(safeInteger(q * points[0].value) + safeInteger(m * points[0].i));
}
