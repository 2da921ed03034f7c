/**
 * Real branches as truncated parametrisations. How far they hold is an estimate, not a proof: up to where the last
 * known terms of some series stop being small beside its first, and before two branches cross again.
 */
import { readDecimal } from "@unibranch/formula/internal";
import type { Plottable, RealBranch } from "./plottable.ts";
import type { Position, Range } from "./scene.ts";

const WIDEST = 0.5;
/** How large the last terms may be at the edge of the window, relative to the first. */
const TOLERANCE = 0.01;
/** The terms within this many powers of x of the order count as the last. */
const TAIL = 3;
const SAMPLES = 60;
/** Doubles cannot tell apart the points of a window that is narrower than this, relative to its place. */
export const RESOLUTION = 1e-9;
/** Products and quotients of numbers between this and its inverse stay within the range of doubles. */
export const TINY = 1e-150;

/** x = γ·t^e and y = Σ c·t^n. */
export interface Arc {
  readonly gamma: number;
  readonly e: number;
  readonly terms: readonly { readonly c: number; readonly n: number }[];
  /** The terms from t^tail on stand for those that are missing. */
  readonly tail: number;
}

export function arcOf({ expansion, x, y }: RealBranch, expansions: Plottable["expansions"]): Arc {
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

/** The |x| up to which all these arcs are drawn. */
export const radiusOf = (arcs: readonly Arc[]): number => beforeCrossing(arcs, Math.min(WIDEST, ...arcs.map(reach)));

export const isDrawable = (arc: Arc): boolean =>
  [arc.gamma, reach(arc), ...arc.terms.map(({ c }) => c)].every((c) => Math.abs(c) > TINY && Math.abs(c) < 1 / TINY);

export const isBounded = ({ terms }: Arc): boolean => terms.every(({ n }) => n >= 0);

export const centreOf = ({ terms: [first] }: Arc): number => (first?.n === 0 ? first.c : 0);

/** The halves of an arc over a range of x, each from t = 0 outwards. The samples are even in x, and in t. */
export function halvesOf(arc: Arc, [low, high]: Range): Position[][] {
  const { gamma, e } = arc;
  const evenly = (from: number, to: number): number[] =>
    Array.from({ length: SAMPLES + 1 }, (_, s) => from + ((to - from) * s) / SAMPLES);
  const parameterAt = (x: number): number => (x / Math.abs(gamma)) ** (1 / e);
  return [-1, 1].flatMap((sign) => {
    const [near, far] = gamma * sign ** e > 0 ? [Math.max(0, low), high] : [Math.max(0, -high), -low];
    if (near >= far) return [];
    const ts = [...evenly(near, far).map(parameterAt), ...(e === 1 ? [] : evenly(parameterAt(near), parameterAt(far)))];
    const points = ts.sort((a, b) => a - b).map((t): Position => [gamma * (sign * t) ** e, heightAt(arc, sign * t)]);
    return [points.filter(([, y]) => Number.isFinite(y))];
  });
}
