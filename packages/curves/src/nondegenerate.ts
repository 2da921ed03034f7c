/**
 * The genus from the Newton polygon (Baker, Khovanskii). If no edge has a multiple root and the curve has no singular
 * point off the axes, it is smooth and ample in its toric surface. So it is absolutely irreducible, and its genus is the
 * number of lattice points inside the polygon.
 */
import { type Bivariate, termsOf } from "@unibranch/bivariate";
import { alongEdge, verticesOf } from "@unibranch/bivariate/internal";
import type { Context, Field, Term } from "@unibranch/core";
import { raise } from "@unibranch/core/internal";
import { placesOf, reduction } from "@unibranch/fields/internal";
import { commonDivisor } from "@unibranch/integers/internal";
import { gcd, Polynomials } from "@unibranch/poly";

/** Twice the signed area of a triangle. */
const area = <E>([a, b, c]: readonly Term<E>[]): number => (b.i - a.i) * (c.j - a.j) - (b.j - a.j) * (c.i - a.i);

/** Whether ∏ (b_k/c_k)^r_k is seen not to be 1, for the primitive part r of b. */
function missesDiscriminant<E>(K: Field<E>, b: readonly number[], c: readonly E[]): boolean {
  const values = b.map((n) => K.fromInteger(BigInt(n)));
  if ([...values, ...c].some((a) => K.isZero(a))) return false;
  const content = commonDivisor(b.map(Math.abs));
  const powers = values.map((a, k) => raise(K, K.mul(a, K.inverse(c[k])), b[k] / content));
  return !K.equals(
    powers.reduce((product, a) => K.mul(product, a)),
    K.one,
  );
}

/**
 * At a singular point off the axes, the values of the terms are a relation among the vectors (1, i, j). Three terms have
 * none, and four have only the multiples of their minors b, which leaves one equation on the coefficients (the
 * discriminant of a circuit, of Gelfand, Kapranov and Zelevinsky). False proves nothing.
 */
function isSmoothOnTorus<E>(K: Field<E>, terms: readonly Term<E>[], context: Context): boolean {
  const vanishes = (n: number): boolean => K.isZero(K.fromInteger(BigInt(n)));
  if (terms.length === 3) return !vanishes(area(terms));
  const b = terms.map((_, k) => (k % 2 === 0 ? 1 : -1) * area(terms.toSpliced(k, 1)));
  if (b.some(vanishes)) return !b.every(vanishes);
  const coefficients = terms.map(({ c }) => c);
  if (K.cardinality !== undefined) return missesDiscriminant(K, b, coefficients);
  // The exact powers would be long.
  const [place] = placesOf(K, context);
  const image = place && reduction(place, [coefficients]);
  return image !== undefined && missesDiscriminant(place.field, b, image[0]);
}

/** The genus of a curve of three or four terms that is proved nondegenerate, or else `undefined`. */
export function genusByPolygon<E>(K: Field<E>, F: Bivariate<E>, context: Context): number | undefined {
  const terms = termsOf(K, F);
  if (terms.length < 3 || terms.length > 4) return undefined;
  const hasAxis = terms.every(({ i }) => i > 0) || terms.every(({ j }) => j > 0);
  if (hasAxis || !isSmoothOnTorus(K, terms, context)) return undefined;
  const [R, vertices] = [new Polynomials(K), verticesOf(K, F)];
  let [twiceArea, boundary] = [0, 0];
  for (const [k, from] of vertices.entries()) {
    const to = vertices[(k + 1) % vertices.length];
    const P = R.from(alongEdge(K, F, from, to));
    if (R.degree(gcd(R, P, R.derivative(P), context)) > 0) return undefined;
    twiceArea += from[0] * to[1] - from[1] * to[0];
    boundary += R.degree(P);
  }
  // Pick's theorem.
  return (Math.abs(twiceArea) - boundary) / 2 + 1;
}
