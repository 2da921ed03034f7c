/** The dual graph of a resolution, and the Enriques diagram of its infinitely near points. */
import type { Formula } from "@unibranch/formula";
import { line, math } from "@unibranch/formula/internal";
import { inTurn, MOST_APART, type Palette } from "./colours.ts";
import { beside, granted, type Wish } from "./labels.ts";
import { type Direction, type Layout, layOut, type Spot } from "./layout.ts";
import { centred, widthOf } from "./measure.ts";
import type { Graph, NearPoint } from "./plottable.ts";
import {
  dot,
  type Line,
  label,
  type Mark,
  PANEL_HEIGHT,
  PANEL_WIDTH,
  type Panel,
  type Position,
  polyline,
} from "./scene.ts";

const SIZE = 12;
/** More branches than this at one vertex share an arrow, and so do more than the second if they have one colour. */
const [MOST_ARROWS, MOST_ALIKE] = [MOST_APART, 4];

/** In pixels, between two columns or rows. It grows, so many times at most, until everything has room. */
const PITCH = { least: 58, across: 100, down: 72, growth: 1.15, tries: 8 };
/** In degrees, the best first. */
const BEARINGS = [52, 90, 0, 30, 70, -45, 128, -90, 180, -135, 110, 150, -20, -65];

type Colours = readonly (string | undefined)[];

/** For each point, the colours of the first branches that meet its divisor. */
function coloursAt(points: readonly NearPoint[], palette: Palette): Colours[] {
  const next = inTurn(palette);
  return points.map(({ groups }) =>
    groups.flatMap(([group, count]) => Array.from({ length: Math.min(count, MOST_ARROWS) }, () => next(group))),
  );
}

/** A fan of arrows, one for each branch. */
function arrows(at: Position, branches: number, colours: Colours = []): Wish {
  const isAlike = new Set(colours).size === 1;
  const size = branches > (isAlike ? MOST_ALIKE : MOST_ARROWS) ? 1 : branches;
  const arrow = (bearing: number, n: number): Mark[] => {
    const angle = (bearing * Math.PI) / 180 + Math.min(0.38, 1.6 / size) * (n - (size - 1) / 2);
    const from = ([u, v]: Position, r: number, turn = 0): Position => [
      u + r * Math.cos(angle + turn),
      v - r * Math.sin(angle + turn),
    ];
    const tip = from(at, size > 4 ? 42 : 30);
    const style = { colour: size < branches && !isAlike ? undefined : colours[n], width: 1.75 };
    const anchor = Math.cos(angle) < -0.1 ? "end" : undefined;
    const [x, y] = from(tip, 2);
    return [
      polyline([from(at, 5), tip], style),
      polyline([from(tip, -7, 0.45), tip, from(tip, -7, -0.45)], style),
      ...(size < branches ? [label([x + (anchor ? -6 : 6), y + 3], math(`×${branches}`), SIZE - 1, { anchor })] : []),
    ];
  };
  const fan = (bearing: number): Mark[] => Array.from({ length: size }, (_, n) => arrow(bearing, n)).flat();
  return { from: at, choices: BEARINGS.map(fan) };
}

/** What is drawn at a vertex. */
interface Look {
  readonly above: Line;
  readonly below: Line;
  readonly branches: number;
  readonly colours?: Colours;
  readonly shape?: "square";
  readonly isRinged?: boolean;
}

/** As the data sheet names it. */
const divisor = (vertex: number): Formula => math(`E${vertex + 1}`);

/** A straight edge, or for a slant a curve that goes on in the direction in which its parent was reached. */
function pathOf([x0, y0]: Position, [x, y]: Position, parent: Spot, child: Spot): Position[] {
  const tangent: Position = parent.direction === "down" ? [x0, y] : [(x0 + x) / 2, y0];
  const controls: Position[] = child.direction === "slant" ? [tangent, [(x0 + x) / 2, y]] : [];
  return [[x0, y0], ...controls, [x, y]];
}

