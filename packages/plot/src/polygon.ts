/** Newton polygons: of the polynomial as it was typed, of each level of the descent or step of an explanation, and the jacobian one. */

import { newtonPolygon, type Point } from "@unibranch/edges";
import type { Formula } from "@unibranch/formula";
import {
  asBase,
  type Chart,
  clipped,
  fitted,
  indexed,
  line,
  math,
  power,
  readRatio,
} from "@unibranch/formula/internal";
import { axes, BOX } from "./axes.ts";
import type { ExplainedPolygon, Step, TypedPolygon } from "./plottable.ts";
import { ACCENT, dot, type Mark, PANEL_HEIGHT, PANEL_WIDTH, type Panel, type Position, polyline } from "./scene.ts";

const BOUNDARY_LENGTH = 38;
/** With more points than this, the dots are small. */
const CROWD = 40;
/** A point more than this many times as high as the hull would flatten it, and is left out. */
const HEADROOM = 3;

/** At a level only the lower edge is certified, so the rest of the hull is dashed. The heights are over the `unit`. */
function diagram(
  pairs: Step["points"],
  names: readonly Formula[],
  certified: "all" | "lower",
  unit = 1,
): Pick<Panel, "caption" | "width" | "height" | "marks"> {
  const all = pairs.map(([i, value]) => ({ i, value }));
  const edges = newtonPolygon(all);
  const hull = edges.flatMap(({ points }) => [points[points.length - 1], points[0]]).reverse();
  const ceiling = HEADROOM * Math.max(2 * unit, hull[0]?.value ?? 0, hull.at(-1)?.value ?? 0);
  const points = all.filter(({ value }) => value <= ceiling);
  const highest = points.reduce((most, { value }) => Math.max(most, value / unit), 1);
  const lowest = points.reduce((least, { value }) => Math.min(least, value / unit), 0);
  const { frame, place } = axes([0, 1.06 * (all.at(-1)?.i || 1)], [1.12 * lowest, 1.12 * highest], names, { least: 1 });
  const at = ({ i, value }: Point): Position => place(i, value / unit);

  const lower = certified === "all" ? edges.flatMap(({ points }) => points) : (edges[0]?.points ?? []);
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
    caption: hidden > 0 ? [`not shown: ${hidden} ${hidden === 1 ? "point" : "points"} far above`] : [],
    width: PANEL_WIDTH,
    height: PANEL_HEIGHT,
    marks: [
      polyline([...outline, ...above], { colour: ACCENT, opacity: 0.09, shape: "area" }),
      ...frame,
      ...(certified === "all" ? [] : [polyline(outline.slice(0, -1), { width: 1.25, dashes: [4, 4] })]),
      polyline(certified === "all" ? outline : outline.slice(-2), { colour: ACCENT, width: 2.5 }),
      ...dots(points.filter((point) => !onEdge.has(point))),
      ...dots(lower, ACCENT),
    ],
  };
}

/** Whether the first step shows the whole of that polygon. */
export function isFirstLevel({ points }: TypedPolygon, step: Step | undefined, chart: Chart): boolean {
  const [own, seen] = [points, step?.points ?? []].map((list) => `${list[0]} ${list.at(-1)}`);
  return chart.keepsPolynomial && step?.root === chart.variable && own === seen;
}

export function typedPolygonPanel({ points }: TypedPolygon, chart: Chart): Panel {
  const drawn = diagram(points, [math("i"), indexed("v", "i")], "all");
  const monomial = power(asBase(chart.coordinate(1)), "i");
  return {
    ...drawn,
    name: "newton-polygon",
    title: ["Newton polygon of the input"],
    caption: [
      line`the order in ${fitted(chart.uniformiser, 20)} of the coefficient of ${fitted(monomial, 20)}`,
      ...drawn.caption,
    ],
  };
}

export function explainedPanel({ points }: ExplainedPolygon, position: number): Panel {
  const heights = points.map(([, order]) => readRatio(order) ?? [0n, 1n]);
  const unit = heights.reduce((product, [, b]) => (product % b === 0n ? product : product * b), 1n);
  const pairs = points.map(([i], n) => [i, Number((heights[n][0] * unit) / heights[n][1])] as const);
  const drawn = diagram(pairs, [math("i"), indexed("v", "i")], "all", Number(unit));
  return {
    ...drawn,
    name: "newton-polygon-step",
    title: [`Newton polygon, step ${position + 1}`],
    caption: [line`the order of the coefficient of the ${math("i")}-th power`, ...drawn.caption],
  };
}

export function jacobianPanel(vertices: Step["points"]): Panel {
  return {
    ...diagram(vertices, [math("i"), math("j")], "all"),
    name: "jacobian-polygon",
    title: ["Jacobian Newton polygon"],
    caption: [line`an edge's width over its height is a polar quotient`],
  };
}

export function polygonPanel(step: Step, chart: Chart, name: string): Panel {
  const { k, N, points, slope, edge, formalBoundary = step.boundary, shortRoot: key = step.root } = step;
  const drawn = diagram(points, [math("i"), indexed("w", "i")], "lower");
  const isChanged = k === 0 && !chart.keepsPolynomial;
  return {
    ...drawn,
    name: `newton-polygon-level-${Number(k)}`,
    title: [`Newton polygon, level ${k}`],
    caption: [
      ...(isChanged ? [line`of ${chart.model(name, N)}`] : []),
      ...(key === undefined
        ? []
        : [line`in powers of ${fitted(chart.inUsers(clipped(key, BOUNDARY_LENGTH)), BOUNDARY_LENGTH)}`]),
      line`${math(`N = ${N}`)}, lower edge of slope ${math(slope === "0" ? "" : "-", slope)}${edge ? "" : ", not degenerate"}`,
      line`boundary ${fitted(formalBoundary, BOUNDARY_LENGTH)}`,
      ...(points[0]?.[0] > 0 ? [line`the point at ${math("i = 0")} is beyond the precision, or absent`] : []),
      ...drawn.caption,
    ],
  };
}
