/** Brown's gcd: interpolate the gcds of the fibres x = a, and prove the result by trial division. */
import { type Context, type Field, InputError } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { gcd, Polynomials } from "@unibranch/poly";
import {
  accepted,
  type Bivariate,
  contentInX,
  degreeInX,
  exactQuotient,
  primitivePart,
  transpose,
} from "./bivariate.ts";
import { distinctPoints, fibresOf, Interpolation, withEnoughPoints } from "./interpolation.ts";

/** The ratio of the degrees in x and y from which the two variables change places. */
const LOPSIDED = 8;

/**
 * The gcd of F and G in K(x)[y], as a `primitivePart`. Factors in x alone do not count.
 * @throws InputError if both are zero.
 */
export function bivariateGcd<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): Bivariate<E> {
  using _ = enter({ context });
  const [A, B] = [accepted(K, F), accepted(K, G)].sort((a, b) => b.length - a.length);
  if (A.length === 0) throw new InputError("a gcd needs a nonzero polynomial");
  if (B.length === 0) return primitivePart(K, A, context);
  if (Math.min(degreeInX(A), degreeInX(B)) <= LOPSIDED * A.length) return gcdOfFibres(K, A, B, context);
  // Interpolation is quadratic in the number of fibres, so it is done in the variable of low degree.
  const [U, V] = [transpose(K, A), transpose(K, B)];
  const R = new Polynomials(K);
  const inYAlone = R.from(contentInX(K, [...U, ...V], context));
  const columns = gcdOfFibres(K, U, V, context).map((column) => R.multiply(R.from(column), inYAlone, context));
  return primitivePart(
    K,
    transpose(
      K,
      columns.map((column) => R.coefficients(column)),
    ),
    context,
  );
}

function gcdOfFibres<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): Bivariate<E> {
  // A point is unlucky only at a root of a leading coefficient or of a subresultant.
  const unlucky = (F.length + G.length + 1) * (Math.max(degreeInX(F), degreeInX(G)) + 1);
  const { field, up, down } = withEnoughPoints(K, unlucky, context);
  return down(interpolateGcd(field, up(F), up(G), context));
}

function interpolateGcd<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): Bivariate<E> {
  const R = new Polynomials(K);
  const [A, B] = [fibresOf(K, F), fibresOf(K, G)];
  // A multiple of the gcd's leading coefficient, which fixes the scale of each fibre.
  const lead = gcd(R, R.from(F[F.length - 1]), R.from(G[G.length - 1]), context);
  const nextPoint = distinctPoints(K, context);

  for (let [interpolation, degree] = [new Interpolation(K), Infinity]; ; ) {
    const a = nextPoint();
    const scale = R.evaluate(lead, a);
    if (K.isZero(scale)) continue;
    const image = gcd(R, A(a), B(a), context);
    if (R.degree(image) === 0) return [[K.one]];
    if (R.degree(image) < 0 || R.degree(image) > degree) continue;
    if (R.degree(image) < degree) [interpolation, degree] = [new Interpolation(K), R.degree(image)];
    if (interpolation.add(a, R.scale(image, scale), context)) continue;
    const candidate = primitivePart(K, interpolation.result(), context);
    if (exactQuotient(K, F, candidate, context) && exactQuotient(K, G, candidate, context)) return candidate;
  }
}
