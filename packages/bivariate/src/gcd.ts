/** Brown's gcd: interpolate the gcds of the fibres x = a, and prove the result by trial division. */
import type { Context, Field, Packed } from "@unibranch/core";
import { extend, isIrreducible } from "@unibranch/fields";
import { gcd, Polynomials } from "@unibranch/poly";
import { type Bivariate, degreeInX, exactQuotient, normalised, primitivePart, transpose } from "./bivariate.ts";

/** The gcd of F ≠ 0 and G in K(x)[y], as a `primitivePart`. Factors in x alone do not count. */
export function bivariateGcd<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): Bivariate<E> {
  if (G.length === 0) return primitivePart(K, F, context);
  // A point is unlucky only at a root of a leading coefficient or of a subresultant.
  const points = BigInt(4 * (F.length + G.length) * (Math.max(degreeInX(F), degreeInX(G)) + 1));
  if (K.cardinality === undefined || K.cardinality >= points) return interpolateGcd(K, F, G, context);

  let degree = 2;
  while (K.cardinality ** BigInt(degree) < points) degree++;
  let modulus: E[];
  do modulus = [...Array.from({ length: degree }, () => K.random(context)), K.one];
  while (!isIrreducible(K, modulus, context));
  const L = extend(K, modulus, "t");
  const [A, B] = [F, G].map((H) => H.map((row) => row.map((c) => L.embed(c))));
  // Normalised, the gcd does not depend on the field, so its coefficients lie in K.
  return interpolateGcd(L, A, B, context).map((row) => row.map((c) => c[0] ?? K.zero));
}

function interpolateGcd<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): Bivariate<E> {
  const R = new Polynomials(K);
  const [A, B] = [F, G].map((H) => transpose(K, H).map((column) => R.from(column)));
  const fibre = (columns: readonly Packed<E>[], a: E): Packed<E> =>
    columns.reduceRight((sum, column) => R.add(R.scale(sum, a), column), R.zero);
  // A multiple of the gcd's leading coefficient, which fixes the scale of each fibre.
  const lead = gcd(R, R.from(F[F.length - 1]), R.from(G[G.length - 1]), context);

  let [columns, nodes, degree]: [Packed<E>[], Packed<E>, number] = [[], R.one, Infinity];
  for (let count = 1n; ; count++) {
    context.checkpoint();
    const a = K.cardinality === undefined ? K.fromInteger(count % 2n ? count + 1n : -count) : K.random(context);
    if (K.isZero(R.evaluate(lead, a)) || K.isZero(R.evaluate(nodes, a))) continue;
    const image = gcd(R, fibre(A, a), fibre(B, a), context);
    if (R.degree(image) === 0) return [[K.one]];
    if (R.degree(image) < 0 || R.degree(image) > degree) continue;
    if (R.degree(image) < degree) [columns, nodes, degree] = [[], R.one, R.degree(image)];

    const error = R.sub(R.scale(image, R.evaluate(lead, a)), fibre(columns, a));
    if (R.degree(error) < 0) {
      const table = normalised(
        K,
        columns.map((column) => R.coefficients(column)),
      );
      const candidate = primitivePart(K, transpose(K, table), context);
      if (exactQuotient(K, F, candidate, context) && exactQuotient(K, G, candidate, context)) return candidate;
    }
    const correction = R.scale(error, K.inverse(R.evaluate(nodes, a)));
    columns = R.coefficients(nodes).map((c, j) => R.add(columns[j] ?? R.zero, R.scale(correction, c)));
    nodes = R.multiply(nodes, R.from([K.negate(a), K.one]), context);
  }
}
