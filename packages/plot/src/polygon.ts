/** The Newton polygon of one level. Only its lower edge is certified, so the rest of the hull is dashed. */
import { newtonPolygon, type Point } from "@unibranch/edges";
import { axes, BOX } from "./axes.ts";
import type { Step } from "./plottable.ts";
import {
  ACCENT,
  clipped,
  dot,
  type Mark,
  PANEL_HEIGHT,
  PANEL_WIDTH,
  type Panel,
  type Position,
  polyline,
} from "./scene.ts";

const BOUNDARY_LENGTH = 38;
/** With more points than this, the dots are small. */
const CROWD = 40;
/** A point more than this many times as high as the hull would flatten it, and is left out. */
const HEADROOM = 3;

export function polygonPanel({ k, N, points: pairs, slope, boundary, edge }: Step): Panel {
  const all = pairs.map(([i, value]) => ({ i, value }));
  const edges = newtonPolygon(all);
  const hull = edges.flatMap(({ points }) => [points[points.length - 1], points[0]]).reverse();
  const ceiling = HEADROOM * Math.max(2, hull[0]?.value ?? 0);
  const points = all.filter(({ value }) => value <= ceiling);
  const highest = points.reduce((most, { value }) => Math.max(most, value), 1);
  const { frame, place } = axes([0, 1.06 * N], [0, 1.12 * highest], ["i", "w_i"], { least: 1 });
  const at = ({ i, value }: Point): Position => place(i, value);

  const lower = edges[0]?.points ?? [];
  const radius = points.length > CROWD ? 1.6 : 3.4;
  const dots = (list: readonly Point[], colour?: string): Mark[] => {
    // One dot for each cell of two pixels, so that the size of the file does not grow with the degree.
    const cells = new Map(list.map(at).map((spot) => [`${spot.map((c) => Math.round(c / 2))}`, spot]));
    return [...cells.values()].map((spot) => dot(spot, radius, { colour }));
  };
  const outline = hull.map(at);
  const above =
    outline.length === 0 ? [] : [outline[outline.length - 1], outline[0]].map(([x]): Position => [x, BOX.top]);
  const onEdge = new Set(lower);
  const hidden = all.length - points.length;
  return {
    name: `newton-polygon-level-${Number(k)}`,
    title: `Newton polygon, level ${k}`,
    caption: [
      `$N = ${N}$, lower edge of slope $${slope === "0" ? "" : "-"}${slope}$${edge ? "" : ", not degenerate"}`,
      `boundary $${clipped(boundary, BOUNDARY_LENGTH)}$`,
      ...(hidden > 0 ? [`not shown: ${hidden} ${hidden === 1 ? "point" : "points"} far above`] : []),
    ],
    width: PANEL_WIDTH,
    height: PANEL_HEIGHT,
    marks: [
      polyline([...outline, ...above], { colour: ACCENT, opacity: 0.09, shape: "area" }),
      ...frame,
      polyline(outline.slice(0, -1), { width: 1.25, dashes: [4, 4] }),
      polyline(outline.slice(-2), { colour: ACCENT, width: 2.5 }),
      ...dots(points.filter((point) => !onEdge.has(point))),
      ...dots(lower, ACCENT),
    ],
  };
}
