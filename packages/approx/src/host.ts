import type { Context, Slope, Source, ValuedRing } from "@unibranch/core";

/** F, or a factor of it, at any precision under the slope of the descent. */
export interface Host<P> {
  readonly degree: number;
  /**
   * Whether the cut proves each coefficient. A lifted factor promises less, but all that a descent needs: its error has
   * a *value* of at least the cut, in the valuation that split it off and so in every later one.
   */
  readonly coefficientwise: boolean;
  /** The cut is lower than asked only where the input ends. */
  at(below: number, context: Context): P;
}

/** A request for more precision is raised by this much of the width, so that many small raises cost like one. */
const GROWTH = 1.5;

/** Remembers the most precise version so far. */
export function cached<E, P>(R: ValuedRing<E, P>, slope: Slope, host: Host<P>): Host<P> {
  const lowest = host.degree * slope.m;
  let [best, asked]: [P | undefined, number] = [undefined, lowest];
  return {
    ...host,
    at(below, context) {
      if (best === undefined || asked < below) {
        asked = Math.max(below, lowest + Math.ceil(GROWTH * (asked - lowest)));
        best = host.at(asked, context);
      }
      return R.cutOf(best).below <= below ? best : R.recut(best, { slope, below }, context);
    },
  };
}

export function hostOf<E, P>(F: Source<E, P>, slope: Slope): Host<P> {
  const at = (below: number, context: Context): P => F.at({ slope, below }, context);
  return cached(F.ring, slope, { degree: F.degree, coefficientwise: true, at });
}
