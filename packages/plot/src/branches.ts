/** The real branches of a germ or a fibre. */
import { Chart, clipped, line, math } from "@unibranch/formula/internal";
import { type Axes, axes, decimal, isReadable } from "./axes.ts";
import { paletteOf } from "./colours.ts";
import type { Frame, Shown } from "./framing.ts";
import { type Entry, lineEntry } from "./legend.ts";
import { isInside } from "./measure.ts";
import type { Embedding, Plottable } from "./plottable.ts";
import { counted, embeddingLine, isolatedMark, keyOf } from "./real.ts";
import { colourOf, dot, type Line, PANEL_WIDTH, type Panel, type Position, polyline, type Range } from "./scene.ts";
import { arcOf, centreOf, halvesOf, isBounded, isDrawable, RESOLUTION, radiusOf, TINY } from "./series.ts";
import { nameOf } from "./tree.ts";

const [MOST_ARCS, MOST_NAMED] = [64, 12];

/** All of the picture that does not depend on its window. */
export interface Sketch extends Shown {
  /** Of each arc, and then of the line x = 0 if that is drawn. */
  readonly styles: readonly { readonly colour?: string; readonly name: string }[];
  readonly origin: readonly number[];
  readonly input: Plottable["input"];
  readonly caption: readonly Line[];
}

export function sketchOf(real: Embedding, result: Plottable): Sketch {
  const { embedding, realBranches = [], places, notReal = 0, origin = [] } = real;
  const all = realBranches.map((branch) => arcOf(branch, result.expansions));
  const arcs = all.filter(isDrawable).slice(0, MOST_ARCS);
  const hasVertical = (result.content ?? 0) > 0;
  const isMet = (y: number): boolean =>
    hasVertical || all.filter(isBounded).some((arc) => Math.abs(centreOf(arc) - y) <= RESOLUTION * Math.abs(y) + 1e-50);
  const palette = paletteOf(result.tree);
  const styles = [...arcs.map((arc) => all.indexOf(arc)), ...(hasVertical ? [all.length] : [])].map((n) => {
    const leaf = places?.[n] ?? undefined;
    // Beside a tree, a branch that was not found in it takes no colour, which would be another's.
    const colour = result.tree ? leaf && palette(...leaf) : colourOf(n);
    const group = leaf && result.branches?.[leaf[0]];
    const name = group?.characteristic?.length === 1 ? "smooth" : clipped(nameOf(group), 30);
    return { colour, name: n === all.length ? "vertical line" : name };
  });
  const count = realBranches.length + Number(hasVertical);
  const missing = realBranches.length - arcs.length;
  const isCut = arcs.some(({ tail }) => tail < Infinity);
  return {
    arcs,
    radius: radiusOf(arcs),
    isolated: (real.centres ?? []).filter((y) => !isMet(y) && Math.abs(y) < 1 / TINY),
    hasVertical,
    styles,
    origin,
    input: result.input,
    caption: [
      count === 0
        ? "no branch is real"
        : `${counted(count, "real branch", "real branches")}${isCut ? ", from truncated series" : ""}`,
      ...(notReal > 0 ? [`not shown: ${notReal} branches that are not real`] : []),
      ...embeddingLine(embedding),
      ...(missing > 0 ? [`${missing} not drawn: too many, or out of scale`] : []),
    ],
  };
}

/** The axes in the user's coordinates. Where their ticks would be too long, an axis is named by its difference. */
function trueAxes({ origin, input }: Sketch, { window, box }: Frame): Axes {
  const { variables = ["x", "y"], centre = [] } = input ?? {};
  const shifts = window.map((range, n) => (centre[n] !== "infinity" && isReadable(range, origin[n]) ? origin[n] : 0));
  const chart = new Chart(input);
  const names = window.map((_, n) => (shifts[n] !== 0 || origin[n] === 0 ? math(variables[n]) : chart.coordinate(n)));
  const [xs, ys] = window.map(([low, high], n): Range => [low + shifts[n], high + shifts[n]]);
  const { frame, foot, place } = axes(xs, ys, names, { box });
  return { frame, foot, place: (x, y) => place(x + shifts[0], y + shifts[1]) };
}

export function branchesPanel(sketch: Sketch, { window, box }: Frame): Panel {
  const [{ arcs, radius, isolated, hasVertical, styles }, [xs, ys]] = [sketch, window];
  const { frame, foot, place } = trueAxes(sketch, { window, box });
  const span = ys[1] - ys[0];
  const near = ([x, y]: Position): Position => place(x, Math.max(ys[0] - 9 * span, Math.min(ys[1] + 9 * span, y)));
  const lines = [
    ...arcs.map((arc) => halvesOf(arc, [Math.max(xs[0], -radius), Math.min(xs[1], radius)])),
    ...(hasVertical && xs[0] < 0 && 0 < xs[1] ? [[ys.map((y): Position => [0, y])]] : []),
  ];
  const curves = lines.flatMap((halves, n) =>
    halves.map((half) => polyline(half.map(near), { colour: styles[n].colour, width: 2 })),
  );
  const inSight = (heights: Iterable<number>): Position[] =>
    [...heights].map((y) => place(0, y)).filter((at) => isInside(at, box));
  const named = new Map(styles.filter(({ name }) => name).map((one) => [`${one.colour} ${one.name}`, one]));
  const entries: Entry[] = [...named.values()]
    .slice(0, MOST_NAMED)
    .map(({ name, colour }) => lineEntry(name, { colour }));
  if (isolated.length > 0) entries.push({ text: "isolated real point", sample: isolatedMark });
  const key = keyOf(entries, foot, window, box);
  const isBeyond = arcs.length > 0 && Math.max(-xs[0], xs[1]) > 1.05 * radius;
  return {
    name: "real-branches",
    title: ["Real branches"],
    caption: [...sketch.caption, ...(isBeyond ? [line`they are drawn only ${decimal(radius, 2)} to each side`] : [])],
    width: PANEL_WIDTH,
    height: Math.ceil(key.height),
    marks: [
      ...frame,
      { kind: "window", box, marks: curves },
      ...inSight(new Set(arcs.filter(isBounded).map(centreOf))).map((at) => dot(at, 2.6)),
      ...inSight(isolated).flatMap(isolatedMark),
      ...key.marks,
    ],
  };
}
