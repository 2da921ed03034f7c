/** Labels and arrows, each put in the first of its possible places in which it touches nothing. */
import { boxesOf, distance, hullOf } from "./measure.ts";
import { type Box, type Line, label, type Mark, type Position, polyline } from "./scene.ts";

/** The ways to draw one thing, the best first. */
export interface Wish {
  readonly choices: readonly (readonly Mark[])[];
  /** The vertex that its lines start from, where they cannot but touch. */
  readonly from?: Position;
}

/** In pixels. */
const [CLEARANCE, HUB] = [1.5, 15];

const touch = (a: Box, b: Box): boolean =>
  a.left < b.right + CLEARANCE &&
  b.left < a.right + CLEARANCE &&
  a.top < b.bottom + CLEARANCE &&
  b.top < a.bottom + CLEARANCE;

/** By how much a label may step back from its point. The last leave room for another label between them. */
const FURTHER = [0, 4, 9, 16, 24];

/** As steps across and down. */
const ABOVE = [
  [0, -1],
  [-1, -1],
  [1, -1],
  [-1, 0],
  [1, 0],
  [-1, 1],
  [0, 1],
  [1, 1],
] as const;

/** A label beside a point, on the given side of it if there is room. `radius` is that of what is drawn at the point. */
export function beside([x, y]: Position, radius: number, text: Line, size: number, side: "above" | "below"): Wish {
  const choices = FURTHER.flatMap((further) =>
    ABOVE.map(([across, step]) => {
      const [down, gap] = [side === "above" ? step : -step, radius + 2 + further];
      const anchor = across === 0 ? "middle" : across < 0 ? "end" : undefined;
      const at: Position = [x + across * (down === 0 ? gap + 2 : gap), y + size / 4 + down * (gap + 0.55 * size)];
      return [label(at, text, size, { anchor })];
    }),
  );
  return { choices };
}

/** In pixels: beyond this, a label seems to belong to no point. */
const ASTRAY = 20;

/** A thin line from a label to its point, if it had to step far back, or another of the points is nearer. */
export function leader(own: Position, points: readonly Position[], mark: Mark): Mark[] {
  const { left, right, top, bottom } = hullOf(boxesOf(mark));
  const edge = ([x, y]: Position): Position => [Math.min(Math.max(x, left), right), Math.min(Math.max(y, top), bottom)];
  const gapTo = (point: Position): number => distance(point, edge(point));
  return gapTo(own) > Math.min(ASTRAY, ...points.map(gapTo)) ? [polyline([own, edge(own)], { width: 0.6 })] : [];
}

/** The chosen marks. If some wish has no free place, it gets the least crowded, and `isClear` is false. */
export function granted(wishes: readonly Wish[], fixed: readonly Mark[]): { marks: Mark[]; isClear: boolean } {
  const taken = wishes.length > 0 ? fixed.flatMap(boxesOf) : [];
  let isClear = true;
  const marks = wishes.flatMap(({ choices, from }) => {
    let [best, fewest] = [choices[0], Infinity];
    for (const choice of choices) {
      const own = choice.flatMap(boxesOf).filter(({ left, top }) => !from || distance([left, top], from) > HUB);
      const hull = hullOf(own);
      const clashes = taken.filter((other) => touch(hull, other) && own.some((box) => touch(box, other))).length;
      if (clashes < fewest) [best, fewest] = [choice, clashes];
      if (fewest === 0) break;
    }
    isClear &&= fewest === 0;
    taken.push(...best.flatMap(boxesOf));
    return best;
  });
  return { marks, isClear };
}
