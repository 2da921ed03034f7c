/** The dual graph of a resolution, and the Enriques diagram of its infinitely near points. */
import { line, math } from "@unibranch/formula/internal";
import { inTurn, MOST_APART, type Palette } from "./colours.ts";
import { type Direction, type Layout, layOut, type Spot } from "./layout.ts";
import type { Graph, NearPoint } from "./plottable.ts";
import { dot, label, type Mark, type Panel, type Position, polyline } from "./scene.ts";

const SIZE = 12;
/** More branches than this at one vertex share an arrow. */
const MOST_ARROWS = MOST_APART;

type Colours = readonly (string | undefined)[];

/** For each point, the colours of the first branches that meet its divisor. */
function coloursAt(points: readonly NearPoint[], palette: Palette): Colours[] {
  const next = inTurn(palette);
  return points.map(({ groups }) =>
    groups.flatMap(([group, count]) => Array.from({ length: Math.min(count, MOST_ARROWS) }, () => next(group))),
  );
}

/** A fan of arrows to the upper right, one for each branch. */
function arrows([x, y]: Position, branches: number, colours: Colours = []): Mark[] {
  const isMixed = branches > MOST_ARROWS && new Set(colours).size > 1;
  const size = branches > MOST_ARROWS ? 1 : branches;
  const drawn = Array.from({ length: size }, (_, n) => {
    const angle = 0.9 + Math.min(0.34, 1.4 / size) * (n - (size - 1) / 2);
    const from = ([u, v]: Position, r: number, turn = 0): Position => [
      u + r * Math.cos(angle + turn),
      v - r * Math.sin(angle + turn),
    ];
    const tip = from([x, y], size > 4 ? 38 : 30);
    const style = { colour: isMixed ? undefined : colours[n], width: 1.75 };
    return [
      polyline([from([x, y], 5), tip], style),
      polyline([from(tip, -7, 0.45), tip, from(tip, -7, -0.45)], style),
      ...(size < branches ? [label([tip[0] + 3, tip[1] + 2], `×${branches}`, SIZE - 1)] : []),
    ];
  });
  return drawn.flat();
}

/** The edges. `path` gives the two ends of a straight one, or the four points of a Bézier curve. */
function edgesOf({ spots, positionOf }: Layout, path: (parent: Spot, child: Spot) => Position[]): Mark[] {
  return spots.flatMap((parent) =>
    parent.children.flatMap((child) => {
      const points = path(parent, child);
      const style = { width: 1.5, shape: points.length === 4 ? "cubic" : undefined } as const;
      if (child.skipped === 0) return [polyline(points, style)];
      const [[x0, y0], [x, y]] = [positionOf(parent), positionOf(child)];
      const [dx, dy, anchor] = child.direction === "down" ? [7, 8] : ([0, -9, "middle"] as const);
      return [
        polyline(points, { ...style, dashes: [1, 5] }),
        label([(x0 + x) / 2 + dx, (y0 + y) / 2 + dy], `${child.skipped} more`, SIZE - 1, { anchor }),
      ];
    }),
  );
}

