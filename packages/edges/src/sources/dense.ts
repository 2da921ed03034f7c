import type { Context, Slope, Source, ValuedRing } from "@unibranch/core";
import { ceilOfRatio } from "../polygon.ts";

/** The slope whose cuts are precisions "modulo π^below". */
export const FLAT: Slope = { q: 1, m: 0 };

/** A polynomial to any cut of one slope. The cut is lower than asked only where the input ends. */
export type Refinable<P> = (below: number, context: Context) => P;

/** A request for more precision is raised to this multiple of the last width, so that many small raises cost like one. */
const GROWTH = 1.5;

/** Keeps the most precise version so far of a polynomial whose weight is at least `lowest`. */
export function remembered<E, P>(R: ValuedRing<E, P>, slope: Slope, lowest: number, at: Refinable<P>): Refinable<P> {
  let [best, asked]: [P | undefined, number] = [undefined, lowest];
  return (below, context) => {
    if (best === undefined || asked < below) {
      asked = Math.max(below, lowest + Math.ceil(GROWTH * (asked - lowest)));
      best = at(asked, context);
    }
    return R.cutOf(best).below <= below ? best : R.recut(best, { slope, below }, context);
  };
}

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
