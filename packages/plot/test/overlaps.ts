/** What touches what in an SVG. It shares no code with the layout, and has the true widths of Latin Modern. */
import { textOf } from "./reading.ts";

type Point = readonly [number, number];

interface Rectangle {
  readonly name: string;
  readonly xs: Point;
  readonly ys: Point;
}

/** In thousandths of an em, from the font's metrics. Any other character counts as an em. */
const ADVANCES: Record<string, number> = {
  "0123456789/agoxv": 500,
  "−×+=": 778,
  " ": 333,
  "()⟨⟩": 389,
  ".,;:il": 278,
  "†ce": 444,
  rst: 394,
  f: 306,
  bdhnpuyk: 556,
  m: 833,
  E: 738,
};
const advanceOf = (character: string): number =>
  (Object.entries(ADVANCES).find(([all]) => all.includes(character))?.[1] ?? 1000) / 1000;

const attribute = (tag: string, name: string): string => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? "";
const numbers = (tag: string, ...names: string[]): number[] => names.map((name) => Number(attribute(tag, name)));
const decoded = (markup: string): string =>
  textOf(markup).replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));

function labelOf(text: string): Rectangle {
  const tag = text.slice(0, text.indexOf(">"));
  const [x, y, size] = numbers(tag, "x", "y", "font-size");
  const ems = (markup: string): number => [...decoded(markup)].reduce((sum, c) => sum + advanceOf(c), 0);
  const scripts = text.match(/<tspan dy[^>]*font-size.*?<\/tspan>/g) ?? [];
  const width = size * (ems(text) - 0.28 * ems(scripts.join("")));
  const left = x - ({ middle: 0.5, end: 1 }[attribute(tag, "text-anchor")] ?? 0) * width;
  return { name: `"${decoded(text)}"`, xs: [left, left + width], ys: [y - 0.75 * size, y + 0.25 * size] };
}

function dotOf(tag: string): Rectangle {
  const [cx, cy, r, x, y, side] = numbers(tag, "cx", "cy", "r", "x", "y", "width");
  return r
    ? { name: "a vertex", xs: [cx - r, cx + r], ys: [cy - r, cy + r] }
    : { name: "a vertex", xs: [x, x + side], ys: [y, y + side] };
}

function cornersOf(tag: string): Point[] {
  const pairs = (attribute(tag, "points") || attribute(tag, "d")).match(/[-\d.]+,[-\d.]+/g) ?? [];
  const points = pairs.map((pair) => pair.split(",").map(Number) as [number, number]);
  if (tag.startsWith("<polyline")) return points;
  return Array.from({ length: 33 }, (_, n) => {
    const [t, s] = [n / 32, 1 - n / 32];
    const weights = [s ** 3, 3 * s * s * t, 3 * s * t * t, t ** 3];
    return [0, 1].map((k) => points.reduce((sum, point, i) => sum + weights[i] * point[k], 0)) as [number, number];
  });
}

/** Liang and Barsky's clipping, with the rectangle grown by half the width of a line. */
function cuts(a: Point, b: Point, { xs, ys }: Rectangle): boolean {
  const spans = [xs, ys].map(([low, high], k) => {
    const ends = [low - 1, high + 1].map((side) => (side - a[k]) / (b[k] - a[k] || 1e-9));
    return [Math.min(...ends), Math.max(...ends)];
  });
  return Math.max(0, spans[0][0], spans[1][0]) <= Math.min(1, spans[0][1], spans[1][1]);
}

const meet = (a: Rectangle, b: Rectangle): boolean =>
  a.xs[0] < b.xs[1] && b.xs[0] < a.xs[1] && a.ys[0] < b.ys[1] && b.ys[0] < a.ys[1];

const turn = (a: Point, b: Point, c: Point): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const cross = ([a, b]: Point[], [c, d]: Point[]): boolean =>
  turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

/** A sentence for each label on a label, a vertex, a line or the border, each line through a vertex, and each crossing. */
export function overlaps(svg: string): string[] {
  const drawing = /<g transform="translate\(0 26\)">(.*?)<\/g>/s.exec(svg)?.[1] ?? "";
  const labels = (drawing.match(/<text.*?<\/text>/g) ?? []).map(labelOf);
  const dots = (drawing.match(/<(?:circle|rect) [^>]*>/g) ?? []).map(dotOf);
  const lines = (drawing.match(/<(?:polyline|path) [^>]*>/g) ?? []).map(cornersOf);
  const segments = lines.map((line) => line.slice(1).map((end, n) => [line[n], end]));
  const [width] = numbers(svg, "width");
  if (labels.length === 0) return ["nothing was read"];
  const isCut = (box: Rectangle, n: number): boolean => segments[n].some(([a, b]) => cuts(a, b, box));
  const isEnd = ({ xs, ys }: Rectangle, line: Point[]): boolean =>
    [line[0], line[line.length - 1]].some(([x, y]) => Math.hypot(2 * x - xs[0] - xs[1], 2 * y - ys[0] - ys[1]) < 12);
  // Lines that leave one vertex may be tangent there.
  const shareEnd = (a: Point[], b: Point[]): boolean => a.some((p) => b.some((q) => p[0] === q[0] && p[1] === q[1]));
  return [
    ...labels.flatMap((label, n) => [
      ...[...labels.slice(0, n), ...dots]
        .filter((other) => meet(label, other))
        .map(({ name }) => `${label.name} on ${name}`),
      ...(lines.some((_, k) => isCut(label, k)) ? [`${label.name} on a line`] : []),
      ...(label.xs[0] < 0 || label.xs[1] > width || label.ys[0] < 0 ? [`${label.name} outside`] : []),
    ]),
    ...dots
      .filter((dot) => lines.some((line, k) => isCut(dot, k) && !isEnd(dot, line)))
      .map(() => "a line through a vertex"),
    ...lines.flatMap((line, n) =>
      lines
        .slice(0, n)
        .filter((other, k) => segments[n].some((a) => segments[k].some((b) => cross(a, b))) && !shareEnd(line, other))
        .map(() => "two lines cross"),
    ),
  ];
}
