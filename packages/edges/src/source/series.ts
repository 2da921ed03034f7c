import { expectArguments, type Source, type Term } from "@unibranch/core";
import { ceilOfRatio, expectInteger } from "@unibranch/core/internal";
import { type Band, type LazyPolynomial, SeriesRing, vectorsOf } from "@unibranch/poly";
import { exactInput } from "./exact.ts";

/** A polynomial over K[[x]], as the `Source` that the descents take. Nothing is computed yet. */
export function seriesSource<E>(F: LazyPolynomial<E>): Source<E, Band<E>> {
  expectArguments({ lazy: F });

  const { field, degree } = F;
  expectInteger("the degree", degree, 0);
  const ring = new SeriesRing(field);
  const V = vectorsOf(field);
  const exact = exactInput(F);
  return {
    ring,
    degree,
    ...(exact && { exact }),
    leading(below, context) {
      const { i, j, coefficients, precision } = F.terms(below, context);
      const terms: Term<E>[] = [];
      for (let t = 0; t < i.length; t++) {
        if (t === 0 || i[t] !== i[t - 1]) terms.push({ i: i[t], j: j[t], c: V.get(coefficients, t) });
      }
      return { terms, below: precision };
    },
    at({ slope, below }, context) {
      // The row that reaches furthest in x is the bottom one, or the top one under a negative slope.
      const lowest = Math.min(0, slope.m * degree);
      const terms = F.terms(Math.max(1, ceilOfRatio(below - lowest, 1, slope.q)), context);
      return ring.fromSparse(terms, { slope, below: Math.min(below, slope.q * terms.precision + lowest) }, context);
    },
  };
}

/** What a public function was given, as a source. */
export function sourceOf<E, P>(F: Source<E, P> | LazyPolynomial<E>): Source<E, P> {
  expectArguments({ object: [F] });
  // A caller who gives a lazy polynomial gets the default for P, which is its band.
  if ("field" in F) return seriesSource(F) as Source<E, unknown> as Source<E, P>;
  expectArguments({ source: F });
  return F;
}
