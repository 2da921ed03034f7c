/**
 * Expand, reduced to what BoundaryPol reads. Of each digit a_i of F = Σ a_i·ψ_k^i, only the terms of least value in its
 * Ψ-adic expansion matter. So each quotient is truncated, before it is expanded further, to the values that can still
 * count: under the cut of F, and no greater than the least seen so far.
 */
import { type Context, InternalError, type Slope } from "@unibranch/core";
import type { Point } from "@unibranch/edges";
import type { Key } from "./key.ts";
import type { Valuation } from "./valuation.ts";

/** f_B·Ψ^B, where B = (b_(−1), b_0, …, b_k) starts with the exponent of π. */
export interface ExpansionTerm<E> {
  readonly B: readonly number[];
  readonly c: E;
}

/** The point (i, v_k(a_i·ψ_k^i)) of the generalised Newton diagram, and the terms that reach it. */
export interface DiagramPoint<E> extends Point {
  readonly terms: readonly ExpansionTerm<E>[];
}

/**
 * Visits the digits 0 to `last` of f in base ψ, lowest first, unless they vanish below the weight `needed(i)`. That
 * bound may fall between visits, and must fall with i by at least the weight of ψ.
 */
export function forEachDigit<E, P>(
  { ring: R, slope }: Valuation<E, P>,
  key: Key<P>,
  f: P,
  last: number,
  needed: (i: number) => number,
  visit: (i: number, digit: P) => void,
  context: Context,
): void {
  const halve = (whole: P, start: number): void => {
    if (start > last) return;
    const below = needed(start);
    if (R.cutOf(whole).below < below) throw new InternalError("an expansion lost precision");
    const part = R.recut(whole, { slope, below }, context);
    const top = Math.floor(R.degree(part) / key.degree);
    if (top < 0) return;
    if (top === 0) {
      visit(start, part);
      return;
    }
    const t = 31 - Math.clz32(top);
    const divisor = key.radix(below - R.weight(part), context).square(t, context);
    const [quotient, remainder] = divisor.divide(part, context);
    halve(remainder, start);
    halve(quotient, start + 2 ** t);
  };
  halve(f, 0);
}

/** The value of f, of degree under d_k, and the terms that reach it; nothing if its cut does not prove them. */
export function initialTerms<E, P>(
  v: Valuation<E, P>,
  f: P,
  context: Context,
): { value: number; terms: ExpansionTerm<E>[] } | undefined {
  const { ring: R, keys, V } = v;
  let best = v.valueLimit(R.cutOf(f).below) - 1;
  let terms: ExpansionTerm<E>[] = [];

  /** g·Ψ^B, where g has degree under that of ψ_(level+1), and B, of value `offset`, involves only later keys. */
  const search = (g: P, level: number, offset: number, B: readonly number[]): void => {
    if (level >= 0 && !keys[level].isY) {
      const valueAt = (i: number): number => offset + i * V[level + 1];
      const needed = (i: number): number => v.cutThrough(best - valueAt(i)).below;
      const visit = (i: number, digit: P): void => search(digit, level - 1, valueAt(i), [i, ...B]);
      forEachDigit(v, keys[level], g, Infinity, needed, visit, context);
      return;
    }
    for (const { i, j, c } of R.leading(g)) {
      const value = offset + j * V[0] + i * V[1];
      if (value < best) [best, terms] = [value, []];
      if (value === best) terms.push({ B: level < 0 ? [j, ...B] : [j, i, ...B], c });
    }
  };
  search(f, keys.length - 1, 0, []);
  return terms.length === 0 ? undefined : { value: best, terms };
}

/**
 * The points i ≤ N of the Newton diagram of F with respect to ψ_k that can lie on a certified edge, given that no edge
 * is less steep than `floor`.
 */
export function newtonDiagram<E, P>(
  v: Valuation<E, P>,
  key: Key<P>,
  F: P,
  N: number,
  floor: Slope,
  context: Context,
): DiagramPoint<E>[] {
  const { below } = v.ring.cutOf(F);
  const needed = (i: number): number => below - v.weightOf(i * (floor.q * v.keyValue + floor.m), floor.q);
  const points: DiagramPoint<E>[] = [];
  const visit = (i: number, digit: P): void => {
    const initial = initialTerms(v, digit, context);
    if (initial === undefined) return;
    const terms = initial.terms.map(({ B, c }) => ({ B: [...B, i], c }));
    points.push({ i, value: initial.value + i * v.keyValue, terms });
  };
  forEachDigit(v, key, F, N, needed, visit, context);
  return points;
}
