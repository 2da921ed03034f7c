/** The room that marks take. */
import {
  type Box,
  type Line,
  type Mark,
  PANEL_HEIGHT,
  PANEL_WIDTH,
  type Panel,
  type Position,
  plain,
} from "./scene.ts";

/** In ems, a little above those of Computer Modern, which is the widest of the fonts that a viewer may use. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ .,;:()⟨⟩ijl^*]/, 0.4],
  [/[\d/a-kn-vx-z†]/, 0.56],
  [/[…MW]/, 1.1],
];
const OTHER_WIDTH = 0.84;
const [ASCENT, DESCENT] = [0.78, 0.28];
/** A line is measured at points so many pixels apart. */
const STRIDE = 2;
const MARGIN = 18;

/** An estimate from above. */
export function widthOf(text: Line, size: number): number {
  const ems = (character: string): number => WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? OTHER_WIDTH;
  return size * [...plain(text)].reduce((sum, character) => sum + ems(character), 0);
}

export const distance = (a: Position, b: Position): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const isInside = ([x, y]: Position, { left, right, top, bottom }: Box, inset = 0): boolean =>
  left + inset <= x && x <= right - inset && top + inset <= y && y <= bottom - inset;

const square = ([x, y]: Position, r: number): Box => ({ left: x - r, right: x + r, top: y - r, bottom: y + r });

/** The point of a segment, or of a Bézier curve, by de Casteljau's rule. */
function along(points: readonly Position[], t: number): Position {
  if (points.length === 1) return points[0];
  const next = points
    .slice(1)
    .map(([x, y], n): Position => [points[n][0] + t * (x - points[n][0]), points[n][1] + t * (y - points[n][1])]);
  return along(next, t);
}

/** Boxes that cover a mark. */
export function boxesOf(mark: Mark): Box[] {
  switch (mark.kind) {
    case "line": {
      const { points, shape } = mark;
      const pieces = shape === "cubic" ? [points] : points.slice(1).map((end, n) => [points[n], end]);
      return pieces.flatMap((piece) => {
        const speed = (piece.length - 1) * Math.max(...piece.slice(1).map((end, n) => distance(piece[n], end)));
        const steps = Math.ceil(speed / STRIDE) || 1;
        return Array.from({ length: steps + 1 }, (_, n) => square(along(piece, n / steps), STRIDE / 2));
      });
    }
    case "dot":
      return [square(mark.at, mark.radius)];
    case "label": {
      const [{ size, anchor }, [x, y], width] = [mark, mark.at, widthOf(mark.text, mark.size)];
      const left = x - (anchor === "end" ? width : anchor === "middle" ? width / 2 : 0);
      return [{ left, right: left + width, top: y - ASCENT * size, bottom: y + DESCENT * size }];
    }
    case "window":
      return [mark.box];
  }
}

export const hullOf = (boxes: readonly Box[]): Box =>
  boxes.reduce(
    (hull, box) => ({
      left: Math.min(hull.left, box.left),
      right: Math.max(hull.right, box.right),
      top: Math.min(hull.top, box.top),
      bottom: Math.max(hull.bottom, box.bottom),
    }),
    { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity },
  );

/** Lines, dots and labels, moved to the middle of a panel that holds them. */
export function centred(marks: readonly Mark[], least = PANEL_HEIGHT): Pick<Panel, "width" | "height" | "marks"> {
  const { left, right, top, bottom } = hullOf(marks.flatMap(boxesOf));
  const width = Math.ceil(Math.max(PANEL_WIDTH, right - left + MARGIN));
  const height = Math.ceil(Math.max(least, bottom - top + MARGIN));
  const moved = ([x, y]: Position): Position => [x + (width - left - right) / 2, y + (height - top - bottom) / 2];
  return {
    width,
    height,
    marks: marks.map((mark) =>
      "points" in mark
        ? { ...mark, points: mark.points.map(moved) }
        : "at" in mark
          ? { ...mark, at: moved(mark.at) }
          : mark,
    ),
  };
}
