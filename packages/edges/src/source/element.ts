import { InputError, type Source, type ValuedRing } from "@unibranch/core";
import { column } from "@unibranch/core/internal";
import type { LazyPolynomial } from "@unibranch/poly";
import { sourceOf } from "./series.ts";

const has = <T>(g: T, method: string): boolean =>
  typeof g === "object" && g !== null && typeof Reflect.get(g, method) === "function";
const isSource = <E, P>(g: P | Source<E, P> | LazyPolynomial<E>): g is Source<E, P> | LazyPolynomial<E> =>
  (has(g, "leading") && has(g, "at")) || (has(g, "terms") && Reflect.has(Object(g), "field"));

/** A polynomial over the ring in any of its three forms, as a source. One of the ring's own is taken as exact. Zero has none. */
export function sourceOfElement<E, P>(
  R: ValuedRing<E, P>,
  g: P | Source<E, P> | LazyPolynomial<E>,
): Source<E, P> | undefined {
  if (isSource(g)) {
    const source = sourceOf<E, P>(g);
    const [K, L] = [R.residueField, source.ring.residueField];
    if (K.characteristic !== L.characteristic || K.cardinality !== L.cardinality)
      throw new InputError("the element and the factor lie over different rings");
    return source;
  }
  const [terms, { slope, below }, degree] = [R.leading(g), R.cutOf(g), R.degree(g)];
  if (terms.length === 0) return undefined;
  const content = terms.reduce((least, { j }) => Math.min(least, j), Infinity);
  const digits = Math.max(column(slope, below, 0), column(slope, below, degree)) - content;
  const height = R.height?.(digits, degree);
  const exact = { discriminantBound: Infinity, height, isSquareFree: () => true };
  return {
    ring: R,
    degree,
    ...(height !== undefined && { exact }),
    leading: () => ({ terms, below: Infinity }),
    at: (cut, context) => R.recut(g, cut, context),
  };
}
