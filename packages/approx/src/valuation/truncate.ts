import type { Context } from "@unibranch/core";
import type { Value, Weight } from "@unibranch/poly/internal";
import { forEachDigit } from "./digits.ts";
import type { EdgeValuation } from "./lift.ts";

/**
 * f, taken as exact, without the terms of its Ψ-adic expansion whose value on the edge is `bound` or more.
 *
 * A cut cannot do this, since it sees weights and not values. What it leaves behind is harmless to a Hensel lift, but in
 * characteristic 0 the height of that debris doubles at each step.
 */
export function truncateByValue<E, P, T>(edge: EdgeValuation<E, P, T>, f: P, bound: Value, context: Context): P {
  const { valuation: v, q, m } = edge;
  const { ring: R, slope } = v;
  const keys = [...v.keys, edge.key];
  const values = v.V.slice(1).map((value, k) => q * value + (k === v.keys.length ? m : 0));
  const scale = v.scale.refined(q);
  const below = (value: Value): Weight => scale.cutUnder(value).below;

  const truncate = (g: P, level: number, limit: Value): P => {
    const whole = R.recut(g, { slope, below: below(limit) }, context);
    // Where no key has a value above its weight, the cut is enough.
    if (level < 0 || values[level] * slope.q === keys[level].degree * slope.m * q * v.e) return whole;
    const key = keys[level];
    const found = new Map<number, P>();
    const rest = (i: number): number => limit - i * values[level];
    const visit = (i: number, digit: P): void => void found.set(i, truncate(digit, level - 1, rest(i)));
    forEachDigit(v, key, whole, Infinity, (i) => below(rest(i)), visit, context);
    const digits = Array.from({ length: Math.max(0, ...found.keys()) + 1 }, (_, i) => {
      const cut = { slope, below: below(limit) - i * key.degree * slope.m };
      const digit = found.get(i);
      return digit === undefined ? R.lift([], cut, context) : R.recut(digit, cut, context);
    });
    const width = digits.reduce((widest, digit) => Math.max(widest, R.cutOf(digit).below - R.weight(digit)), 1);
    return key.radix(width, context).combine(digits, context);
  };
  return truncate(f, keys.length - 1, bound);
}
