/** The constants that keep the limbs of a node apart. They are roots of polynomials, so they need not lie in the field. */
import type { Context, Field, Poly } from "@unibranch/core";
import { pointsOf } from "@unibranch/core/internal";
import { gcd, Polynomials } from "@unibranch/poly";

/** Monic polynomials of one degree, the simplest first: zⁿ − c, and then, as a finite field runs out, all of them. */
function* candidates<E>(K: Field<E>, degree: number, context: Context): Generator<Poly<E>, void> {
  const points: E[] = [];
  const zeros = new Array<E>(degree - 1).fill(K.zero);
  for (const c of pointsOf(K, context)) {
    points.push(c);
    yield [K.negate(c), ...zeros, K.one];
  }
  const size = points.length;
  for (let n = size; n < size ** degree; n++) {
    context.checkpoint();
    yield [...Array.from({ length: degree }, (_, i) => points[Math.floor(n / size ** i) % size]), K.one];
  }
}

/**
 * A supply of separable monic polynomials, of the degrees asked for, that are prime to one another and, unless
 * `mayVanish`, to z. It gives `undefined` when there is none left.
 */
export function residuals<E>(
  K: Field<E>,
  mayVanish: boolean,
  context: Context,
): (degree: number) => Poly<E> | undefined {
  const R = new Polynomials(K);
  const sources = new Map<number, Generator<Poly<E>, void>>();
  let taken = mayVanish ? R.one : R.from([K.zero, K.one]);
  return (degree) => {
    const source = sources.get(degree) ?? candidates(K, degree, context);
    sources.set(degree, source);
    for (let next = source.next(); !next.done; next = source.next()) {
      const P = R.from(next.value);
      if ([R.derivative(P), taken].some((other) => R.degree(gcd(R, P, other, context)) > 0)) continue;
      taken = R.multiply(taken, P, context);
      return next.value;
    }
    return undefined;
  };
}
