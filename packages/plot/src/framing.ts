/** The window of real branches. Its axes have one scale, unless that would hide what two scales show. */
import { BOX, SQUARE, sizeOf } from "./axes.ts";
import { distance } from "./measure.ts";
import type { Box, Position, Range } from "./scene.ts";
import { type Arc, centreOf, halvesOf, isBounded, RESOLUTION, TINY } from "./series.ts";

/** What a window must show. */
export interface Shown {
  readonly arcs: readonly Arc[];
  /** The |x| up to which the arcs hold. */
  readonly radius: number;
  /** The y of the points on x = 0 that no real branch passes through. */
  readonly isolated: readonly number[];
  readonly hasVertical: boolean;
}

/** The ranges of x and of y, and where they are drawn. */
export interface Frame {
  readonly window: readonly Range[];
  readonly box: Box;
}

const [WIDTH, HEIGHT] = [BOX.right - BOX.left, BOX.bottom - BOX.top];
/** The heights of a window with one scale, over its width: the least, and the greatest that are tried in turn. */
const [FLATTEST, TALLEST] = [HEIGHT / WIDTH, [HEIGHT / WIDTH, 1, 2.5]];
/** In pixels: two ends look like one when they are nearer than the first, and are plainly two beyond the second. */
const [MERGED, APART] = [6, 10];

function around(values: readonly number[], radius: number): Range {
  const low = values.reduce((least, y) => Math.min(least, y), values[0] ?? 0);
  const high = values.reduce((most, y) => Math.max(most, y), low);
  const margin = high - low < TINY ? radius : 0.08 * (high - low);
  const least = RESOLUTION * Math.max(-low, high);
  return [low - Math.max(margin, least), high + Math.max(margin, least)];
}

/** The point at which a half leaves the range, or its last. */
function endOf(half: readonly Position[], [low, high]: Range): Position | undefined {
  const last = half.findLastIndex(([, y]) => low <= y && y <= high);
  if (last < 0 || last === half.length - 1) return half[last];
  const [[x0, y0], [x1, y1]] = [half[last], half[last + 1]];
  const y = y1 > high ? high : low;
  return [x0 + ((x1 - x0) * (y - y0)) / (y1 - y0), y];
}

/** One frame for all of these. */
export function frameOf(all: readonly Shown[]): Frame {
  const radius = Math.min(...all.map((shown) => shown.radius));
  const xs: Range = [-1.04 * radius, 1.04 * radius];
  const traced = all.map(({ arcs }) => arcs.map((arc) => halvesOf(arc, [-radius, radius])));
  const centres = all.flatMap(({ arcs, isolated }) => [...arcs.filter(isBounded).map(centreOf), ...isolated]);
  // Of a root at infinity, the window holds the outer part.
  const heights = all.flatMap(({ arcs }, k) =>
    arcs.flatMap((arc, n) =>
      traced[k][n].flat().flatMap(([x, y]) => (isBounded(arc) || Math.abs(x) > radius / 2 ? [y] : [])),
    ),
  );
  const ys = around([...heights, ...centres], radius);
  const stretched = { window: [xs, ys], box: BOX };

  /** For each picture, the pixels at which its halves end, and its isolated points. */
  const endsIn = ({ window: [, range], box }: Frame): (Position | undefined)[][] =>
    all.map(({ hasVertical, isolated }, k) =>
      [
        ...traced[k].flat().map((half) => endOf(half, range)),
        ...[...(hasVertical ? range : []), ...isolated].map((y): Position => [0, y]),
      ].map(
        (end) =>
          end && [(end[0] * (box.right - box.left)) / sizeOf(xs), (end[1] * (box.bottom - box.top)) / sizeOf(range)],
      ),
    );
  const plain = endsIn(stretched);
  const hides = (frame: Frame): boolean =>
    endsIn(frame).some((ends, k) =>
      ends.some((a, m) => {
        const gap = (p?: Position, q?: Position): number => (p && q ? distance(p, q) : 0);
        if (!a) return plain[k][m] !== undefined;
        return ends.slice(0, m).some((b, n) => gap(a, b) < MERGED && gap(plain[k][m], plain[k][n]) > APART);
      }),
    );

  const [first, last] = centres.length > 0 ? [Math.min(...centres), Math.max(...centres)] : ys;
  const even = (tallest: number): Frame[] => {
    const height = Math.max(FLATTEST * sizeOf(xs), Math.min(tallest * sizeOf(xs), sizeOf(ys)));
    const spare = height - (last - first);
    if (spare < 0.1 * height || height < RESOLUTION * Math.max(-first, last)) return [];
    // Steep branches are cut off, above and below in proportion.
    const below = Math.max(0.1, Math.min(0.9, (first - ys[0]) / (sizeOf(ys) - (last - first) || 1)));
    const low = height >= sizeOf(ys) ? (ys[0] + ys[1] - height) / 2 : first - below * spare;
    const scale = Math.min(WIDTH / sizeOf(xs), (SQUARE.bottom - SQUARE.top) / height);
    const inset = (WIDTH - scale * sizeOf(xs)) / 2;
    const box = { left: BOX.left + inset, right: BOX.right - inset, top: BOX.top, bottom: BOX.top + scale * height };
    return [{ window: [xs, [low, low + height]], box }];
  };
  return TALLEST.flatMap(even).find((frame) => !hides(frame)) ?? stretched;
}
