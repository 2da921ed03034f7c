import { withEnoughPoints } from "@unibranch/bivariate";
import type { Context } from "@unibranch/core";
import { type LazyPolynomial, vectorsOf } from "@unibranch/poly";
import { fibreOf, monicModel } from "./fibre.ts";
import { seriesSource } from "./series.ts";

/** F or, if its roots above 0 fill the projective line, F over a larger field. It has the same branches. */
export function withFreePoint<E>(F: LazyPolynomial<E>, context: Context): LazyPolynomial<unknown> {
  if (monicModel(fibreOf(seriesSource(F), context), context) !== undefined) return F;
  const { field, up } = withEnoughPoints(F.field, F.degree, context);
  const V = vectorsOf(F.field);
  const extended = (G: LazyPolynomial<E>): LazyPolynomial<unknown> => ({
    field,
    degree: G.degree,
    degreeInX: G.degreeInX,
    cleared: G.cleared && extended(G.cleared),
    terms(precision, context) {
      const f = G.terms(precision, context);
      const [row = []] = up([Array.from(f.i, (_, t) => V.get(f.coefficients, t))]);
      return { ...f, coefficients: vectorsOf(field).from(row) };
    },
  });
  return extended(F);
}
