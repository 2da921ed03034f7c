/** Brown's gcd: interpolate the gcds of the fibres x = a, and prove the result by trial division. */
import { type Context, expectArguments, type Field } from "@unibranch/core";
import { gcd, Polynomials } from "@unibranch/poly";
import { type Bivariate, degreeInX, exactQuotient, primitivePart } from "./bivariate.ts";
import { distinctPoints, fibresOf, Interpolation, withEnoughPoints } from "./interpolation.ts";

/** The gcd of F ≠ 0 and G in K(x)[y], as a `primitivePart`. Factors in x alone do not count. */
export function bivariateGcd<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): Bivariate<E> {
  expectArguments({ ring: K, list: [F, G], context });
  if (G.length === 0) return primitivePart(K, F, context);
  // A point is unlucky only at a root of a leading coefficient or of a subresultant.
  const { field, up, down } = withEnoughPoints(
    K,
    (F.length + G.length + 1) * (Math.max(degreeInX(F), degreeInX(G)) + 1),
    context,
  );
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