/** The way to the branches runs to the right, and dead ends hang down. */
export function dualGraphPanel(
  { vertices, edges }: Graph,
  points: readonly NearPoint[],
  palette: Palette,
): Panel | undefined {
  const below: number[][] = vertices.map(() => []);
  for (const [a, b] of edges) {
    below[a].push(b);
    below[b].push(a);
  }
  const order = [0];
  for (const parent of order) {
    for (const child of below[parent]) {
      below[child] = below[child].filter((n) => n !== parent);
      order.push(child);
    }
  }
  const branches = vertices.map((vertex) => vertex.branches);
  for (const n of order.reverse()) for (const child of below[n]) branches[n] += branches[child];
  const isPlain = (n: number): boolean => vertices[n].selfIntersection === -2 && vertices[n].branches === 0;

  const layout = layOut({
    childrenOf: (n) =>
      below[n]
        .toSorted((a, b) => branches[b] - branches[a])
        .map((child, k): [number, Direction] => [child, branches[child] === 0 ? "down" : k === 0 ? "right" : "slant"]),
    repeatedBy: (n) => (below[n].length === 1 && isPlain(n) && isPlain(below[n][0]) ? below[n][0] : undefined),
  });
  if (layout === undefined) return undefined;
  const { spots, width, height, positionOf } = layout;
  const colours = coloursAt(points, palette);
  const marks = spots.flatMap((spot) => {
    const [[x, y], { multiplicity, selfIntersection, branches }] = [positionOf(spot), vertices[spot.vertex]];
    // A slanting edge arrives through the upper left.
    const corner: Position = spot.direction === "slant" ? [x - 10, y + 4] : [x - 4, y - 8];
    return [
      ...arrows([x, y], branches, colours[spot.vertex]),
      dot([x, y], 4),
      label(corner, math(`${selfIntersection}`), SIZE, { anchor: "end" }),
      label([x - 4, y + 17], `(${multiplicity})`, SIZE, { anchor: "end" }),
      ...(spot.vertex === 0 ? [dot([x, y], 7, { shape: "ring" })] : []),
    ];
  });
  const lines = edgesOf(layout, (parent, child) => [positionOf(parent), positionOf(child)]);
  return {
    name: "dual-graph",
    title: ["Dual graph of the resolution"],
    caption: [
      line`self-intersections, and (multiplicities of ${math("F")})`,
      "the first blow-up is ringed; an arrow is a branch",
    ],
    width,
    height,
    marks: [...lines, ...marks],
  };
}

/** Enriques' rules: a curve leads to a free point, and the satellites on one divisor lie on a line, across the last edge. */
export function enriquesPanel(points: readonly NearPoint[], palette: Palette): Panel | undefined {
  const below: number[][] = points.map(() => []);
  for (const [n, { proximateTo }] of points.entries()) if (n > 0) below[proximateTo[0]].push(n);
  const other = (n: number): number | undefined => points[n].proximateTo[1];
  const isAlike = (a: number, b: number): boolean =>
    points[a].multiplicity === points[b].multiplicity && other(a) === other(b) && points[a].groups.length === 0;

  const layout = layOut({
    childrenOf: (n, arrival) =>
      below[n].map((child): [number, Direction] => {
        if (other(child) === undefined) return [child, "slant"];
        return [child, (other(child) === other(n)) === (arrival === "down") ? "down" : "right"];
      }),
    repeatedBy: (n) => (below[n].length === 1 && isAlike(n, below[n][0]) ? below[n][0] : undefined),
  });
  if (layout === undefined) return undefined;
  const { spots, width, height, positionOf } = layout;
  const colours = coloursAt(points, palette);
  const lines = edgesOf(layout, (parent, child) => {
    const [[x0, y0], [x, y]] = [positionOf(parent), positionOf(child)];
    if (child.direction !== "slant") return [positionOf(parent), positionOf(child)];
    const tangent: Position = parent.direction === "down" ? [x0, y] : [(x0 + x) / 2, y0];
    return [[x0, y0], tangent, [(x0 + x) / 2, y], [x, y]];
  });
  const marks = spots.flatMap((spot) => {
    const [[x, y], { multiplicity, groups }] = [positionOf(spot), points[spot.vertex]];
    // A curve arrives through the upper left.
    const corner: Position = spot.direction === "slant" ? [x - 4, y + 16] : [x - 6, y - 8];
    return [
      ...arrows(
        [x, y],
        groups.reduce((sum, [, count]) => sum + count, 0),
        colours[spot.vertex],
      ),
      dot([x, y], 4, other(spot.vertex) === undefined ? {} : { shape: "square" }),
      label(corner, `${multiplicity}`, SIZE, { anchor: "end" }),
    ];
  });
  return {
    name: "enriques-diagram",
    title: ["Enriques diagram"],
    caption: ["multiplicities at the infinitely near points", "free points are round, and satellites square"],
    width,
    height,
    marks: [...lines, ...marks],
  };
}
