/** A rooted tree on a grid. Each subtree fills a box with its root on the left side, so no edges cross. */
import type { Position } from "./scene.ts";

/** Straight to the right, straight down, to the right and somewhat lower, or in a fan that is level with its root. */
export type Direction = "right" | "down" | "slant" | "fan";

/** A vertex as it is drawn. `skipped` vertices of a long chain are left out on the way to it. */
export interface Spot {
  readonly vertex: number;
  readonly direction: Direction;
  readonly skipped: number;
  readonly children: Spot[];
  /** In steps of the grid: from its parent until the tree is placed, and then from the root. */
  place: Position;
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
/** An edge of a fan falls at most so many rows in a column. */
const STEEPEST = 1.6;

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

/** How far a subtree reaches from its root, in steps of the grid. */
export interface Extent {
  readonly right: number;
  readonly up: number;
  readonly down: number;
}

const lengthOf = ({ skipped }: Spot): number => (skipped > 0 ? 1.7 : 1);

/** Places the children of a spot. */
function arranged({ children }: Spot): Extent {
  const extents = new Map(children.map((child) => [child, arranged(child)]));
  const extentOf = (child: Spot): Extent => extents.get(child) as Extent;
  const going = (direction: Direction): Spot[] => children.filter((child) => child.direction === direction);
  const onward = [...going("right"), ...going("slant"), ...going("fan")];
  let floor = -1;
  const rows = onward.map((child) => {
    const row = Math.max(floor + 1 + extentOf(child).up, child.direction === "slant" ? SLANT : 0);
    floor = row + extentOf(child).down;
    return row;
  });
  const isFan = going("fan").length > 0;
  const level = isFan ? (rows[0] + rows[rows.length - 1]) / 2 : 0;
  const column = Math.max(isFan ? (level - rows[0]) / STEEPEST : 0, ...onward.map(lengthOf));
  for (const [n, child] of onward.entries()) child.place = [column, rows[n] - level];
  for (const child of going("down")) {
    // A bare chain may hang beside the others, unless curves come down that way.
    const isBeside = extentOf(child).right === 0 && going("slant").length === 0;
    child.place = [0, lengthOf(child) + (isBeside ? 0 : Math.max(0, floor - level))];
  }
  const farthest = (reach: (place: Position, extent: Extent) => number): number =>
    Math.max(0, ...children.map((child) => reach(child.place, extentOf(child))));
  return {
    right: farthest(([x], { right }) => x + right),
    up: farthest(([, y], { up }) => up - y),
    down: farthest(([, y], { down }) => y + down),
  };
}

export interface Layout extends Extent {
  /** Each after its parent. */
  readonly spots: readonly Spot[];
}

/** The tree below vertex 0, unless it is too large to draw. */
export function layOut(shape: Shape): Layout | undefined {
  const spots = grown(shape);
  if (spots === undefined) return undefined;
  const extent = arranged(spots[0]);
  for (const { place, children } of spots) {
    for (const child of children) child.place = [place[0] + child.place[0], place[1] + child.place[1]];
  }
  return { spots, ...extent };
}
