/**
 * Equal-degree factorisation (Cantor and Zassenhaus), with the trace computed by doubling (von zur Gathen and Shoup).
 */
import { type Context, FieldError, type Packed } from "@unibranch/core";
import { divide, gcd, type Polynomials } from "@unibranch/poly";
import type { EqualDegree } from "./distinct-degree.ts";
import { Residues } from "./residues.ts";

/** Over a field, each attempt splits with probability at least 4/9. */
const MOST_ATTEMPTS = 200;

/** a + a^q + … + a^(q^(d − 1)), which lies in F_q modulo each factor of degree d. */
function trace<E>(R: Polynomials<E>, A: Residues<E>, q: bigint, xq: Packed<E>, a: Packed<E>, d: number): Packed<E> {
  const bits = d.toString(2).slice(1);
  const once = A.frobenius(q, 1, xq, 2 * bits.length);
  // `sum` has k terms, and `image` is x^(q^k).
  let [sum, image, k] = [a, xq, 1];
  for (const bit of bits) {
    const shift = A.frobenius(q, k, image, 2);
    sum = R.add(sum, shift(sum));
    k *= 2;
    if (k + 1 < d) image = shift(image);
    if (bit === "0") continue;
    sum = R.add(a, once(sum));
    if (++k < d) image = once(image);
  }
  return sum;
}

/** Sends about half of F_q to zero. */
function halve<E>(R: Polynomials<E>, A: Residues<E>, q: bigint, t: Packed<E>): Packed<E> {
  if (q % 2n === 1n) return R.sub(A.power(t, q >> 1n), R.one);
  let sum = t;
  for (let size = 2n; size < q; size *= 2n) sum = R.add(t, A.mul(sum, sum));
  return sum;
}

/** The monic irreducible factors. */
export function equalDegree<E>(
  R: Polynomials<E>,
  q: bigint,
  { degree, product }: EqualDegree<E>,
  context: Context,
): Packed<E>[] {
  /** `inherited` is x^q modulo a multiple of f. */
  function split(f: Packed<E>, inherited?: Packed<E>): Packed<E>[] {
    const n = R.degree(f);
    if (n === degree) return [f];
    const A = new Residues(R, f, context);
    const xq = degree === 1 ? A.x : inherited ? A.reduce(inherited) : A.power(A.x, q);
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const a = R.from(Array.from({ length: n }, () => R.ring.random(context)));
      const g = gcd(R, f, halve(R, A, q, degree === 1 ? a : trace(R, A, q, xq, a, degree)), context);
      if (R.degree(g) > 0 && R.degree(g) < n) return [...split(g, xq), ...split(divide(R, f, g, context)[0], xq)];
    }
    throw new FieldError("the coefficients do not form a field: a modulus of the tower is reducible");
  }
  return split(product);
}
