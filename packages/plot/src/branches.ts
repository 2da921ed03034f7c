/**
 * The real branches, from their truncated parametrisations. The window is an estimate, not a proof: it ends where the
 * last known terms of some series stop being small beside its first, and before two branches cross again.
 */
import { Chart, clipped, math, readDecimal } from "@unibranch/formula/internal";
import { axes, BOX, isReadable, type Range } from "./axes.ts";
import { paletteOf } from "./colours.ts";
import { type Entry, legend, lineEntry } from "./legend.ts";
import type { Embedding, Plottable, RealBranch } from "./plottable.ts";
import { counted, embeddingLine, isolatedMark } from "./real.ts";
import { colourOf, dot, PANEL_WIDTH, type Panel, type Position, polyline } from "./scene.ts";
import { nameOf } from "./tree.ts";

const WIDEST = 0.5;
/** How large the last terms may be at the edge of the window, relative to the first. */
const TOLERANCE = 0.01;
/** The terms within this many powers of x of the order count as the last. */
const TAIL = 3;
const SAMPLES = 60;
const [MOST_ARCS, MOST_NAMED] = [64, 12];
/** Doubles cannot tell apart the points of a window that is narrower than this, relative to its place. */
const RESOLUTION = 1e-9;
/** Products and quotients of numbers between this and its inverse stay within the range of doubles. */
const TINY = 1e-150;

/** x = γ·t^e and y = Σ c·t^n. */
interface Arc {
  readonly gamma: number;
  readonly e: number;
  readonly terms: readonly { readonly c: number; readonly n: number }[];
  /** The terms from t^tail on stand for those that are missing. */
  readonly tail: number;
}

function arcOf({ expansion, x, y }: RealBranch, expansions: Plottable["expansions"]): Arc {
  const terms = y.map(({ coefficient, float, exponent }) => ({ c: float ?? readDecimal(coefficient), n: exponent }));
  const { order = terms.at(-1)?.n ?? 0, exact = false } = expansions?.[expansion] ?? {};
  return {
    gamma: x.float ?? readDecimal(x.coefficient),
    e: x.exponent,
    terms,
    tail: exact ? Infinity : order - TAIL * x.exponent,
  };
}

/** The largest |x| at which the series is trusted. */
function reach({ gamma, e, terms, tail }: Arc): number {
  const [first, ...rest] = terms.filter(({ n }) => n !== 0);
  return rest
    .filter(({ n }) => n >= tail)
    .map(({ c, n }) => Math.abs(gamma) * Math.abs((TOLERANCE * first.c) / c) ** (e / (n - first.n)))
    .reduce((least, x) => Math.min(least, x), WIDEST);
}

function heightAt({ terms }: Arc, t: number): number {
  return terms.reduce((sum, { c, n }) => sum + c * t ** n, 0);
}

/** A radius, at most the given one, within which no two halves on the same side of x = 0 are seen to change places. */
function beforeCrossing(arcs: readonly Arc[], radius: number): number {
  const halves = arcs.flatMap((arc) =>
    [-1, 1].map((sign) => ({ arc, sign, side: Math.sign(arc.gamma) * sign ** arc.e })),
  );
  const orders = new Map<string, number>();
  for (let s = 1; s <= SAMPLES; s++) {
    const x = (radius * s) / SAMPLES;
    const ys = halves.map(({ arc, sign }) => heightAt(arc, sign * (x / Math.abs(arc.gamma)) ** (1 / arc.e)));
    for (const [a, y] of ys.entries()) {
      for (const [b, other] of ys.slice(0, a).entries()) {
        if (halves[a].side !== halves[b].side || !(Math.abs(y - other) > RESOLUTION * Math.abs(y))) continue;
        if (orders.get(`${a} ${b}`) === -Math.sign(y - other)) return x / 2;
        orders.set(`${a} ${b}`, Math.sign(y - other));
      }
    }
  }
  return radius;
}

/** The half of an arc on which t has this sign, out to |x| = radius. The samples are even in x, with more near t = 0. */
function half(arc: Arc, sign: number, radius: number): Position[] {
  const { gamma, e } = arc;
  const end = sign * (radius / Math.abs(gamma)) ** (1 / e);
  const even = Array.from({ length: SAMPLES + 1 }, (_, s) => s / SAMPLES);
  const fractions = e === 1 ? even : [...even, ...even.map((s) => s ** (1 / e))].sort((a, b) => a - b);
  return fractions
    .map((s) => s * end)
    .map((t): Position => [gamma * t ** e, heightAt(arc, t)])
    .filter(([, y]) => Number.isFinite(y));
}

function around(values: readonly number[], radius: number): Range {
  const [low, high] = values.length === 0 ? [0, 0] : [Math.min(...values), Math.max(...values)];
  const margin = high - low < TINY ? radius : 0.08 * (high - low);
  const least = RESOLUTION * Math.max(-low, high);
  return [low - Math.max(margin, least), high + Math.max(margin, least)];
}

