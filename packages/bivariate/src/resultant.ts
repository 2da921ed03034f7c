/**
 * Resultants in y, by Collins's subresultant sequence. Over a finite field it runs on K[x], with fast products. In
 * characteristic 0, where exact division by Newton's iteration would swell, it runs on fibres, which are interpolated.
 */
import { type Context, expectArguments, type Field, type Packed, type Poly } from "@unibranch/core";
import { Divisor, Polynomials } from "@unibranch/poly";
import { type Bivariate, degreeInX, derivativeInY, totalDegree } from "./bivariate.ts";
import { distinctPoints, fibresOf, Interpolation } from "./interpolation.ts";

/** The bytes counted for each coefficient of a resultant, of which either method holds many copies. */
const BYTES_PER_COEFFICIENT = 2 ** 12;

interface Domain<T> {
  readonly zero: T;
  readonly one: T;
  isZero(a: T): boolean;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  /** Division by b, of its multiples. */
  divider(b: T): (a: T) => T;
}

/** Res(F, G)·lc(F)^extra, for nonzero polynomials given constant first. `extra` is at least −1. */
function subresultant<T>(D: Domain<T>, F: readonly T[], G: readonly T[], extra: number, context: Context): T {
  /** c·(a/b)^n, where every step is exact. */
  const timesRatio = (c: T, a: T, b: T, n: number): T => {
    const divide = D.divider(n < 0 ? a : b);
    let result = c;
    for (let k = 0; k < Math.abs(n); k++) result = divide(D.mul(result, n < 0 ? b : a));
    return result;
  };
  const lead = (A: readonly T[]): T => A[A.length - 1];
  const bothOdd = (A: readonly T[], B: readonly T[]): boolean => A.length % 2 === 0 && B.length % 2 === 0;

  let [A, B, negative] = F.length < G.length ? [G, F, bothOdd(F, G)] : [F, G, false];
  let [g, h] = [D.one, D.one];
  while (B.length > 1) {
    const gap = A.length - B.length;
    negative = negative !== bothOdd(A, B);
    let rest = A;
    for (let shift = gap; shift >= 0; shift--) {
      context.checkpoint();
      const top = lead(rest);
      rest = rest.slice(0, -1).map((c, i) => D.sub(D.mul(c, lead(B)), i < shift ? D.zero : D.mul(top, B[i - shift])));
    }
    rest = rest.slice(0, rest.findLastIndex((c) => !D.isZero(c)) + 1);
    if (rest.length === 0) return D.zero;
    [A, B] = [B, rest.map(D.divider(timesRatio(g, h, D.one, gap)))];
    g = lead(A);
    h = timesRatio(h, g, h, gap);
  }
  const result = timesRatio(timesRatio(h, B[0], h, A.length - 1), lead(F), D.one, extra);
  return negative ? D.sub(D.zero, result) : result;
}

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
  if (K.cardinality !== undefined) {
    const [A, B] = [F, G].map((H) => H.map((row) => R.from(row)));
    return R.coefficients(subresultant(polynomialDomain(R, context), A, B, extra, context));
  }
  const [A, B, nextPoint, D] = [fibresOf(K, F), fibresOf(K, G), distinctPoints(K, context), fieldDomain(K)];
  const interpolation = new Interpolation(K);
  for (let count = 0; count <= bound; ) {
    const a = nextPoint();
    const [f, g] = [R.coefficients(A(a)), R.coefficients(B(a))];
    if (f.length < F.length || g.length < G.length) continue;
    interpolation.add(a, R.from([subresultant(D, f, g, extra, context)]), context);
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

/** The resultant in y of two nonzero polynomials: a polynomial in x. */
export function resultantInY<E>(K: Field<E>, F: Bivariate<E>, G: Bivariate<E>, context: Context): Poly<E> {
  expectArguments({ ring: K, list: [F, G], context });
  return scaledResultant(K, F, G, G.length - 1, 0, context);
}

/** The discriminant in y, up to its sign, of a polynomial of positive degree in y. */
export function discriminantInY<E>(K: Field<E>, F: Bivariate<E>, context: Context): Poly<E> {
  expectArguments({ ring: K, list: [F], context });
  const derivative = derivativeInY(K, F);
  return derivative.length === 0 ? [] : scaledResultant(K, F, derivative, F.length - 2, 1, context);
}
