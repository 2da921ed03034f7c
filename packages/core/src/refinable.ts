import type { Context } from "./context.ts";
import type { Slope, ValuedRing } from "./valued.ts";

/** A polynomial to any cut of one slope. The cut is lower than asked only where the input ends. */
export type Refinable<P> = (below: number, context: Context) => P;

/** A request for more precision is raised to this multiple of the last width, so that many small raises cost like one. */
const GROWTH = 1.5;

/** Keeps the most precise version so far of a polynomial whose weight is at least `lowest`. */
export function remembered<E, P>(
  R: Pick<ValuedRing<E, P>, "cutOf" | "recut">,
  slope: Slope,
  lowest: number,
  at: Refinable<P>,
): Refinable<P> {
  let [best, asked]: [P | undefined, number] = [undefined, lowest];
  return (below, context) => {
    if (best === undefined || asked < below) {
      // Nothing is recorded until `at` returns, since a limit may interrupt it.
      const next = Math.max(below, lowest + Math.ceil(GROWTH * (asked - lowest)));
      [best, asked] = [at(next, context), next];
    }
    return R.cutOf(best).below <= below ? best : R.recut(best, { slope, below }, context);
  };
}
