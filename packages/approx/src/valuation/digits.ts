/**
 * The Ψ-adic expansion, as far as a value needs it. Each quotient is truncated, before it is expanded further, to the
 * values that can still count: under the cut, and no greater than the least seen so far.
 */
import { type Context, InternalError } from "@unibranch/core";
import type { Value, Weight } from "@unibranch/poly/internal";
import type { Key } from "./key.ts";
import type { Valuation } from "./valuation.ts";

/** f_B·Ψ^B, where B = (b_(−1), b_0, …, b_k) starts with the exponent of π. */
export interface ExpansionTerm<E> {
  readonly B: readonly number[];
  readonly c: E;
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
  needed: (i: number) => Weight,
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
): { value: Value; terms: ExpansionTerm<E>[] } | undefined {
  const { ring: R, keys, V } = v;
  let best = v.scale.ceilValue(R.cutOf(f).below) - 1;
  let terms: ExpansionTerm<E>[] = [];

  /** g·Ψ^B, where g has degree under that of ψ_(level+1), and B, of value `offset`, involves only later keys. */
  const search = (g: P, level: number, offset: Value, B: readonly number[]): void => {
    if (level >= 0 && !keys[level].isY) {
      const valueAt = (i: number): Value => offset + i * V[level + 1];
      const needed = (i: number): Weight => v.scale.cutThrough(best - valueAt(i)).below;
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
