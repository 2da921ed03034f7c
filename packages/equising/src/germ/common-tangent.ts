/** Two curves with a common tangent have Newton polygons that decide nothing, until that tangent is an axis. */
import type { Context, Field } from "@unibranch/core";
import { gcd, Polynomials, type SparsePolynomial, SparsePolynomials, translate } from "@unibranch/poly";

/** The change of coordinates fills a triangle of this side at most. */
const MOST_DEGREE = 512;

/**
 * The curves under y ↦ y + c·x, modulo x^precision, where c is the mean slope of their common tangents off the axes.
 * Any c keeps the intersection multiplicity. It is `undefined` if there is no such tangent, or the degrees are high.
 */
export function alongCommonTangent<E>(
  K: Field<E>,
  curves: readonly SparsePolynomial<E>[],
  precision: number,
  context: Context,
): SparsePolynomial<E>[] | undefined {
  const [R, U] = [new SparsePolynomials(K), new Polynomials(K)];
  const known = curves.map((f) => R.truncate(f, precision));
  if (known.some(({ i, j }) => i.length === 0 || i.some((n, t) => n + j[t] > MOST_DEGREE))) return undefined;
  // In the chart y = x·t of the blow-up, the change is a translation of t, and the tangent cone is the lowest column.
  const blownUp = known.map((f) => R.from(R.terms(f).map(({ i, j, c }) => ({ i, j: i + j, c }))));
  const [a, b] = blownUp.map((f) => {
    const least = R.valuation(f);
    const cone = R.terms(f).filter(({ j }) => j === least);
    const slopes = new Array<E>(cone[cone.length - 1].i - cone[0].i + 1).fill(K.zero);
    for (const { i, c } of cone) slopes[i - cone[0].i] = c;
    return U.from(slopes);
  });
  const common = U.coefficients(U.monic(gcd(U, a, b, context)));
  const count = K.fromInteger(BigInt(common.length - 1));
  if (K.isZero(count) || K.isZero(common[common.length - 2])) return undefined;
  const slope = K.negate(K.mul(common[common.length - 2], K.inverse(count)));
  return blownUp.map((f, n) => {
    const terms = R.terms(translate(R, f, "y", slope, Infinity, context));
    return R.truncate(
      R.from(terms.map(({ i, j, c }) => ({ i, j: j - i, c }))),
      Math.min(precision, curves[n].precision),
    );
  });
}
