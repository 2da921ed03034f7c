/** The real points of an affine curve, with its singular points marked. */
import type { Formula } from "@unibranch/formula";
import { line, listOf, math, readArnoldName } from "@unibranch/formula/internal";
import { axes, decimal, SQUARE } from "./axes.ts";
import { beside, granted, leader } from "./labels.ts";
import { type Entry, lineEntry } from "./legend.ts";
import { distance, isInside } from "./measure.ts";
import type { RealCurve } from "./plottable.ts";
import { counted, embeddingLine, isolatedMark, keyOf } from "./real.ts";
import {
  ACCENT,
  colourOf,
  dot,
  type Mark,
  PANEL_WIDTH,
  type Panel,
  type Position,
  polyline,
  type Range,
} from "./scene.ts";

/** The part of a curve that lies in a window. */
export type Sight = Pick<RealCurve, "window" | "arcs" | "otherArcs">;

/** In pixels. A piece of the curve that is smaller than this would pass for a point, or be overlooked. */
const SPECK = 3;
const MOST_NAMED = 12;

const singularMark = (at: Position): Mark[] => [dot(at, 3.4)];
const speckMark = ([x, y]: Position): Mark[] => [
  polyline([
    [x - 6, y],
    [x, y - 6],
    [x + 6, y],
    [x, y + 6],
    [x - 6, y],
  ]),
];

const isNear = (at: Position): boolean => isInside(at, SQUARE, -20);

/** Without the points that add nothing at this size. */
function thinned(arc: readonly Position[]): Position[] {
  const kept = [arc[0]];
  for (const point of arc.slice(1, -1)) if (distance(point, kept[kept.length - 1]) >= 0.75) kept.push(point);
  return [...kept, arc[arc.length - 1]];
}

/** The places of the arcs that are specks, and lead on to no longer arc. */
function specksOf(arcs: readonly Position[][]): Position[] {
  const isSpeck = (arc: readonly Position[]): boolean => arc.every((point) => distance(point, arc[0]) < SPECK);
  const ends = arcs.filter((arc) => !isSpeck(arc)).flatMap((arc) => [arc[0], arc[arc.length - 1]]);
  const specks: Position[] = [];
  for (const [at] of arcs.filter(isSpeck)) {
    // At the edge, it may be the end of something large.
    if (!isInside(at, SQUARE, SPECK)) continue;
    if ([...ends, ...specks].every((other) => distance(at, other) > 2 * SPECK)) specks.push(at);
  }
  return specks;
}

function rangeText([low, high]: Range, name: string): Formula {
  const digits = 3 + Math.max(0, Math.floor(Math.log10(Math.max(-low, high) / (high - low))));
  return listOf([decimal(low, digits), name, decimal(high, digits)], " ≤ ");
}

export function curvePanel(curve: RealCurve, variables: readonly string[], sight: Sight = curve): Panel {
  const [{ embedding, names: letters = [], unseen, reduced }, { window, arcs: own, otherArcs }] = [curve, sight];
  const [x, y, z] = variables;
  const { frame, foot, place } = axes(window[0], window[1], [math(x), math(y)], { box: SQUARE });
  const [arcs, kind] = [[...own, ...(otherArcs ?? [])], otherArcs ? "common point" : "singular point"];
  const hasArcs = curve.arcs.length + (curve.otherArcs?.length ?? 0) > 0;
  const points = curve.points.filter(({ at }) => isInside(place(...at), SQUARE));
  const lines = arcs.map((arc) => thinned(arc.map(([x, y]) => place(x, y))));
  const strokes = lines.map((arc, n) => polyline(arc, { colour: n < own.length ? ACCENT : colourOf(1), width: 2 }));
  const [specks, places] = [specksOf(lines), points.map(({ at }) => place(...at))];
  const dots = points.flatMap(({ isolated }, n) => (isolated ? isolatedMark : singularMark)(places[n]));
  const named = (points.length > MOST_NAMED ? [] : points).flatMap(({ type, intersection = 1 }, n) => {
    const text = type ? readArnoldName(type) : intersection > 1 && math(`${intersection}`);
    return text ? [{ at: places[n], text }] : [];
  });
  const wishes = named.map(({ at, text }) => beside(at, 7, text, 12, "above"));
  // Arcs that were swept for another window may reach far beyond this one.
  const inSight = lines.flatMap((arc) =>
    arc.flatMap((at, n) => (n > 0 && isNear(at) && isNear(arc[n - 1]) ? [polyline([arc[n - 1], at])] : [])),
  );
  const names = granted(wishes, [...inSight, ...dots, ...frame.filter(({ kind }) => kind === "label")]).marks;
  const entries: (Entry | false)[] = [
    ...letters.map((name, n) => lineEntry(name, { colour: n === 0 ? ACCENT : colourOf(1) })),
    points.some(({ isolated }) => !isolated) && { text: kind, sample: singularMark },
    points.some(({ isolated }) => isolated) && { text: "isolated real point", sample: isolatedMark },
    specks.length > 0 && { text: "a piece too small to see", sample: speckMark },
  ];
  const key = keyOf(
    entries.filter((entry) => entry !== false),
    foot,
    window,
    SQUARE,
  );
  const hidden = [
    ...(unseen.notReal > 0 ? [`${unseen.notReal} not real`] : []),
    ...(unseen.atInfinity > 0 ? [`${unseen.atInfinity} at infinity`] : []),
  ];
  const isCrowded = places.some((a, n) => places.slice(0, n).some((b) => distance(a, b) < SPECK));
  return {
    name: "real-curve",
    title: [otherArcs ? "Real curves" : "Real curve"],
    caption: [
      ...(!hasArcs && curve.points.length === 0
        ? ["no real point in the affine plane"]
        : [line`${rangeText(window[0], x)}, ${rangeText(window[1], y)}`]),
      ...(z ? [line`in the chart ${math(z, " = 1")}`] : []),
      ...(!hasArcs && curve.points.length > 0 ? ["no other point of the affine plane is real"] : []),
      ...(isCrowded ? [`${counted(points.length, kind, `${kind}s`)}, some too close to tell apart`] : []),
      ...(hidden.length > 0 ? [`${kind}s not shown: ${hidden.join(", ")}`] : []),
      ...(otherArcs && names.length > 0 ? ["a number is a multiplicity above 1"] : []),
      ...(reduced ? [] : ["repeated components are drawn once"]),
      ...embeddingLine(embedding),
    ],
    width: PANEL_WIDTH,
    height: key.height,
    marks: [
      ...frame,
      { kind: "window", box: SQUARE, marks: strokes },
      ...specks.flatMap(speckMark),
      ...names.flatMap((name, n) => leader(named[n].at, places, name)),
      ...dots,
      ...names,
      ...key.marks,
    ],
  };
}
