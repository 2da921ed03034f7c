/** The norm of y − Y(t) from K(t) down to K(X): the equation of the image, to the power of the degree of the map. */
import { type Bivariate, resultantInY } from "@unibranch/bivariate";
import { type Context, type Field, LimitError, type Poly, type Term } from "@unibranch/core";
import { Polynomials } from "@unibranch/poly";
import type { Coordinate } from "./blow-ups.ts";

/** Bounds on the product of the two degrees, which is about the number of terms that the equation may have. */
const LARGEST_BY_RESULTANT = 2 ** 13;
const LARGEST_BY_TRACES = 2 ** 15;

export const degreeOf = <E>({ numerator, denominator }: Coordinate<E>): number =>
  Math.max(numerator.length, denominator.length) - 1;

function byResultant<E>(K: Field<E>, [X, Y]: readonly Coordinate<E>[], context: Context): Term<E>[] {
  // Kronecker's substitution y = x^base loses nothing, as the degree in x is that of Y.
  const base = Math.max(degreeOf(Y), 1) + 1;
  const graph = (coordinate: Coordinate<E>, power: number): Bivariate<E> =>
    Array.from({ length: degreeOf(coordinate) + 1 }, (_, k) => {
      const [a, b] = [coordinate.numerator[k] ?? K.zero, coordinate.denominator[k] ?? K.zero];
      return K.isZero(b) ? [K.negate(a)] : [K.negate(a), ...new Array<E>(power - 1).fill(K.zero), b];
    });
  const packed = resultantInY(K, graph(X, 1), graph(Y, base), context);
  return packed.flatMap((c, n) => (K.isZero(c) ? [] : [{ i: Math.floor(n / base), j: n % base, c }]));
}

const orderOf = <E>(K: Field<E>, f: Poly<E>): number => f.findIndex((c) => !K.isZero(c));

/** Whether X = c·t^m, for an m up to which integers are invertible, and Y is a nonconstant polynomial. */
function suitsTraces<E>(K: Field<E>, X: Coordinate<E>, Y: Coordinate<E>): boolean {
  const m = degreeOf(X);
  const arePolynomials = [X, Y].every(({ numerator, denominator }) => numerator.length > 1 && denominator.length === 1);
  return arePolynomials && orderOf(K, X.numerator) === m && (K.characteristic === 0n || K.characteristic > m);
}

/** The trace of Yᵏ is m times every m-th term of it, and Newton's identities turn the traces into the coefficients. */
function byTraces<E>(K: Field<E>, X: Coordinate<E>, Y: Coordinate<E>, context: Context): Term<E>[] {
  const R = new Polynomials(K);
  const [m, order] = [degreeOf(X), orderOf(K, Y.numerator)];
  const unit = R.scale(R.from(Y.numerator.slice(order)), K.inverse(Y.denominator[0]));
  // The k-th trace and the coefficient of y^(m − k) are kept without this power of t^m, which divides them.
  const low = (k: number): number => Math.ceil((k * order) / m);
  const [traces, rows] = [[R.zero], [R.one]];
  for (let [k, power] = [1, R.one]; k <= m; k++) {
    power = R.multiply(power, unit, context);
    const picked: E[] = [];
    for (let n = low(k) * m - k * order, last = R.degree(power); n <= last; n += m)
      picked.push(R.coefficient(power, n));
    traces.push(R.scale(R.from(picked), K.fromInteger(BigInt(-m))));
    let sum = R.zero;
    for (let i = 1; i <= k; i++)
      sum = R.add(sum, R.shift(R.multiply(traces[i], rows[k - i], context), low(i) + low(k - i) - low(k)));
    rows.push(R.divideByInteger(sum, k));
  }
  // In the equation, t^m is x over the constant of X.
  const ratio = K.mul(X.denominator[0], K.inverse(X.numerator[m]));
  const scales = [K.one];
  for (let j = 0; j < degreeOf(Y); j++) scales.push(K.mul(scales[j], ratio));
  return rows.flatMap((row, k) =>
    R.coefficients(row).flatMap((c, n) =>
      K.isZero(c) ? [] : [{ i: m - k, j: low(k) + n, c: K.mul(c, scales[low(k) + n]) }],
    ),
  );
}

/** The last term in the order of y, and then of x, has the coefficient 1. @throws LimitError before any long work. */
export function eliminated<E>(K: Field<E>, [X, Y]: readonly Coordinate<E>[], context: Context): Term<E>[] {
  const [m, n] = [degreeOf(X), degreeOf(Y)];
  const [isOverX, isOverY] = [suitsTraces(K, X, Y), suitsTraces(K, Y, X)];
  const limit = isOverX || isOverY ? LARGEST_BY_TRACES : LARGEST_BY_RESULTANT;
  if (m * n > limit)
    throw new LimitError(
      `the degrees ${m} and ${n} of the parametrisation pass the limit of ${limit} on their product`,
    );
  let terms: Term<E>[];
  if (isOverX && !(isOverY && n < m)) terms = byTraces(K, X, Y, context);
  else if (isOverY) terms = byTraces(K, Y, X, context).map(({ i, j, c }) => ({ i: j, j: i, c }));
  else terms = byResultant(K, [X, Y], context);
  terms.sort((a, b) => a.i - b.i || a.j - b.j);
  const scale = K.inverse(terms[terms.length - 1].c);
  return terms.map((term) => ({ ...term, c: K.mul(term.c, scale) }));
}