/** The axes in the user's coordinates. Where their ticks would be too long, an axis is named by its difference. */
function trueAxes(ranges: readonly Range[], { origin = [] }: Embedding, { input }: Plottable): ReturnType<typeof axes> {
  const { variables = ["x", "y"], centre = [] } = input ?? {};
  const shifts = ranges.map((range, n) => (centre[n] !== "infinity" && isReadable(range, origin[n]) ? origin[n] : 0));
  const chart = new Chart(input);
  const names = ranges.map((_, n) => (shifts[n] !== 0 || origin[n] === 0 ? math(variables[n]) : chart.coordinate(n)));
  const [xs, ys] = ranges.map(([low, high], n): Range => [low + shifts[n], high + shifts[n]]);
  const { frame, foot, place } = axes(xs, ys, names);
  return { frame, foot, place: (x, y) => place(x + shifts[0], y + shifts[1]) };
}

export function branchesPanel(real: Embedding, result: Plottable): Panel {
  const { embedding, realBranches = [], places, notReal = 0 } = real;
  const isDrawable = (arc: Arc): boolean =>
    [arc.gamma, reach(arc), ...arc.terms.map(({ c }) => c)].every((c) => Math.abs(c) > TINY && Math.abs(c) < 1 / TINY);
  const all = realBranches.map((branch) => arcOf(branch, result.expansions));
  const arcs = all.filter(isDrawable).slice(0, MOST_ARCS);
  const radius = beforeCrossing(arcs, Math.min(WIDEST, ...arcs.map(reach)));
  const halves = arcs.map((arc) => [half(arc, -1, radius), half(arc, 1, radius)]);
  const isBounded = ({ terms }: Arc): boolean => terms.every(({ n }) => n >= 0);
  // Of a root at infinity, the window holds the outer part.
  const heights = halves.flatMap((pair, n) =>
    pair.flat().flatMap(([x, y]) => (isBounded(arcs[n]) || Math.abs(x) > radius / 2 ? [y] : [])),
  );
  const hasVertical = (result.content ?? 0) > 0;
  const centreOf = ({ terms: [first] }: Arc): number => (first?.n === 0 ? first.c : 0);
  const isMet = (y: number): boolean =>
    hasVertical || all.filter(isBounded).some((arc) => Math.abs(centreOf(arc) - y) <= RESOLUTION * Math.abs(y) + 1e-50);
  const isolated = (real.centres ?? []).filter((y) => !isMet(y) && Math.abs(y) < 1 / TINY);
  const ys = around([...heights, ...isolated], radius);
  const { frame, foot, place } = trueAxes([[-1.04 * radius, 1.04 * radius], ys], real, result);

  const span = ys[1] - ys[0];
  const near = ([x, y]: Position): Position => place(x, Math.max(ys[0] - 9 * span, Math.min(ys[1] + 9 * span, y)));
  const palette = paletteOf(result.tree);
  const drawn = [
    ...arcs.map((arc, n) => ({ n: all.indexOf(arc), lines: halves[n] })),
    ...(hasVertical ? [{ n: all.length, lines: [ys.map((y): Position => [0, y])] }] : []),
  ].map(({ n, lines }) => {
    const leaf = places?.[n] ?? undefined;
    // Beside a tree, a branch that was not found in it takes no colour, which would be another's.
    const colour = result.tree ? leaf && palette(...leaf) : colourOf(n);
    const group = leaf && result.branches?.[leaf[0]];
    const name = group?.characteristic?.length === 1 ? "smooth" : clipped(nameOf(group), 30);
    return { lines, colour, name: n === all.length ? "vertical line" : name };
  });
  const curves = drawn.flatMap(({ lines, colour }) =>
    lines.map((line) => polyline(line.map(near), { colour, width: 2 })),
  );
  const named = new Map(drawn.filter(({ name }) => name).map((one) => [`${one.colour} ${one.name}`, one]));
  const entries: Entry[] = [...named.values()]
    .slice(0, MOST_NAMED)
    .map(({ name, colour }) => lineEntry(name, { colour }));
  if (isolated.length > 0) entries.push({ text: "isolated real point", sample: isolatedMark });
  const key = legend(entries, foot);

  const count = realBranches.length + Number(hasVertical);
  const missing = realBranches.length - arcs.length;
  const isCut = arcs.some(({ tail }) => tail < Infinity);
  return {
    name: "real-branches",
    title: ["Real branches"],
    caption: [
      count === 0
        ? "no branch is real"
        : `${counted(count, "real branch", "real branches")}${isCut ? ", from truncated series" : ""}`,
      ...(notReal > 0 ? [`not shown: ${notReal} branches that are not real`] : []),
      ...embeddingLine(embedding),
      ...(missing > 0 ? [`${missing} not drawn: too many, or out of scale`] : []),
    ],
    width: PANEL_WIDTH,
    height: key.height,
    marks: [
      ...frame,
      { kind: "window", box: BOX, marks: curves },
      ...[...new Set(arcs.filter(isBounded).map(centreOf))].map((y) => dot(place(0, y), 2.6)),
      ...isolated.flatMap((y) => isolatedMark(place(0, y))),
      ...key.marks,
    ],
  };
}
