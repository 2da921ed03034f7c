/** A polynomial each of whose coefficients has its own precision. */
import { PrecisionError, type Source } from "@unibranch/core";
import { activeContext, isAbove, lowerHull } from "@unibranch/core/internal";

/**
 * What all the polynomials share whose coefficient i is that of `centre` modulo π^precisions[i].
 * @throws PrecisionError if the leading coefficient may be zero.
 */
export function inexactSource<E, P>(centre: Source<E, P>, precisions: readonly number[]): Source<E, P> {
  const { ring, degree } = centre;
  const known = centre.leading(Infinity, activeContext()).terms.filter(({ i, j }) => j < (precisions[i] ?? Infinity));
  if (known.at(-1)?.i !== degree || precisions.some((j, i) => i > degree && j < Infinity)) throw hiddenDegree();
  const ends = precisions.flatMap((j, i) => (j < Infinity ? [{ i, j }] : []));

  // Only the polygon is read from the leading terms, so a coefficient that ends strictly above it hides nothing.
  const hull = lowerHull(known.map(({ i, j }) => ({ i, value: j })));
  let [below, right] = [Infinity, 0];
  for (const end of ends) {
    while (hull[right].i < end.i) right++;
    const isClear =
      hull[right].i === end.i || (right > 0 && isAbove(hull[right - 1], { i: end.i, value: end.j }, hull[right]));
    if (!isClear) below = Math.min(below, end.j);
  }
  const terms = known.filter(({ j }) => j < below);
  return {
    ring,
    degree,
    leading: () => ({ terms, below }),
    at({ slope, below: asked }, context) {
      const reached = ends.reduce((least, { i, j }) => Math.min(least, slope.q * j + slope.m * i), asked);
      return centre.at({ slope, below: reached }, context);
    },
  };
}

export function hiddenDegree(): PrecisionError {
  return new PrecisionError("the precision of the input hides its leading coefficient");
}
