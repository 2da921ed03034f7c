import type { Slope, Source } from "@unibranch/core";
import { FLAT, type Refinable, remembered } from "@unibranch/core/internal";

/** F, or a factor of it, at any precision under the slope of the descent. */
export interface Host<P> {
  readonly degree: number;
  /**
   * For F, the cut proves each coefficient. A lifted factor promises less, but all that a descent needs: its error has a
   * *value* of at least the cut, in the valuation that split it off and so in every later one. The cut is lower than
   * asked only where the input ends.
   */
  readonly at: Refinable<P>;
  /** F modulo a power of π. A lifted factor has none. */
  readonly modulo?: Refinable<P>;
}

export function hostOf<E, P>(F: Source<E, P>, slope: Slope): Host<P> {
  const at = remembered(F.ring, slope, F.degree * slope.m, (below, context) => F.at({ slope, below }, context));
  return { degree: F.degree, at, modulo: (below, context) => F.at({ slope: FLAT, below }, context) };
}