function marksAt(spots: readonly Spot[], looks: readonly Look[], pitch: Position): ReturnType<typeof granted> {
  const at = ({ place }: Spot): Position => [pitch[0] * place[0], pitch[1] * place[1]];
  const [edges, dots, fans, labels, gaps]: [Mark[], Mark[], Wish[], Wish[], Wish[]] = [[], [], [], [], []];
  for (const [n, spot] of spots.entries()) {
    const [{ above, below, branches, colours, shape, isRinged }, here] = [looks[n], at(spot)];
    const radius = isRinged ? 7 : 4;
    dots.push(dot(here, 4, { shape }), ...(isRinged ? [dot(here, radius, { shape: "ring" })] : []));
    if (branches > 0) fans.push(arrows(here, branches, colours));
    labels.push(beside(here, radius, above, SIZE, "above"), beside(here, radius, below, SIZE, "below"));
    for (const child of spot.children) {
      const points = pathOf(here, at(child), spot, child);
      const dashes = child.skipped > 0 ? ([1, 5] as const) : undefined;
      edges.push(polyline(points, { width: 1.5, shape: points.length === 4 ? "cubic" : undefined, dashes }));
      const middle: Position = [(here[0] + at(child)[0]) / 2, (here[1] + at(child)[1]) / 2];
      if (dashes) gaps.push(beside(middle, 3, `${child.skipped} more`, SIZE - 1, "above"));
    }
  }
  const inOrder = (...wishes: Wish[]) => granted([...wishes, ...gaps], [...edges, ...dots]);
  // At a crowded vertex the arrows may take the only place for a label.
  const first = inOrder(...fans, ...labels);
  const { marks, isClear } = first.isClear ? first : inOrder(...labels, ...fans);
  return { marks: [...edges, ...marks, ...dots], isClear };
}

/** At the least pitch at which no label or arrow touches anything. */
function drawn({ spots, right, up, down }: Layout, lookOf: (vertex: number) => Look): ReturnType<typeof centred> {
  const looks = spots.map(({ vertex }) => lookOf(vertex));
  // A label that is wider than a column would seem to be the next vertex's.
  const widest = Math.max(...looks.flatMap(({ above, below }) => [widthOf(above, SIZE), widthOf(below, SIZE)]));
  const column = Math.max(PITCH.least, widest + 10, Math.min(PITCH.across, (PANEL_WIDTH - 110) / right));
  const row = Math.max(PITCH.least, Math.min(PITCH.down, (PANEL_HEIGHT - 70) / (up + down)));
  for (let tries = 1, growth = 1; ; tries++, growth *= PITCH.growth) {
    const { marks, isClear } = marksAt(spots, looks, [growth * column, growth * row]);
    if (isClear || tries === PITCH.tries) return centred(marks);
  }
}

/** The way to the branches runs to the right, and dead ends hang down. */
export function dualGraphPanel(
  { vertices, edges }: Graph,
  points: readonly NearPoint[],
  palette: Palette,
  name: string,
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
        .map((child): [number, Direction] => [child, branches[child] === 0 ? "down" : "fan"]),
    repeatedBy: (n) => (below[n].length === 1 && isPlain(n) && isPlain(below[n][0]) ? below[n][0] : undefined),
  });
  if (layout === undefined) return undefined;
  const colours = coloursAt(points, palette);
  return {
    name: "dual-graph",
    title: ["Dual graph of the resolution"],
    caption: [
      line`each divisor with its self-intersection and (order of ${math(name)})`,
      "the first blow-up is ringed; an arrow is a branch",
    ],
    ...drawn(layout, (n) => ({
      above: math(`${vertices[n].selfIntersection}`),
      below: line`${divisor(n)} (${vertices[n].multiplicity})`,
      branches: vertices[n].branches,
      colours: colours[n],
      isRinged: n === 0,
    })),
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
  const colours = coloursAt(points, palette);
  return {
    name: "enriques-diagram",
    title: ["Enriques diagram"],
    caption: [
      "each point with its multiplicity and the divisor it gives",
      "free points are round, and satellites square",
    ],
    ...drawn(layout, (n) => ({
      above: `${points[n].multiplicity}`,
      below: divisor(n),
      branches: points[n].groups.reduce((sum, [, count]) => sum + count, 0),
      colours: colours[n],
      shape: other(n) === undefined ? undefined : "square",
    })),
  };
}
