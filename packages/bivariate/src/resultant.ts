/**
 * Resultants in y, by Collins's subresultant sequence. Over a finite field it runs on K[x], with fast products. In
 * characteristic 0, where exact division by Newton's iteration would swell, it runs on fibres, which are interpolated.
 */
import { type Context, type Field, InputError, type Packed, type Poly } from "@unibranch/core";
import { enter } from "@unibranch/core/internal";
import { Divisor, Polynomials } from "@unibranch/poly";
import { accepted, type Bivariate, degreeInX, derivativeInY, totalDegree } from "./bivariate.ts";
import { distinctPoints, fibresOf, Interpolation } from "./interpolation.ts";
import { type Domain, subresultants } from "./subresultants.ts";

/** The least working memory for each coefficient that a resultant may have. */
const BYTES_PER_COEFFICIENT = 16;

/** Res_y(F, G)/lc(F)^excess, for nonzero F and G, where G is given the formal degree n. */
function scaledResultant<E>(
  K: Field<E>,
  F: Bivariate<E>,
  G: Bivariate<E>,
  n: number,
  excess: number,
  context: Context,
): Poly<E> {
  const m = F.length - 1;
  // From the bidegrees, and from the total degrees in the manner of Bézout.
  const bound = Math.min(
    n * degreeInX(F) + m * degreeInX(G),
    n * totalDegree(F) + m * Math.max(n, totalDegree(G)) - m * n,
  );
  context.reserve(BYTES_PER_COEFFICIENT * bound);
  const R = new Polynomials(K);
  const extra = n - (G.length - 1) - excess;
  if (K.characteristic !== 0n) {
    const [A, B] = [F, G].map((H) => H.map((row) => R.from(row)));
    return R.coefficients(subresultants(polynomialDomain(R, context), A, B, extra, context).resultant);
  }
  const [A, B, nextPoint, D] = [fibresOf(K, F), fibresOf(K, G), distinctPoints(K, context), fieldDomain(K)];
  const interpolation = new Interpolation(K);
  for (let count = 0; count <= bound; ) {
    const a = nextPoint();
    const [f, g] = [R.coefficients(A(a)), R.coefficients(B(a))];
    if (f.length < F.length || g.length < G.length) continue;
    interpolation.add(a, R.from([subresultants(D, f, g, extra, context).resultant]), context);
    count++;
  }
  return interpolation.result()[0] ?? [];
}

function fieldDomain<E>(K: Field<E>): Domain<E> {
  return {
    zero: K.zero,
    one: K.one,
    isZero: (a) => K.isZero(a),
    sub: (a, b) => K.sub(a, b),
    mul: (a, b) => K.mul(a, b),
    divider(b) {
      const inverse = K.inverse(b);
      return (a) => K.mul(a, inverse);
    },
  };
}

function polynomialDomain<E>(R: Polynomials<E>, context: Context): Domain<Packed<E>> {
  return {
    zero: R.zero,
    one: R.one,
    isZero: (a) => R.degree(a) < 0,
    sub: (a, b) => R.sub(a, b),
    mul: (a, b) => R.multiply(a, b, context),
    divider(b) {
      const unit = R.ring.inverse(R.leadingCoefficient(b));
      const divisor = new Divisor(R, R.scale(b, unit));
      return (a) => R.scale(divisor.quotient(a, context), unit);
    },
  };
}

/**
 * The resultant in y: a polynomial in x. It is zero if F or G is.
 *
 * Cost: for degrees d in y and n in x, O(d²) products of degree O(d·n) over a finite field. In characteristic 0, O(d·n)
 * resultants over K and their interpolation.
 *
 * @example
 * ```ts
 * import { resultantInY } from "@unibranch/bivariate";
 * import { Context } from "@unibranch/core";
 * import { formatUnivariate, primeField } from "@unibranch/fields";
 *
 * const K = primeField(101n);
 * // y − x and y² − x³
 * const r = resultantInY(K, [[0n, -1n], [1n]], [[0n, 0n, 0n, -1n], [], [1n]], new Context());
 * console.log(formatUnivariate(K, r, "x")); // -x^3 + x^2
 * ```
 */
export function resultantInY<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): Poly<E> {
  using _ = enter({ ring: K, list: [F, G], context });
  const [A, B] = [accepted(K, F), accepted(K, G)];
  return A.length === 0 || B.length === 0 ? [] : scaledResultant(K, A, B, B.length - 1, 0, context);
}

/**
 * The discriminant in y, up to its sign, of a polynomial of positive degree in y.
 *
 * Cost: that of `resultantInY` on F and its derivative.
 */
export function discriminantInY<E>(K: Field<E>, F: Bivariate<E>, context: Context): Poly<E> {
  using _ = enter({ ring: K, list: [F], context });
  const A = accepted(K, F);
  if (A.length < 2) throw new InputError("a discriminant needs a positive degree in y");
  const derivative = derivativeInY(K, A);
  return derivative.length === 0 ? [] : scaledResultant(K, A, derivative, A.length - 2, 1, context);
}
