/** Brown's gcd: interpolate the gcds of the fibres x = a, and prove the result by trial division. */
import { type Context, type Field, InputError } from "@unibranch/core";
import { activeContext, enter } from "@unibranch/core/internal";
import { gcd, Polynomials, type SparsePolynomial, SparsePolynomials } from "@unibranch/poly";
import { product } from "./arithmetic.ts";
import {
  accepted,
  type Bivariate,
  contentInX,
  degreeInX,
  fromSparse,
  primitivePart,
  toSparse,
  transpose,
} from "./bivariate.ts";
import { distinctPoints, fibresOf, Interpolation, withEnoughPoints } from "./interpolation.ts";
import { cofactor, exactQuotient } from "./quotient.ts";

type Pair<E> = readonly [SparsePolynomial<E>, SparsePolynomial<E>];

/** The ratio of the degrees in x and y from which the two variables change places. */
const LOPSIDED = 8;

/**
 * The gcd of F and G in K(x)[y], as a `primitivePart`. Factors in x alone do not count.
 *
 * Cost: usually one gcd in K[y] if they are coprime. Otherwise one for each power of x in the result, an interpolation
 * that is quadratic in their number, and two exact divisions.
 *
 * @throws InputError if both are zero.
 * @example
 * ```ts
 * import { bivariateGcd } from "@unibranch/bivariate";
 * import { Context } from "@unibranch/core";
 * import { primeField } from "@unibranch/fields";
 *
 * // y² − x² and y² + x·y share y + x.
 * const G = bivariateGcd(primeField(7n), [[0n, 0n, -1n], [], [1n]], [[], [0n, 1n], [1n]], new Context());
 * console.log(G.join(" | ")); // 0,1 | 1
 * ```
 */
export function bivariateGcd<E>(
  K: Field<E>,
  F: Bivariate<E>,
  G: Bivariate<E>,
  context: Context = activeContext(),
): Bivariate<E> {
  using _ = enter({ context });
  const [A, B] = [accepted(K, F), accepted(K, G)].sort((a, b) => b.length - a.length);
  if (A.length === 0) throw new InputError("a gcd needs a nonzero polynomial");
  if (B.length === 0) return primitivePart(K, A, context);
  if (Math.min(degreeInX(A), degreeInX(B)) <= LOPSIDED * A.length) return gcdOfFibres(K, A, B, context);
  // Interpolation is quadratic in the number of fibres, so it is done in the variable of low degree.
  const [U, V] = [transpose(K, A), transpose(K, B)];
  const whole = product(K, [gcdOfFibres(K, U, V, context), [contentInX(K, [...U, ...V], context)]], context);
  return primitivePart(K, transpose(K, whole), context);
}

/** The fraction f/g in lowest terms, for a nonzero g. */
export function cancelled<E>(K: Field<E>, [f, g]: Pair<E>, context: Context): Pair<E> {
  if (f.i.length === 0) return [f, toSparse(K, [[K.one]])];
  const R = new SparsePolynomials(K);
  // Monomials cancel without a gcd, however high their degrees.
  const [i, j] = [Math.min(f.i[0], g.i[0]), Math.min(R.valuation(f), R.valuation(g))];
  const shifted: Pair<E> = [R.shift(f, -i, -j), R.shift(g, -i, -j)];
  if (f.i.length === 1 || g.i.length === 1) return shifted;
  const [F, G] = shifted.map((h) => fromSparse(K, h, context));
  const common = product(K, [[contentInX(K, [...F, ...G], context)], bivariateGcd(K, F, G, context)], context);
  return [toSparse(K, cofactor(K, F, common, context)), toSparse(K, cofactor(K, G, common, context))];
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
