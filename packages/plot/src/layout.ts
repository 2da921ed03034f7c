/** A rooted tree on a grid. Each subtree fills a box with its root in the top left corner, so no edges cross. */
import { PANEL_HEIGHT, PANEL_WIDTH, type Position } from "./scene.ts";

/** Straight to the right, straight down, or to the right and somewhat lower. */
export type Direction = "right" | "down" | "slant";

/** A vertex as it is drawn. `skipped` vertices of a long chain are left out on the way to it. */
export interface Spot {
  readonly vertex: number;
  readonly direction: Direction;
  readonly skipped: number;
  readonly children: Spot[];
  /** In steps of the grid: from its parent until the tree is placed, and then from the root. */
  place: [number, number];
}

export interface Shape {
  /** With at most one to the right, and one down. `arrival` is the direction of the edge that leads to the vertex. */
  childrenOf(vertex: number, arrival: Direction): (readonly [vertex: number, direction: Direction])[];
  /** The next vertex, if this one lies in a chain and says nothing that the next does not. */
  repeatedBy(vertex: number): number | undefined;
}

export const MOST_SPOTS = 80;
/** A chain is drawn whole up to this length. */
const LONGEST_CHAIN = 5;
const SLANT = 0.35;
const MARGIN = 38;

function grown({ childrenOf, repeatedBy }: Shape): Spot[] | undefined {
  const spots: Spot[] = [{ vertex: 0, direction: "right", skipped: 0, children: [], place: [0, 0] }];
  for (const spot of spots) {
    if (spots.length > MOST_SPOTS) return undefined;
    for (const [first, direction] of childrenOf(spot.vertex, spot.direction)) {
      const chain = [first];
      if (repeatedBy(spot.vertex) === first) {
        for (let next = repeatedBy(first); next !== undefined; next = repeatedBy(next)) chain.push(next);
      }
      const skipped = chain.length >= LONGEST_CHAIN ? chain.length - 1 : 0;
      const child: Spot = { vertex: chain[skipped], direction, skipped, children: [], place: [0, 0] };
      spot.children.push(child);
      spots.push(child);
    }
  }
  return spots;
}

/** Places the children of a spot, and gives the extent of its box. */
function arranged({ children }: Spot): [width: number, height: number] {
  const rank = { right: 0, slant: 1, down: 2 };
  let [width, height, row] = [0, 0, -1];
  for (const child of children.toSorted((a, b) => rank[a.direction] - rank[b.direction])) {
    const [[w, h], step] = [arranged(child), child.skipped > 0 ? 1.7 : 1];
    if (child.direction === "down") child.place = [0, w === 0 ? step : Math.max(row, 0) + step];
    else child.place = [step, Math.max(row + 1, child.direction === "slant" ? SLANT : 0)];
    row = child.place[1] + h;
    [width, height] = [Math.max(width, child.place[0] + w), Math.max(height, row)];
  }
  return [width, height];
}

export interface Layout {
  /** Each after its parent. */
  readonly spots: readonly Spot[];
  readonly width: number;
  readonly height: number;
  positionOf(spot: Spot): Position;
}

/** The tree below vertex 0, centred in a panel, unless it is too large to draw. */
export function layOut(shape: Shape): Layout | undefined {
  const spots = grown(shape);
  if (spots === undefined) return undefined;
  const [columns, rows] = arranged(spots[0]);
  for (const { place, children } of spots) {
    for (const child of children) child.place = [place[0] + child.place[0], place[1] + child.place[1]];
  }
  const room = Math.min((PANEL_WIDTH - 3 * MARGIN) / columns, (PANEL_HEIGHT - 2 * MARGIN) / rows);
  const pitch = Math.max(50, Math.min(80, room));
  const width = Math.round(Math.max(PANEL_WIDTH, columns * pitch + 3 * MARGIN));
  const height = Math.round(Math.max(PANEL_HEIGHT, rows * pitch + 2 * MARGIN));
  return {
    spots,
    width,
    height,
    positionOf: ({ place }) => [
      width / 2 + pitch * (place[0] - columns / 2),
      height / 2 + pitch * (place[1] - rows / 2),
    ],
  };
}
