import { type Context, type Field, type Packed, type Poly, power } from "@unibranch/core";
import { Polynomials, resultant } from "@unibranch/poly";
import { type Bivariate, degreeInX, derivativeInY } from "./bivariate.ts";
import { distinctPoints, fibresOf, Interpolation, withEnoughPoints } from "./interpolation.ts";

/** The bytes counted for each coefficient of a resultant, which interpolation copies many times. */
const BYTES_PER_POINT = 2 ** 12;

/** Res_y(F, G)/lc(F)^excess, for nonzero F and G, where G is given the formal degree n. */
function scaledResultant<E>(
  K: Field<E>,
  F: Bivariate<E>,
  G: Bivariate<E>,
  n: number,
  excess: number,
  context: Context,
): Poly<E> {
  const totalDegree = (H: Bivariate<E>): number =>
    H.reduce((most, row, i) => Math.max(most, row.length && row.length - 1 + i), 0);
  const m = F.length - 1;
  // From the bidegrees, and from the total degrees in the manner of Bézout.
  const bound = Math.min(
    n * degreeInX(F) + m * degreeInX(G),
    n * totalDegree(F) + m * Math.max(n, totalDegree(G)) - m * n,
  );
  context.reserve(BYTES_PER_POINT * bound);
  const { field: L, up, down } = withEnoughPoints(K, bound + degreeInX(F) + 1, context);
  const R = new Polynomials(L);
  const [A, B, nextPoint] = [fibresOf(L, up(F)), fibresOf(L, up(G)), distinctPoints(L, context)];
  const value = (f: Packed<unknown>, g: Packed<unknown>): unknown =>
    m === 0
      ? power(L, R.leadingCoefficient(f), n - excess)
      : L.mul(resultant(R, f, g, context), power(L, R.leadingCoefficient(f), n - R.degree(g) - excess));

  const interpolation = new Interpolation(L);
  for (let count = 0; count <= bound; ) {
    const a = nextPoint();
    const f = A(a);
    if (R.degree(f) < m) continue;
    interpolation.add(a, R.from([value(f, B(a))]), context);
    count++;
  }
  return down(interpolation.result())[0] ?? [];
}

/** The resultant in y of two nonzero polynomials: a polynomial in x. */
export function resultantInY<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): Poly<E> {
  return scaledResultant(K, F, G, G.length - 1, 0, context);
}

/** The discriminant in y, up to its sign, of a polynomial of positive degree in y. */
export function discriminantInY<E>(K: Field<E>, F: Bivariate<E>, context: Context): Poly<E> {
  const derivative = derivativeInY(K, F);
  return derivative.length === 0 ? [] : scaledResultant(K, F, derivative, F.length - 2, 1, context);
}
