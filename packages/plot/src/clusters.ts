/** The cluster picture: a dot for each root, and around each cluster a ring that carries its depth. */
import { math } from "@unibranch/formula/internal";
import { centred, widthOf } from "./measure.ts";
import type { Cluster } from "./plottable.ts";
import { ACCENT, dot, label, type Mark, PANEL_HEIGHT, type Panel, type Position, polyline } from "./scene.ts";

export const MOST_CLUSTERS = 40;
/** More roots than this in a row are one dot, with their number. */
const MOST_DOTS = 8;
const [SIZE, PITCH, GAP] = [11, 15, 7];

/** A box with round corners, around the axis. */
function ring(left: number, right: number, half: number): Position[] {
  const radius = Math.min(half, 12);
  const corners: Position[] = [
    [right - radius, half - radius],
    [left + radius, half - radius],
    [left + radius, radius - half],
    [right - radius, radius - half],
  ];
  const points = corners.flatMap(([x, y], quarter) =>
    Array.from({ length: 7 }, (_, step): Position => {
      const angle = ((quarter + step / 6) * Math.PI) / 2;
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    }),
  );
  return [...points, points[0]];
}

export function clustersPanel(clusters: readonly Cluster[]): Panel {
  const marks: Mark[] = [];
  /** It gives the right end, past the depth, and half the height of the ring. */
  function draw(n: number, left: number): [right: number, half: number] {
    let [x, half, loose] = [left + GAP, GAP, clusters[n].size];
    for (const [k, { parent, size }] of clusters.entries()) {
      if (parent !== n || k <= n) continue;
      const [right, inner] = draw(k, x);
      [x, half, loose] = [right + GAP / 2, Math.max(half, inner + GAP / 2), loose - size];
    }
    for (let k = 0; k < (loose > MOST_DOTS ? 1 : loose); k++, x += PITCH) {
      marks.push(dot([x + PITCH / 2, 0], 4.2, { colour: ACCENT }));
    }
    if (loose > MOST_DOTS) {
      marks.push(label([x, 4], `×${loose}`, SIZE));
      x += widthOf(`×${loose}`, SIZE);
    }
    const [right, outer, { depth, relativeDepth = depth }] = [x + GAP, half + GAP, clusters[n]];
    marks.push(polyline(ring(left, right, outer), { width: 1.25 }));
    marks.push(label([right + 2, outer + 3], math(relativeDepth), SIZE));
    return [right + 3 + widthOf(relativeDepth, SIZE), outer];
  }
  draw(0, 0);
  return {
    name: "cluster-picture",
    title: ["Cluster picture"],
    caption: ["the outer ring has its depth", "an inner one has its depth less that of its parent"],
    ...centred(marks, PANEL_HEIGHT / 2),
  };
}
