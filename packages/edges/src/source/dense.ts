import type { Source, ValuedRing } from "@unibranch/core";
import { ceilOfRatio, FLAT, type Refinable, remembered } from "@unibranch/core/internal";

/** The source of an integral polynomial that is computed modulo powers of π, and has no sparse form. */
export function denseSource<E, P>(ring: ValuedRing<E, P>, degree: number, compute: Refinable<P>): Source<E, P> {
  const modulo = remembered(ring, FLAT, 0, compute);
  return {
    ring,
    degree,
    leading(asked, context) {
      const f = modulo(asked, context);
      return { terms: ring.leading(f), below: ring.cutOf(f).below };
    },
    at({ slope, below }, context) {
      const lowest = Math.min(0, slope.m * degree);
      const f = modulo(Math.max(1, ceilOfRatio(below - lowest, 1, slope.q)), context);
      return ring.recut(f, { slope, below: Math.min(below, slope.q * ring.cutOf(f).below + lowest) }, context);
    },
  };
}
